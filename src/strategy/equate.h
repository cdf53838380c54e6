/* Branches that ask for p ↔ φ(p), with φ monotone. By the Knaster–Tarski theorem some valuation
 * always does that, so the fixed point is put for p and then drops out. */
#ifndef SQEMA_STRATEGY_EQUATE_H
#define SQEMA_STRATEGY_EQUATE_H

#include "strategy/search.h"

/* A solution without fixed points, or NULL. */
const Plan *equating_plan(Store *store, const System *system, Aim aim);

#endif
