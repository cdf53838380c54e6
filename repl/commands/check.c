/* `check`: the answer, tested on small frames and then proved. */
#include "answer/examination.h"
#include "explain/frames.h"
#include "explain/grounds.h"
#include "repl/commands/table.h"
#include "repl/session/json.h"

static void json_claims(Text *out, const Answer *answer) {
    json_key(out, "grounds");
    text_char(out, '{');
    for (Claim claim = 0; claim < CLAIM_COUNT; claim++) {
        if (answer->claims[claim].kind) {
            json_field(out, claim_name(claim), grounds_name(answer->claims[claim].kind));
        }
    }
    text_char(out, '}');
}

bool do_check(Call *call) {
    Page *page = &call->page;
    if (!call_end(call)) {
        return false;
    }
    const Answer *answer = call_answer(call);
    const Goal *goal = derivation_goal(answer->derivation);
    if (!answer->condition.global) {
        return call_fail(call,
                         "There is no answer to check: the elimination is stuck. Try: why, or "
                         "test a guess with compare");
    }
    const Survey survey = survey_frames(
        call->store,
        (Question){goal->formula, answer->condition.local, answer->condition.global,
                   goal->frame_signature, SURVEY_WORLDS, class_sentence(goal->frames),
                   class_traits(goal->frames), NULL, false, class_unexpressed(goal->frames)});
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
    const Condition *local = answer->condition.local;
    if (answer != call->shell.history.top->answer) {
        page_display(page, local ? "local" : "global",
                     page_condition(page, local ? local : answer->condition.global));
    }
    if (survey_frame_count(&survey)) {
        page_say(page, "%s The goal is valid exactly where the %s, on %s, under every valuation.",
                 page_toned(page, TONE_GOOD, "Agreed."),
                 local ? "local and global conditions hold" : "global condition holds",
                 coverage_text(page, &survey, goal->frames));
    } else {
        page_say(page, "Nothing could be tested, since %s.", no_frames_text(page, &survey));
    }
    const char *gap = NULL;
    const Answer *examined = answer_examined_fully(call->store, answer, &gap);
    if (gap) {
        page_say(page, "It has no separate proof for all frames, since %s.", gap);
    } else {
        page_say(page,
                 "%s A checked proof shows the %s condition right on all frames%s, infinite "
                 "ones too.",
                 page_toned(page, TONE_GOOD, "Proved."), local ? "local" : "global",
                 goal->frames ? " of the class" : "");
    }
    show_claims(page, examined);
    json_claims(&call->extras, examined);
    json_truth(&call->extras, "proved", gap ? TRUTH_UNKNOWN : TRUTH_YES);
    return true;
}
