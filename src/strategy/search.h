/* The search over orders of elimination and polarities, with the core rules. */
#ifndef SQEMA_STRATEGY_SEARCH_H
#define SQEMA_STRATEGY_SEARCH_H

#include "strategy/plan.h"

typedef struct {
    const Symbol *only; /* the one variable to eliminate, or NULL for all */
    bool fixed_points;  /* `fix` may be used too */
    bool probing;       /* a failed plan is of no interest, so give up early */
    Effort *effort;     /* for the extended rules */
} Aim;

/* The variables of the system that are aimed at. */
Symbols aim_variables(Store *store, Aim aim, const System *system);

/* A solution, or else the plan that gets furthest. */
const Plan *search_plan(Store *store, const System *system, Aim aim);

#endif
