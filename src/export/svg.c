/* A picture as inline SVG, laid out here so that a page needs no other program. Worlds stand in
 * columns by their distance from a world that no arrow enters. */
#include "export/markup.h"
#include "export/picture.h"

#include <math.h>

static const double RADIUS = 22;
static const double COLUMN = 140;
static const double ROW = 120;
static const double MARGIN = 95;
static const size_t UNPLACED = SIZE_MAX;

typedef struct {
    double x, y;
} Point;

typedef struct {
    size_t column, group;
    Point centre;
} Position;

typedef struct {
    const Picture *picture;
    Position *places;
    Point size;
    Text out;
} Layout;

static bool place_along(const Layout *layout, bool required, bool forward) {
    for (size_t n = 0; n < layout->picture->arrows.count; n++) {
        const Arrow *arrow = &layout->picture->arrows.items[n];
        const Position *known = &layout->places[forward ? arrow->from : arrow->to];
        Position *other = &layout->places[forward ? arrow->to : arrow->from];
        if (arrow->required == required && known->column != UNPLACED && other->column == UNPLACED) {
            *other = (Position){.column = forward ? known->column + 1 : known->column - 1,
                                .group = known->group};
            return true;
        }
    }
    return false;
}

/* Places one more world next to a placed one, following given arrows for choice. */
static bool place_neighbour(const Layout *layout) {
    return place_along(layout, false, true) || place_along(layout, false, false) ||
           place_along(layout, true, true) || place_along(layout, true, false);
}

/* Each connected group stands below the one before, with every column centred. */
static void arrange_group(Layout *layout, size_t group) {
    const size_t count = layout->picture->spots.count;
    size_t *heights = NEW_ARRAY(layout->out.arena, size_t, 2 * count + 1);
    size_t *filled = NEW_ARRAY(layout->out.arena, size_t, 2 * count + 1);
    size_t first = UNPLACED;
    size_t tallest = 0;
    for (size_t n = 0; n < count; n++) {
        const Position *place = &layout->places[n];
        if (place->column != UNPLACED && place->group == group) {
            first = place->column < first ? place->column : first;
            tallest = ++heights[place->column] > tallest ? heights[place->column] : tallest;
        }
    }
    for (size_t n = 0; n < count; n++) {
        Position *place = &layout->places[n];
        if (place->column != UNPLACED && place->group == group) {
            const double row =
                (double)(tallest - heights[place->column]) / 2 + (double)filled[place->column]++;
            place->centre = (Point){MARGIN + COLUMN * (double)(place->column - first),
                                    layout->size.y + MARGIN + ROW * row};
            layout->size.x = fmax(layout->size.x, place->centre.x + MARGIN);
        }
    }
    layout->size.y += ROW * (double)(tallest - 1) + 1.6 * MARGIN;
}

static void arrange(Layout *layout) {
    const size_t count = layout->picture->spots.count;
    for (size_t n = 0; n < count; n++) {
        layout->places[n].column = UNPLACED;
    }
    for (size_t n = 0; n < count; n++) {
        if (layout->places[n].column == UNPLACED) {
            layout->places[n] = (Position){.column = count, .group = n};
            while (place_neighbour(layout)) {
            }
            arrange_group(layout, n);
        }
    }
}

static Point towards(Point from, Point to, double distance) {
    const double length = hypot(to.x - from.x, to.y - from.y);
    return (Point){from.x + (to.x - from.x) / length * distance,
                   from.y + (to.y - from.y) / length * distance};
}

static double radius_of(const Layout *layout, size_t spot) {
    return layout->picture->spots.items[spot].kind == SPOT_JOINT ? 3 : RADIUS + 4;
}

/* Draws the path of an arrow, and returns where its label goes. Arrows that would lie on top of
 * each other, or cross a world, are bent. */
