/* What the search produces: inferences that the kernel has made, not yet put in a derivation. */
#ifndef SQEMA_STRATEGY_PLAN_H
#define SQEMA_STRATEGY_PLAN_H

#include "base/effort.h"
#include "decide/theory.h"
#include "kernel/derivation.h"

/* A run of moves from one system. Only the last may branch. */
typedef struct {
    Store *store;
    Effort *effort;
    VEC(const Inference *) steps;
    const System *system; /* the first conclusion of the last step */
} Line;

/* For the core rules, which prove nothing and so spend no effort. */
static inline Line line_from(Store *store, const System *system) {
    return (Line){.store = store, .system = system};
}

static inline Line line_within(Store *store, Effort *effort, const System *system) {
    return (Line){.store = store, .effort = effort, .system = system};
}

/* False, changing nothing, if the kernel refuses. */
bool line_try(Line *line, Move move);

/* Proposes the claim in place of that equation. */
bool line_rewrite(Line *line, size_t number, Assertion claim);

size_t line_end_count(const Line *line);
const System *line_end(const Line *line, size_t index);

typedef struct Plan Plan;
typedef VEC(const Plan *) Plans;

struct Plan {
    Line line;
    Plans sequels;           /* one for each end of the line, or none if the plan stops there */
    size_t left;             /* the most variables left in any branch; 0 when solved */
    const Symbol *hindrance; /* one of those variables */
};

/* A plan that does nothing, leaving these variables. */
const Plan *plan_stop(Store *store, const System *system, Symbols left);
const Plan *plan_new(Line line, Plans sequels);
const Plan *plan_after(Line line, const Plan *sequel);

/* The plans that it stops at, with variables left. */
void plan_dead_ends(const Plan *plan, Plans *ends);

/* Makes the moves of these plans, going from branch to branch as a user would. A plan may also
 * start where another stops; of two that start at the same system, the later is followed. */
const Derivation *plans_follow(Store *store, const Derivation *derivation, Plans plans);

#endif
