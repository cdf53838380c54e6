/* Least fixed points that say something simpler: a path, or that there is no infinite one.
 * Bodies are in negation normal form, except where noted. */
#ifndef SQEMA_FIRSTORDER_PATHS_H
#define SQEMA_FIRSTORDER_PATHS_H

#include "firstorder/condition.h"

/* A relation, followed along its arrows or against them. */
typedef struct {
    const Symbol *relation;
    bool forward;
} Way;

/* An equivalent with R* or with no fixed point at all; NULL if none is found. */
const Condition *paths_unfold(Arena *arena, const Condition *least);

/* The body with ⊥ for X(u), where u is the bound variable: a world never enters the set because it
 * is there already. */
const Condition *paths_without_loops(Arena *arena, const Condition *body, uint32_t set, Var bound);

/* The least fixed point that is the negation of a greatest one, whatever its body. */
const Condition *paths_dual(Arena *arena, const Condition *greatest);

/* Whether it says that no infinite path leads this way. The body may be an implication. */
bool paths_is_well_foundedness(const Condition *least, Way *way);

/* A fixed point that holds at the ends of paths: they start where `start` holds of the bound
 * variable, and each leads from `from` to the bound variable where `step` holds. */
typedef struct {
    const Condition *start, *step;
    Var from;
} Walk;

bool paths_is_walk(Arena *arena, const Condition *least, Walk *walk);

#endif
