/* Frames that repeat: a hub, and rings or paths of copies of one cell. */
#ifndef SQEMA_CHECK_PATTERN_H
#define SQEMA_CHECK_PATTERN_H

#include "check/checked.h"
#include "modal/frame.h"

enum {
    MOST_HUB = 7,
    MOST_CELL = 4,
    MOST_PATTERN_WORLDS = MOST_HUB + MOST_CELL,
    MOST_GOAL_RELATIONS = 3,
    MOST_PATTERN_RELATIONS = MOST_GOAL_RELATIONS + 2, /* see pattern_with_rails() */
    MOST_CHAINS = 2
};

/* Where an edge leads. For a link ahead or behind, the hub stands before a path's first cell and
 * after its last. */
typedef enum {
    LINK_WITHIN, /* the same cell; or between the hub and every cell */
    LINK_AHEAD,
    LINK_BEHIND,
    LINK_COUNT, /* not a link */
} Link;

/* Worlds are numbered with the hub's first. */
typedef struct {
    size_t relation;
    Link link;
    size_t from, to;
} PatternEdge;

typedef struct {
    Signature signature; /* of two places each */
    size_t hub, cell;
    bool edges[MOST_PATTERN_RELATIONS][LINK_COUNT][MOST_PATTERN_WORLDS][MOST_PATTERN_WORLDS];
} Pattern;

/* In member t of a family, it has start + step·t cells. */
typedef struct {
    bool ring;
    size_t start, step;
} Chain;

typedef struct {
    Chain chains[MOST_CHAINS];
    size_t count;
} FrameFamily;

typedef struct Reason Reason;
typedef struct Colouring Colouring;

/* The goal is valid at world 0 of every member of `valid`, or with `global` at every world; and at
 * world 0 of no member of `refuted`. */
typedef struct {
    Pattern pattern;
    FrameFamily valid, refuted;
    bool global;
    const Checked *checked;
    const Reason *reason; /* these two only explain it, and may be NULL */
    const Colouring *colouring;
} Witness;

static inline size_t chain_length(Chain chain, size_t t) {
    return chain.start + chain.step * t;
}

static inline size_t pattern_relation(const Pattern *pattern, const Symbol *relation) {
    return (size_t)(signature_find(&pattern->signature, relation) - pattern->signature.items);
}

static inline bool pattern_has(const Pattern *pattern, PatternEdge edge) {
    return pattern->edges[edge.relation][edge.link][edge.from][edge.to];
}

static inline void pattern_set(Pattern *pattern, PatternEdge edge, bool present) {
    pattern->edges[edge.relation][edge.link][edge.from][edge.to] = present;
}

typedef VEC(PatternEdge) PatternEdges;

/* The edges that it could have; those to a path's ends only if `with_ends`. */
PatternEdges pattern_slots(Arena *arena, const Pattern *pattern, bool with_ends);

/* Without one world and its edges. The later worlds move down. */
Pattern pattern_without(Arena *arena, const Pattern *pattern, size_t world);

/* An edge of a member, whose worlds are the hub's and then those of each cell in turn. */
typedef struct {
    size_t slot;
    size_t from, to;
} MemberEdge;

typedef struct {
    size_t worlds;
    VEC(MemberEdge) edges;
} Member;

/* Member t, as if it had all those edges. */
Member family_member(Arena *arena, const Pattern *pattern, PatternEdges slots, FrameFamily family,
                     size_t t);

/* The same with the pattern's own edges. It has at most MAX_WORLDS worlds, named x, y… and a1, b1,
 * a2… */
const Frame *family_frame(Arena *arena, const Pattern *pattern, FrameFamily family, size_t t);

/* x, y, z, u… in the hub; a, b, c and d in the cell. */
const char *pattern_world_name(const Pattern *pattern, size_t world);

/* Such as "a>b+" or "2:x>a.first". */
const char *pattern_edge_string(Arena *arena, const Pattern *pattern, PatternEdge edge);

#endif
