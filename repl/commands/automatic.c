/* `auto`, `eliminate` and `step`. */
#include "answer/shortest.h"
#include "explain/refusal.h"
#include "explain/state.h"
#include "repl/commands/table.h"
#include "strategy/advice.h"

static bool adopt(Call *call, const Derivation *end, bool in_full) {
    show_moves(&call->page, call_derivation(call), end, in_full);
    call_advance(call, end);
    return true;
}

bool do_auto(Call *call) {
    const char *start = call->at;
    const bool core = same_word(call_word(call), "core");
    call->at = core ? call->at : start;
    if (!call_end(call)) {
        return false;
    }
    const Goal *goal = derivation_goal(call_derivation(call));
    if (goal->frames) {
        call->valid = judgement_of(call->store, goal).valid;
    }
    const RuleSet rules = core ? RULES_CORE : call->shell.settings.rules;
    const Answer *answer =
        shortest_answer(call->store, call->catalogue, call_derivation(call), rules);
    show_moves(&call->page, call_derivation(call), answer->derivation, call->shell.settings.steps);
    call_conclude(call, answer);
    if (!derivation_is_finished(answer->derivation)) {
        page_say(&call->page, "Type 'why' for more.");
    }
    return true;
}

bool do_eliminate(Call *call) {
    const Derivation *derivation = call_derivation(call);
    Move move = {.rule = RULE_ACKERMANN};
    if (!call_variable(call, &move.variable) || !call_end(call)) {
        return false;
    }
    if (move.variable->sort != SORT_VARIABLE ||
        !system_polarity(derivation_system(derivation), move.variable)) {
        return call_fail(
            call, "%s",
            refusal_text(&call->page, derivation, move, (Refusal){.kind = REFUSED_ABSENT}));
    }
    const Derivation *end =
        solve_variable(call->store, derivation, move.variable, call->shell.settings.rules);
    if (end) {
        return adopt(call, end, call->shell.settings.steps);
    }
    const Obstacles obstacles = obstacles_of(call->store, derivation);
    Text reasons = text_new(call->arena);
    for (size_t n = 0; n < obstacles.count; n++) {
        const Obstacle *obstacle = &obstacles.items[n];
        if (obstacle->branch == derivation_current(derivation) &&
            obstacle->target.variable == move.variable) {
            text_format(&reasons, " Its %s occurrence in %s, in equation %zu, is blocked (%s).",
                        obstacle->target.polarity == POSITIVE ? "positive" : "negative",
                        page_formula(&call->page, obstacle->prospect.blocked),
                        obstacle->prospect.number, obstacle_name(obstacle->prospect.obstacle));
        }
    }
    return call_fail(call, "%s cannot be eliminated from here.%s Try: why",
                     page_symbol(&call->page, move.variable), text_string(&reasons));
}

bool do_step(Call *call) {
    if (!call_end(call)) {
        return false;
    }
    if (derivation_is_finished(call_derivation(call))) {
        return call_fail(call, "The derivation is finished: no variables are left. Try: result");
    }
    const Route route =
        advice_for(call->store, call_derivation(call), call->shell.settings.rules).route;
    if (!route.ahead.count) {
        return call_fail(call,
                         "No move gets any further: every remaining variable is blocked. Try: why");
    }
    return adopt(call, route.ahead.items[0], true);
}
