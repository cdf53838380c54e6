/* Constructions that keep modal validity and yet leave a class of frames, and their checker. Such a
 * class has no modal definition. Trusted code; doc/calculus.md has the argument. */
#ifndef SQEMA_CHECK_CONSTRUCTION_H
#define SQEMA_CHECK_CONSTRUCTION_H

#include "base/effort.h"
#include "check/checked.h"
#include "check/statement.h"

/* Which places of a row a place of another sees. An edge from or to a single world has all. */
typedef enum { SEES_LATER = 1, SEES_SAME = 2, SEES_EARLIER = 4, SEES_ALL = 7 } Sight;

/* Its nodes are single worlds, and then rows, each a copy of the natural numbers. */
typedef struct {
    Signature signature; /* of binary relations */
    size_t worlds, nodes;
    uint8_t *sights; /* for each relation, and each pair of nodes */
} RowFrame;

RowFrame row_frame_new(Arena *arena, Signature signature, size_t worlds, size_t rows);

static inline uint8_t *row_sight(const RowFrame *frame, size_t relation, size_t from, size_t to) {
    return &frame->sights[(relation * frame->nodes + from) * frame->nodes + to];
}

/* With q quantifiers left, all gaps of 2^q places or more look alike. A smaller `widest_gap` makes
 * the answer a guess, as does an effort that runs out. */
enum { EXACTLY = 1 << 20 };
bool rows_satisfy(Arena *arena, Effort *effort, const RowFrame *frame, const Statement *sentence,
                  size_t widest_gap);

typedef enum {
    CONSTRUCTION_UNION,       /* of the two frames */
    CONSTRUCTION_SUBFRAME,    /* of the first, on the nodes that are kept */
    CONSTRUCTION_IMAGE,       /* the second, which is finite, is one of the first */
    CONSTRUCTION_ULTRAFILTER, /* the first inherits validity from its ultrafilter extension */
} ConstructionKind;

typedef struct {
    ConstructionKind kind;
    RowFrame frames[2];
    const size_t *map; /* for each node of the first: whether it is kept, or its image */
} Construction;

/* Validity on all of `inside` passes to `outside`. */
typedef struct {
    RowFrame inside[2];
    size_t count; /* 0 if the construction is not what it says */
    RowFrame outside;
} Transfer;

Transfer construction_transfer(Arena *arena, const Construction *construction);

/* NULL unless all its frames satisfy `within`, and it leads from frames of the sentence to one that
 * is not. */
const Checked *construction_check(Arena *arena, Effort *effort, const Construction *construction,
                                  const Statement *sentence, const Statement *within);

#endif
