/* What the prover knows of each relation: which axioms of the modal cube, and whether Löb's or
 * Grzegorczyk's, are valid on the frames in question. */
#ifndef SQEMA_DECIDE_TRAITS_H
#define SQEMA_DECIDE_TRAITS_H

#include "modal/symbol.h"

typedef enum {
    AXIOM_D = 1,
    AXIOM_T = 2,
    AXIOM_B = 4,
    AXIOM_4 = 8,
    AXIOM_5 = 16,
    AXIOM_LOEB = 32, /* only with 4 */
    AXIOM_GRZ = 64,  /* only with T and 4 */
} Trait;

typedef unsigned TraitSet;

typedef struct {
    const Symbol *relation;
    TraitSet axioms;
} RelationTraits;

/* It lives in the store, since verdicts are remembered by its address. NULL is the logic K. */
typedef VEC(RelationTraits) Traits;

static inline TraitSet traits_of(const Traits *traits, const Symbol *relation) {
    for (size_t n = 0; traits && n < traits->count; n++) {
        if (traits->items[n].relation == relation) {
            return traits->items[n].axioms;
        }
    }
    return 0;
}

typedef struct {
    const char *name;
    TraitSet axioms; /* all that it proves */
} CubeLogic;

/* The fifteen, each after those that it extends. */
const CubeLogic *cube_logics(size_t *count);

#endif
