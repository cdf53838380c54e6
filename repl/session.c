#include "repl/session.h"

#include "base/utf8.h"
#include "repl/dispatch.h"
#include "repl/json.h"
#include "repl/output.h"
#include "repl/tutorial.h"

#include <errno.h>
#include <unistd.h>

bool session_open(Session *session, Settings settings) {
    *session = (Session){.catalogue = catalogue_new(), .shell.settings = settings};
    store_init(&session->store);
    return session->catalogue != NULL;
}

void session_close(Session *session) {
    catalogue_free(session->catalogue);
    store_free(&session->store);
}

void session_guard(Session *session, Work *work, Work *on_limit, void *data, Limit *limit) {
    Budget *budget = &session->store.budget;
    const StoreMark mark = store_mark(&session->store);
    budget->seconds = session->shell.settings.timeout;
    *limit = budget_run(budget, work, data);
    if (*limit) {
        const volatile sig_atomic_t *interrupt = budget->interrupt;
        store_rewind(&session->store, mark);
        budget->seconds = 0;
        budget->interrupt = NULL;
        if (budget_run(budget, on_limit, data)) {
            output_warning("sqema: %s", limit_message(*limit));
        }
        budget->interrupt = interrupt;
    }
}

typedef struct {
    Session *session;
    Origin origin;
    InputLine line;
    Call call;
    Limit limit;
    bool ok;
} Turn;

static void begin(Turn *turn) {
    Session *session = turn->session;
    Store *store = &session->store;
    turn->call =
        (Call){.store = store,
               .arena = &store->arena,
               .catalogue = session->catalogue,
               .on_terminal = session->on_terminal && !session->shell.settings.json,
               .shell = session->shell,
               .started = budget_clock(),
               .line = "",
               .page = page_new(store, settings_style(&session->shell.settings, STDOUT_FILENO)),
               .complaint.origin = turn->origin,
               .extras = text_new(&store->arena)};
    text_char(&turn->call.extras, '{');
}

static void print_json(const Turn *turn, const char *text) {
    const Call *call = &turn->call;
    const Entry *top = call->shell.history.top;
    Text out = text_new(call->arena);
    text_add(&out, turn->ok ? "{\"ok\":true" : "{\"ok\":false");
    if (!turn->ok) {
        json_field(&out, "error", complaint_message(call->arena, &call->complaint));
        text_format(&out, ",\"column\":%zu", complaint_column(&call->complaint));
    }
    json_field(&out, "text", text);
    json_state(&out, call_derivation(call));
    json_key(&out, "result");
    if (top && top->answer) {
        text_char(&out, '{');
        json_result(&out, (Result){.formula = derivation_goal(top->derivation)->formula,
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
    output_text(text_string(&out));
}

static void reply(Turn *turn) {
    Call *call = &turn->call;
    const Settings *settings = &turn->session->shell.settings;
    if (!turn->ok) {
        call->page = page_new(call->store, settings_style(settings, STDERR_FILENO));
        show_complaint(&call->page, &call->complaint);
    }
    if (settings->json) {
        print_json(turn, text_string(&call->page.text));
    } else {
        (turn->ok ? output_text : output_error_text)(text_string(&call->page.text));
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
        tutorial_observe(&turn->call, turn->session->shell.history.top);
    }
    reply(turn);
}

static void report_limit(void *data) {
    Turn *turn = data;
    begin(turn);
    turn->ok = call_fail(&turn->call, "%s Nothing has changed.", limit_message(turn->limit));
    reply(turn);
}

static bool holds_new_memory(const Shell *before, const Shell *after) {
    return after->history.top != before->history.top ||
           after->history.undone != before->history.undone ||
           (after->picture && after->picture != before->picture) || after->demo != before->demo;
}

bool session_run(Session *session, const char *name, InputLine line) {
    if (!line.too_long && count_while(line.text, is_blank) >= code_length(line.text)) {
        return true;
    }
    if (session->shell.settings.echo && !session->shell.settings.json && !session->on_terminal) {
        output_text("sqema> ");
        output_text(line.text);
        output_text("\n");
    }
    const StoreMark mark = store_mark(&session->store);
    Turn turn = {.session = session, .origin = {name, line.number}, .line = line};
    session_guard(session, take_turn, report_limit, &turn, &turn.limit);
    const bool ok = turn.ok && !turn.limit;
    if (!ok || !holds_new_memory(&session->shell, &turn.call.shell)) {
        store_rewind(&session->store, mark);
    }
    if (ok) {
        session->shell = turn.call.shell;
    } else {
        session->worst =
            outcome_worse(session->worst, turn.limit ? OUTCOME_UNSOLVED : OUTCOME_ERROR);
    }
    return ok;
}

bool session_run_file(Session *session, const char *path, bool stop_at_failure) {
    Input *input = input_open(path);
    int error = input ? 0 : errno;
    bool going = true;
    if (input) {
        /* A conversation through a pipe is answered as the shell would answer it. */
        const Settings *settings = &session->shell.settings;
        const bool piped = strcmp(path, "-") == 0;
        const bool conversing = !stop_at_failure && (settings->json || settings->echo);
        const char *name = conversing ? NULL : (piped ? "stdin" : path);
        for (InputLine line;
             going && !session->shell.quit && !output_failed() && input_next(input, &line);) {
            going = session_run(session, name, line) || !stop_at_failure;
        }
        error = input_error(input);
        input_close(input);
    }
    if (error) {
        output_warning("sqema: cannot read %s: %s.", path, strerror(error));
        session->worst = OUTCOME_ERROR;
    }
    return going && !error;
}

Outcome session_outcome(const Session *session) {
    const Entry *top = session->shell.history.top;
    const bool stuck =
        session->shell.ended_stuck || (top && top->answer && top->answer->status == STATUS_STUCK);
    return outcome_worse(session->worst, stuck ? OUTCOME_UNSOLVED : OUTCOME_FINE);
}
