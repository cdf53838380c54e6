#include "check/pattern.h"

#include "base/insist.h"
#include "base/text.h"

static bool is_slot(const Pattern *pattern, PatternEdge edge, bool with_ends) {
    const size_t in_hub = (size_t)(edge.from < pattern->hub) + (size_t)(edge.to < pattern->hub);
    return edge.link == LINK_WITHIN || in_hub == 0 ||
           (with_ends && in_hub == 1 && edge.link == LINK_AHEAD);
}

PatternEdges pattern_slots(Arena *arena, const Pattern *pattern, bool with_ends) {
    const size_t worlds = pattern->hub + pattern->cell;
    PatternEdges slots = {0};
    for (PatternEdge edge = {0}; edge.relation < pattern->signature.count; edge.relation++) {
        for (edge.from = 0; edge.from < worlds; edge.from++) {
            for (edge.link = LINK_WITHIN; edge.link < LINK_COUNT; edge.link++) {
                for (edge.to = 0; edge.to < worlds; edge.to++) {
                    if (is_slot(pattern, edge, with_ends)) {
                        VEC_PUSH(arena, slots, edge);
                    }
                }
            }
        }
    }
    return slots;
}

Pattern pattern_without(Arena *arena, const Pattern *pattern, size_t world) {
    Pattern smaller = {.signature = pattern->signature,
                       .hub = pattern->hub - (world < pattern->hub),
                       .cell = pattern->cell - (world >= pattern->hub)};
    const PatternEdges slots = pattern_slots(arena, &smaller, true);
    for (size_t n = 0; n < slots.count; n++) {
        PatternEdge old = slots.items[n];
        old.from += old.from >= world;
        old.to += old.to >= world;
        pattern_set(&smaller, slots.items[n], pattern_has(pattern, old));
    }
    return smaller;
}

/* A chain's cells, of which the first starts at world `first`. */
typedef struct {
    bool ring;
    size_t first, length;
} Stretch;

static size_t world_in(const Pattern *pattern, Stretch stretch, size_t cell, size_t world) {
    return world < pattern->hub
               ? world
               : stretch.first + cell % stretch.length * pattern->cell + world - pattern->hub;
}

static void add_copies(Arena *arena, const Pattern *pattern, Stretch stretch, PatternEdge edge,
                       size_t slot, Member *member) {
    const bool with_hub = edge.from < pattern->hub || edge.to < pattern->hub;
    for (size_t cell = 0; cell < stretch.length; cell++) {
        const bool last = cell + 1 == stretch.length;
        const bool at_end = !stretch.ring && (edge.from < pattern->hub ? cell == 0 : last);
        if (edge.link == LINK_WITHIN || (with_hub ? at_end : stretch.ring || !last)) {
            const size_t from =
                world_in(pattern, stretch, cell + (edge.link == LINK_BEHIND), edge.from);
            VEC_PUSH(
                arena, member->edges,
                (MemberEdge){slot, from,
                             world_in(pattern, stretch,
                                      cell + (edge.link == LINK_AHEAD && !with_hub), edge.to)});
        }
    }
}

Member family_member(Arena *arena, const Pattern *pattern, PatternEdges slots, FrameFamily family,
                     size_t t) {
    Member member = {.worlds = pattern->hub};
    for (size_t chain = 0; chain < family.count; chain++) {
        const Stretch stretch = {family.chains[chain].ring, member.worlds,
                                 chain_length(family.chains[chain], t)};
        for (size_t n = 0; n < slots.count; n++) {
            const PatternEdge edge = slots.items[n];
            if (edge.from >= pattern->hub || edge.to >= pattern->hub) {
                add_copies(arena, pattern, stretch, edge, n, &member);
            } else if (chain == 0) {
                VEC_PUSH(arena, member.edges, (MemberEdge){n, edge.from, edge.to});
            }
        }
        member.worlds += stretch.length * pattern->cell;
    }
    return member;
}

const char *pattern_world_name(const Pattern *pattern, size_t world) {
    static const char *const hub[MOST_HUB] = {"x", "y", "z", "u", "v", "w", "t"};
    static const char *const cell[MOST_CELL] = {"a", "b", "c", "d"};
    return world < pattern->hub ? hub[world] : cell[world - pattern->hub];
}

const Frame *family_frame(Arena *arena, const Pattern *pattern, FrameFamily family, size_t t) {
    const PatternEdges slots = pattern_slots(arena, pattern, true);
    const Member member = family_member(arena, pattern, slots, family, t);
    Frame *frame = frame_new(arena, pattern->signature, member.worlds);
    for (size_t world = 0; world < member.worlds; world++) {
        const size_t place = world - pattern->hub;
        frame->names.items[world] =
            world < pattern->hub
                ? pattern_world_name(pattern, world)
                : format_string(arena, "%s%zu",
                                pattern_world_name(pattern, pattern->hub + place % pattern->cell),
                                1 + place / pattern->cell);
    }
    for (size_t n = 0; n < member.edges.count; n++) {
        const MemberEdge edge = member.edges.items[n];
        insist(slots.items != NULL);
        frame->tuples[slots.items[edge.slot].relation][edge.from * member.worlds + edge.to] |=
            pattern_has(pattern, slots.items[edge.slot]);
    }
    return frame;
}

const char *pattern_edge_string(Arena *arena, const Pattern *pattern, PatternEdge edge) {
    const char *index = pattern->signature.items[edge.relation].symbol->name;
    const char *from = "";
    const char *to = "";
    if (edge.link == LINK_BEHIND) {
        from = "+";
    } else if (edge.link == LINK_AHEAD && edge.to < pattern->hub) {
        from = ".last";
    } else if (edge.link == LINK_AHEAD) {
        to = edge.from < pattern->hub ? ".first" : "+";
    }
    return format_string(arena, "%s%s%s%s>%s%s", index, *index ? ":" : "",
                         pattern_world_name(pattern, edge.from), from,
                         pattern_world_name(pattern, edge.to), to);
}
