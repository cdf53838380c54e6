/* What follows from equations that hold at every world. Trusted code. */
#ifndef SQEMA_DECIDE_THEORY_H
#define SQEMA_DECIDE_THEORY_H

#include "base/effort.h"
#include "decide/traits.h"
#include "modal/formula.h"

/* An equation restated as "`formula` holds at `world`", a nominal; or everywhere, if that is NULL.
 * So ◇⁻¹i → p is □p at i. */
typedef struct {
    const Formula *world;
    const Formula *formula;
} Assertion;

Assertion assertion_of(Store *store, const Formula *equation);

/* The operand of a conjunction or diamond that leads down to a nominal; its count if none does. */
size_t spine_of(Store *store, const Formula *formula);

typedef struct Theory Theory;

/* Theories are closed in the reverse order of opening. */
Theory *theory_open(Store *store, Effort *effort, const Traits *traits,
                    const Formula *const *equations, size_t count);
void theory_close(Theory *theory);

/* True only if every model of the equations satisfies the assertion. */
bool theory_entails(Theory *theory, Assertion assertion);

/* True only if every model of the equations satisfies one or the other. Assertions about worlds
 * that the equations do not link are tried one by one. */
bool theory_entails_either(Theory *theory, Assertion first, Assertion second);

/* Whether two formulas in negation normal form are proved to agree at every world. */
bool proved_equivalent(Store *store, Effort *effort, const Traits *traits, const Formula *first,
                       const Formula *second);

#endif
