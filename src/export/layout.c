#include "export/layout.h"

#include <math.h>

static const double COLUMN = 140;
static const double ROW = 120;
static const double MARGIN = 95;
static const size_t UNPLACED = SIZE_MAX;

typedef struct {
    size_t column, group;
    Point centre;
} Position;

typedef struct {
    const Picture *picture;
    Position *places;
    Point size;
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
    return (Curve){{start,
                    {(start.x + 2 * control.x) / 3, (start.y + 2 * control.y) / 3},
                    {(end.x + 2 * control.x) / 3, (end.y + 2 * control.y) / 3},
                    end},
                   towards(middle, aside, bend / 2 + 17)};
}

/* A title may be wider than what it stands under. */
static void keep_places(Layout *layout) {
    static const double NARROWEST = 130;
    const Picture *picture = layout->picture;
    Point least = {-NARROWEST, 0};
    for (size_t n = 0; n < picture->spots.count; n++) {
        least = (Point){fmin(least.x, -fabs(picture->spots.items[n].place.x)),
                        fmin(least.y, picture->spots.items[n].place.y)};
    }
    for (size_t n = 0; n < picture->spots.count; n++) {
        const Point centre = {picture->spots.items[n].place.x - least.x + MARGIN,
                              picture->spots.items[n].place.y - least.y + MARGIN};
        layout->places[n].centre = centre;
        layout->size =
            (Point){2 * (MARGIN - least.x), fmax(layout->size.y, centre.y + SPOT_RADIUS)};
    }
}

Point note_place(const Spot *spot, Point centre) {
    const bool placed = spot->outward.x != 0 || spot->outward.y != 0;
    return placed ? beside(centre, spot->outward, 14, SPOT_RADIUS + 12)
                  : (Point){centre.x, centre.y + SPOT_RADIUS + 14};
}

Geometry geometry_of(Arena *arena, const Picture *picture) {
    Layout layout = {picture, NEW_ARRAY(arena, Position, picture->spots.count), {0, 0}, arena};
    (picture->placed ? keep_places : arrange)(&layout);
    Point *centres = NEW_ARRAY(arena, Point, picture->spots.count);
    Curve *curves = NEW_ARRAY(arena, Curve, picture->arrows.count);
    for (size_t n = 0; n < picture->spots.count; n++) {
        centres[n] = layout.places[n].centre;
    }
    for (size_t n = 0; n < picture->arrows.count; n++) {
        curves[n] = curve_of(&layout, n);
    }
    return (Geometry){centres, curves, layout.size};
}
