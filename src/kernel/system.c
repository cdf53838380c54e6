#include "kernel/system.h"

#include "base/insist.h"
#include "kernel/rules.h"

#include <assert.h>

struct System {
    const Goal *goal;
    Equations equations;
    bool pure, persistent;
};

struct Inference {
    Move move;
    const System *premise;
    const Formula *value;
    const ClusterShape *shapes;
    bool unfolds;
    size_t count;
    const System *conclusions[];
};

const System *system_new(Store *store, const Goal *goal, Formulas equations, bool persistent) {
    System *system = NEW(&store->arena, System);
    *system = (System){goal, {equations.items, equations.count}, true, persistent};
    for (size_t n = equations.count; system->pure && n-- > 0;) {
        system->pure = !equations.items[n]->has_variable;
    }
    return system;
}

const Goal *system_goal(const System *system) {
    return system->goal;
}

Equations system_equations(const System *system) {
    return system->equations;
}

bool system_is_pure(const System *system) {
    return system->pure;
}

bool system_is_persistent(const System *system) {
    return system->persistent;
}

Polarity system_polarity(const System *system, const Symbol *atom) {
    Polarity polarity = ABSENT;
    for (size_t n = 0; polarity != MIXED && n < system->equations.count; n++) {
        polarity |= formula_polarity(system->equations.items[n], atom);
    }
    return polarity;
}

Symbols system_variables(Arena *arena, const System *system) {
    return formulas_symbols(arena, system->equations.items, system->equations.count, SORT_VARIABLE);
}

static RuleFunction *const rules[RULE_COUNT] = {
    [RULE_AND] = rule_and,
    [RULE_OR] = rule_or,
    [RULE_BOX] = rule_box,
    [RULE_DIA] = rule_dia,
    [RULE_UNOR] = rule_unor,
    [RULE_UNBOX] = rule_unbox,
    [RULE_ACKERMANN] = rule_ackermann,
    [RULE_SWITCH] = rule_switch,
    [RULE_TRIVIAL] = rule_trivial,
    [RULE_SIMPLIFY] = rule_simplify,
    [RULE_SPLIT] = rule_split,
    [RULE_REWRITE] = rule_rewrite,
    [RULE_JOIN] = rule_join,
    [RULE_MONOTONE] = rule_monotone,
    [RULE_CASES] = rule_cases,
    [RULE_INSTANCES] = rule_instances,
    [RULE_NAME] = rule_name_block,
    [RULE_SUBSTITUTE] = rule_substitute,
    [RULE_FIX] = rule_fix,
    [RULE_PUT] = rule_put,
    [RULE_COFINAL] = rule_cofinal,
    [RULE_CLUSTERS] = rule_clusters,
};

static bool changes_nothing(const Draft *draft) {
    const Formulas *only = &draft->conclusions.items[0];
    if (draft->conclusions.count > 1 || only->count != draft->premise.count) {
        return false;
    }
    size_t same = 0;
    while (same < only->count && only->items[same] == draft->premise.items[same]) {
        same++;
    }
    return same == only->count;
}

static Refusal run(Draft *draft, const System *system) {
    const Move move = draft->move;
    insist(rules[move.rule] != NULL);
    if (move.number > draft->premise.count || (!move.number && rule_arguments(move.rule).number)) {
        return refused(draft, REFUSED_NO_EQUATION, NULL);
    }
    if (move.number) {
        draft->left = left_of(draft->premise.items[move.number - 1]);
        draft->right = right_of(draft->premise.items[move.number - 1]);
    }
    if (rule_arguments(move.rule).variable &&
        (move.variable->sort != SORT_VARIABLE || !system_polarity(system, move.variable))) {
        return refused(draft, REFUSED_ABSENT, NULL);
    }
    const Refusal refusal = rules[move.rule](draft);
    return !refusal.kind && changes_nothing(draft) ? refused(draft, REFUSED_NO_CHANGE, NULL)
                                                   : refusal;
}

const Inference *system_apply(Store *store, Effort *effort, const System *system, Move move,
                              Refusal *refusal) {
    budget_poll(&store->budget);
    const Draft blank = {.store = store,
                         .effort = effort,
                         .goal = system->goal,
                         .premise = system->equations,
                         .move = move,
                         .persistent = system->persistent};
    Draft draft = blank;
    *refusal = run(&draft, system);
    const bool unproved =
        refusal->kind == REFUSED_UNPROVED || refusal->kind == REFUSED_UNPROVED_CONVERSE;
    const Formulas unfoldings = unproved ? draft_unfoldings(&blank) : (Formulas){0};
    if (unfoldings.count) {
        draft = blank;
        draft.unfoldings = unfoldings;
        *refusal = run(&draft, system);
    }
    if (refusal->kind) {
        return NULL;
    }
    const size_t count = draft.conclusions.count;
    Inference *inference = arena_take(&store->arena, sizeof(Inference) + count * sizeof(System *));
    *inference =
        (Inference){move, system, draft.value, draft.shapes.items, unfoldings.count > 0, count};
    for (size_t n = 0; n < count; n++) {
        inference->conclusions[n] =
            system_new(store, system->goal, draft.conclusions.items[n], draft.persistent);
    }
    return inference;
}

Move inference_move(const Inference *inference) {
    return inference->move;
}

const System *inference_premise(const Inference *inference) {
    return inference->premise;
}

size_t inference_count(const Inference *inference) {
    return inference->count;
}

const System *inference_conclusion(const Inference *inference, size_t index) {
    insist(index < inference->count);
    return inference->conclusions[index];
}

const Formula *inference_value(const Inference *inference) {
    return inference->value;
}

bool inference_unfolds(const Inference *inference) {
    return inference->unfolds;
}

ClusterShape inference_shape(const Inference *inference, size_t index) {
    insist(inference->shapes && index < inference->count);
    return inference->shapes[index];
}
