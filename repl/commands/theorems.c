/* `valid` and `derive`. */
#include "explain/assumed.h"
#include "explain/deduction.h"
#include "repl/commands/table.h"
#include "repl/session/json.h"

static bool asks_of_goal(Call *call) {
    if (call_has_argument(call)) {
        return call_fail_at(call, call->at, strlen(call->at),
                            "'%s' asks about the present goal. Give the logic and the formula "
                            "first, as in: S4 |- []p -> <>p",
                            call->command->name);
    }
    return true;
}

bool do_valid(Call *call) {
    const Goal *goal = derivation_goal(call_derivation(call));
    if (!asks_of_goal(call)) {
        return false;
    }
    Judgement judgement = judgement_of(call->store, goal);
    call->valid = goal->frames ? judgement.valid : TRUTH_UNKNOWN;
    if (judgement.valid == TRUTH_YES && judgement.theorem != TRUTH_YES) {
        judgement = judgement_derived(call->store, goal, judgement);
    }
    page_say(&call->page, "%s", judgement_text(&call->page, goal, judgement));
    call->shell.picture = NULL;
    if (judgement.countermodel) {
        call_picture_frame(call, judgement.countermodel->frame, judgement.countermodel);
    }
    json_truth(&call->extras, "valid", judgement.valid);
    json_countermodel(&call->extras, &judgement);
    return true;
}

bool do_derive(Call *call) {
    const Goal *goal = derivation_goal(call_derivation(call));
    if (!asks_of_goal(call)) {
        return false;
    }
    Judgement judgement = judgement_of(call->store, goal);
    call->valid = goal->frames ? judgement.valid : TRUTH_UNKNOWN;
    const Deduction deduction = deduction_of(call->store, goal, &judgement);
    if (!deduction.lines.count) {
        show_no_deduction(&call->page, goal, judgement);
        if (judgement.countermodel) {
            call_picture_frame(call, judgement.countermodel->frame, judgement.countermodel);
        }
    } else if (deduction_fits(&deduction, MOST_LINES_PRINTED)) {
        show_deduction(&call->page, goal, &deduction);
    } else {
        return call_fail(call, "%s", deduction_too_long(call->arena, &deduction));
    }
    json_truth(&call->extras, "valid", judgement.valid);
    json_hilbert(&call->extras, &deduction);
    return true;
}
