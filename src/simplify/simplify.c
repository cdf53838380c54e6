#include "simplify/simplify.h"

#include "firstorder/paths.h"
#include "prove/implication.h"
#include "simplify/reduce.h"

enum { LARGEST_UNROLLED = 150, STAGES = 2 };

/* A stage of the iteration that is proved to be the last. */
static const Condition *as_stage(Arena *arena, const Condition *least) {
    const Var free = least->vars[0] + 1;
    const Condition *stage = condition_constant(false);
    for (size_t n = 0; n <= STAGES && stage->size <= LARGEST_UNROLLED; n++) {
        const Condition *next = paths_next_stage(arena, least, stage);
        if (!paths_uses_set(least->parts[0], least->set) ||
            (next->set_extent <= least->set &&
             proved_implication(arena, next, stage, free, PROOF_QUICK))) {
            return paths_stage_at(arena, least, n ? stage : next);
        }
        if (next->set_extent > least->set) {
            break;
        }
        stage = simplify_open(arena, next, free);
    }
    return NULL;
}

static const Condition *with_plain_fixed_points(Arena *arena, const Condition *condition);

/* To the rest of the simplifier a fixed point is an atom, so its body is simplified apart. */
static const Condition *plain_fixed_point(Arena *arena, const Condition *least) {
    Vars arguments;
    Condition closed = *paths_closed(arena, least, &arguments);
    const Condition *body = simplify_open(
        arena, paths_without_loops(arena, closed.parts[0], closed.set, closed.vars[0]),
        closed.vars[0] + 1);
    closed.parts = &body;
    const Condition *fixed_point = condition_new(arena, closed);
    const Condition *plainer = NULL;
    Way way;
    if (!paths_is_well_foundedness(fixed_point, &way)) {
        plainer = as_stage(arena, fixed_point);
        plainer = plainer ? plainer : paths_unfold(arena, fixed_point);
    }
    return condition_rename(arena, plainer ? with_plain_fixed_points(arena, plainer) : fixed_point,
                            arguments.items, arguments.count, least->vars[0]);
}

static const Condition *with_plain_fixed_points(Arena *arena, const Condition *condition) {
    budget_poll(arena->budget);
    if (condition->kind == C_LFP) {
        return plain_fixed_point(arena, condition);
    }
    if (condition->kind == C_GFP) {
        return condition_not(arena, plain_fixed_point(arena, paths_dual(arena, condition)));
    }
    if (condition->set_extent == 0 || condition->count == 0) {
        return condition;
    }
    const Conditions parts = condition_parts(arena, condition, condition->kind);
    for (size_t n = 0; n < parts.count; n++) {
        parts.items[n] = with_plain_fixed_points(arena, parts.items[n]);
    }
    return condition_rebuild(arena, condition, parts.items);
}

const Condition *simplify_open(Arena *arena, const Condition *condition, Var free) {
    return condition_reduced(arena, with_plain_fixed_points(arena, condition), free, NULL);
}
