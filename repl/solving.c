#include "repl/solving.h"

#include "question/list.h"
#include "repl/job.h"
#include "repl/system/output.h"

#include <errno.h>
#include <stdio.h>
#include <unistd.h>

Outcome solve_one(Session *session, const char *formula, Format format) {
    return job_run(&(Job){.session = session,
                          .line.text = formula,
                          .format = format,
                          .style = session_style(session, STREAM_OUTPUT)});
}

typedef struct {
    bool wanted, in_the_way, showing;
    double due;
    size_t counts[OUTCOME_ERROR + 1];
} Progress;

static void clear_progress(Progress *progress) {
    if (progress->showing) {
        output_error_text("\r\033[K");
    }
    progress->showing = false;
}

static void show_progress(Progress *progress, const char *ending) {
    static const double INTERVAL = 0.1;
    const size_t *counts = progress->counts;
    if (progress->wanted && (*ending || progress->in_the_way || budget_clock() >= progress->due)) {
        (void)fprintf(stderr, "\r\033[K%zu answered, %zu stuck or at a limit, %zu in error%s",
                      counts[OUTCOME_FINE], counts[OUTCOME_UNSOLVED], counts[OUTCOME_ERROR],
                      *ending ? ending : " ...\r");
        progress->due = budget_clock() + INTERVAL;
        progress->showing = true;
    }
}

Outcome solve_list(Session *session, const char *path) {
    Input *input = input_open(path);
    int error = input ? 0 : errno;
    Outcome worst = OUTCOME_FINE;
    bool first = true;
    bool titled = false;
    Progress progress = {.wanted = isatty(STDERR_FILENO), .in_the_way = isatty(STDOUT_FILENO)};
    Job job = {.session = session,
               .origin.name = strcmp(path, "-") == 0 ? "stdin" : path,
               .style = session_style(session, STREAM_OUTPUT),
               .unwatched = !progress.in_the_way};
    session->store.budget.pulse = output_pulse;
    while (input && !output_failed() && input_next(input, &job.line)) {
        const char *text = job.line.text;
        if (!job.line.too_long &&
            (list_line_is_layout(text) || (first && list_line_is_heading(text)))) {
            continue;
        }
        job.origin.number = job.line.number;
        job.is_title = first;
        if (progress.in_the_way) {
            clear_progress(&progress);
        }
        const Outcome outcome = job_run(&job);
        titled |= job.is_title;
        if (!job.is_title) {
            first = false;
            progress.counts[outcome]++;
            worst = outcome_worse(worst, outcome);
            show_progress(&progress, "");
        }
    }
    session->store.budget.pulse = NULL;
    output_flush();
    if (input) {
        show_progress(&progress, ".\n");
        error = input_error(input);
        input_close(input);
    }
    if (error) {
        output_warning("sqema: cannot read %s: %s.", path, strerror(error));
    }
    if (!error && first) {
        output_warning("sqema: %s holds no formula.", job.origin.name);
    }
    /* Prose with no formula after it is the wrong file. */
    return error || (titled && first) ? OUTCOME_ERROR : worst;
}
