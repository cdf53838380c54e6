/* Models that refute a goal, found by the SAT solver. `negated` is the goal's negation, in
 * negation normal form. */
#ifndef SQEMA_SEMANTICS_COUNTERMODEL_H
#define SQEMA_SEMANTICS_COUNTERMODEL_H

#include "base/effort.h"
#include "base/tuning.h"
#include "firstorder/condition.h"
#include "modal/frame.h"

typedef struct {
    const Formula *negated;
    Signature signature;
    const Condition *within; /* a first-order sentence that the frame must satisfy, or NULL */
    size_t most_worlds;
    bool rooted;          /* it is known that the worlds out of the root's reach can be left out */
    const Formula *axiom; /* that must be valid on the frame, or NULL */
    Effort *effort;       /* may be NULL */
} CountermodelQuery;

/* One with the fewest worlds, from which no edge can be left out; or NULL, with the number of
 * worlds that was searched in `bound`. */
const Model *countermodel_smallest(Store *store, CountermodelQuery query, size_t *bound);

/* For each world of the frame, a model that refutes the goal there, or NULL if it is valid. */
const Model **countermodels_on(Store *store, const Formula *negated, const Frame *frame);

bool frame_validates(Store *store, const Frame *frame, const Formula *formula);

#endif
