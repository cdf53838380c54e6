/* Smaller or better-shaped equivalents of a formula, for the kernel to check as a `rewrite`. */
#ifndef SQEMA_STRATEGY_TIDY_H
#define SQEMA_STRATEGY_TIDY_H

#include "decide/theory.h"

/* From the inside out, replaces a subformula by ⊤, ⊥ or a smaller one that is equivalent in
 * itself, and drops atoms on which a Boolean combination does not depend. */
const Formula *tidy_alone(Store *store, Effort *effort, const Formula *formula);

/* Replaces occurrences by ⊤ or ⊥ wherever, given the theory, the claim stays the same. Those
 * without a variable are tried only with `pure_parts`. */
const Formula *tidy_in_context(Store *store, Effort *effort, Theory *theory, Assertion claim,
                               bool pure_parts);

/* Under boxes, distributes □ and ∨ over ∧. Unchanged where that would make too many clauses. */
const Formula *tidy_into_clauses(Store *store, Assertion claim);

/* The leaves of a Boolean combination, in order, with repeats. */
void boolean_leaves(Store *store, const Formula *formula, Formulas *leaves);

#endif
