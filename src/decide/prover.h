/* The decision procedure for the modal cube, GL and Grz, over any modalities. Trusted code.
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
#include "modal/frame.h"

typedef struct Prover Prover;

/* `axiom`, in negation normal form, is taken to hold at every world. Provers are closed in the
 * reverse order of opening. */
Prover *prover_open(Store *store, Effort *effort, const Traits *traits, const Formula *axiom);
void prover_close(Prover *prover);

/* True only if the formula holds at no world of any model of the axiom. Each call of the solver
 * uses up some of the effort; with none left the answer is false. */
bool prover_refutes(Prover *prover, const Formula *formula);

/* A diamond that cannot hold together with these boxes, since no world has all their operands. */
typedef struct {
    const Formula *diamond;
    Formulas boxes;
} Clash;

/* An axiom of a trait was used, with the operand of this box for its variable. */
typedef struct {
    Trait trait;
    const Formula *box;
} Usage;

/* All that a search learnt, in order: enough to derive its refutation. */
typedef struct {
    VEC(Clash) clashes;
    VEC(Usage) usages;
} Record;

typedef struct {
    const Traits *traits;
    const Formula *axiom;       /* holds at every world; may be NULL */
    const Signature *signature; /* if given, a model is wanted, with these binary relations */
    Record *record;             /* if given, it is filled in */
} Inquest;

typedef enum { DECIDED_NOTHING, DECIDED_IMPOSSIBLE, DECIDED_POSSIBLE } Decided;

typedef struct {
    Decided outcome;
    const Model *model; /* not yet checked; NULL if it has too many worlds */
} Decision;

/* Whether a formula in negation normal form can hold at a world. */
Decision prover_decide(Store *store, Effort *effort, Inquest inquest, const Formula *formula);

#endif
