/* Automatic elimination. It only proposes moves: the kernel makes them. */
#ifndef SQEMA_STRATEGY_SOLVE_H
#define SQEMA_STRATEGY_SOLVE_H

#include "kernel/derivation.h"

typedef enum { RULES_CORE, RULES_EXTENDED } RuleSet;

/* The derivation continued to its end, or else to the furthest state that was found. */
const Derivation *solve_all(Store *store, const Derivation *derivation, RuleSet rules);

/* The derivation with a variable gone from the current branch, or NULL. */
const Derivation *solve_variable(Store *store, const Derivation *derivation, const Symbol *variable,
                                 RuleSet rules);

#endif
