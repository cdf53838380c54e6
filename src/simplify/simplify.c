#include "simplify/simplify.h"

#include "base/tuning.h"
#include "firstorder/paths.h"
#include "graph/implication.h"
#include "simplify/reduce.h"

/* A stage of the iteration that is proved to be the last. */
static const Condition *as_stage(Arena *arena, const Condition *least) {
    const Var free = least->vars[0] + 1;
    const Condition *stage = condition_constant(false);
    for (size_t n = 0; n <= FIXED_POINT_STAGES; n++) {
        if (stage->size > FIXED_POINT_LARGEST_UNROLLED) {
            break;
        }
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

/* Whether every fixed point of `rest` is closed under `disjunct`. The least one is then the same
 * with it and without. */
static bool adds_nothing(Arena *arena, const Condition *least, const Condition *rest,
                         const Condition *disjunct) {
    const Var bound = least->vars[0];
    const Condition *member = condition_new(
        arena, (Condition){.kind = C_MEMBER, .set = least->set, .vars = &bound, .arity = 1});
    const Condition *fixed = condition_quantified(
        arena, C_FORALL, bound + 1, 1,
        condition_replace_last(arena, condition_binary(arena, C_IFF, member, rest), bound,
                               bound + 1, bound + 2));
    return proved_implication(arena, condition_binary(arena, C_AND, fixed, disjunct), member,
                              bound + 1, PROOF_QUICK);
}

static const Condition *without_idle_disjuncts(Arena *arena, const Condition *least,
                                               const Condition *body) {
    if (body->kind != C_OR || body->size > FIXED_POINT_LARGEST_UNROLLED) {
        return body;
    }
    for (size_t n = body->count; n-- > 0;) {
        Conditions others = condition_parts(arena, body, C_OR);
        VEC_REMOVE(others, n);
        const Condition *rest = condition_junction(arena, C_OR, others.items, others.count);
        if (paths_uses_set(rest, least->set) && paths_uses_set(body->parts[n], least->set) &&
            adds_nothing(arena, least, rest, body->parts[n])) {
            return without_idle_disjuncts(arena, least, rest);
        }
    }
    return body;
}

static const Condition *with_plain_fixed_points(Arena *arena, const Condition *condition);

/* To the rest of the simplifier a fixed point is an atom, so its body is simplified apart. */
static const Condition *plain_fixed_point(Arena *arena, const Condition *least) {
    Vars arguments;
    Condition closed = *paths_closed(arena, least, &arguments);
    const Condition *body = simplify_open(
        arena, paths_without_loops(arena, closed.parts[0], closed.set, closed.vars[0]),
        closed.vars[0] + 1);
    body = without_idle_disjuncts(arena, &closed, body);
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
