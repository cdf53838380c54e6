#include "simplify/bounds.h"

#include "base/tuning.h"
#include "firstorder/paths.h"

/* A world enters a least fixed point at a stage that does not hold it yet. So it satisfies the body
 * with "any other world" for the set. */
static const Condition *entering(Arena *arena, const Condition *least, const Condition *part) {
    if (!paths_uses_set(part, least->set)) {
        return part;
    }
    if (part->kind == C_MEMBER) {
        return condition_not(arena, condition_same(arena, part->vars[0], least->vars[0]));
    }
    const Conditions parts = condition_parts(arena, part, part->kind);
    for (size_t n = 0; n < parts.count; n++) {
        parts.items[n] = entering(arena, least, parts.items[n]);
    }
    return condition_rebuild(arena, part, parts.items);
}

/* The body is monotone, so one more step keeps a bound a bound. */
static const Condition *second_stage(Arena *arena, const Condition *least, Bound bound) {
    const Condition *first = bound == BOUND_WEAKER
                                 ? entering(arena, least, least->parts[0])
                                 : paths_next_stage(arena, least, condition_constant(false));
    return condition_binary(arena, bound == BOUND_WEAKER ? C_AND : C_OR,
                            paths_stage_at(arena, least, first),
                            paths_stage_at(arena, least, paths_next_stage(arena, least, first)));
}

static const Condition *short_path(Arena *arena, const Condition *path) {
    const Condition *step =
        condition_related(arena, path->relation, 1, path->vars[0], path->vars[1]);
    return path->steps == STEPS_STAR
               ? condition_binary(arena, C_OR, condition_same(arena, path->vars[0], path->vars[1]),
                                  step)
               : step;
}

const Condition *first_order_bound(Arena *arena, const Condition *condition, Bound bound) {
    budget_poll(arena->budget);
    if (condition->first_order) {
        return condition;
    }
    switch (condition->kind) {
    case C_NOT:
        return condition_not(
            arena, first_order_bound(arena, condition->parts[0],
                                     bound == BOUND_WEAKER ? BOUND_STRONGER : BOUND_WEAKER));
    case C_RELATED:
        return bound == BOUND_WEAKER ? condition_constant(true) : short_path(arena, condition);
    case C_LFP:
        return condition->size <= FIXED_POINT_LARGEST_UNFOLDED
                   ? first_order_bound(arena, second_stage(arena, condition, bound), bound)
                   : condition_constant(bound == BOUND_WEAKER);
    case C_AND:
    case C_OR:
    case C_FORALL:
    case C_EXISTS: break;
    default: return condition_constant(bound == BOUND_WEAKER);
    }
    const Conditions parts = condition_parts(arena, condition, condition->kind);
    for (size_t n = 0; n < parts.count; n++) {
        parts.items[n] = first_order_bound(arena, parts.items[n], bound);
    }
    return condition_rebuild(arena, condition, parts.items);
}
