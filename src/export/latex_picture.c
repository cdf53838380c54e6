/* A picture in LaTeX's own picture environment, which needs no package. */
#include "base/utf8.h"
#include "export/layout.h"

#include <math.h>

typedef struct {
    Text out;
    double height;
} Canvas;

static Point between(Point from, Point to, double share) {
    return (Point){from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

/* A faint curve is dotted. */
static void draw_quadratic(Canvas *canvas, Point from, Point control, Point to, bool faint) {
    text_add(&canvas->out, "\\qbezier");
    if (faint) {
        text_format(&canvas->out, "[%.0f]", 2 + hypot(to.x - from.x, to.y - from.y) / 6);
    }
    text_format(&canvas->out, "(%.0f,%.0f)(%.0f,%.0f)(%.0f,%.0f)\n", from.x,
                canvas->height - from.y, control.x, canvas->height - control.y, to.x,
                canvas->height - to.y);
}

/* Labels hold names, numbers and our own few words, so only these characters need care. */
static void draw_text(Canvas *canvas, Point at, const char *text) {
    if (!*text) {
        return;
    }
    text_format(&canvas->out, "\\put(%.0f,%.0f){\\makebox(0,0){\\scriptsize ", at.x,
                canvas->height - at.y);
    for (Character next; *text; text += next.length) {
        next = utf8_decode(text);
        if (next.code >= 0x2080 && next.code <= 0x2089) {
            text_format(&canvas->out, "$_%u$", (unsigned)(next.code - 0x2080));
        } else if (next.code >= 0x80) {
            text_format(&canvas->out, "$\\%s$",
                        next.code == 0x2026 ? "dots" : notation_greek_name(text, next.length));
        } else {
            text_format(&canvas->out, "%s%c", *text == '_' ? "\\" : "", *text);
        }
    }
    text_add(&canvas->out, "}}\n");
}

static void draw_arrow(Canvas *canvas, const Arrow *arrow, const Curve *curve) {
    const Point *at = curve->points;
    const Point first = between(at[0], at[1], 0.75);
    const Point second = between(at[3], at[2], 0.75);
    const Point middle = between(first, second, 0.5);
    const Point back = between(at[3], at[2], 12 / hypot(at[3].x - at[2].x, at[3].y - at[2].y));
    draw_quadratic(canvas, at[0], first, middle, arrow->faint || arrow->required);
    draw_quadratic(canvas, middle, second, at[3], arrow->faint || arrow->required);
    for (int side = -1; side <= 1; side += 2) {
        const Point barb = {back.x + 0.4 * side * (at[3].y - back.y),
                            back.y - 0.4 * side * (at[3].x - back.x)};
        draw_quadratic(canvas, barb, between(barb, at[3], 0.5), at[3], false);
    }
    draw_text(canvas, curve->label, arrow->label);
}

const char *picture_latex(Arena *arena, const Picture *picture) {
    const Geometry geometry = geometry_of(arena, picture);
    Canvas canvas = {text_new(arena), geometry.size.y};
    text_format(&canvas.out, "\\setlength{\\unitlength}{%.3fpt}\n\\begin{picture}(%.0f,%.0f)\n",
                fmin(0.4, fmin(340 / geometry.size.x, 480 / geometry.size.y)), geometry.size.x,
                geometry.size.y);
    for (size_t n = 0; n < picture->arrows.count; n++) {
        draw_arrow(&canvas, &picture->arrows.items[n], &geometry.curves[n]);
    }
    for (size_t n = 0; n < picture->spots.count; n++) {
        const Spot *spot = &picture->spots.items[n];
        const Point centre = geometry.centres[n];
        if (spot->kind != SPOT_TITLE) {
            const size_t rings = spot->kind == SPOT_MARKED ? 2 : 1;
            for (size_t ring = 0; ring < rings; ring++) {
                text_format(&canvas.out, "\\put(%.0f,%.0f){\\circle{%.0f}}\n", centre.x,
                            canvas.height - centre.y, 2 * SPOT_RADIUS - 14 * (double)ring);
            }
        }
        draw_text(&canvas, centre, spot->label);
        draw_text(&canvas, note_place(spot, centre), spot->note);
    }
    text_add(&canvas.out, "\\end{picture}\n");
    return text_string(&canvas.out);
}
