/* `compare`: the user's own guess at the condition. */
#include "explain/frames.h"
#include "prove/implication.h"
#include "repl/commands/eprover.h"
#include "repl/commands/table.h"
#include "repl/session/json.h"
#include "semantics/countermodel.h"
#include "simplify/simplify.h"
#include "syntax/condition.h"

typedef enum {
    GROUNDS_NONE,
    GROUNDS_NO_PROVER,
    GROUNDS_BROKEN_PROVER,
    GROUNDS_BY_E,
    GROUNDS_OWN
} Grounds;

static const Grounds GROUNDS_FROM_E[] = {[EPROVER_PROVED] = GROUNDS_BY_E,
                                         [EPROVER_NOT_PROVED] = GROUNDS_NONE,
                                         [EPROVER_MISSING] = GROUNDS_NO_PROVER,
                                         [EPROVER_BROKEN] = GROUNDS_BROKEN_PROVER};

/* Each direction separately: E often runs out of time on the biconditional. */
static Grounds prove_equivalence(Call *call, const Condition *guess, const Condition *answer) {
    const Condition *simplified = simplify_open(call->arena, guess, 1);
    if (condition_equal(simplified, simplify_open(call->arena, answer, 1))) {
        return GROUNDS_OWN;
    }
    Grounds weakest = GROUNDS_OWN;
    for (size_t n = 0; n < 2 && weakest >= GROUNDS_BY_E; n++) {
        if (!proved_implication(call->arena, n ? answer : simplified, n ? simplified : answer, 1,
                                PROOF_THOROUGH)) {
            weakest = guess->first_order && answer->first_order
                          ? GROUNDS_FROM_E[ask_e(call, n ? answer : guess, n ? guess : answer)]
                          : GROUNDS_NONE;
        }
    }
    return weakest;
}

static void show_difference(Call *call, Question question, const Survey *survey) {
    Page *page = &call->page;
    const Frame *frame = survey->frame;
    const char *where =
        survey->locally ? format_string(call->arena, "At world %zu of", survey->world) : "On";
    const char *sides = survey->valid ? "the goal is valid but your condition fails"
                                      : "your condition holds but the goal is not valid";
    const bool smallest = survey_exhaustive_size(survey) + 1 >= frame->worlds;
    page_say(page, "%s %s this frame%s, %s.", page_toned(page, TONE_BAD, "Different."), where,
             smallest ? ", a smallest that tells them apart" : "", sides);
    show_frame(page, frame);
    const Model *model = NULL;
    if (!survey->valid) {
        const Model **models =
            countermodels_on(call->store, derivation_goal(call_derivation(call))->negated, frame);
        for (size_t world = survey->world; !model && world < frame->worlds; world++) {
            model = models[world];
        }
    }
    if (model) {
        page_note(page, "fails", "at %zu, with %s", model->world, model_valuation(page, model));
    }
    Picture picture = picture_of_frame(
        call->store, frame, model, format_string(call->arena, "%s this frame, %s", where, sides));
    picture.spots.items[survey->world].kind =
        survey->locally ? SPOT_MARKED : picture.spots.items[0].kind;
    call->shell.picture = arena_copy(call->arena, &picture, sizeof picture);
    if (question.local) {
        question.global = condition_quantified(call->arena, C_FORALL, 0, 1, question.local);
        question.local = NULL;
        const Survey whole = survey_frames(call->store, question);
        if (!whole.frame && whole.covered.count >= frame->worlds) {
            page_say(page,
                     "Asked of every world x, though, it agrees with the goal on %s. Try it with "
                     "'forall x' in front.",
                     coverage_text(page, &whole));
        }
    }
}

static const char *show_agreement(Call *call, ParsedCondition guess, const Survey *survey) {
    Page *page = &call->page;
    const Answer *answer = call_answer(call);
    const Condition *known = guess.local ? answer->condition.local : answer->condition.global;
    const Grounds proof = known ? prove_equivalence(call, guess.condition, known) : GROUNDS_NONE;
    const char *kind = guess.local ? "local" : "global";
    if (proof >= GROUNDS_BY_E) {
        page_say(page, "%s Your condition is the %s condition of the goal, as proved by %s.",
                 page_toned(page, TONE_GOOD, "Equivalent."), kind,
                 proof == GROUNDS_BY_E ? "the E prover" : "the simplifier");
        return "equivalent";
    }
    if (!survey->covered.count) {
        return NULL;
    }
    page_say(page,
             "As a %s condition, it agrees with the goal on %s. That is evidence, not a proof.",
             kind, coverage_text(page, survey));
    if (answer->knowledge.verdict == ELEMENTARY_NO && guess.local && guess.condition->first_order) {
        page_say(page, "On some larger or infinite frame it must differ, since %s.",
                 answer->knowledge.grounds);
    }
    if (proof == GROUNDS_NO_PROVER) {
        page_say(page, "The E prover might find a proof: install the package eprover.");
    } else if (proof == GROUNDS_BROKEN_PROVER) {
        page_say(page, "The E prover failed without a verdict: check that 'eprover' works.");
    }
    return "agrees-on-small-frames";
}

/* The name of a property stands for its definition, over the goal's relation. */
static const char *guess_text(const Call *call, const Goal *goal) {
    size_t count = 0;
    const Property *property = properties(&count);
    while (count && !same_word(property->name, call->at)) {
        property++;
        count--;
    }
    if (!count || strstr(property->sentence, "R₂") || goal->signature.count != 1) {
        return call->at;
    }
    Text text = text_new(call->arena);
    const char *rest = property->sentence;
    for (const char *found; (found = strstr(rest, "R₁")); rest = found + strlen("R₁")) {
        text_format(&text, "%.*sR_{%s}", (int)(found - rest), rest,
                    goal->signature.items[0].symbol->name);
    }
    text_add(&text, rest);
    return text_string(&text);
}

static void note_foreign_relations(Page *page, const Goal *goal, const Signature *all) {
    for (size_t n = 0; n < all->count; n++) {
        if (!signature_find(&goal->signature, all->items[n].symbol)) {
            page_note(page, "note", "The goal has no modality over %s.",
                      relation_string(page->arena, page->style.notation, all->items[n].symbol, 1));
        }
    }
}

bool do_compare(Call *call) {
    const Goal *goal = derivation_goal(call_derivation(call));
    call_has_argument(call);
    const ParsedCondition guess = condition_read(call->store, guess_text(call, goal));
    if (!guess.condition) {
        return call_fail_reading(call, call->at, guess.problem);
    }
    Question question = {goal->formula, guess.local ? guess.condition : NULL,
                         guess.local ? NULL : guess.condition,
                         signature_of(call->store, goal->formula), SURVEY_WORLDS};
    const Condition *misfit =
        condition_signature(call->arena, guess.condition, &question.signature);
    if (misfit) {
        return call_fail(
            call, "%s has %zu places here, but %zu in the goal or earlier in the condition.",
            relation_string(call->arena, call->page.style.notation, misfit->relation, 1),
            misfit->arity, signature_find(&question.signature, misfit->relation)->places);
    }
    note_foreign_relations(&call->page, goal, &question.signature);
    const Survey survey = survey_frames(call->store, question);
    const char *verdict = "different";
    call->shell.picture = NULL;
    if (survey.frame) {
        show_difference(call, question, &survey);
    } else {
        verdict = show_agreement(call, guess, &survey);
    }
    if (!verdict) {
        return call_fail(call, "No proof was found, and there are too many variables to try even a "
                               "frame with one world.");
    }
    json_field(&call->extras, "verdict", verdict);
    return true;
}
