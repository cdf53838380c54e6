#include "answer/answer.h"

#include "answer/whole.h"
#include "base/insist.h"
#include "decide/theory.h"
#include "kernel/conclusion.h"
#include "modal/normal.h"
#include "simplify/polish.h"
#include "simplify/simplify.h"
#include "witness/search.h"

/* Of two equivalent conditions, the named one is the familiar one, so it is shown unless it is
 * longer. */
static void name_global(Store *store, Catalogue *catalogue, const Goal *goal, Answer *answer,
                        bool reword) {
    Arena *arena = &store->arena;
    answer->naming = naming_within(store, catalogue, goal->frames, answer->condition.global);
    answer->naming.several_relations |= goal->frame_signature.count > 1;
    Conditions sentences = {0};
    for (size_t n = 0; reword && answer->naming.complete && n < answer->naming.names.count; n++) {
        const Condition *sentence =
            simplify_open(arena, name_sentence(store, answer->naming.names.items[n]), 0);
        VEC_PUSH(arena, sentences, sentence);
    }
    const Condition *named = condition_junction(arena, C_AND, sentences.items, sentences.count);
    if (sentences.count && named->first_order &&
        condition_weight(named) <= condition_weight(answer->condition.global)) {
        answer->condition.global = condition_polished(arena, named);
    }
}

static Correspondent correspondent_of(Store *store, const Derivation *derivation, Truth valid) {
    const FrameClass *frames = derivation_goal(derivation)->frames;
    if (valid == TRUTH_YES) {
        return (Correspondent){condition_constant(true), condition_constant(true)};
    }
    const Condition *translation = translate_derivation(store, derivation);
    return frames ? shorten_correspondent(store, frames, translation)
                  : simplify_correspondent(&store->arena, translation);
}

const Answer *answer_of(Store *store, Catalogue *catalogue, const Derivation *derivation) {
    const Goal *goal = derivation_goal(derivation);
    Answer *answer = NEW(&store->arena, Answer);
    *answer = (Answer){.derivation = derivation,
                       .status = STATUS_STUCK,
                       .classification = classify(store, goal->negated),
                       .canonical = derivation_is_canonical(derivation),
                       .knowledge.verdict = ELEMENTARY_YES};
    if (goal->frames) {
        answer->judgement = judgement_of(store, goal);
    }
    if (derivation_is_finished(derivation)) {
        answer->condition = correspondent_of(store, derivation, answer->judgement.valid);
        insist(answer->condition.local != NULL);
        answer->status =
            answer->condition.local->first_order ? STATUS_FIRST_ORDER : STATUS_FIXPOINT;
    } else {
        answer->obstacles = obstacles_of(store, derivation);
    }
    if (answer->status != STATUS_FIRST_ORDER) {
        answer->knowledge = theorems_about(store, goal);
    }
    if (!answer->condition.global || !answer->condition.global->first_order) {
        const WholeFrames whole = answer->judgement.valid == TRUTH_YES
                                      ? (WholeFrames){.global = condition_constant(true)}
                                      : whole_frames(store, derivation);
        answer->necessary = whole.global ? NULL : whole.necessary;
        answer->condition.global = whole.global ? whole.global : answer->condition.global;
    }
    if (answer->condition.global && !answer->condition.global->first_order &&
        !answer->knowledge.global_too) {
        const Knowledge same = theorems_about_frames(store, goal, answer->condition.global);
        answer->knowledge = same.grounds ? same : answer->knowledge;
    }
    if (answer->condition.global) {
        name_global(store, catalogue, goal, answer,
                    goal->frames || answer->status != STATUS_FIRST_ORDER);
    }
    if (goal->frames && answer->condition.global && answer->condition.global->kind == C_TRUE) {
        answer->judgement.valid = TRUTH_YES;
    }
    /* Beside a named exact condition, its consequences are no news. */
    if (answer->condition.global && answer->naming.complete) {
        answer->necessary = NULL;
    }
    if (answer->necessary && answer->necessary->kind != C_TRUE) {
        answer->consequences =
            naming_of_consequences(store, catalogue, goal->frames, answer->necessary);
    }
    return answer;
}

typedef struct {
    Store *store;
    const Goal *goal;
    HuntAim aim;
    const Witness *found;
} WitnessQuest;

static void seek_witness(void *data) {
    WitnessQuest *quest = data;
    quest->found =
        witness_search(quest->store, quest->goal->negated, quest->goal->signature, quest->aim);
}

/* On a slow machine the search stops short of the time-out, so that the rest of the answer is not
 * lost. */
static const Witness *witness_in_time(Store *store, const Goal *goal, HuntAim aim) {
    static const double RESERVE = 0.1;
    Budget *budget = &store->budget;

    WitnessQuest quest = {store, goal, aim, NULL};
    budget->deadline -= RESERVE * budget->seconds;
    const Limit limit = budget_run(budget, seek_witness, &quest);
    budget->deadline += RESERVE * budget->seconds;
    if (limit == LIMIT_INTERRUPT) {
        budget_exceed(budget, limit);
    }
    return quest.found;
}

const Answer *answer_with_witness(Store *store, const Answer *answer) {
    const Goal *goal = derivation_goal(answer->derivation);
    const Condition *global = answer->condition.global;
    if (answer->knowledge.verdict == ELEMENTARY_YES || answer->witness ||
        !class_is_everything(goal->frames)) {
        return answer;
    }
    Answer *more = arena_copy(&store->arena, answer, sizeof *answer);
    more->witness =
        witness_in_time(store, goal,
                        global && global->first_order
                            ? HUNT_LOCAL
                            : (answer->knowledge.global_too ? HUNT_BRIEFLY : HUNT_GLOBAL));
    if (more->witness) {
        more->knowledge =
            (Knowledge){ELEMENTARY_NO,
                        answer->knowledge.global_too
                            ? answer->knowledge.grounds
                            : "it is valid on one family of frames and not on another that "
                              "first-order logic cannot tell from it ('why' shows them)",
                        more->witness->global || answer->knowledge.global_too};
    }
    return more;
}

const char *status_name(Status status) {
    static const char *const names[] = {[STATUS_FIRST_ORDER] = "first-order",
                                        [STATUS_FIXPOINT] = "fixpoint",
                                        [STATUS_STUCK] = "stuck"};
    return names[status];
}

/* The equation fails somewhere, as seen from the current world. */
static const Formula *failure_of(Store *store, const Goal *goal, const Formula *equation) {
    const Assertion assertion = assertion_of(store, equation);
    const Formula *failure = assertion.formula->negation;
    if (assertion.world == goal->here) {
        return failure;
    }
    failure = assertion.world ? normal_and(store, assertion.world, failure) : failure;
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
