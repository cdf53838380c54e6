#include "export/layout.h"

#include "base/utf8.h"

#include <math.h>

static const double COLUMN = 140;
static const double ROW = 120;
static const double BETWEEN_GROUPS = 140;
static const double MARGIN = 8;
static const double HALF_A_LETTER = 6;
static const double HALF_A_LINE = 14;
static const size_t UNPLACED = SIZE_MAX;

typedef struct {
    size_t column, group;
    Point centre;
} Position;

typedef struct {
    const Picture *picture;
    Position *places;
    double top; /* of the next group */
    Arena *arena;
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
    size_t *heights = NEW_ARRAY(layout->arena, size_t, 2 * count + 1);
    size_t *filled = NEW_ARRAY(layout->arena, size_t, 2 * count + 1);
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
            place->centre =
                (Point){COLUMN * (double)(place->column - first), layout->top + ROW * row};
        }
    }
    layout->top += ROW * (double)(tallest - 1) + BETWEEN_GROUPS;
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
    return layout->picture->spots.items[spot].kind == SPOT_JOINT ? 3 : SPOT_RADIUS + 4;
}

/* Whether the straight line would run through a third world. */
static bool is_blocked(const Layout *layout, const Arrow *arrow) {
    const Point from = layout->places[arrow->from].centre;
    const Point to = layout->places[arrow->to].centre;
    const Point along = {to.x - from.x, to.y - from.y};
    const double length = hypot(along.x, along.y);
    bool blocked = false;
    for (size_t n = 0; n < layout->picture->spots.count; n++) {
        const Point at = {layout->places[n].centre.x - from.x, layout->places[n].centre.y - from.y};
        const double reach = (at.x * along.x + at.y * along.y) / length;
        blocked |= n != arrow->from && n != arrow->to && reach > 0 && reach < length &&
                   fabs(at.x * along.y - at.y * along.x) / length < SPOT_RADIUS + 2;
    }
    return blocked;
}

static Point beside(Point centre, Point outward, double out, double across) {
    return (Point){centre.x + outward.x * out - outward.y * across,
                   centre.y + outward.y * out + outward.x * across};
}

static double half_width_of(const char *text) {
    return HALF_A_LETTER * (double)utf8_width(text, strlen(text));
}

/* Arrows that would lie on top of each other, or cross a world, are bent. */
static Curve curve_of(const Layout *layout, size_t index) {
    const Arrow *arrows = layout->picture->arrows.items;
    const Arrow *arrow = &arrows[index];
    const Point from = layout->places[arrow->from].centre;
    const Point to = layout->places[arrow->to].centre;
    double twins = 0;
    bool opposed = false;
    for (size_t n = 0; n < layout->picture->arrows.count; n++) {
        budget_poll(layout->arena->budget);
        twins += n < index && arrows[n].from == arrow->from && arrows[n].to == arrow->to;
        opposed |= arrows[n].from == arrow->to && arrows[n].to == arrow->from;
    }
    if (arrow->from == arrow->to) {
        const Point outward = layout->picture->placed
                                  ? layout->picture->spots.items[arrow->from].outward
                                  : (Point){0, -1};
        const double reach = 75 + 26 * twins;
        return (Curve){{beside(from, outward, 22, -12), beside(from, outward, reach, -reach / 1.8),
                        beside(from, outward, reach, reach / 1.8), beside(from, outward, 23, 13)},
                       beside(from, outward, 0.75 * reach + 18, 0)};
    }
    const double bend = (is_blocked(layout, arrow) ? 95 : 36 * opposed) + 45 * twins;
    const Point middle = {(from.x + to.x) / 2, (from.y + to.y) / 2};
    const Point aside = {middle.x + (to.y - from.y), middle.y - (to.x - from.x)};
    const Point control = towards(middle, aside, bend);
    const Point start = towards(from, control, radius_of(layout, arrow->from));
    const Point end = towards(to, control, radius_of(layout, arrow->to));
    /* Beside a steep arrow, a label needs room for its width. */
    const double steepness = fabs(to.y - from.y) / hypot(to.x - from.x, to.y - from.y);
    const double label_room = 15 + steepness * (half_width_of(arrow->label) - HALF_A_LETTER);
    return (Curve){{start,
                    {(start.x + 2 * control.x) / 3, (start.y + 2 * control.y) / 3},
                    {(end.x + 2 * control.x) / 3, (end.y + 2 * control.y) / 3},
                    end},
                   towards(middle, aside, bend / 2 + label_room)};
}

static void keep_places(Layout *layout) {
    for (size_t n = 0; n < layout->picture->spots.count; n++) {
        layout->places[n].centre = layout->picture->spots.items[n].place;
    }
}

Point note_place(const Spot *spot, Point centre) {
    const bool placed = spot->outward.x != 0 || spot->outward.y != 0;
    return placed ? beside(centre, spot->outward, 14, SPOT_RADIUS + 12)
                  : (Point){centre.x, centre.y + SPOT_RADIUS + 14};
}

