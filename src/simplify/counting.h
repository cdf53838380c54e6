/* Conditions that only count successors. */
#ifndef SQEMA_SIMPLIFY_COUNTING_H
#define SQEMA_SIMPLIFY_COUNTING_H

#include "firstorder/condition.h"

/* "Of these successors, one of these pairs is the same world" says that there are too few to colour
 * the graph of the pairs. Each such conjunct becomes "at most n". The condition is in negation
 * normal form, and is returned itself if there is nothing to do. */
const Condition *with_plain_counts(Arena *arena, const Condition *condition);

#endif
