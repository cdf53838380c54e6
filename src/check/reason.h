/* Why a witness works: a short argument that the goal is valid on the one family, and a valuation
 * that refutes it on all of the other. Trusted code. */
#ifndef SQEMA_CHECK_REASON_H
#define SQEMA_CHECK_REASON_H

#include "base/effort.h"
#include "check/pattern.h"

/* At which copies of a world a formula holds. A world of the hub has one copy. */
typedef enum {
    COPIES_ALL,
    COPIES_SOME,
    COPIES_FIRST,  /* that in a path's first cell */
    COPIES_LAST,   /* likewise */
    COPIES_ONWARD, /* the next one, wherever it holds at one */
    COPIES_EITHER, /* at least one of any two neighbours */
    COPIES_SKIP,   /* not the next but the one after it, wherever it holds at one */
} Copies;

typedef struct {
    Copies copies;
    const Formula *formula;
    size_t world;
    uint64_t uses; /* a bit for each earlier finding that it follows from */
} Finding;

enum { MOST_FINDINGS = 64 };

/* The first finding is that the negated goal holds at x, and the last few clash. On an odd ring
 * θ and ¬θ each hold at one of any two neighbours, or θ holds somewhere and skips. Or else θ holds,
 * passes onward, and fails. */
struct Reason {
    Finding findings[MOST_FINDINGS];
    size_t count;
};

/* A valuation that repeats along each chain, given on the frame with one period of each. */
struct Colouring {
    size_t periods[MOST_CHAINS];
    Valuation valuation;
};

/* The pattern with two more relations, by which a formula at x can state a finding. */
Pattern pattern_with_rails(Store *store, const Pattern *pattern);
const Formula *finding_formula(Store *store, Finding finding);

bool reason_holds(Store *store, Effort *effort, const Witness *witness, const Formula *negated,
                  const Reason *reason);

/* Whether it refutes the goal at x on every member of the second family. */
bool colouring_holds(Store *store, Effort *effort, const Witness *witness, const Formula *negated,
                     const Colouring *colouring);

#endif