typedef struct {
    Point least, most;
} Bounds;

static void include(Bounds *bounds, Point centre, double half_width, double half_height) {
    bounds->least = (Point){fmin(bounds->least.x, centre.x - half_width),
                            fmin(bounds->least.y, centre.y - half_height)};
    bounds->most = (Point){fmax(bounds->most.x, centre.x + half_width),
                           fmax(bounds->most.y, centre.y + half_height)};
}

static void include_text(Bounds *bounds, Point centre, const char *text) {
    if (*text) {
        include(bounds, centre, half_width_of(text), HALF_A_LINE);
    }
}

static void include_curve(Bounds *bounds, const Point at[4]) {
    enum { SAMPLES = 8 };
    for (size_t n = 0; n <= SAMPLES; n++) {
        const double t = (double)n / SAMPLES;
        const double weights[] = {pow(1 - t, 3), 3 * t * pow(1 - t, 2), 3 * t * t * (1 - t),
                                  pow(t, 3)};
        Point point = {0, 0};
        for (size_t k = 0; k < COUNT_OF(weights); k++) {
            point = (Point){point.x + weights[k] * at[k].x, point.y + weights[k] * at[k].y};
        }
        include(bounds, point, 0, 0);
    }
}

static Bounds bounds_of(const Picture *picture, const Point *centres, const Curve *curves) {
    const Point first = picture->spots.count ? centres[0] : (Point){0, 0};
    Bounds bounds = {first, first};
    for (size_t n = 0; n < picture->spots.count; n++) {
        const Spot *spot = &picture->spots.items[n];
        include(&bounds, centres[n], SPOT_RADIUS, SPOT_RADIUS);
        include_text(&bounds, centres[n], spot->label);
        include_text(&bounds, note_place(spot, centres[n]), spot->note);
    }
    for (size_t n = 0; n < picture->arrows.count; n++) {
        include_curve(&bounds, curves[n].points);
        include_text(&bounds, curves[n].label, picture->arrows.items[n].label);
    }
    return bounds;
}

static Point inside(Bounds bounds, Point point) {
    return (Point){point.x - bounds.least.x + MARGIN, point.y - bounds.least.y + MARGIN};
}

Geometry geometry_of(Arena *arena, const Picture *picture) {
    Layout layout = {picture, NEW_ARRAY(arena, Position, picture->spots.count), 0, arena};
    (picture->placed ? keep_places : arrange)(&layout);
    Point *centres = NEW_ARRAY(arena, Point, picture->spots.count);
    Curve *curves = NEW_ARRAY(arena, Curve, picture->arrows.count);
    for (size_t n = 0; n < picture->spots.count; n++) {
        centres[n] = layout.places[n].centre;
    }
    for (size_t n = 0; n < picture->arrows.count; n++) {
        curves[n] = curve_of(&layout, n);
    }
    const Bounds bounds = bounds_of(picture, centres, curves);
    for (size_t n = 0; n < picture->spots.count; n++) {
        centres[n] = inside(bounds, centres[n]);
    }
    for (size_t n = 0; n < picture->arrows.count; n++) {
        for (size_t k = 0; k < COUNT_OF(curves[n].points); k++) {
            curves[n].points[k] = inside(bounds, curves[n].points[k]);
        }
        curves[n].label = inside(bounds, curves[n].label);
    }
    const Point corner = inside(bounds, bounds.most);
    return (Geometry){centres, curves, {corner.x + MARGIN, corner.y + MARGIN}};
}

/* The spots from `first` to just before the title, and the arrows among them. */
static Picture panel_between(Arena *arena, const Picture *picture, size_t first, size_t title) {
    Picture panel = {.caption = picture->spots.items[title].label, .placed = picture->placed};
    for (size_t n = first; n < title; n++) {
        VEC_PUSH(arena, panel.spots, picture->spots.items[n]);
    }
    for (size_t n = 0; n < picture->arrows.count; n++) {
        Arrow arrow = picture->arrows.items[n];
        if (arrow.from >= first && arrow.from < title && arrow.to >= first && arrow.to < title) {
            arrow.from -= first;
            arrow.to -= first;
            VEC_PUSH(arena, panel.arrows, arrow);
        }
    }
    return panel;
}

Pictures panels_of(Arena *arena, const Picture *picture) {
    Pictures panels = {0};
    size_t first = 0;
    size_t arrows = 0;
    for (size_t n = 0; n < picture->spots.count; n++) {
        if (picture->spots.items[n].kind == SPOT_TITLE) {
            const Picture panel = panel_between(arena, picture, first, n);
            VEC_PUSH(arena, panels, panel);
            arrows += panel.arrows.count;
            first = n + 1;
        }
    }
    if (picture->whole || panels.count < 2 || first < picture->spots.count ||
        arrows < picture->arrows.count) {
        panels.count = 0;
        VEC_PUSH(arena, panels, *picture);
    }
    return panels;
}
