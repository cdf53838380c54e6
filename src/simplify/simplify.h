/* The first-order simplifier. Its rules are general, and its work is counted, not timed. */
#ifndef SQEMA_SIMPLIFY_SIMPLIFY_H
#define SQEMA_SIMPLIFY_SIMPLIFY_H

#include "firstorder/condition.h"

/* An equivalent in negation normal form. The variables below `free` stay as they are. */
const Condition *simplify_open(Arena *arena, const Condition *condition, Var free);

#endif
