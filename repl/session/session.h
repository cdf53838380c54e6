/* A session: the state that lasts from one line to the next, and the budget of each. */
#ifndef SQEMA_REPL_SESSION_SESSION_H
#define SQEMA_REPL_SESSION_SESSION_H

#include "repl/session/call.h"
#include "repl/session/host.h"

/* In the order of the exit codes. */
typedef enum { OUTCOME_FINE, OUTCOME_UNSOLVED, OUTCOME_ERROR } Outcome;

static inline Outcome outcome_worse(Outcome a, Outcome b) {
    return a > b ? a : b;
}

typedef struct {
    Store store;
    Arena replies; /* forgotten after each turn, even if what the turn made is kept */
    Catalogue *catalogue;
    const Host *host;
    Shell shell;
    bool interactive;
    Outcome worst; /* of the commands that failed */
} Session;

/* False if there is no memory. A session must not move once it is open. */
bool session_open(Session *session, const Host *host, Settings settings);
void session_close(Session *session);

/* How to write for that stream. */
Style session_style(const Session *session, Stream stream);

/* Runs the work within the time-out. If a limit stops it, forgets what it made and runs
 * `on_limit`, which has no time-out, with the limit in `limit`. Replies last no longer. */
void session_guard(Session *session, Work *work, Work *on_limit, void *data, Limit *limit);

Outcome session_outcome(const Session *session);

#endif
