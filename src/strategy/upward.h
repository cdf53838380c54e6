/* The search on preorders, where a variable under a box may be taken to be closed upwards. That is
 * how variables occur in the translation of an intuitionistic formula. */
#ifndef SQEMA_STRATEGY_UPWARD_H
#define SQEMA_STRATEGY_UPWARD_H

#include "strategy/search.h"

/* A solution or NULL. */
const Plan *upward_plan(Store *store, const System *system, Aim aim);

#endif
