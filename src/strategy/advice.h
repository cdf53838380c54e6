/* What to do next: the good move, the way back out of a dead end, and every legal move. */
#ifndef SQEMA_STRATEGY_ADVICE_H
#define SQEMA_STRATEGY_ADVICE_H

#include "strategy/solve.h"

/* What the search needs in order to finish, from the best case to the worst. */
typedef enum { OUTLOOK_CORE, OUTLOOK_EXTENDED, OUTLOOK_FIXED_POINT, OUTLOOK_STUCK } Outlook;

typedef struct {
    Outlook outlook;
    bool first_order;  /* it ends without variables, and without a fixed point from any move */
    Derivations ahead; /* the stages that the search would go through */
} Route;

typedef struct {
    Route route;               /* from the present state */
    const Derivation *misstep; /* the stage whose last move made the outlook worse, or NULL */
    Route better;              /* from the stage before that */
} Advice;

/* Following the advice never changes it: the search is run again only where the user left its
 * route. So hints cannot go round in circles. */
Advice advice_for(Store *store, const Derivation *derivation, RuleSet rules);

/* Every legal move that needs no formula typed in. */
Moves legal_moves(Store *store, const Derivation *derivation, RuleSet rules);

/* The legal moves of one rule. */
Moves legal_moves_of(Store *store, const Derivation *derivation, Rule rule);

#endif
