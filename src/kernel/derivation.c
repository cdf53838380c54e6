#include "kernel/derivation.h"

#include "base/insist.h"
#include "kernel/rules.h"
#include "kernel/start.h"
#include "modal/normal.h"

/* The current branch is kept apart, so that most moves share the list of the others. */
struct Derivation {
    Systems branches; /* the entry at `current` may be out of date */
    const System *system;
    size_t current;
    const Derivation *earlier;
    Move move;
    const Inference *inference;
    size_t length;
    bool finished, extended;
};

const System *derivation_branch(const Derivation *derivation, size_t index) {
    insist(index < derivation->branches.count);
    return index == derivation->current ? derivation->system : derivation->branches.items[index];
}

static Derivation *successor(Store *store, const Derivation *earlier, Move move) {
    Derivation *next = arena_copy(&store->arena, earlier, sizeof *earlier);
    next->earlier = earlier;
    next->move = move;
    next->inference = NULL;
    next->length++;
    next->extended |= rule_is_extended(move.rule);
    return next;
}

/* Gives the derivation a list of its own, with `room` entries in place of the current one. */
static const System **reopen(Store *store, Derivation *derivation, size_t room) {
    const Systems old = derivation->branches;
    const size_t at = derivation->current;
    const size_t count = old.count - 1 + room;
    if (count > MAX_BRANCHES) {
        budget_exceed(&store->budget, LIMIT_BRANCHES);
    }
    const System **items = arena_take(&store->arena, count * sizeof(System *));
    memcpy(items, old.items, at * sizeof(System *));
    memcpy(items + at + room, old.items + at + 1, (old.count - at - 1) * sizeof(System *));
    items[at] = derivation->system;
    derivation->branches = (Systems){items, count, count};
    return items + at;
}

static void choose_branch(Store *store, Derivation *derivation, size_t index) {
    if (derivation->branches.items[derivation->current] != derivation->system) {
        reopen(store, derivation, 1);
    }
    derivation->current = index;
    derivation->system = derivation->branches.items[index];
}

/* Once the current branch has no variables, the first unfinished one becomes current. */
static const Derivation *settled(Store *store, Derivation *derivation) {
    derivation->finished = system_is_pure(derivation->system);
    for (size_t n = 0; derivation->finished && n < derivation->branches.count; n++) {
        if (!system_is_pure(derivation_branch(derivation, n))) {
            choose_branch(store, derivation, n);
            derivation->finished = false;
        }
    }
    return derivation;
}

const Derivation *derivation_start(Store *store, const Formula *formula) {
    return derivation_start_within(store, formula, NULL);
}

const Derivation *derivation_start_within(Store *store, const Formula *formula,
                                          const FrameClass *frames) {
    Derivation *start = NEW(&store->arena, Derivation);
    start->branches = start_branches(store, formula, frames);
    start->system = start->branches.items[0];
    return settled(store, start);
}

const Derivation *derivation_extend(Store *store, const Derivation *derivation,
                                    const Inference *inference) {
    insist(inference_premise(inference) == derivation->system);
    Derivation *next = successor(store, derivation, inference_move(inference));
    const size_t count = inference_count(inference);
    next->inference = inference;
    next->system = inference_conclusion(inference, 0);
    if (count > 1) {
        const System **room = reopen(store, next, count);
        for (size_t n = 1; n < count; n++) {
            room[n] = inference_conclusion(inference, n);
        }
    }
    return settled(store, next);
}

/* Branches i → α₁, …, i → αₙ   ⟹   the one branch i → α₁ ∨ … ∨ αₙ:   `split` backwards */
static const Derivation *merge(Store *store, const Derivation *derivation, Refusal *refusal) {
    const Goal *goal = derivation_goal(derivation);
    Formulas disjuncts = {0};
    bool persistent = true;
    for (size_t n = 0; n < derivation->branches.count; n++) {
        const System *branch = derivation_branch(derivation, n);
        const Equations equations = system_equations(branch);
        Formulas conjuncts = {0};
        for (size_t k = 0; k < equations.count; k++) {
            if (left_of(equations.items[k]) != goal->here) {
                *refusal = (Refusal){REFUSED_UNLIKE, n + 1, equations.items[k]};
                return NULL;
            }
            VEC_PUSH(&store->arena, conjuncts, right_of(equations.items[k]));
        }
        const Formula *whole = normal_junction(store, F_AND, conjuncts.items, conjuncts.count);
        VEC_PUSH(&store->arena, disjuncts, whole);
        persistent &= system_is_persistent(branch);
    }
    if (disjuncts.count == 1) {
        *refusal = (Refusal){REFUSED_NO_CHANGE, 0, NULL};
        return NULL;
    }
    Formulas equations = {0};
    equations_add(store, &equations, goal->here,
                  normal_junction(store, F_OR, disjuncts.items, disjuncts.count));
    Derivation *next = successor(store, derivation, (Move){.rule = RULE_MERGE});
    next->system = system_new(store, goal, equations, persistent);
    next->current = 0;
    next->branches = (Systems){0};
    VEC_PUSH(&store->arena, next->branches, next->system);
    return settled(store, next);
}

const Derivation *derivation_apply(Store *store, const Derivation *derivation, Move move,
                                   Refusal *refusal) {
    *refusal = accepted();
    if (move.rule == RULE_MERGE) {
        return merge(store, derivation, refusal);
    }
    if (move.rule != RULE_BRANCH) {
        const Inference *inference = system_apply(store, NULL, derivation->system, move, refusal);
        return inference ? derivation_extend(store, derivation, inference) : NULL;
    }
    if (move.number == 0 || move.number > derivation->branches.count) {
        *refusal = (Refusal){REFUSED_NO_BRANCH, move.number, NULL};
        return NULL;
    }
    Derivation *next = successor(store, derivation, move);
    choose_branch(store, next, move.number - 1);
    return next;
}

const Goal *derivation_goal(const Derivation *derivation) {
    return system_goal(derivation->system);
}

size_t derivation_branch_count(const Derivation *derivation) {
    return derivation->branches.count;
}

const System *derivation_system(const Derivation *derivation) {
    return derivation->system;
}

size_t derivation_current(const Derivation *derivation) {
    return derivation->current;
}

bool derivation_is_finished(const Derivation *derivation) {
    return derivation->finished;
}

bool derivation_is_extended(const Derivation *derivation) {
    return derivation->extended;
}

bool derivation_is_canonical(const Derivation *derivation) {
    bool canonical = derivation->finished;
    for (size_t n = 0; canonical && n < derivation->branches.count; n++) {
        canonical = system_is_persistent(derivation_branch(derivation, n));
    }
    return canonical;
}

const Derivation *derivation_earlier(const Derivation *derivation) {
    return derivation->earlier;
}

Move derivation_move(const Derivation *derivation) {
    insist(derivation->earlier);
    return derivation->move;
}

const Inference *derivation_inference(const Derivation *derivation) {
    return derivation->inference;
}

size_t derivation_length(const Derivation *derivation) {
    return derivation->length;
}

Derivations derivation_stages(Arena *arena, const Derivation *derivation) {
    const size_t count = derivation->length + 1;
    const Derivations stages = {NEW_ARRAY(arena, const Derivation *, count), count, count};
    for (; derivation; derivation = derivation->earlier) {
        stages.items[derivation->length] = derivation;
    }
    return stages;
}
