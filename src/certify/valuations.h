/* The valuations that a finished derivation found, by substituting back. Nothing here is trusted:
 * a proof has to show that they refute the goal. */
#ifndef SQEMA_CERTIFY_VALUATIONS_H
#define SQEMA_CERTIFY_VALUATIONS_H

#include "kernel/derivation.h"

typedef struct {
    const Symbol *variable;
    const Formula *value;
} Value;

/* Pure formulas over the branch's nominals. A variable that is left out is true nowhere. */
typedef VEC(Value) Values;

typedef struct {
    const System *system;
    VEC(Values) candidates; /* wherever the branch can be satisfied, one of them refutes the goal */
    /* The relation whose halves some of those speak of, after `cofinal`; or NULL. */
    const Symbol *halved;
} BranchValuations;

typedef VEC(BranchValuations) Valuations;

Valuations valuations_of(Store *store, const Derivation *derivation);

#endif
