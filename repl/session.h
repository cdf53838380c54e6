/* A session runs one line at a time under the budget, and prints the reply in the chosen view. */
#ifndef SQEMA_REPL_SESSION_H
#define SQEMA_REPL_SESSION_H

#include "repl/call.h"
#include "repl/input.h"

/* In the order of the exit codes. */
typedef enum { OUTCOME_FINE, OUTCOME_UNSOLVED, OUTCOME_ERROR } Outcome;

static inline Outcome outcome_worse(Outcome a, Outcome b) {
    return a > b ? a : b;
}

typedef struct {
    Store store;
    Catalogue *catalogue;
    Shell shell;
    bool on_terminal;
    Outcome worst; /* of the commands that failed */
} Session;

/* False if there is no memory. A session must not move once it is open. */
bool session_open(Session *session, Settings settings);
void session_close(Session *session);

/* Runs the work within the time-out. If a limit stops it, forgets what it made and runs
 * `on_limit`, which has no time-out, with the limit in `limit`. */
void session_guard(Session *session, Work *work, Work *on_limit, void *data, Limit *limit);

/* False if the command failed or met a limit; then nothing has changed. */
bool session_run(Session *session, const char *name, InputLine line);

/* Runs the lines of a file, or of standard input for "-". False if it stopped at a failure. */
bool session_run_file(Session *session, const char *path, bool stop_at_failure);

Outcome session_outcome(const Session *session);

#endif
