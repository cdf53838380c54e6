#include "repl/script.h"

#include "repl/session/turn.h"
#include "repl/system/input.h"
#include "repl/system/output.h"

#include <errno.h>

/* False if it stopped at a failure. */
static bool run_lines(Session *session, Input *input, const char *name, bool stop_at_failure) {
    while (!session->shell.quit && !output_failed()) {
        InputLine line;
        if (!input_next(input, &line)) {
            break;
        }
        if (!session_run(session, name, line) && stop_at_failure) {
            return false;
        }
    }
    return true;
}

bool script_run(Session *session, const char *path, bool stop_at_failure) {
    Input *input = input_open(path);
    int error = input ? 0 : errno;
    bool going = true;
    if (input) {
        /* A conversation through a pipe is answered as the shell would answer it. */
        const Settings *settings = &session->shell.settings;
        const bool piped = strcmp(path, "-") == 0;
        const bool conversing = !stop_at_failure && (settings->json || settings->echo);
        const char *name = piped ? "stdin" : path;
        going = run_lines(session, input, conversing ? NULL : name, stop_at_failure);
        error = input_error(input);
        input_close(input);
    }
    if (error) {
        output_warning("sqema: cannot read %s: %s.", path, strerror(error));
        session->worst = OUTCOME_ERROR;
    }
    return going && !error;
}
