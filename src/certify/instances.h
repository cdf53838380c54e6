/* Instances of a goal's validity: that it is true under a valuation, whichever worlds that speaks
 * of. */
#ifndef SQEMA_CERTIFY_INSTANCES_H
#define SQEMA_CERTIFY_INSTANCES_H

#include "certify/valuations.h"
#include "check/principle.h"

typedef struct {
    Store *store;
    const Goal *goal;
    bool global; /* they speak of every world, not only of x */
} Validity;

/* The nominals of the formulas, but for the goal's current world. */
Symbols nominals_besides_here(Store *store, const Goal *goal, Formulas formulas);

/* It has no statement if a value is of a kind that proofs cannot speak of. */
Fact instance_under(Validity validity, Values values);

/* With each of the goal's variables true exactly in a set, or exactly outside it. The set's
 * statement has a variable for each world that it depends on, and last for its member. */
Fact instance_with_set(Validity validity, const Statement *set, bool inside);

/* An equivalent in which each fixed point is written as it is in an instance. */
const Condition *with_fixed_points_as_values(Arena *arena, const Condition *condition);

/* Whether one of its values speaks of that set. */
bool instance_mentions(Fact instance, const Symbol *set);

#endif
