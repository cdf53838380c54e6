/* The ways in which the extended rules may get a stuck branch moving again. */
#ifndef SQEMA_STRATEGY_TACTICS_H
#define SQEMA_STRATEGY_TACTICS_H

#include "strategy/search.h"

typedef enum {
    TACTIC_NONE,
    TACTIC_SPLIT,
    TACTIC_CLAUSES,
    TACTIC_SUBSTITUTE,
    TACTIC_ELIMINATE, /* by `cases`, `monotone` or `ackermann` */
    TACTIC_NAME,
} Tactic;

typedef struct {
    Tactic tactic;
    Line line;
} Opening;

typedef VEC(Opening) Openings;

/* All that apply, the most promising first. */
Openings tactics_for(Store *store, const System *system, Aim aim);

/* Those that may undo a p ↔ θ. */
Moves tactic_substitutions(Store *store, const System *system);

/* The last resort, whose answers are the least readable: the rule `instances`. */
bool tactic_instances(Line *line);

/* Rewrites each equation to a smaller equivalent; with `in_context`, thoroughly. */
void tactic_tidy(Line *line, bool in_context);

/* Symbols in the equations that have a variable. */
size_t system_bulk(const System *system);

#endif
