#include "simplify/polish.h"
#include "base/tuning.h"

static bool same_binder(const Condition *a, const Condition *b) {
    return a->arity == b->arity && a->vars[0] == b->vars[0];
}

/* Moves what both lists hold to a third, and returns its size. */
static size_t take_common(Arena *arena, Conditions *first, Conditions *second, Conditions *common) {
    size_t size = 0;
    for (size_t n = 0; n < first->count;) {
        size_t k = 0;
        while (k < second->count && !condition_equal(first->items[n], second->items[k])) {
            k++;
        }
        if (k == second->count) {
            n++;
            continue;
        }
        size += first->items[n]->size;
        VEC_PUSH(arena, *common, first->items[n]);
        VEC_REMOVE(*first, n);
        VEC_REMOVE(*second, k);
    }
    return size;
}

/* ∀y (S ∨ A) ∧ ∀y (S ∨ B) is ∀y (S ∨ (A ∧ B)), and dually; NULL if too little is shared. */
static const Condition *joined(Arena *arena, ConditionKind outer, const Condition *a,
                               const Condition *b) {
    const ConditionKind inner = outer == C_AND ? C_OR : C_AND;
    const ConditionKind binder = outer == C_AND ? C_FORALL : C_EXISTS;
    const Condition *bound = a->kind == binder && b->kind == binder && same_binder(a, b) ? a : NULL;
    a = bound ? a->parts[0] : a;
    b = bound ? b->parts[0] : b;
    if (a->kind != inner || b->kind != inner || a->count > FACTOR_MOST_PARTS || !a->first_order ||
        !b->first_order) {
        return NULL;
    }
    Conditions own[] = {condition_parts(arena, a, inner), condition_parts(arena, b, inner)};
    Conditions common = {0};
    if (take_common(arena, &own[0], &own[1], &common) < FACTOR_SMALLEST) {
        return NULL;
    }
    const Condition *rests[] = {condition_junction(arena, inner, own[0].items, own[0].count),
                                condition_junction(arena, inner, own[1].items, own[1].count)};
    VEC_PUSH(arena, common, condition_junction(arena, outer, rests, 2));
    const Condition *body = condition_junction(arena, inner, common.items, common.count);
    return bound ? condition_rebuild(arena, bound, &body) : body;
}

/* Joins the part to the first of the others with which it shares enough, if there is one. */
static bool join_to_one(Arena *arena, ConditionKind kind, Conditions others,
                        const Condition *part) {
    for (size_t n = 0; n < others.count; n++) {
        const Condition *both = joined(arena, kind, others.items[n], part);
        if (both) {
            others.items[n] = both;
            return true;
        }
    }
    return false;
}

static const Condition *factored(Arena *arena, const Condition *condition) {
    budget_poll(arena->budget);
    if (condition->size < (size_t)2 * FACTOR_SMALLEST || condition->count == 0) {
        return condition;
    }
    const ConditionKind kind = condition->kind;
    const bool junction = (kind == C_AND || kind == C_OR) && condition->count <= FACTOR_MOST_PARTS;
    Conditions parts = {0};
    for (size_t n = 0; n < condition->count; n++) {
        const Condition *part = factored(arena, condition->parts[n]);
        if (!junction || !join_to_one(arena, kind, parts, part)) {
            VEC_PUSH(arena, parts, part);
        }
    }
    return junction ? condition_junction(arena, kind, parts.items, parts.count)
                    : condition_rebuild(arena, condition, parts.items);
}

/* ¬A ∨ ¬B ∨ C becomes A ∧ B → C; with no C, the last denial is the conclusion. */
static const Condition *with_premises(Arena *arena, const Condition *condition) {
    budget_poll(arena->budget);
    if (condition->count == 0) {
        return condition;
    }
    Conditions premises = {0};
    Conditions rest = {0};
    for (size_t n = 0; n < condition->count; n++) {
        const Condition *part = with_premises(arena, condition->parts[n]);
        const bool last_hope = n + 1 == condition->count && !rest.count;
        if (condition->kind == C_OR && part->kind == C_NOT && !last_hope) {
            VEC_PUSH(arena, premises, part->parts[0]);
        } else {
            VEC_PUSH(arena, rest, part);
        }
    }
    if (!premises.count) {
        return condition_rebuild(arena, condition, rest.items);
    }
    return condition_binary(arena, C_IMPLIES,
                            condition_junction(arena, C_AND, premises.items, premises.count),
                            condition_junction(arena, C_OR, rest.items, rest.count));
}

const Condition *condition_polished(Arena *arena, const Condition *condition) {
    return with_premises(arena, factored(arena, condition));
}
