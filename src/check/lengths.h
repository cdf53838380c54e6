/* The checker of witnesses, for all lengths at once. Trusted code; doc/calculus.md has the
 * argument. */
#ifndef SQEMA_CHECK_LENGTHS_H
#define SQEMA_CHECK_LENGTHS_H

#include "base/effort.h"
#include "check/pattern.h"
#include "modal/signature.h"

/* Whether the goal has no nominal, no ⟨!⟩, and only a few relations of two places. */
bool witness_fits(Store *store, const Formula *negated, Signature signature);

typedef enum { HOLDS_IN_NONE, HOLDS_IN_SOME, HOLDS_IN_ALL, HOLDS_UNKNOWN } Holding;

/* In which members of the family some valuation makes the formula, in negation normal form, true at
 * world 0. The effort is in nodes of diagrams. */
Holding family_satisfies(Store *store, Effort *effort, const Pattern *pattern, FrameFamily family,
                         const Formula *formula);

/* NULL unless it is all that a witness claims to be, and first-order logic cannot tell its families
 * apart. */
const Checked *witness_check(Store *store, Effort *effort, const Witness *witness,
                             const Formula *negated);

#endif
