/* The two families of a witness, drawn so that a ring looks like a ring. */
#include "explain/witness.h"
#include "export/picture.h"

#include <math.h>

static const double GAP = 105;
static const double TURN = 6.283185307179586;

typedef struct {
    const Pattern *pattern;
    Spot *spots;
} Placing;

/* The worlds that the hub sees, or that see it, stand nearest to it. */
static size_t tier_of(const Pattern *pattern, size_t world) {
    size_t ranks[MOST_CELL] = {0};
    for (size_t n = 0; n < pattern->cell; n++) {
        bool near = false;
        for (size_t relation = 0; relation < pattern->signature.count; relation++) {
            for (size_t hub = 0; hub < pattern->hub; hub++) {
                near |= pattern_has(pattern,
                                    (PatternEdge){relation, LINK_WITHIN, hub, pattern->hub + n}) ||
                        pattern_has(pattern,
                                    (PatternEdge){relation, LINK_WITHIN, pattern->hub + n, hub});
            }
        }
        ranks[n] = near ? n : MOST_CELL + n;
    }
    size_t tier = 0;
    for (size_t n = 0; n < pattern->cell; n++) {
        tier += ranks[n] < ranks[world];
    }
    return tier;
}

/* Several worlds of a hub stand in a circle. */
static double hub_radius(const Pattern *pattern) {
    return pattern->hub > 1 ? GAP * fmax(0.6, 0.15 * (double)pattern->hub) : 0;
}

static double inner_radius(const Pattern *pattern, size_t length, bool round_hub) {
    const double clear_of_hub = hub_radius(pattern) + GAP * (pattern->hub > 1 ? 1.5 : 1.1);
    return fmax(GAP * (double)length / TURN * 1.15, round_hub ? clear_of_hub : GAP * 0.7);
}

/* Further tiers are turned a little, so that no edge runs through a world. */
static void place_ring(const Placing *work, Spot *spots, size_t length, Point centre,
                       double radius) {
    const size_t size = work->pattern->cell;
    for (size_t cell = 0; cell < length; cell++) {
        for (size_t n = 0; n < size; n++) {
            const double tier = (double)tier_of(work->pattern, n);
            const double angle = TURN * (((double)cell - 0.4 * tier) / (double)length - 0.25) + 0.2;
            const Point outward = {cos(angle), sin(angle)};
            spots[cell * size + n].place =
                (Point){centre.x + (radius + 0.8 * GAP * tier) * outward.x,
                        centre.y + (radius + 0.8 * GAP * tier) * outward.y};
            spots[cell * size + n].outward = outward;
        }
    }
}

static void place_path(const Placing *work, Spot *spots, size_t length, Point start) {
    const size_t size = work->pattern->cell;
    for (size_t cell = 0; cell < length; cell++) {
        for (size_t n = 0; n < size; n++) {
            const double tier = (double)tier_of(work->pattern, n);
            spots[cell * size + n].place =
                (Point){start.x + GAP * ((double)cell + 0.4 * tier), start.y + GAP * tier};
            spots[cell * size + n].outward = (Point){0, 1};
        }
    }
}

/* A lone ring goes round the hub; otherwise the hub stands above the chains. Returns the corner
 * opposite the origin. */
static Point place_member(const Placing *work, FrameFamily family, size_t t) {
    const Pattern *pattern = work->pattern;
    const bool round_hub = family.count == 1 && family.chains[0].ring;
    const double top = round_hub ? 0 : 2 * hub_radius(pattern) + 1.5 * GAP;
    Point corner = {0, 0};
    Spot *spots = work->spots + pattern->hub;
    for (size_t n = 0; n < family.count; n++) {
        const size_t length = chain_length(family.chains[n], t);
        const double radius = inner_radius(pattern, length, round_hub);
        const double outer = radius + 0.8 * GAP * (double)(pattern->cell - 1);
        corner.x += n ? 1.5 * GAP : 0;
        if (family.chains[n].ring) {
            place_ring(work, spots, length, (Point){corner.x + outer, top + outer}, radius);
            corner.x += 2 * outer;
            corner.y = fmax(corner.y, top + 2 * outer);
        } else {
            place_path(work, spots, length, (Point){corner.x, top + 0.5 * GAP});
            corner.x += GAP * ((double)length - 1 + 0.4 * (double)(pattern->cell - 1));
            corner.y = fmax(corner.y, top + GAP * ((double)pattern->cell - 0.5));
        }
        spots += length * pattern->cell;
    }
    for (size_t n = 0; n < pattern->hub; n++) {
        const double angle = TURN * ((double)n / (double)pattern->hub - 0.25) - 0.5;
        const double radius = hub_radius(pattern);
        work->spots[n].place = (Point){corner.x / 2 + radius * cos(angle),
                                       (round_hub ? corner.y / 2 : radius) + radius * sin(angle)};
        work->spots[n].outward = (Point){cos(angle), sin(angle)};
    }
    return corner;
}

/* Below what is there already. */
static void add_member(Arena *arena, Picture *picture, Picture member, const Pattern *pattern,
                       FrameFamily family, const char *title) {
    const size_t first = picture->spots.count;
    const double top = first ? picture->spots.items[first - 1].place.y + 1.3 * GAP : 0;
    const Point corner =
        place_member(&(Placing){pattern, member.spots.items}, family, shown_member(family));
    VEC_PUSH(arena, member.spots,
             (Spot){.kind = SPOT_TITLE,
                    .label = title,
                    .note = "",
                    .place = {corner.x / 2, corner.y + 0.95 * GAP}});
    for (size_t n = 0; n < member.spots.count; n++) {
        Spot spot = member.spots.items[n];
        spot.place = (Point){spot.place.x - corner.x / 2, spot.place.y + top};
        VEC_PUSH(arena, picture->spots, spot);
    }
    for (size_t n = 0; n < member.arrows.count; n++) {
        Arrow arrow = member.arrows.items[n];
        arrow.faint = (arrow.from < pattern->hub) != (arrow.to < pattern->hub);
        arrow.from += first;
        arrow.to += first;
        VEC_PUSH(arena, picture->arrows, arrow);
    }
}

Picture picture_of_witness(Store *store, const Answer *answer) {
    Arena *arena = &store->arena;
    const Witness *witness = answer->witness;
    const Page page = page_new(store, (Style){.notation = NOTATION_UNICODE});
    const Model *model = witness_model(store, answer);
    const Frame *valid =
        family_frame(arena, &witness->pattern, witness->valid, shown_member(witness->valid));
    Picture picture = {.placed = true,
                       .caption = format_string(
                           arena,
                           "%s\nNo first-order formula tells the two kinds apart at every length.",
                           page_formula(&page, derivation_goal(answer->derivation)->formula))};
    add_member(arena, &picture, picture_of_frame(store, valid, NULL, ""), &witness->pattern,
               witness->valid,
               format_string(arena, "%s: valid %s", family_text(&page, witness->valid),
                             witness->global ? "at every world" : "at x"));
    add_member(arena, &picture, picture_of_frame(store, model->frame, model, ""), &witness->pattern,
               witness->refuted,
               format_string(arena, "%s: false at x", family_text(&page, witness->refuted)));
    return picture;
}
