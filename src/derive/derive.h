/* Hilbert derivations from a logic's own axioms. The search proposes, and the checker decides. */
#ifndef SQEMA_DERIVE_DERIVE_H
#define SQEMA_DERIVE_DERIVE_H

#include "check/hilbert.h"
#include "decide/traits.h"

typedef struct {
    Logic logic;
    HilbertLines lines;
    const Checked *checked; /* NULL if there is no derivation, or one too large to check */
} Deduction;

typedef enum {
    DEDUCE_BRIEFLY,    /* any derivation, if one comes at once */
    DEDUCE_THOROUGHLY, /* a short one; always found where the traits are the whole logic */
} Thoroughness;

/* The traits hold on the logic's frames. One that the logic does not derive goes unused. */
Deduction deduce(Store *store, Logic logic, const Traits *traits, const Formula *goal,
                 Thoroughness thoroughness);

#endif
