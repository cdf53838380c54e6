/* Patterns of one size, as the SAT solver proposes them. */
#ifndef SQEMA_WITNESS_PROPOSALS_H
#define SQEMA_WITNESS_PROPOSALS_H

#include "base/effort.h"
#include "check/pattern.h"

/* The stem is a row of worlds from x to the rest of the hub, each seeing only the next. It uses up
 * the goal's outer modalities at no cost to the search. */
typedef struct {
    size_t stem, hub, cell;
    bool rings; /* or else a path, with and without a ring */
    bool looks_behind;
} PatternSize;

/* It gets a claim that holds on a few short chains, and may change its families. */
typedef bool Acceptance(void *data, Witness claim);

typedef struct {
    Store *store;
    const Formula *negated;
    const Formula *failure; /* what must not hold at world 0 in the valid family */
    Signature signature;
    Acceptance *accepts;
    void *data;
} Quarry;

/* Whether a claim was accepted. If none was and effort is left, more effort would not help. */
bool propose_patterns(const Quarry *quarry, PatternSize size, Effort *effort);

#endif
