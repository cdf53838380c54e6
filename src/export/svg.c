/* A picture as SVG that needs no other program and no style sheet, and suits light and dark. */
#include "export/layout.h"
#include "export/markup.h"

#include <math.h>

#define REQUIRED_COLOUR "#dc4a30"
static const char *const REQUIRED = " stroke=\"" REQUIRED_COLOUR "\" stroke-dasharray=\"6 5\"";
static const char *const NOTED = " fill=\"#f0b429\" fill-opacity=\".4\"";

/* So a label is about as large as the text round the picture. */
static const double UNITS_TO_THE_EM = 22;

static void draw_text(Text *out, Point at, const char *text) {
    if (*text) {
        text_format(out,
                    "<text x=\"%.0f\" y=\"%.0f\" stroke=\"none\" fill=\"currentColor\">%s</text>",
                    at.x, at.y + 6,
                    markup_indices(out->arena, text,
                                   "<tspan baseline-shift=\"sub\" font-size=\"70%\">", "</tspan>"));
    }
}

static void draw_ring(Text *out, Point centre, double radius, const char *paint) {
    text_format(out, "<circle cx=\"%.0f\" cy=\"%.0f\" r=\"%.0f\"%s/>", centre.x, centre.y, radius,
                paint);
}

static void draw_spot(Text *out, const Spot *spot, Point centre) {
    if (spot->kind == SPOT_JOINT) {
        draw_ring(out, centre, 3, "");
    } else if (spot->kind == SPOT_REQUIRED) {
        draw_ring(out, centre, SPOT_RADIUS, REQUIRED);
    } else if (spot->kind != SPOT_TITLE) {
        draw_ring(out, centre, SPOT_RADIUS, *spot->note ? NOTED : "");
    }
    if (spot->kind == SPOT_MARKED) {
        draw_ring(out, centre, SPOT_RADIUS - 4, "");
    }
    draw_text(out, centre, spot->label);
    draw_text(out, note_place(spot, centre), spot->note);
}

/* Not a marker: those are found by a name, which the pictures of one page would share. */
static void draw_tip(Text *out, Point from, Point tip, const char *colour) {
    const double length = fmax(hypot(tip.x - from.x, tip.y - from.y), 1);
    const Point along = {(tip.x - from.x) / length, (tip.y - from.y) / length};
    const Point base = {tip.x - 11 * along.x, tip.y - 11 * along.y};
    text_format(out,
                "<polygon points=\"%.1f,%.1f %.1f,%.1f %.1f,%.1f\" stroke=\"none\" fill=\"%s\"/>",
                tip.x + 2 * along.x, tip.y + 2 * along.y, base.x - 6 * along.y,
                base.y + 6 * along.x, base.x + 6 * along.y, base.y - 6 * along.x, colour);
}

static void draw_arrow(Text *out, const Arrow *arrow, const Curve *curve) {
    const Point *at = curve->points;
    text_format(out, "<g%s><path d=\"M%.0f %.0fC%.0f %.0f %.0f %.0f %.0f %.0f\"%s/>",
                arrow->faint ? " opacity=\".4\"" : "", at[0].x, at[0].y, at[1].x, at[1].y, at[2].x,
                at[2].y, at[3].x, at[3].y, arrow->required ? REQUIRED : "");
    if (!arrow->undirected) {
        draw_tip(out, at[2], at[3], arrow->required ? REQUIRED_COLOUR : "currentColor");
    }
    text_add(out, "</g>");
    draw_text(out, curve->label, arrow->label);
}

static void draw(Text *out, const Picture *picture, const Geometry *geometry,
                 const char *attributes) {
    const Point size = geometry->size;
    text_format(out,
                "<svg%s viewBox=\"0 0 %.0f %.0f\" width=\"%.1fem\" role=\"img\" aria-label=\"%s\">"
                "<g fill=\"none\" stroke=\"currentColor\" stroke-width=\"2\" font-size=\"20\" "
                "text-anchor=\"middle\">",
                attributes, size.x, size.y, size.x / UNITS_TO_THE_EM,
                markup(out->arena, picture->caption));
    for (size_t n = 0; n < picture->arrows.count; n++) {
        draw_arrow(out, &picture->arrows.items[n], &geometry->curves[n]);
    }
    for (size_t n = 0; n < picture->spots.count; n++) {
        draw_spot(out, &picture->spots.items[n], geometry->centres[n]);
    }
    text_add(out, "</g></svg>");
}

const char *picture_svg(Arena *arena, const Picture *picture) {
    const Geometry geometry = geometry_of(arena, picture);
    Text out = text_new(arena);
    draw(&out, picture, &geometry, " xmlns=\"http://www.w3.org/2000/svg\"");
    return text_string(&out);
}

const char *picture_figure(Arena *arena, const Picture *picture) {
    const Pictures panels = panels_of(arena, picture);
    Text out = text_new(arena);
    text_add(&out, "<figure><div class=\"panels\">");
    for (size_t n = 0; n < panels.count; n++) {
        const Picture *panel = &panels.items[n];
        const Geometry geometry = geometry_of(arena, panel);
        /* Panels shrink in proportion, so their worlds stay of one size. */
        text_format(&out, "<div style=\"flex:%.0f 1 0\">", geometry.size.x);
        draw(&out, panel, &geometry, "");
        if (panels.count > 1) {
            text_format(&out, "<p>%s</p>", markup(arena, panel->caption));
        }
        text_add(&out, "</div>");
    }
    text_format(&out, "</div><figcaption>%s</figcaption></figure>",
                markup_indices(arena, picture->caption, "<sub>", "</sub>"));
    return text_string(&out);
}
