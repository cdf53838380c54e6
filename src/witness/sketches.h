/* A member of a family in the SAT solver, with a literal for each edge that the pattern could have.
 */
#ifndef SQEMA_WITNESS_SKETCHES_H
#define SQEMA_WITNESS_SKETCHES_H

#include "base/table.h"
#include "check/pattern.h"
#include "decide/sat.h"
#include "modal/formula.h"

typedef struct {
    Store *store;
    Sat *sat;
    const Pattern *pattern;
    PatternEdges slots;
    const int *edges; /* for each slot */
    Member member;
    Table *gates; /* those that the solver has already, in the store's arena */
    Table truths; /* for each formula, a literal for each world, or 0 until it is needed */
} MemberSketch;

/* A new solver, in which the pattern has just its own edges. It has no member yet. */
MemberSketch sketch_of_pattern(Store *store, const Pattern *pattern);

/* Another member in the same solver. */
MemberSketch sketch_beside(MemberSketch sketch, Member member);

/* A literal that implies that the formula, in negation normal form, is true at the world. */
int sketch_truth(MemberSketch *sketch, const Formula *formula, size_t world);

/* The literals of a variable, for each world. Set one before it is needed, to fix its value. */
int *sketch_values(MemberSketch *sketch, const Formula *formula);

#endif
