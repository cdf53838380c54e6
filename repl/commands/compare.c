/* `compare`: the user's own guess at the condition. */
#include "answer/comparison.h"
#include "explain/assumed.h"
#include "explain/frames.h"
#include "repl/commands/table.h"
#include "repl/session/classes.h"
#include "repl/session/eprover.h"
#include "repl/session/json.h"
#include "semantics/countermodel.h"

typedef struct {
    Call *call;
    EproverOutcome trouble;
} Asking;

static bool ask_prover(void *data, const Condition *premise, const Condition *conclusion) {
    Asking *asking = data;
    const EproverOutcome outcome = ask_e(asking->call, premise, conclusion);
    asking->trouble =
        outcome == EPROVER_MISSING || outcome == EPROVER_BROKEN ? outcome : asking->trouble;
    return outcome == EPROVER_PROVED;
}

static const Model *first_countermodel(Call *call, const Difference *difference) {
    const Formula *negated = derivation_goal(call_derivation(call))->negated;
    const Model **models = countermodels_on(call->store, negated, difference->frame);
    const Model *model = NULL;
    for (size_t world = difference->world; !model && world < difference->frame->worlds; world++) {
        model = models[world];
    }
    return model;
}

static void show_separation(Call *call, const Survey *survey, const char *verdict) {
    Page *page = &call->page;
    const bool valid = survey->frame == survey->formula_only.frame;
    const Difference *difference = valid ? &survey->formula_only : &survey->condition_only;
    const Frame *frame = difference->frame;
    const char *where = difference->locally
                            ? format_string(call->arena, "At world %zu of", difference->world)
                            : "On";
    const char *sides = valid ? "the goal is valid but your condition fails"
                              : "your condition holds but the goal is not valid";
    const bool smallest = survey_exhaustive_size(survey) + 1 >= frame->worlds;
    page_say(page, "%s %s this frame%s, %s.", verdict, where,
             smallest ? ", a smallest that tells them apart" : "", sides);
    show_frame(page, frame);
    const Model *model = valid ? NULL : first_countermodel(call, difference);
    if (model) {
        page_note(page, "fails", "at %zu, with %s", model->world, model_valuation(page, model));
    }
    Picture picture = picture_of_frame(
        call->store, frame, model, format_string(call->arena, "%s this frame, %s", where, sides));
    if (difference->locally) {
        picture.spots.items[difference->world].kind = SPOT_MARKED;
    }
    call->shell.picture = arena_copy(call->arena, &picture, sizeof picture);
    const Frame *other = valid ? survey->condition_only.frame : survey->formula_only.frame;
    if (other) {
        page_note(page, "", "It is the other way round on the frame %s.",
                  frame_string(page->arena, other));
    }
}

static void suggest_global(Call *call, Question question, const Frame *frame) {
    question.global = condition_quantified(call->arena, C_FORALL, 0, 1, question.local);
    question.local = NULL;
    question.both_ways = false;
    const Survey whole = survey_frames(call->store, question);
    if (!whole.frame && survey_frame_count(&whole) && whole.covered.count >= frame->worlds) {
        page_say(&call->page,
                 "Asked of every world x, though, it agrees with the goal on %s. Try it with "
                 "'forall x' in front.",
                 coverage_text(&call->page, &whole, question.within));
    }
}

static const char *direction_text(const Comparison *found) {
    static const char *const texts[][TRUTH_NO + 1] = {
        [TRUTH_UNKNOWN] = {[TRUTH_YES] = "Your condition implies the goal.",
                           [TRUTH_NO] = "Your condition does not imply the goal. sqema cannot tell "
                                        "whether the goal implies it."},
        [TRUTH_YES] = {[TRUTH_UNKNOWN] = "The goal implies your condition.",
                       [TRUTH_NO] =
                           "The goal is stronger: it implies your condition, but not conversely."},
        [TRUTH_NO] = {[TRUTH_UNKNOWN] = "The goal does not imply your condition. sqema cannot tell "
                                        "whether your condition implies it.",
                      [TRUTH_YES] =
                          "The goal is weaker: your condition implies it, but not conversely.",
                      [TRUTH_NO] = "Neither implies the other."}};
    return texts[found->implies][found->implied];
}

