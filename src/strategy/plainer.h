/* Another derivation for a goal that is put in a roundabout way. */
#ifndef SQEMA_STRATEGY_PLAINER_H
#define SQEMA_STRATEGY_PLAINER_H

#include "kernel/derivation.h"

/* A quick guess, from the goal's form and a few sample models. */
bool goal_seems_roundabout(Store *store, const Goal *goal);

/* From the start of a derivation: a finished one that first makes the goal smaller, by rewriting
 * and substituting. NULL if it cannot be made smaller, or is then not solved at once. */
const Derivation *solve_plainer(Store *store, const Derivation *start);

#endif
