/* Runs of core moves that bring a system into the shape that an eliminating rule needs. */
#ifndef SQEMA_STRATEGY_ISOLATE_H
#define SQEMA_STRATEGY_ISOLATE_H

#include "strategy/plan.h"
#include "strategy/prospect.h"

/* Isolates the target's occurrences as far as they go without branching, then tries the rule. */
bool isolate_and_apply(Line *line, Target target, Rule rule);

/* Works down to a disjunction that keeps the target from being isolated, and splits it. */
bool isolate_by_split(Line *line, Target target);

/* Works down to the first disjunction with a variable that can be split, and splits it. */
bool split_somewhere(Line *line);

/* Takes back left shifts that have put a variable, or a second nominal, on the left. */
bool retract_equations(Line *line);

#endif
