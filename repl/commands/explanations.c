/* `hint`, `moves`, `why`, `proof` and `classify`. */
#include "explain/argument.h"
#include "explain/classes.h"
#include "explain/rulebook.h"
#include "explain/why.h"
#include "repl/commands/table.h"
#include "repl/session/dispatch.h"
#include "repl/session/json.h"

static const char *way_back(const Call *call, const Advice *advice) {
    return advice->misstep ? history_way_back(call->arena, call->shell.history,
                                              derivation_earlier(advice->misstep))
                           : NULL;
}

/* A property of frames under which the search would finish from here, or NULL. */
static const char *helpful_assumption(const Call *call) {
    static const char *const properties[] = {"transitive", "Euclidean"};
    for (size_t n = 0; n < COUNT_OF(properties); n++) {
        Call trial = *call;
        trial.page = page_new(call->store, (Style){.ink = INK_NONE});
        trial.extras = text_new(call->arena);
        if (dispatch(&trial, format_string(call->arena, "assume %s", properties[n])) &&
            derivation_is_finished(
                solve_all(call->store, call_derivation(&trial), RULES_EXTENDED))) {
            return properties[n];
        }
    }
    return NULL;
}

static void show_no_way(Call *call) {
    page_say(&call->page, "No sequence of moves was found that finishes this goal. Try: why");
    const char *property = helpful_assumption(call);
    if (property) {
        page_say(&call->page,
                 "On %s frames it can be finished, with a condition for those alone. "
                 "Try: assume %s",
                 property, property);
    }
}

bool do_hint(Call *call) {
    Page *page = &call->page;
    if (!call_end(call)) {
        return false;
    }
    const Advice advice = advice_for(call->store, call_derivation(call), RULES_EXTENDED);
    const char *command = way_back(call, &advice);
    if (derivation_is_finished(call_derivation(call))) {
        page_say(page, "The derivation is finished. Try: result, check or counter");
    } else if (command) {
        page_note(page, "try", "%s", page_toned(page, TONE_STRONG, command));
        show_misstep(page, &advice, command);
    } else if (!advice.route.ahead.count) {
        show_no_way(call);
    } else {
        const Move move = derivation_move(advice.route.ahead.items[0]);
        command = move_string(call->arena, NOTATION_ASCII, move);
        page_display(page, "try", page_toned(page, TONE_STRONG, page_move(page, move)));
        page_note(page, "", "%s", route_reason(page, &advice.route));
        if (advice.route.outlook == OUTLOOK_STUCK) {
            page_note(page, "", "That gets further, but no way is known to finish the whole goal.");
        }
    }
    json_field(&call->extras, "move", command);
    return true;
}

bool do_moves(Call *call) {
    enum { TITLE_WIDTH = 26 };
    Page *page = &call->page;
    if (!call_end(call)) {
        return false;
    }
    const Moves moves = legal_moves(call->store, call_derivation(call), call->shell.settings.rules);
    Strings commands = {0};
    Text line = text_new(call->arena);
    for (size_t n = 0; n < moves.count; n++) {
        const Move move = moves.items[n];
        const char *command = move_string(call->arena, NOTATION_ASCII, move);
        VEC_PUSH(call->arena, commands, command);
        text_format(&line, "%s%s", line.length ? ", " : "", page_move(page, move));
        if (n + 1 == moves.count || moves.items[n + 1].rule != move.rule) {
            page_hang(page,
                      page_padded(page, page_toned(page, TONE_FAINT, rule_text(move.rule)->title),
                                  TITLE_WIDTH),
                      text_string(&line), false);
            line = text_new(call->arena);
        }
    }
    if (!moves.count) {
        page_say(page, "No rule applies.");
    }
    json_strings(&call->extras, "moves", commands);
    return true;
}

bool do_why(Call *call) {
    const Derivation *derivation = call_derivation(call);
    const char *start = call->at;
    const bool more = same_word(call_word(call), "more");
    call->at = more ? call->at : start;
    if (!call_end(call)) {
        return false;
    }
    if (more) {
        show_why_more(&call->page, call->catalogue, derivation, call_answer(call));
        return true;
    }
    const Advice advice = advice_for(call->store, derivation, RULES_EXTENDED);
    const bool elementary = advice.route.first_order || advice.better.first_order;
    const Answer *answer = elementary ? NULL : answer_with_witness(call->store, call_answer(call));
    if (derivation_is_finished(derivation)) {
        show_why_finished(&call->page, answer);
    } else {
        show_why(&call->page, derivation, answer, &advice, way_back(call, &advice));
    }
    if (answer && answer->witness) {
        const Picture picture = picture_of_witness(call->store, answer);
        call->shell.picture = arena_copy(call->arena, &picture, sizeof picture);
        call_refine_answer(call, answer);
    }
    json_witness(&call->extras, answer ? answer->witness : NULL);
    return true;
}

bool do_proof(Call *call) {
    if (!call_end(call)) {
        return false;
    }
    const Answer *answer = call_answer(call);
    if (!answer->condition.global) {
        return call_fail(call,
                         "There is no condition to prove: the elimination is stuck. Try: why");
    }
    const Argument argument = argument_of(&call->page, answer);
    show_argument(&call->page, &argument);
    json_truth(&call->extras, "proved", argument.checked ? TRUTH_YES : TRUTH_UNKNOWN);
    return true;
}

bool do_classify(Call *call) {
    show_classification(&call->page, derivation_goal(call_derivation(call)));
    return call_end(call);
}
