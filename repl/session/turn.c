#include "repl/session/turn.h"

#include "base/utf8.h"
#include "repl/session/dispatch.h"
#include "repl/session/json.h"
#include "repl/session/prompt.h"
#include "repl/session/tutor.h"
#include "syntax/line.h"

typedef struct {
    Session *session;
    Origin origin;
    InputLine line;
    const char *option; /* the command, if an option stands for it */
    Call call;
    Limit limit;
    bool ok, answered;
} Turn;

static Page reply_page(Session *session, Stream stream) {
    return (Page){.store = &session->store,
                  .arena = &session->replies,
                  .style = session_style(session, stream),
                  .text = text_new(&session->replies)};
}

static void begin(Turn *turn) {
    Session *session = turn->session;
    Store *store = &session->store;
    turn->call = (Call){.store = store,
                        .arena = &store->arena,
                        .catalogue = session->catalogue,
                        .host = session->host,
                        .interactive = session->interactive && !session->shell.settings.json,
                        .shell = session->shell,
                        .started = budget_clock(),
                        .line = "",
                        .page = reply_page(session, STREAM_OUTPUT),
                        .complaint.origin = turn->origin,
                        .extras = text_new(&session->replies)};
    text_char(&turn->call.extras, '{');
}

static void print_json(const Turn *turn, const char *text) {
    const Call *call = &turn->call;
    const HistoryEntry *top = call->shell.history.top;
    Text out = text_new(&turn->session->replies);
    text_add(&out, turn->ok ? "{\"ok\":true" : "{\"ok\":false");
    if (!turn->ok) {
        json_field(&out, "error", complaint_message(out.arena, &call->complaint));
        text_format(&out, ",\"column\":%zu", complaint_column(&call->complaint));
    }
    if (!turn->ok && call->valid != TRUTH_UNKNOWN) {
        json_truth(&out, "valid", call->valid);
    }
    json_field(&out, "text", text);
    json_state(&out, call_derivation(call));
    json_key(&out, "result");
    if (top && top->answer) {
        text_char(&out, '{');
        json_result(&out, (Result){.formula = derivation_goal(top->derivation)->formula,
                                   .frames = top->frames,
                                   .answer = top->answer,
                                   .seconds = top->seconds});
        text_char(&out, '}');
    } else {
        text_add(&out, "null");
    }
    if (turn->ok && call->extras.length > 1) {
        text_format(&out, ",%s", call->extras.bytes + 1);
    }
    text_add(&out, "}\n");
    call->host->write(STREAM_OUTPUT, text_string(&out));
}

static void reply(Turn *turn) {
    Call *call = &turn->call;
    const Settings *settings = &turn->session->shell.settings;
    if (!turn->ok) {
        call->page = reply_page(turn->session, STREAM_ERRORS);
        show_complaint(&call->page, &call->complaint);
    }
    if (settings->json) {
        print_json(turn, text_string(&call->page.text));
    } else {
        call->host->write(turn->ok ? STREAM_OUTPUT : STREAM_ERRORS, text_string(&call->page.text));
    }
    turn->answered = true;
}

/* For when even the state cannot be printed. It takes no memory, so it cannot fail. */
static void print_bare_json(const Host *host, Limit limit) {
    const char *const parts[] = {
        "{\"ok\":false,\"error\":\"",
        limit_message(limit),
        " Nothing has changed.\",\"column\":1,\"text\":\"",
        limit_message(limit),
        " Nothing has changed.\\n\",\"goal\":null,\"here\":null,\"branches\":[],",
        "\"branch\":null,\"result\":null}\n"};
    for (size_t n = 0; n < COUNT_OF(parts); n++) {
        host->write(STREAM_OUTPUT, parts[n]);
    }
}

static void take_turn(void *data) {
    Turn *turn = data;
    begin(turn);
    if (turn->line.too_long) {
        budget_exceed(&turn->session->store.budget, LIMIT_LINE);
    }
    turn->ok = dispatch(&turn->call, turn->line.text);
    if (turn->ok) {
        tutor_observe(&turn->call, turn->session->shell.history.top);
    }
    reply(turn);
}

static void report_limit(void *data) {
    Turn *turn = data;
    static const char *const verdicts[] = {
        [TRUTH_UNKNOWN] = "",
        [TRUTH_YES] = " The goal is valid in the class, as 'valid' shows.",
        [TRUTH_NO] = " The goal is not valid in the class, as 'valid' shows."};
    const Truth valid = turn->limit == LIMIT_FAULT ? TRUTH_UNKNOWN : turn->call.valid;
    begin(turn);
    turn->call.valid = valid;
    turn->ok = call_fail(&turn->call, "%s Nothing has changed.%s", limit_message(turn->limit),
                         verdicts[valid]);
    reply(turn);
}

static bool holds_new_memory(const Shell *before, const Shell *after) {
    return after->history.top != before->history.top ||
           after->history.undone != before->history.undone ||
           (after->picture && after->picture != before->picture) || after->demo != before->demo ||
           after->frame != before->frame;
}

bool session_run(Session *session, const char *name, InputLine line) {
    if (!line.too_long && count_while(line.text, is_blank) >= code_length(line.text)) {
        return true;
    }
    if (session->shell.settings.echo && !session->shell.settings.json && !session->interactive) {
        const Prompt prompt = prompt_of(&session->shell);
        session->host->write(STREAM_OUTPUT, prompt.text);
        session->host->write(STREAM_OUTPUT, " ");
        session->host->write(STREAM_OUTPUT, line.text);
        session->host->write(STREAM_OUTPUT, "\n");
    }
    const StoreMark mark = store_mark(&session->store);
    Turn turn = {.session = session, .origin = {name, line.number}, .line = line};
    session_guard(session, take_turn, report_limit, &turn, &turn.limit);
    if (!turn.answered && session->shell.settings.json) {
        print_bare_json(session->host, turn.limit);
    }
    const bool ok = turn.ok && !turn.limit;
    if (!ok || !holds_new_memory(&session->shell, &turn.call.shell)) {
        store_rewind(&session->store, mark);
    }
    if (ok) {
        session->shell = turn.call.shell;
    } else {
        const bool gave_up = turn.limit && turn.limit != LIMIT_FAULT;
        session->worst = outcome_worse(session->worst, gave_up ? OUTCOME_UNSOLVED : OUTCOME_ERROR);
    }
    return ok;
}

static void run_quietly(void *data) {
    Turn *turn = data;
    begin(turn);
    turn->ok = dispatch(&turn->call,
                        format_string(turn->call.arena, "%s %s", turn->option, turn->line.text));
    if (!turn->ok) {
        Page page = reply_page(turn->session, STREAM_ERRORS);
        show_complaint(&page, &turn->call.complaint);
        turn->session->host->write(STREAM_ERRORS, text_string(&page.text));
    }
}

static void report_limit_plainly(void *data) {
    const Turn *turn = data;
    turn->session->host->write(STREAM_ERRORS,
                               format_string(&turn->session->replies, "sqema: --%s: %s\n",
                                             turn->option, limit_message(turn->limit)));
}

bool session_prepare(Session *session, const char *command, const char *argument) {
    Turn turn = {.session = session, .option = command, .line.text = argument};
    session_guard(session, run_quietly, report_limit_plainly, &turn, &turn.limit);
    session->shell = turn.ok && !turn.limit ? turn.call.shell : session->shell;
    return turn.ok && !turn.limit;
}
