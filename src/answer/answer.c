#include "answer/answer.h"

#include "answer/logic.h"
#include "answer/whole.h"
#include "base/insist.h"
#include "decide/theory.h"
#include "kernel/conclusion.h"
#include "modal/normal.h"
#include "names/intermediate.h"
#include "simplify/polish.h"
#include "simplify/simplify.h"
#include "witness/search.h"

static Correspondent correspondent_of(Store *store, const Derivation *derivation, Truth valid) {
    if (!derivation_is_finished(derivation)) {
        return (Correspondent){0};
    }
    if (valid == TRUTH_YES) {
        return (Correspondent){condition_constant(true), condition_constant(true)};
    }
    const FrameClass *frames = derivation_goal(derivation)->frames;
    const Condition *translation = translate_derivation(store, derivation);
    const Correspondent found = frames ? shorten_correspondent(store, frames, translation)
                                       : simplify_correspondent(&store->arena, translation);
    insist(found.local != NULL);
    return found;
}

static Status status_of(const Condition *local) {
    if (!local) {
        return STATUS_STUCK;
    }
    return local->first_order ? STATUS_FIRST_ORDER : STATUS_FIXPOINT;
}

/* `global` comes from the local condition, and is NULL without one. */
static WholeFrames frames_of(Store *store, const Derivation *derivation, const Condition *global,
                             Truth valid) {
    if (global && global->first_order) {
        return (WholeFrames){.global = global};
    }
    if (valid == TRUTH_YES) {
        return (WholeFrames){.global = condition_constant(true)};
    }
    const WholeFrames whole = whole_frames(store, derivation);
    if (whole.global) {
        const FrameClass *frames = derivation_goal(derivation)->frames;
        const Condition *sentence =
            whole.checked ? whole.global : shorten_sentence(store, frames, whole.global);
        return (WholeFrames){.global = sentence, .leads = whole.leads, .checked = whole.checked};
    }
    return (WholeFrames){.global = global, .necessary = whole.necessary};
}

static Knowledge knowledge_of(Store *store, const Goal *goal, Status status,
                              const Condition *global) {
    if (status == STATUS_FIRST_ORDER) {
        return (Knowledge){.verdict = ELEMENTARY_YES};
    }
    const Knowledge of_goal = theorems_about(store, goal);
    if (!global || global->first_order || of_goal.global_too) {
        return of_goal;
    }
    const Knowledge of_frames = theorems_about_frames(store, goal, global);
    return of_frames.grounds ? of_frames : of_goal;
}

static Naming naming_of_frames(Store *store, Catalogue *catalogue, const Goal *goal,
                               const Condition *global) {
    if (!global) {
        return (Naming){0};
    }
    Naming naming = naming_within(store, catalogue, goal->frames, global);
    naming.several_relations |= goal->frame_signature.count > 1;
    return naming;
}

/* Of two equivalent conditions, the named one is the familiar one, so it is shown unless it is
 * longer. */
static const Condition *familiar_form(Store *store, const Naming *naming, const Condition *global) {
    Arena *arena = &store->arena;
    if (!naming->complete || !naming->names.count) {
        return global;
    }
    Conditions sentences = {0};
    for (size_t n = 0; n < naming->names.count; n++) {
        const Condition *sentence =
            simplify_open(arena, name_sentence(store, naming->names.items[n]), 0);
        VEC_PUSH(arena, sentences, sentence);
    }
    const Condition *named = condition_junction(arena, C_AND, sentences.items, sentences.count);
    if (named->first_order && condition_weight(named) <= condition_weight(global)) {
        return condition_polished(arena, named);
    }
    return global;
}

static void claim_judgement(Grounds *claims, const Judgement *judgement) {
    const Grounds none = {0};
    claims[CLAIM_VALID] = judgement->valid == TRUTH_YES ? judgement->grounds : none;
    claims[CLAIM_NOT_VALID] = judgement->valid == TRUTH_NO ? judgement->grounds : none;
    claims[CLAIM_THEOREM] = judgement->theorem == TRUTH_YES ? judgement->theorem_grounds : none;
    claims[CLAIM_NO_THEOREM] = judgement->theorem == TRUTH_NO ? judgement->theorem_grounds : none;
}

static void claim_knowledge(Grounds *claims, Knowledge knowledge) {
    const Grounds cited = grounds_cited(knowledge.grounds);
    if (knowledge.verdict == ELEMENTARY_YES) {
        claims[CLAIM_ELEMENTARY] = cited;
    } else if (knowledge.verdict == ELEMENTARY_NO) {
        claims[CLAIM_NO_LOCAL] = cited;
        claims[CLAIM_NO_GLOBAL] = knowledge.global_too ? cited : (Grounds){0};
    }
}

