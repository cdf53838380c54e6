/* `check`, `counter` and `frame`: the goal on finite frames. */
#include "explain/frames.h"
#include "decide/theory.h"
#include "repl/commands/table.h"
#include "semantics/countermodel.h"
#include "semantics/satisfaction.h"
#include "syntax/frame.h"

bool do_check(Call *call) {
    Page *page = &call->page;
    if (!call_end(call)) {
        return false;
    }
    const Answer *answer = call_answer(call);
    const Goal *goal = derivation_goal(answer->derivation);
    if (answer->status == STATUS_STUCK) {
        return call_fail(call,
                         "There is no answer to check: the elimination is stuck. Try: why, or "
                         "test a guess with compare");
    }
    const Survey survey = survey_frames(
        call->store, (Question){goal->formula, answer->condition.local, answer->condition.global,
                                goal->signature, SURVEY_WORLDS});
    if (survey.frame) {
        return call_fail(call,
                         "The answer is WRONG: it differs from the goal on the frame %s. This is "
                         "a fault in sqema; please report it.",
                         frame_string(call->arena, survey.frame));
    }
    if (!survey.covered.count) {
        return call_fail(
            call, "The goal has too many variables to try every valuation, even on one world.");
    }
    if (answer != call->shell.history.top->answer) {
        page_display(page, "local", page_condition(page, answer->condition.local));
    }
    page_say(page,
             "%s The goal is valid exactly where the local and global conditions hold, on %s, "
             "under every valuation.",
             page_toned(page, TONE_GOOD, "Agreed."), coverage_text(page, &survey));
    return true;
}

static void keep_picture(Call *call, const Frame *frame, const Model *model) {
    const char *goal = formula_string(call->arena, NOTATION_UNICODE,
                                      derivation_goal(call_derivation(call))->formula);
    const char *caption = model ? format_string(call->arena, "%s is false at %s", goal,
                                                frame->names.items[model->world])
                                : format_string(call->arena, "%s is valid on this frame", goal);
    const Picture picture = picture_of_frame(call->store, frame, model, caption);
    call->shell.picture = arena_copy(call->arena, &picture, sizeof picture);
}

static void show_refutation(Page *page, const Model *model, const char *label) {
    page_note(page, label, "at %s, with %s", model->frame->names.items[model->world],
              model_valuation(page, model));
}

bool do_counter(Call *call) {
    enum { PROOF_EFFORT = 20000 };
    Page *page = &call->page;
    const Goal *goal = derivation_goal(call_derivation(call));
    if (!call_end(call)) {
        return false;
    }
    const bool valid = proved_equivalent(call->store, &(Effort){PROOF_EFFORT}, goal->negated,
                                         formula_constant(call->store, false));
    size_t bound = 0;
    const Model *model =
        valid ? NULL : countermodel_smallest(call->store, goal->negated, goal->signature, &bound);
    call->shell.picture = NULL;
    if (valid) {
        page_say(page, "There is no countermodel of any size: the goal is valid on every frame.");
    } else if (!model) {
        page_say(
            page,
            "There is no countermodel with up to %zu world%s. Larger frames were not searched.",
            bound, plural(bound));
    } else {
        page_say(page, "A smallest countermodel has %zu world%s.", bound, plural(bound));
        show_frame(page, model->frame);
        show_refutation(page, model, "fails");
        keep_picture(call, model->frame, model);
    }
    return true;
}

/* Where a finished derivation's condition holds, so that the user can set it beside the goal. */
static void show_condition_on(Call *call, const Frame *frame) {
    static const double MOST_WORK = 2e8;
    const Answer *answer = call->shell.history.top->answer;
    if (!answer || answer->status == STATUS_STUCK) {
        return;
    }
    const Bundle bundle = bundle_of_frame(call->arena, frame);
    Satisfaction *satisfaction = satisfaction_new(call->arena, answer->condition.local, &bundle);
    if (satisfaction_cost(satisfaction) <= MOST_WORK) {
        Lanes holds[MAX_WORLDS];
        Worlds worlds = 0;
        satisfaction_run(satisfaction, holds, frame->worlds);
        for (size_t world = 0; world < frame->worlds; world++) {
            worlds |= (Worlds)lanes_any(holds[world]) << world;
        }
        page_note(&call->page, "answer", "the local condition holds %s%s",
                  worlds ? "at " : "nowhere", worlds_text(&call->page, frame, worlds));
    }
}

bool do_frame(Call *call) {
    Page *page = &call->page;
    const Goal *goal = derivation_goal(call_derivation(call));
    call_has_argument(call);
    const ParsedFrame parsed = frame_read(call->store, call->at, goal->signature, goal->formula);
    const Frame *frame = parsed.frame;
    if (!frame) {
        return call_fail_reading(call, call->at, parsed.problem);
    }
    const Model **models = countermodels_on(call->store, goal->negated, frame);
    const Model *first = NULL;
    Worlds valid = 0;
    for (size_t world = frame->worlds; world-- > 0;) {
        valid |= (Worlds)!models[world] << world;
        first = models[world] ? models[world] : first;
    }
    page_say(page, "The goal is %s on this frame.",
             first ? page_toned(page, TONE_BAD, "not valid")
                   : page_toned(page, TONE_GOOD, "valid"));
    show_frame(page, frame);
    if (valid) {
        page_note(page, "valid", "at %s, under every valuation", worlds_text(page, frame, valid));
    }
    for (size_t world = 0; world < frame->worlds; world++) {
        if (models[world]) {
            show_refutation(page, models[world], models[world] == first ? "fails" : "");
        }
    }
    show_condition_on(call, frame);
    keep_picture(call, frame, first);
    return true;
}
