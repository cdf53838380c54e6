/* The decision procedure for the logics of the modal cube, over any modalities. Trusted code.
 *
 * The SAT solver proposes what holds at one world, taking modal formulas as atoms. Each diamond of
 * the proposal is then tried as a world of its own; if that fails, the solver learns a clause
 * "not this diamond with those boxes". Every clause it ever gets is true at all worlds of all
 * models of the axioms, so a refutation is sound whatever else happens. Failing to refute is
 * conclusive only without nominals, converses, [U], [!] and fixed points. */
#ifndef SQEMA_DECIDE_PROVER_H
#define SQEMA_DECIDE_PROVER_H

#include "base/effort.h"
#include "decide/traits.h"
#include "modal/formula.h"

typedef struct Prover Prover;

/* `axiom`, in negation normal form, is taken to hold at every world. Provers are closed in the
 * reverse order of opening. */
Prover *prover_open(Store *store, Effort *effort, const Traits *traits, const Formula *axiom);
void prover_close(Prover *prover);

/* True only if the formula holds at no world of any model of the axiom. Each call of the solver
 * uses up some of the effort; with none left the answer is false. */
bool prover_refutes(Prover *prover, const Formula *formula);

#endif
