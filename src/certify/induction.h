/* The search for a refutation of facts that speak of fixed points. It guesses the sets for an
 * induction, and leaves the rest to the first-order prover. */
#ifndef SQEMA_CERTIFY_INDUCTION_H
#define SQEMA_CERTIFY_INDUCTION_H

#include "base/effort.h"
#include "certify/sets.h"
#include "check/principle.h"

typedef struct {
    Store *store;
    Effort *effort;
    size_t *worlds;    /* as for refutation_of() */
    Principles *used;  /* gets those that a refutation needs */
    WorldSets targets; /* within which a fixed point may lie, besides the other fixed points */
    WorldSets guards;  /* to which such an inclusion may be limited, besides those in the facts */
} Induction;

/* NULL if none is found. No one choice of principles takes more than `effort`. */
const Proof *induction_refutes(const Induction *induction, Facts facts, size_t effort);

/* The inductions into the targets that the facts suggest, those without a guard first. */
Principles induction_guesses(const Induction *induction, Facts facts);

/* A refutation that knows of fixed points only how to lengthen the path that `set` speaks of. */
const Proof *induction_refutes_by_path(const Induction *induction, Facts facts,
                                       const Statement *set, size_t effort);

/* Adds the principle if the proof uses it and the list lacks it. */
void principles_note(Store *store, Principles *used, const Principle *principle,
                     const Proof *proof);

#endif
