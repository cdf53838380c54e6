/* The search for instances of a logic's axioms from which a goal follows.
 *
 * The prover takes the instances so far as true everywhere. If it still finds a countermodel, some
 * instance that is false in it is missing. The next try is a smallest set that rules out every
 * countermodel so far. */
#ifndef SQEMA_DERIVE_INSTANCES_H
#define SQEMA_DERIVE_INSTANCES_H

#include "derive/lemmas.h"

typedef struct {
    Logic logic;
    const Traits *traits; /* that the prover may use besides; may be NULL */
    const Formula *goal;  /* in negation normal form */
    bool insistent;       /* go on when no small set will do */
} InstanceQuery;

typedef struct {
    bool found;
    Lemmas instances;
    Record record; /* of the refutation that they allow */
} Instances;

Instances instances_for(Store *store, InstanceQuery query);

#endif
