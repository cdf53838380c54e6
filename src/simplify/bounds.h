/* First-order bounds on a condition with fixed points or closures. */
#ifndef SQEMA_SIMPLIFY_BOUNDS_H
#define SQEMA_SIMPLIFY_BOUNDS_H

#include "firstorder/condition.h"

typedef enum { BOUND_STRONGER, BOUND_WEAKER } Bound;

/* A first-order condition that implies this one, or that it implies. It has no → and no free set.
 */
const Condition *first_order_bound(Arena *arena, const Condition *condition, Bound bound);

#endif
