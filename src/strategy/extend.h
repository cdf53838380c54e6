/* The search with the extended rules, short of fixed points. Its work is counted, not timed, so
 * it gives the same result on every machine. */
#ifndef SQEMA_STRATEGY_EXTEND_H
#define SQEMA_STRATEGY_EXTEND_H

#include "strategy/search.h"

/* A solution for a system that the core cannot solve, or NULL. It spends the aim's effort. */
const Plan *extended_plan(Store *store, const System *system, Aim aim);

#endif
