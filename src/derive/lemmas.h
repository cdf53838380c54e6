/* The bones of a derivation: instances of axioms and steps by RK, in negation normal form. */
#ifndef SQEMA_DERIVE_LEMMAS_H
#define SQEMA_DERIVE_LEMMAS_H

#include "check/hilbert.h"
#include "decide/prover.h"

typedef VEC(size_t) Numbers;

typedef struct {
    const Formula *says;
    size_t axiom;    /* for an instance: its place in the logic */
    Formulas values; /* and what is put for its variables */
    Clash clash;     /* has a diamond for a step by RK */
    Numbers support; /* the earlier lemmas from which that step's premise follows by PL */
} Lemma;

typedef VEC(Lemma) Lemmas;

typedef struct {
    bool found;
    Lemmas lemmas;
    Numbers support; /* of the goal */
} Skeleton;

Lemma lemma_of_instance(Store *store, Logic logic, size_t axiom, Formulas values);
Lemma lemma_of_clash(Store *store, Clash clash);

/* Keeps only the lemmas that the goal needs, in their order, and finds the support of each. */
Skeleton skeleton_of(Store *store, Lemmas lemmas, const Formula *goal);

/* Whether the first is found, and would take fewer lines than the second, or fewer symbols. */
bool skeleton_is_better(const Skeleton *first, const Skeleton *second);

static inline const Formula *normal_of_line(Store *store, const Formula *formula) {
    return hilbert_normal(store, &(Table){0}, formula);
}

#endif
