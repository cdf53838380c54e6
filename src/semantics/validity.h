/* Kripke semantics by trying every valuation. It reads formulas as they were written, and shares
 * no logic with normal forms or rules. */
#ifndef SQEMA_SEMANTICS_VALIDITY_H
#define SQEMA_SEMANTICS_VALIDITY_H

#include "semantics/bundle.h"

typedef struct Validity Validity;

/* The bundle's frames may change between uses, but not their size or signature. The formula holds
 * no fixed point. */
Validity *validity_new(Store *store, const Formula *formula, const Bundle *bundle);

/* Operations on lanes that one use takes. */
double validity_cost(const Validity *validity);

/* For each world, the frames in which the formula is valid there. */
void validity_run(Validity *validity, Lanes *valid);

#endif
