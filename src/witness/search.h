/* The search for a witness that a goal has no first-order condition. It only proposes, and its work
 * is counted. */
#ifndef SQEMA_WITNESS_SEARCH_H
#define SQEMA_WITNESS_SEARCH_H

#include "check/pattern.h"

typedef enum {
    HUNT_GLOBAL,  /* one that also rules out a global condition is preferred */
    HUNT_LOCAL,   /* there is a global condition */
    HUNT_BRIEFLY, /* as the first, for a goal that a theorem has settled already */
} HuntAim;

/* A checked one without idle edges, or NULL. */
const Witness *witness_search(Store *store, const Formula *negated, Signature signature,
                              HuntAim aim);

#endif
