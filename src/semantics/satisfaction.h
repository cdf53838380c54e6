/* Where a condition holds in the frames of a bundle, by trying every world for every variable. */
#ifndef SQEMA_SEMANTICS_SATISFACTION_H
#define SQEMA_SEMANTICS_SATISFACTION_H

#include "firstorder/condition.h"
#include "semantics/bundle.h"

typedef struct Satisfaction Satisfaction;

/* The bundle's frames may change between uses, but not their size or signature. */
Satisfaction *satisfaction_new(Arena *arena, const Condition *condition, const Bundle *bundle);

/* Operations on lanes that one use takes, at most. */
double satisfaction_cost(const Satisfaction *satisfaction);

/* For each of the first `count` worlds, the frames in which the condition holds with x there. */
void satisfaction_run(Satisfaction *satisfaction, Lanes *holds, size_t count);

#endif
