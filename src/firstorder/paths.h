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

bool paths_uses_set(const Condition *condition, uint32_t set);

/* The body, with the set standing for `value`, a condition on the bound variable. */
const Condition *paths_next_stage(Arena *arena, const Condition *least, const Condition *value);

/* Such a stage, said of the fixed point's argument. */
const Condition *paths_stage_at(Arena *arena, const Condition *least, const Condition *stage);

/* The fixed point over the variables from 0 up, which stand for `arguments`: its parameters, and
 * last its own argument. */
const Condition *paths_closed(Arena *arena, const Condition *least, Vars *arguments);

/* An equivalent with R*; NULL if none is found. */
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
