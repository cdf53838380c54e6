/* The last touches to a simplified condition, which are for the reader alone. */
#ifndef SQEMA_SIMPLIFY_POLISH_H
#define SQEMA_SIMPLIFY_POLISH_H

#include "firstorder/condition.h"

/* Says once what neighbouring parts have in common, and turns negated atoms into premises. The
 * condition is in negation normal form. */
const Condition *condition_polished(Arena *arena, const Condition *condition);

#endif
