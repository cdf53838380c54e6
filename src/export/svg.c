/* A picture as inline SVG, so that a page needs no other program. */
#include "export/layout.h"
#include "export/markup.h"

static void draw_text(Text *out, Point at, const char *text) {
    if (*text) {
        text_format(out, "<text x=\"%.0f\" y=\"%.0f\">%s</text>", at.x, at.y + 6,
                    markup_indices(out->arena, text,
                                   "<tspan baseline-shift=\"sub\" font-size=\"70%\">", "</tspan>"));
    }
}

static void draw_spot(Text *out, const Spot *spot, Point centre) {
    for (size_t ring = 0; spot->kind != SPOT_TITLE && ring <= (spot->kind == SPOT_MARKED); ring++) {
        text_format(out, "<circle cx=\"%.0f\" cy=\"%.0f\" r=\"%.0f\"%s/>", centre.x, centre.y,
                    spot->kind == SPOT_JOINT ? 3 : SPOT_RADIUS - 4 * (double)ring,
                    spot->kind == SPOT_REQUIRED ? " class=\"required\""
                                                : (*spot->note ? " class=\"noted\"" : ""));
    }
    draw_text(out, centre, spot->label);
    draw_text(out, note_place(spot, centre), spot->note);
}

static void draw_arrow(Text *out, const Arrow *arrow, const Curve *curve) {
    const Point *at = curve->points;
    text_format(out, "<path d=\"M%.0f %.0fC%.0f %.0f %.0f %.0f %.0f %.0f\"%s", at[0].x, at[0].y,
                at[1].x, at[1].y, at[2].x, at[2].y, at[3].x, at[3].y,
                arrow->required ? " class=\"required\"" : (arrow->faint ? " opacity=\".35\"" : ""));
    if (!arrow->undirected) {
        text_format(out, " marker-end=\"url(#tip%d)\"", arrow->required);
    }
    text_add(out, "/>");
    draw_text(out, curve->label, arrow->label);
}

const char *picture_svg(Arena *arena, const Picture *picture) {
    const Geometry geometry = geometry_of(arena, picture);
    Text out = text_new(arena);
    text_format(&out, "<svg viewBox=\"0 0 %.0f %.0f\" role=\"img\" aria-label=\"%s\"%s><defs>",
                geometry.size.x, geometry.size.y, markup(arena, picture->caption),
                picture->placed ? " class=\"families\"" : "");
    for (size_t n = 0; n < 2; n++) {
        text_format(
            &out,
            "<marker id=\"tip%zu\" viewBox=\"0 0 10 10\" refX=\"9\" refY=\"5\" markerWidth=\"6\" "
            "markerHeight=\"6\" orient=\"auto\"><polygon points=\"0,0 10,5 0,10\"%s/></marker>",
            n, n ? " class=\"required\"" : "");
    }
    text_add(&out, "</defs>");
    for (size_t n = 0; n < picture->arrows.count; n++) {
        draw_arrow(&out, &picture->arrows.items[n], &geometry.curves[n]);
    }
    for (size_t n = 0; n < picture->spots.count; n++) {
        draw_spot(&out, &picture->spots.items[n], geometry.centres[n]);
    }
    text_add(&out, "</svg>");
    return text_string(&out);
}