static void make_claims(Answer *answer, const Checked *of_frames) {
    Grounds *claims = answer->claims;
    const Condition *necessary = answer->necessary;
    claims[CLAIM_LOCAL] = grounds_if(answer->condition.local, GROUNDS_ELIMINATION);
    claims[CLAIM_GLOBAL] = of_frames ? grounds_checked(of_frames)
                                     : grounds_if(answer->condition.global, GROUNDS_ELIMINATION);
    claims[CLAIM_NECESSARY] =
        grounds_if(necessary && necessary->kind != C_TRUE, GROUNDS_ELIMINATION);
    claims[CLAIM_NAMES] =
        grounds_if(answer->naming.names.count || answer->intermediate, GROUNDS_PROVER);
    claims[CLAIM_CANONICAL] = grounds_cited(
        answer->canonical ? "Conradie, Goranko and Vakarelov showed that these rules succeed only "
                            "on canonical formulas"
                          : NULL);
    claim_judgement(claims, &answer->judgement);
    claim_knowledge(claims, answer->knowledge);
}

const Answer *answer_of(Store *store, Catalogue *catalogue, const Derivation *derivation) {
    const Goal *goal = derivation_goal(derivation);
    const FrameClass *frames = goal->frames;
    Judgement judgement = frames ? judgement_of(store, goal) : (Judgement){0};
    const Correspondent found = correspondent_of(store, derivation, judgement.valid);
    const Status status = status_of(found.local);
    const WholeFrames whole = frames_of(store, derivation, found.global, judgement.valid);
    const Naming naming = naming_of_frames(store, catalogue, goal, whole.global);
    const bool reworded = frames || status != STATUS_FIRST_ORDER;
    if (frames && whole.global && whole.global->kind == C_TRUE && judgement.valid != TRUTH_YES) {
        insist(judgement.valid != TRUTH_NO);
        judgement = judgement_of_validity(store, goal, grounds_if(true, GROUNDS_ELIMINATION));
    }
    Answer *answer = NEW(&store->arena, Answer);
    *answer =
        (Answer){.derivation = derivation,
                 .status = status,
                 .condition = {found.local, reworded ? familiar_form(store, &naming, whole.global)
                                                     : whole.global},
                 /* Beside a named exact condition, its consequences are no news. */
                 .necessary = naming.complete ? NULL : whole.necessary,
                 .leads = whole.leads,
                 .judgement = judgement,
                 .naming = naming,
                 .classification = classify(store, goal->negated),
                 .canonical = derivation_is_canonical(derivation) && !(frames && frames->inexact),
                 .knowledge = knowledge_of(store, goal, status, whole.global)};
    if (status == STATUS_STUCK) {
        answer->obstacles = obstacles_of(store, derivation);
    }
    if (answer->necessary && answer->necessary->kind != C_TRUE) {
        answer->consequences = naming_of_consequences(store, catalogue, frames, answer->necessary);
    }
    if (whole.global && logic_is_intuitionistic(store, goal)) {
        answer->intermediate = intermediate_logic(store, frames, whole.global);
    }
    make_claims(answer, whole.checked);
    return answer;
}

Answer *answer_with_judgement(Store *store, const Answer *answer, Judgement judgement) {
    Answer *other = arena_copy(&store->arena, answer, sizeof *answer);
    other->judgement = judgement;
    claim_judgement(other->claims, &judgement);
    return other;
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
    WitnessQuest quest = {store, goal, aim, NULL};
    budget_attempt_leaving(&store->budget, RESERVE, seek_witness, &quest);
    return quest.found;
}

static HuntAim aim_for(const Answer *answer) {
    const Condition *global = answer->condition.global;
    if (global && global->first_order) {
        return HUNT_LOCAL;
    }
    return answer->knowledge.global_too ? HUNT_BRIEFLY : HUNT_GLOBAL;
}

const Answer *answer_with_witness(Store *store, const Answer *answer) {
    const Goal *goal = derivation_goal(answer->derivation);
    if (answer->knowledge.verdict == ELEMENTARY_YES || answer->witness ||
        !class_is_everything(goal->frames)) {
        return answer;
    }
    const Witness *witness = witness_in_time(store, goal, aim_for(answer));
    if (!witness) {
        return answer;
    }
    Answer *more = arena_copy(&store->arena, answer, sizeof *answer);
    more->witness = witness;
    if (!answer->knowledge.global_too) {
        more->knowledge = (Knowledge){ELEMENTARY_NO,
                                      "it is valid on one family of frames and not on another that "
                                      "first-order logic cannot tell from it ('why' shows them)",
                                      witness->global};
    }
    more->claims[CLAIM_NO_LOCAL] = grounds_checked(witness->checked);
    if (witness->global) {
        more->claims[CLAIM_NO_GLOBAL] = grounds_checked(witness->checked);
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
