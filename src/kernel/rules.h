/* Inside the kernel: each rule reads a premise and drafts its conclusions. */
#ifndef SQEMA_KERNEL_RULES_H
#define SQEMA_KERNEL_RULES_H

#include "base/effort.h"
#include "decide/theory.h"
#include "kernel/system.h"

typedef struct {
    Store *store;
    Effort *effort;
    const Goal *goal;
    Equations premise;
    Move move;
    const Formula *left, *right; /* of the equation that the move names */
    VEC(Formulas) conclusions;
    const Formula *value;
    VEC(ClusterShape) shapes;
    bool persistent;
    Formulas unfoldings; /* equations that the prover is told besides those it is given */
} Draft;

typedef Refusal RuleFunction(Draft *draft);

RuleFunction rule_and, rule_or, rule_unor, rule_box, rule_unbox, rule_dia, rule_split; /* shift.c */
RuleFunction rule_ackermann, rule_monotone, rule_fix, rule_trivial, rule_switch; /* eliminate.c */
RuleFunction rule_simplify;                                                      /* auxiliary.c */
RuleFunction rule_rewrite, rule_join, rule_name_block, rule_substitute;          /* extended.c */
RuleFunction rule_cases, rule_instances, rule_put;                               /* instances.c */
RuleFunction rule_cofinal;                                                       /* cofinal.c */
RuleFunction rule_clusters;                                                      /* clusters.c */

static inline Refusal accepted(void) {
    return (Refusal){REFUSED_NOT, 0, NULL};
}

static inline Refusal refused(const Draft *draft, RefusalKind kind, const Formula *part) {
    return (Refusal){kind, draft->move.number, part};
}

/* draft.c */

/* Adds α → β to the list, unless it is α → ⊤ or ⊥ → β. */
void equations_add(Store *store, Formulas *list, const Formula *left, const Formula *right);

/* A conclusion in which these equations take the place of the one that the move names. */
Refusal draft_replace(Draft *draft, Formulas replacement);
Refusal draft_replace_one(Draft *draft, const Formula *left, const Formula *right);

/* A conclusion: the equations with `value` for the move's variable. */
void draft_substitute(Draft *draft, Equations equations, const Formula *value);

/* entailment.c */

/* For the fixed points in the move's formula and in the equation that it rewrites. */
Formulas draft_unfoldings(const Draft *draft);

Theory *draft_theory(Draft *draft, const Formula *const *equations, size_t count);

/* True only if the equation holds in every model of the others on an assumed frame. */
bool draft_follows(Draft *draft, const Formula *const *equations, size_t count,
                   const Formula *equation);

/* instances.c */

/* The equations with variables, as one claim about one world; the others go to `pure`. */
Refusal gather_claim(const Draft *draft, Assertion *whole, Formulas *pure);

/* extended.c */

/* Refuses a typed formula with a relation or an atom that is not at hand. */
Refusal check_vocabulary(const Draft *draft);

/* fresh.c */

/* Atoms that neither the goal nor the premise uses. */
Formulas fresh_atoms(const Draft *draft, Sort sort, size_t count);

/* persistence.c */
bool syntactically_closed(Store *store, const Goal *goal, const Formula *formula);

/* Whether the formula is in the goal's own language, so that it denotes an admissible set. */
bool admissible(Store *store, const Goal *goal, const Formula *formula);

/* system.c */
const System *system_new(Store *store, const Goal *goal, Formulas equations, bool persistent);

#endif
