/* The search for the instances that make some facts contradictory. It need not be trusted.
 *
 * The SAT solver picks a case for every disjunction, which describes a finite model. Wherever a
 * universal fact fails in that model, the instance is added, and the solver picks again. */
#ifndef SQEMA_TABLEAU_GROUNDING_H
#define SQEMA_TABLEAU_GROUNDING_H

#include "base/effort.h"
#include "base/table.h"
#include "check/proof.h"
#include "check/statement.h"

typedef struct {
    const Term *worlds;
    bool needed;
    int selector;
} GroundInstance;

/* What is known of one fact. */
typedef struct Ground {
    Fact fact;
    int literal;
    size_t generation;             /* how many instances with witnesses it took to get here */
    VEC(struct Ground *) parts;    /* or the one body of a witness, or a body for each instance */
    VEC(GroundInstance) instances; /* of a witness or a disjunction, one */
    size_t round;                  /* in which it was last part of the model */
} Ground;

typedef struct {
    VEC(Ground *) premises;
    size_t worlds; /* above every world that is named */
} Grounding;

/* New worlds are named from `worlds` up. False if no contradiction is found; otherwise the
 * instances and disjunctions that are `needed` suffice for one, and with `frugal` none of them is
 * idle. */
bool grounding_find(Store *store, Effort *effort, Facts premises, bool frugal,
                    Grounding *grounding);

/* Whether taking its connectives apart leads to an existential fact. `verdicts` is a memo. */
bool may_name_worlds(Store *store, Table *verdicts, Fact fact);

#endif
