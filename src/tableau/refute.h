/* First-order proofs on request: the search proposes, and the checker decides. */
#ifndef SQEMA_TABLEAU_REFUTE_H
#define SQEMA_TABLEAU_REFUTE_H

#include "base/effort.h"
#include "base/tuning.h"
#include "check/proof.h"

/* A checked proof that the premises cannot all hold, or NULL. It has no idle step. `worlds` is
 * above every world that they name, and is raised above those that the proof names. */
const Proof *refutation_of(Store *store, Effort *effort, Facts premises, size_t *worlds);

/* The same as a verdict, for premises that name only the worlds below `worlds`; nothing is kept. */
const Checked *refutes_facts(Store *store, size_t effort, Facts premises, size_t worlds);

/* NULL unless there is a proof for each case that the step has. */
const Proof *step_before(Arena *arena, Proof step, const Proof *next, const Proof *other);

/* With a proof for each part of the disjunction. */
const Proof *step_by_cases(Arena *arena, Fact disjunction, const Proof *const *cases);

/* These make a new list, and leave the old one as it is. */
Facts facts_with(Store *store, Facts facts, Fact fact);
Facts facts_distinct(Store *store, Facts facts);

/* Adds a first-order condition, with x as world 0. It may be NULL. */
void facts_add_condition(Store *store, Facts *facts, const Condition *condition);

/* These are true only with a proof. `within` is a sentence or NULL; the others may have x free. */
bool proves_condition(Store *store, size_t effort, const Condition *within,
                      const Condition *premise, const Condition *conclusion);
const Checked *proves_validity(Store *store, size_t effort, const Condition *within,
                               const Condition *premise, const Formula *formula);

#endif
