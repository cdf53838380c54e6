/* The search for why a witness works. It only proposes; what it returns has been checked. */
#ifndef SQEMA_WITNESS_REASONS_H
#define SQEMA_WITNESS_REASONS_H

#include "check/reason.h"

/* The one that is easiest to follow, or NULL. */
const Reason *reason_search(Store *store, const Witness *witness, const Formula *negated);

/* colourings.c: one with the shortest periods, or NULL. */
const Colouring *colouring_search(Store *store, const Witness *witness, const Formula *negated);

/* Member t of the second family, under the witness's colouring. */
const Model *colouring_model(Arena *arena, const Witness *witness, size_t t);

#endif