static void show_agreement(Call *call, const Comparison *found, EproverOutcome trouble) {
    Page *page = &call->page;
    if (survey_frame_count(&found->survey)) {
        page_say(page,
                 "As a %s condition, it agrees with the goal on %s. That is evidence, not a proof.",
                 found->question.local ? "local" : "global",
                 coverage_text(page, &found->survey, found->question.within));
    } else {
        page_say(
            page,
            "Undecided. No proof of equivalence was found, and nothing could be tested, since %s.",
            no_frames_text(page, &found->survey));
    }
    if (trouble == EPROVER_MISSING) {
        page_say(page, "The E prover might find a proof: %s.",
                 call->host->sealed ? "the installed sqema can ask it"
                                    : "install the package eprover");
    } else if (trouble == EPROVER_BROKEN) {
        page_say(page, "The E prover failed without a verdict: check that 'eprover' works.");
    }
}

/* Returns the verdict, or NULL if there is none. */
static const char *show_comparison(Call *call, const Comparison *found, EproverOutcome trouble) {
    Page *page = &call->page;
    const char *different = page_toned(page, TONE_BAD, "Different.");
    if (found->implies == TRUTH_YES && found->implied == TRUTH_YES) {
        const char *prover = found->by_oracle ? "the E prover" : "sqema";
        page_say(page, "%s Your condition is the %s condition of the goal, as proved by %s.",
                 page_toned(page, TONE_GOOD, "Equivalent."),
                 found->question.local ? "local" : "global", prover);
        return "equivalent";
    }
    if (found->survey.frame) {
        show_separation(call, &found->survey, different);
    } else if (found->grounds) {
        page_say(page,
                 "%s No small frame tells them apart, but a larger or infinite one does: no "
                 "first-order condition is the goal's, since %s.",
                 different, found->grounds);
    } else {
        show_agreement(call, found, trouble);
    }
    if (direction_text(found)) {
        page_say(page, "%s", direction_text(found));
    }
    if (found->survey.frame && found->question.local) {
        suggest_global(call, found->question, found->survey.frame);
    }
    if (found->survey.frame || found->grounds) {
        return "different";
    }
    return survey_frame_count(&found->survey) ? "agrees-on-small-frames" : NULL;
}

bool do_compare(Call *call) {
    const Goal *goal = derivation_goal(call_derivation(call));
    Description guess;
    Signature signature;
    if (!take_description(call, &guess, &signature)) {
        return false;
    }
    show_class(&call->page, goal->frames);
    note_closed_variables(&call->page, guess.closed);
    for (size_t n = 0; n < signature.count; n++) {
        if (!signature_find(&goal->frame_signature, signature.items[n].symbol)) {
            page_note(&call->page, "note", "The goal has no modality over %s.",
                      relation_string(call->arena, call->page.style.notation,
                                      signature.items[n].symbol, 1));
        }
    }
    Asking asking = {call, EPROVER_NOT_PROVED};
    const Answer *answer = call_answer(call);
    Comparison found = comparison_of(call->store, answer, &guess, signature, ask_prover, &asking);
    /* Before a guess is encouraged, see whether any first-order one could be right. */
    if (!found.survey.frame && !found.grounds && found.implied != TRUTH_YES) {
        comparison_use_knowledge(&found, answer_with_witness(call->store, answer));
    }
    if (!found.survey.covered.count && !found.grounds &&
        (found.implies != TRUTH_YES || found.implied != TRUTH_YES)) {
        return call_fail(call, "No proof was found, and there are too many variables to try even a "
                               "frame with one world.");
    }
    call->shell.picture = NULL;
    json_field(&call->extras, "verdict", show_comparison(call, &found, asking.trouble));
    json_truth(&call->extras, "implies", found.implies);
    json_truth(&call->extras, "implied", found.implied);
    return true;
}
