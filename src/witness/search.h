/* The search for a witness that a goal has no first-order condition. It only proposes, and its work
 * is counted. */
#ifndef SQEMA_WITNESS_SEARCH_H
#define SQEMA_WITNESS_SEARCH_H

#include "witness/pattern.h"

/* A checked one without idle edges, or NULL. Unless `local_only`, one that is also global is
 * preferred. */
const Witness *witness_search(Store *store, const Formula *negated, Signature signature,
                              bool local_only);

#endif
