#include "repl/options.h"
#include "repl/script.h"
#include "repl/session/turn.h"
#include "repl/solving.h"
#include "repl/system/output.h"
#include "repl/system/posix.h"
#include "repl/terminal/terminal.h"

#include <locale.h>
#include <unistd.h>

static Outcome run_shell(Session *session, const Options *options) {
    bool going = true;
    for (size_t n = 0; going && n < options->script_count; n++) {
        going = script_run(session, options->scripts[n], true);
    }
    if (options->script_count && !options->stay) {
        return session_outcome(session);
    }
    if (!isatty(STDIN_FILENO)) {
        script_run(session, "-", false);
        return session_outcome(session);
    }
    terminal_run(session);
    return OUTCOME_FINE;
}

static bool assume_all(Session *session, const Options *options) {
    bool assumed = !options->intuitionistic || session_prepare(session, "intuitionistic", "");
    for (size_t n = 0; assumed && n < options->assumed_count; n++) {
        assumed = session_prepare(session, "assume", options->assumed[n]);
    }
    return assumed;
}

static Outcome run(const Options *options) {
    Session session;
    Outcome outcome = OUTCOME_ERROR;
    if (!session_open(&session, posix_host(), options->settings)) {
        output_warning("sqema: there is not enough memory to start.");
    } else if (!assume_all(&session, options)) {
        outcome = OUTCOME_ERROR;
    } else if (options->formula) {
        outcome = solve_one(&session, options->formula, options->format);
    } else if (options->batch) {
        outcome = solve_list(&session, options->batch);
    } else {
        outcome = run_shell(&session, options);
    }
    session_close(&session);
    return outcome;
}

int main(int count, char **arguments) {
    /* Only the character type: numbers keep their decimal point in every locale. */
    (void)setlocale(LC_CTYPE, "");
    /* A closed pipe or a file that grows too large becomes a failed write. */
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
    Options options;
    const OptionsOutcome read = options_read(count, arguments, &options);
    Outcome outcome = read == OPTIONS_WRONG ? OUTCOME_ERROR : OUTCOME_FINE;
    if (read == OPTIONS_RUN) {
        outcome = run(&options);
    }
    return (int)(output_failed() ? OUTCOME_ERROR : outcome);
}
