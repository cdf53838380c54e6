#include "repl/session/session.h"

#include <errno.h>

bool session_open(Session *session, const Host *host, Settings settings) {
    *session = (Session){.catalogue = catalogue_new(), .host = host, .shell.settings = settings};
    store_init(&session->store);
    session->replies.budget = &session->store.budget;
    return session->catalogue != NULL;
}

void session_close(Session *session) {
    catalogue_free(session->catalogue);
    arena_free(&session->replies);
    store_free(&session->store);
}

Style session_style(const Session *session, Stream stream) {
    const Settings *settings = &session->shell.settings;
    if (settings->json) {
        return (Style){NOTATION_ASCII, INK_PLAIN, settings->width};
    }
    const Screen screen = session->host->screen(stream);
    const Notation notation = settings->ascii ? NOTATION_ASCII : NOTATION_UNICODE;
    if (screen.flowing) {
        return (Style){notation, INK_FLOWING, 0};
    }
    const bool colour =
        settings->colour == COLOUR_AUTO ? screen.colour : settings->colour == COLOUR_ALWAYS;
    const size_t width = settings->width ? settings->width : screen.columns;
    return (Style){notation, colour ? INK_COLOUR : INK_PLAIN, width};
}

void session_guard(Session *session, Work *work, Work *on_limit, void *data, Limit *limit) {
    Budget *budget = &session->store.budget;
    const StoreMark mark = store_mark(&session->store);
    budget->seconds = session->shell.settings.timeout;
    budget->progress = session->interactive ? session->host->progress : NULL;
    *limit = budget_run(budget, work, data);
    budget->progress = NULL;
    session->host->progress(NULL);
    if (*limit) {
        const volatile sig_atomic_t *interrupt = budget->interrupt;
        store_rewind(&session->store, mark);
        arena_rewind(&session->replies, (ArenaMark){0});
        budget->seconds = 0;
        budget->interrupt = NULL;
        if (budget_run(budget, on_limit, data)) {
            session->host->write(STREAM_ERRORS, "sqema: ");
            session->host->write(STREAM_ERRORS, limit_message(*limit));
            session->host->write(STREAM_ERRORS, "\n");
        }
        budget->interrupt = interrupt;
    }
    arena_rewind(&session->replies, (ArenaMark){0});
}

Outcome session_outcome(const Session *session) {
    const HistoryEntry *top = session->shell.history.top;
    const bool stuck =
        session->shell.ended_stuck || (top && top->answer && top->answer->status == STATUS_STUCK);
    return outcome_worse(session->worst, stuck ? OUTCOME_UNSOLVED : OUTCOME_FINE);
}
