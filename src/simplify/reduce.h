/* Removes from a condition whatever the rest of it makes idle. */
#ifndef SQEMA_SIMPLIFY_REDUCE_H
#define SQEMA_SIMPLIFY_REDUCE_H

#include "firstorder/condition.h"

/* An equivalent in negation normal form, with fixed points as they are. The variables below `free`
 * stay. The sentence `within`, unless it is NULL, is taken to hold. */
const Condition *condition_reduced(Arena *arena, const Condition *condition, Var free,
                                   const Condition *within);

/* The same for a sentence whose conjuncts are those of a reduced condition, each for every x. */
const Condition *closure_reduced(Arena *arena, const Condition *sentence);

#endif
