/* The search with the rules that use the assumed class. */
#ifndef SQEMA_STRATEGY_WITHIN_H
#define SQEMA_STRATEGY_WITHIN_H

#include "strategy/search.h"

/* A solution in a few plain moves, or NULL: the class rules the branch out, or `clusters` or
 * `cofinal` ends it. */
const Plan *class_plan(Store *store, const System *system, Aim aim);

/* Moves every box to the left, and then tries `cofinal` for the variable. */
bool tactic_cofinal(Line *line, const Symbol *variable);

/* Likewise, and then tries to `put` a left side, or its complement, for the variable. */
bool tactic_put(Line *line, const Symbol *variable);

#endif
