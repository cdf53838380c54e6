#include "simplify/counting.h"
#include "base/tuning.h"

typedef struct {
    Budget *budget;
    size_t count;
    bool paired[COUNTING_MOST][COUNTING_MOST];
    size_t colours[COUNTING_MOST];
    const Condition *guard; /* one of the arrows, all of which leave the same world */
} Pairs;

static bool read_guard(Pairs *pairs, const Condition *arrow, Var first, bool *guarded) {
    pairs->guard = pairs->guard ? pairs->guard : arrow;
    if (arrow->kind != C_RELATED || arrow->arity != 2 || arrow->steps != pairs->guard->steps ||
        arrow->relation != pairs->guard->relation || arrow->vars[0] != pairs->guard->vars[0] ||
        arrow->vars[0] >= first || arrow->vars[1] < first) {
        return false;
    }
    guarded[arrow->vars[1] - first] = true;
    return true;
}

static bool read_pairs(Pairs *pairs, const Condition *all) {
    const Var first = all->vars[0];
    const Condition *body = all->parts[0];
    bool guarded[COUNTING_MOST] = {false};
    bool fits = body->kind == C_OR && all->vars[all->arity - 1] + 1 == first + all->arity;
    for (size_t n = 0; fits && n < body->count; n++) {
        const Condition *part = body->parts[n];
        if (part->kind == C_NOT) {
            fits = read_guard(pairs, part->parts[0], first, guarded);
            continue;
        }
        fits = part->kind == C_EQUAL && part->vars[0] >= first && part->vars[1] >= first &&
               part->vars[0] != part->vars[1];
        if (fits) {
            pairs->paired[part->vars[0] - first][part->vars[1] - first] = true;
            pairs->paired[part->vars[1] - first][part->vars[0] - first] = true;
        }
    }
    for (size_t n = 0; n < all->arity; n++) {
        fits &= guarded[n];
    }
    return fits;
}

static bool can_colour(Pairs *pairs, size_t index, size_t used, size_t most) {
    budget_poll(pairs->budget);
    if (index == pairs->count) {
        return true;
    }
    const size_t choices = used < most ? used + 1 : most;
    for (size_t colour = 0; colour < choices; colour++) {
        bool free = true;
        for (size_t n = 0; n < index; n++) {
            free &= !pairs->paired[index][n] || pairs->colours[n] != colour;
        }
        pairs->colours[index] = colour;
        if (free && can_colour(pairs, index + 1, used + (colour == used), most)) {
            return true;
        }
    }
    return false;
}

static const Condition *fewer_than(Arena *arena, const Condition *guard, Var first, size_t count) {
    Conditions parts = {0};
    for (Var var = first; var < first + count; var++) {
        VEC_PUSH(arena, parts,
                 condition_not(arena, condition_related(arena, guard->relation, guard->steps,
                                                        guard->vars[0], var)));
    }
    for (Var var = first; var < first + count; var++) {
        for (Var other = var + 1; other < first + count; other++) {

            VEC_PUSH(arena, parts, condition_same(arena, var, other));
        }
    }
    return condition_quantified(arena, C_FORALL, first, count,
                                condition_junction(arena, C_OR, parts.items, parts.count));
}

static const Condition *counted(Arena *arena, const Condition *condition) {
    if (condition->kind != C_FORALL || condition->arity < COUNTING_FEWEST ||
        condition->arity > COUNTING_MOST) {
        return condition;
    }
    Pairs pairs = {.budget = arena->budget, .count = condition->arity};
    size_t colours = 1;
    if (!read_pairs(&pairs, condition)) {
        return condition;
    }
    while (!can_colour(&pairs, 0, 0, colours)) {
        colours++;
    }
    return colours < pairs.count ? fewer_than(arena, pairs.guard, condition->vars[0], colours)
                                 : condition;
}

const Condition *with_plain_counts(Arena *arena, const Condition *condition) {
    const Conditions parts = condition_parts(arena, condition, C_AND);
    Conditions counts = {0};
    Conditions rest = {0};
    for (size_t n = 0; n < parts.count; n++) {
        const Condition *count = counted(arena, parts.items[n]);
        bool known = false;
        for (size_t k = 0; !known && k < counts.count; k++) {
            known = condition_equal(count, counts.items[k]);
        }
        if (!known) {
            Conditions *list = count == parts.items[n] ? &rest : &counts;
            VEC_PUSH(arena, *list, count);
        }
    }
    return counts.count
               ? condition_binary(arena, C_AND,
                                  condition_junction(arena, C_AND, counts.items, counts.count),
                                  condition_junction(arena, C_AND, rest.items, rest.count))
               : condition;
}
