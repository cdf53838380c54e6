/* The frames of a construction, side by side. A row is drawn by its first places. */
#include "explain/rows.h"
#include "export/picture.h"

#include <math.h>

enum { PLACES = 3 };
static const double GAP = 110;
static const double TURN = 6.283185307179586;

typedef struct {
    Arena *arena;
    Picture picture;
    double left; /* of the next frame */
} Drawing;

/* The spot of each node, or of its first place. */
typedef const size_t *Spots;

static size_t add_spot(Drawing *work, SpotKind kind, const char *label, Point place,
                       Point outward) {
    VEC_PUSH(work->arena, work->picture.spots, (Spot){kind, label, "", place, outward});
    return work->picture.spots.count - 1;
}

/* Two stand in a column, and more in a circle, so that no arrow runs through one. */
static double place_worlds(Drawing *work, const NamedFrame *named, size_t *spots) {
    const size_t count = named->frame.worlds;
    const double radius = count > 1 ? GAP * fmax(0.65, (double)count / TURN * 1.15) : 0;
    const double width = count > 2 ? 2 * radius : 0;
    for (size_t n = 0; n < count; n++) {
        const double angle = TURN * ((double)n / (double)count - 0.25);
        const Point outward = {cos(angle), sin(angle)};
        spots[n] = add_spot(
            work, SPOT_GIVEN, named->names.items[n],
            (Point){work->left + width / 2 + radius * outward.x, radius * outward.y}, outward);
    }
    return width;
}

static void place_rows(Drawing *work, const NamedFrame *named, size_t *spots, double left) {
    static const char *const digits[PLACES] = {"₀", "₁", "₂"};
    const size_t rows = named->frame.nodes - named->frame.worlds;
    for (size_t row = 0; row < rows; row++) {
        const size_t node = named->frame.worlds + row;
        const double y =
            1.5 * GAP * ((double)row - (double)(rows - 1) / 2) + (named->frame.worlds ? GAP : 0);
        const Point outward = {0, 2 * row + 1 < rows ? -1 : 1};
        spots[node] = work->picture.spots.count;
        for (size_t place = 0; place < PLACES; place++) {
            add_spot(work, SPOT_GIVEN,
                     format_string(work->arena, "%s%s", named->names.items[node], digits[place]),
                     (Point){left + GAP * (double)place, y}, outward);
        }
        add_spot(work, SPOT_TITLE, "…", (Point){left + GAP * (PLACES - 0.4), y}, outward);
    }
}

/* Of the later and the earlier places only the nearest get an arrow. */
static void draw_sight(Drawing *work, const RowFrame *frame, Spots spots, size_t index) {
    const size_t from = index / frame->nodes % frame->nodes;
    const size_t to = index % frame->nodes;
    const size_t sources = from < frame->worlds ? 1 : PLACES;
    const size_t targets = to < frame->worlds ? 1 : PLACES;
    const char *label = arrow_label(
        work->arena, frame->signature.items[index / frame->nodes / frame->nodes].symbol, 1);
    for (size_t n = 0; n < sources * targets; n++) {
        const size_t source = n / targets;
        const size_t target = n % targets;
        const Sight strict = source < target ? SEES_LATER : SEES_EARLIER;
        const bool far = sources == targets && (source + 1 < target || target + 1 < source);
        if (!far && frame->sights[index] & (source == target ? SEES_SAME : strict)) {
            VEC_PUSH(
                work->arena, work->picture.arrows,
                (Arrow){.from = spots[from] + source, .to = spots[to] + target, .label = label});
        }
    }
}

static Spots draw_frame(Drawing *work, const NamedFrame *named, const char *title) {
    const RowFrame *frame = &named->frame;
    size_t *spots = NEW_ARRAY(work->arena, size_t, frame->nodes);
    double width = place_worlds(work, named, spots);
    if (frame->nodes > frame->worlds) {
        const double indent = frame->worlds ? width + GAP / 2 : 0;
        place_rows(work, named, spots, work->left + indent);
        width = indent + GAP * (PLACES - 0.4);
    }
    add_spot(work, SPOT_TITLE, title, (Point){work->left + width / 2, 0}, (Point){0, 0});
    for (size_t n = 0; n < frame->signature.count * frame->nodes * frame->nodes; n++) {
        draw_sight(work, frame, spots, n);
    }
    work->left += width + 2 * GAP;
    return spots;
}

/* A title is the one kind of spot with no free side. */
static void align_titles(const Picture *picture) {
    double bottom = 0;
    for (size_t n = 0; n < picture->spots.count; n++) {
        bottom = fmax(bottom, picture->spots.items[n].place.y);
    }
    for (size_t n = 0; n < picture->spots.count; n++) {
        Spot *spot = &picture->spots.items[n];
        if (spot->outward.x == 0 && spot->outward.y == 0) {
            spot->place.y = bottom + GAP;
        }
    }
}

Picture picture_of_construction(Store *store, const Construction *construction) {
    static const char *const captions[] = {
        [CONSTRUCTION_UNION] = "Two frames of the class, and their disjoint union",
        [CONSTRUCTION_SUBFRAME] = "A frame of the class, and a generated subframe",
        [CONSTRUCTION_IMAGE] =
            "A frame of the class, and its image under a bounded morphism (dashed)",
        [CONSTRUCTION_ULTRAFILTER] =
            "An ultrafilter extension with its limits (primed), and the frame itself"};
    const NamedTransfer named = named_transfer(&store->arena, construction);
    Drawing work = {
        &store->arena, {.caption = captions[construction->kind], .placed = true, .whole = true}, 0};
    const Spots sources = draw_frame(&work, &named.inside[0], "in the class");
    if (named.count > 1) {
        draw_frame(&work, &named.inside[1], "in the class");
    }
    const Spots images = draw_frame(&work, &named.outside, "not in the class");
    const RowFrame *frame = &named.inside[0].frame;
    if (frame->nodes > frame->worlds) {
        work.picture.caption =
            format_string(work.arena, "%s. Edges that skip a place of a row are not drawn.",
                          work.picture.caption);
    }
    for (size_t node = 0; construction->kind == CONSTRUCTION_IMAGE && node < frame->nodes; node++) {
        const size_t from = sources[node] + (node < frame->worlds ? 0 : PLACES);
        VEC_PUSH(work.arena, work.picture.arrows,
                 (Arrow){.from = from,
                         .to = images[construction->map[node]],
                         .label = "",
                         .required = true});
    }
    align_titles(&work.picture);
    return work.picture;
}
