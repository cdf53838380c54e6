/* The axioms of the modal cube that hold, relation by relation. */
#ifndef SQEMA_DECIDE_TRAITS_H
#define SQEMA_DECIDE_TRAITS_H

#include "modal/symbol.h"

typedef enum { AXIOM_D = 1, AXIOM_T = 2, AXIOM_B = 4, AXIOM_4 = 8, AXIOM_5 = 16 } CubeAxiom;

/* A set of them. */
typedef unsigned CubeAxioms;

typedef struct {
    const Symbol *relation;
    CubeAxioms axioms;
} RelationTraits;

/* It lives in the store, since verdicts are remembered by its address. NULL is the logic K. */
typedef VEC(RelationTraits) Traits;

static inline CubeAxioms traits_of(const Traits *traits, const Symbol *relation) {
    for (size_t n = 0; traits && n < traits->count; n++) {
        if (traits->items[n].relation == relation) {
            return traits->items[n].axioms;
        }
    }
    return 0;
}

typedef struct {
    const char *name;
    CubeAxioms axioms; /* all that it proves */
} CubeLogic;

/* The fifteen, each after those that it extends. */
const CubeLogic *cube_logics(size_t *count);

#endif
