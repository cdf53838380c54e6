/* `hint`, `moves`, `why` and `classify`. */
#include "explain/classes.h"
#include "explain/rulebook.h"
#include "explain/why.h"
#include "repl/commands/table.h"
#include "repl/session/json.h"

static const char *way_back(const Call *call, const Advice *advice) {
    return advice->misstep ? history_way_back(call->arena, call->shell.history,
                                              derivation_earlier(advice->misstep))
                           : NULL;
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
    } else if (advice.route.outlook == OUTLOOK_STUCK) {
        page_say(page, "No sequence of moves was found that finishes this goal. Try: why");
    } else {
        const Move move = derivation_move(advice.route.ahead.items[0]);
        command = move_string(call->arena, NOTATION_ASCII, move);
        page_display(page, "try", page_toned(page, TONE_STRONG, page_move(page, move)));
        page_note(page, "", "%s", route_reason(page, &advice.route));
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
    if (!call_end(call)) {
        return false;
    }
    if (derivation_is_finished(derivation)) {
        show_why_finished(&call->page, call->catalogue, call->shell.history.top->answer);
        return true;
    }
    const Advice advice = advice_for(call->store, derivation, RULES_EXTENDED);
    show_why(&call->page, call->catalogue, derivation, &advice, way_back(call, &advice));
    return true;
}

bool do_classify(Call *call) {
    show_classification(&call->page, derivation_goal(call_derivation(call)));
    return call_end(call);
}
