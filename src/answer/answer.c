#include "answer/answer.h"

#include "decide/theory.h"
#include "kernel/conclusion.h"
#include "modal/normal.h"

const Answer *answer_of(Store *store, Catalogue *catalogue, const Derivation *derivation) {
    const Goal *goal = derivation_goal(derivation);
    Answer *answer = NEW(&store->arena, Answer);
    *answer = (Answer){.derivation = derivation,
                       .status = STATUS_STUCK,
                       .classification = classify(store, goal->negated),
                       .canonical = derivation_is_canonical(derivation),
                       .knowledge = {ELEMENTARY_YES, NULL}};
    if (derivation_is_finished(derivation)) {
        const Correspondent condition =
            simplify_correspondent(&store->arena, translate_derivation(store, derivation));
        answer->condition = condition;
        answer->status = condition.local->first_order ? STATUS_FIRST_ORDER : STATUS_FIXPOINT;
        answer->naming = naming_of(store, catalogue, answer->condition.global);
        answer->naming.several_relations |= goal->signature.count > 1;
    } else {
        answer->obstacles = obstacles_of(store, derivation);
    }
    if (answer->status != STATUS_FIRST_ORDER) {
        answer->knowledge = theorems_about(store, goal);
    }
    return answer;
}

const char *status_name(Status status) {
    static const char *const names[] = {[STATUS_FIRST_ORDER] = "first-order",
                                        [STATUS_FIXPOINT] = "fixpoint",
                                        [STATUS_STUCK] = "stuck"};
    return names[status];
}

/* The equation fails somewhere, as seen from the current world. */
static const Formula *failure_of(Store *store, const Goal *goal, const Formula *equation) {
    const Claim claim = claim_of(store, equation);
    const Formula *failure = claim.formula->negation;
    if (claim.world == goal->here) {
        return failure;
    }
    failure = claim.world ? normal_and(store, claim.world, failure) : failure;
    return formula_node(store, F_DIAMOND, symbol_new(store, SORT_RELATION, "U"), 0, &failure, 1);
}

const Formula *remaining_formula(Store *store, const Derivation *derivation) {
    const Goal *goal = derivation_goal(derivation);
    Formulas branches = {0};
    for (size_t n = 0; n < derivation_branch_count(derivation); n++) {
        const Equations equations = system_equations(derivation_branch(derivation, n));
        const Formula **failures = NEW_ARRAY(&store->arena, const Formula *, equations.count);
        for (size_t k = 0; k < equations.count; k++) {
            failures[k] = failure_of(store, goal, equations.items[k]);
        }
        const Formula *unsatisfied = normal_junction(store, F_OR, failures, equations.count);
        VEC_PUSH(&store->arena, branches, unsatisfied);
    }
    const Formula *all = normal_junction(store, F_AND, branches.items, branches.count);
    return formula_polarity(all, goal->here->symbol)
               ? formula_binary(store, F_IMPLIES, goal->here, all)
               : all;
}

Moves extended_moves(Arena *arena, Derivations stages) {
    bool seen[RULE_COUNT] = {false};
    Moves moves = {0};
    for (size_t n = 0; n < stages.count; n++) {
        const Move move =
            derivation_earlier(stages.items[n]) ? derivation_move(stages.items[n]) : (Move){0};
        if (rule_is_extended(move.rule) && !seen[move.rule]) {
            seen[move.rule] = true;
            VEC_PUSH(arena, moves, move);
        }
    }
    return moves;
}
