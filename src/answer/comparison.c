#include "answer/comparison.h"

#include "answer/logic.h"
#include "decide/theory.h"
#include "graph/implication.h"
#include "modal/normal.h"
#include "simplify/simplify.h"
#include "tableau/refute.h"

typedef struct {
    Store *store;
    const Answer *answer;
    const Description *guess;
    const Goal *goal;
    Oracle *oracle;
    void *data;
    bool by_oracle;
} Comparing;

static const Condition *both(Arena *arena, const Condition *first, const Condition *second) {
    return first && second
               ? condition_junction(arena, C_AND, (const Condition *[]){first, second}, 2)
               : (first ? first : second);
}

static bool follows(Comparing *work, const Condition *premise, const Condition *conclusion) {
    Arena *arena = &work->store->arena;
    if (!premise || !conclusion) {
        return false;
    }
    const Condition *class = class_sentence(work->goal->frames);
    if (class && work->guess->local) {
        class = condition_rename(arena, class, NULL, 0, 1); /* so that it does not bind x */
    }
    premise = both(arena, class, premise);
    const Condition *plain_premise = simplify_open(arena, premise, 1);
    const Condition *plain_conclusion = simplify_open(arena, conclusion, 1);
    const bool first_order = premise->first_order && conclusion->first_order;
    if (condition_equal(plain_premise, plain_conclusion) ||
        (first_order &&
         proves_condition(work->store, EFFORT_MODEST, NULL, plain_premise, plain_conclusion)) ||
        proved_implication(arena, plain_premise, plain_conclusion, 1, PROOF_THOROUGH)) {
        return true;
    }
    const bool proved =
        first_order && work->oracle && work->oracle(work->data, premise, conclusion);
    work->by_oracle |= proved;
    return proved;
}

/* The conclusion follows from instances of the premise in the logic of the class, so it is valid on
 * no fewer frames. */
static bool is_derived(const Comparing *work, const Formula *premise, const Formula *conclusion) {
    enum { EFFORT = 20000, LARGEST_DERIVED = 60 };
    Store *store = work->store;
    const FrameClass *frames = work->goal->frames;
    if (!premise || !conclusion) {
        return false;
    }
    const Formula *both_ways = normal_and(store, normal_form(store, premise, POSITIVE),
                                          normal_form(store, conclusion, NEGATIVE));
    if (proved_equivalent(store, &(Effort){EFFORT}, class_traits(frames), both_ways,
                          formula_constant(store, false))) {
        return true;
    }
    if (!formula_is_plain(store, premise) || !formula_is_plain(store, conclusion) ||
        premise->size + conclusion->size > LARGEST_DERIVED) {
        return false;
    }
    Logic logic = {class_logic(frames).items, class_logic(frames).count, 0};
    const Formulas axioms = normal_operands(&store->arena, premise, F_AND);
    for (size_t n = 0; n < axioms.count; n++) {
        VEC_PUSH(&store->arena, logic, (Schema){axioms.items[n], NULL});
    }
    return deduce(store, logic, class_traits(frames), conclusion, DEDUCE_BRIEFLY).checked != NULL;
}

static bool validates(const Comparing *work, const Condition *premise, const Formula *formula) {
    return premise && premise->first_order && formula &&
           proves_validity(work->store, EFFORT_MODEST, class_sentence(work->goal->frames), premise,
                           formula);
}

static bool proves_implies(Comparing *work) {
    const Answer *answer = work->answer;
    if (work->guess->local) {
        return follows(work, answer->condition.local, work->guess->local);
    }
    const Condition *global = answer->condition.global;
    const Condition *first_order = global && global->first_order ? global : answer->necessary;
    bool proved = true;
    for (size_t n = 0; proved && n < work->guess->parts.count; n++) {
        const Assumption *part = &work->guess->parts.items[n].assumption;
        proved = follows(work, first_order, part->sentence) ||
                 is_derived(work, work->goal->formula, part->axiom) ||
                 (global != first_order &&
                  follows(work, both(&work->store->arena, global, first_order), part->sentence)) ||
                 validates(work, first_order, part->axiom);
    }
    return proved;
}

static bool proves_implied(Comparing *work) {
    Arena *arena = &work->store->arena;
    const Correspondent known = work->answer->condition;
    if (work->guess->local) {
        return follows(work, work->guess->local, known.local) ||
               validates(work, work->guess->local, work->goal->formula);
    }
    const Condition *exact = NULL;
    const Condition *necessary = NULL;
    bool derived = false;
    for (size_t n = 0; n < work->guess->parts.count; n++) {
        const DescribedPart *part = &work->guess->parts.items[n];
        exact = both(arena, exact,
                     part->assumption.sentence ? part->assumption.sentence : part->necessary);
        necessary = both(arena, necessary, part->necessary);
        derived = derived || is_derived(work, part->assumption.axiom, work->goal->formula);
    }
    return derived || follows(work, exact, known.global) ||
           validates(work, necessary, work->goal->formula);
}

static Question question_for(Store *store, const Goal *goal, const Description *guess,
                             Signature signature) {
    Question question = {goal->formula,
                         guess->local,
                         guess->local ? NULL : condition_constant(true),
                         signature,
                         SURVEY_WORLDS,
                         class_sentence(goal->frames),
                         class_traits(goal->frames),
                         NULL,
                         true,
                         class_unexpressed(goal->frames)};
    for (size_t n = 0; !guess->local && n < guess->parts.count; n++) {
        const Assumption *part = &guess->parts.items[n].assumption;
        if (part->sentence) {
            question.global = both(&store->arena, question.global, part->sentence);
        } else {
            question.rival = question.rival
                                 ? formula_binary(store, F_AND, question.rival, part->axiom)
                                 : part->axiom;
        }
    }
    return question;
}

void comparison_use_knowledge(Comparison *comparison, const Answer *answer) {
    const Question *question = &comparison->question;
    const Condition *guess = question->local ? question->local : question->global;
    const bool ruled_out = answer->knowledge.verdict == ELEMENTARY_NO &&
                           (question->local || answer->knowledge.global_too);
    if (ruled_out && guess->first_order && !question->rival && !comparison->survey.frame) {
        comparison->grounds = answer->knowledge.grounds;
        comparison->implied = comparison->implies == TRUTH_YES ? TRUTH_NO : comparison->implied;
        comparison->implies = comparison->implied == TRUTH_YES ? TRUTH_NO : comparison->implies;
    }
}

Comparison comparison_of(Store *store, const Answer *answer, const Description *guess,
                         Signature signature, Oracle *oracle, void *data) {
    Comparing work = {store,  answer, guess, derivation_goal(answer->derivation),
                      oracle, data,   false};
    Comparison result = {.question = question_for(store, work.goal, guess, signature)};
    result.survey = survey_frames(store, result.question);
    result.implies = result.survey.formula_only.frame
                         ? TRUTH_NO
                         : (proves_implies(&work) ? TRUTH_YES : TRUTH_UNKNOWN);
    comparison_use_knowledge(&result, answer);
    result.implied = result.survey.condition_only.frame || result.implied == TRUTH_NO
                         ? TRUTH_NO
                         : (proves_implied(&work) ? TRUTH_YES : TRUTH_UNKNOWN);
    comparison_use_knowledge(&result, answer);
    result.by_oracle = work.by_oracle;
    return result;
}