static Point draw_path(Layout *layout, size_t index) {
    const Arrow *arrows = layout->picture->arrows.items;
    const Arrow *arrow = &arrows[index];
    const Point from = layout->places[arrow->from].centre;
    const Point to = layout->places[arrow->to].centre;
    double twins = 0;
    bool opposed = false;
    for (size_t n = 0; n < layout->picture->arrows.count; n++) {
        twins += n < index && arrows[n].from == arrow->from && arrows[n].to == arrow->to;
        opposed |= arrows[n].from == arrow->to && arrows[n].to == arrow->from;
    }
    if (arrow->from == arrow->to) {
        const double reach = 75 + 26 * twins;
        text_format(&layout->out, "M%.0f %.0fC%.0f %.0f %.0f %.0f %.0f %.0f", from.x - 12,
                    from.y - 22, from.x - reach / 1.8, from.y - reach, from.x + reach / 1.8,
                    from.y - reach, from.x + 13, from.y - 23);
        return (Point){from.x, from.y - 0.75 * reach - 10};
    }
    const bool far = fabs(to.x - from.x) > 1.5 * COLUMN || fabs(to.y - from.y) > 1.9 * ROW;
    const double bend = (far ? 95 : 36 * opposed) + 45 * twins;
    const Point middle = {(from.x + to.x) / 2, (from.y + to.y) / 2};
    const Point aside = {middle.x + (to.y - from.y), middle.y - (to.x - from.x)};
    const Point control = towards(middle, aside, bend);
    const Point start = towards(from, control, radius_of(layout, arrow->from));
    const Point end = towards(to, control, radius_of(layout, arrow->to));
    text_format(&layout->out, "M%.0f %.0fQ%.0f %.0f %.0f %.0f", start.x, start.y, control.x,
                control.y, end.x, end.y);
    return towards(middle, aside, bend / 2 + 17);
}

static void draw_text(Layout *layout, Point at, const char *text) {
    if (*text) {
        text_format(&layout->out, "<text x=\"%.0f\" y=\"%.0f\">%s</text>", at.x, at.y + 6,
                    markup(layout->out.arena, text));
    }
}

static void draw_spot(Layout *layout, size_t index) {
    const Spot *spot = &layout->picture->spots.items[index];
    const Point centre = layout->places[index].centre;
    for (size_t ring = 0; ring <= (spot->kind == SPOT_MARKED); ring++) {
        text_format(&layout->out, "<circle cx=\"%.0f\" cy=\"%.0f\" r=\"%.0f\"%s/>", centre.x,
                    centre.y, spot->kind == SPOT_JOINT ? 3 : RADIUS - 4 * (double)ring,
                    spot->kind == SPOT_REQUIRED ? " class=\"required\"" : "");
    }
    draw_text(layout, centre, spot->label);
    draw_text(layout, (Point){centre.x, centre.y + RADIUS + 14}, spot->note);
}

const char *picture_svg(Arena *arena, const Picture *picture) {
    Layout layout = {
        picture, NEW_ARRAY(arena, Position, picture->spots.count), {0, 0}, text_new(arena)};
    arrange(&layout);
    text_format(&layout.out, "<svg viewBox=\"0 0 %.0f %.0f\" role=\"img\" aria-label=\"%s\"><defs>",
                layout.size.x, layout.size.y, markup(arena, picture->caption));
    for (size_t n = 0; n < 2; n++) {
        text_format(
            &layout.out,
            "<marker id=\"tip%zu\" viewBox=\"0 0 10 10\" refX=\"9\" refY=\"5\" markerWidth=\"6\" "
            "markerHeight=\"6\" orient=\"auto\"><polygon points=\"0,0 10,5 0,10\"%s/></marker>",
            n, n ? " class=\"required\"" : "");
    }
    text_add(&layout.out, "</defs>");
    for (size_t n = 0; n < picture->arrows.count; n++) {
        const Arrow *arrow = &picture->arrows.items[n];
        budget_poll(arena->budget);
        text_add(&layout.out, "<path d=\"");
        const Point label = draw_path(&layout, n);
        text_add(&layout.out, arrow->required ? "\" class=\"required\"" : "\"");
        if (!arrow->undirected) {
            text_format(&layout.out, " marker-end=\"url(#tip%d)\"", arrow->required);
        }
        text_add(&layout.out, "/>");
        draw_text(&layout, label, arrow->label);
    }
    for (size_t n = 0; n < picture->spots.count; n++) {
        draw_spot(&layout, n);
    }
    text_add(&layout.out, "</svg>");
    return text_string(&layout.out);
}
