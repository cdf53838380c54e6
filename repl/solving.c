#include "repl/solving.h"

#include "answer/shortest.h"
#include "explain/argument.h"
#include "explain/assumed.h"
#include "explain/result.h"
#include "explain/state.h"
#include "explain/translation.h"
#include "question/list.h"
#include "question/surroundings.h"
#include "repl/commands/start.h"
#include "repl/session/json.h"
#include "repl/system/input.h"
#include "repl/system/output.h"
#include "syntax/line.h"

#include <errno.h>
#include <stdio.h>
#include <unistd.h>

typedef struct {
    Session *session;
    Origin origin; /* has a name in a list */
    InputLine line;
    Format format;
    Style style;
    double started;
    const FrameClass *frames; /* the session's, unless the line names a logic */
    Limit limit;
    Outcome outcome;
    bool unwatched; /* one of a list that goes to a file or a pipe */
    bool is_title;  /* set if it may be one, and cleared if it is a goal */
} Job;

static void deliver(const Job *job, const Text *text) {
    (job->unwatched ? output_soon : output_text)(text_string(text));
}

static const FrameClass *session_frames(const Job *job) {
    return job->session->shell.history.top ? job->session->shell.history.top->frames : NULL;
}

static ParsedGoal read_goal(const Job *job, const char *code) {
    return goal_read(&job->session->store, code, job->session->shell.settings.syntax,
                     job->origin.name ? SETTING_LIST : SETTING_ALONE);
}

static void print_result(const Job *job, Result result, const Text *extras) {
    Text out = text_new(extras->arena);
    result.seconds = budget_clock() - job->started;
    result.frames = job->frames;
    text_char(&out, '{');
    json_result(&out, result);
    if (job->origin.name) {
        json_key(&out, "line");
        text_number(&out, job->origin.number);
    }
    text_add(&out, extras->length > 1 ? "," : "");
    text_add(&out, extras->bytes + 1);
    text_add(&out, "}\n");
    deliver(job, &out);
}

static Text no_extras(Arena *arena) {
    Text extras = text_new(arena);
    text_char(&extras, '{');
    return extras;
}

static void complain(const Job *job, Result result, Complaint complaint) {
    Store *store = &job->session->store;
    const Settings *settings = &job->session->shell.settings;
    complaint.origin = job->origin;
    if (settings->json) {
        Text extras = no_extras(&store->arena);
        text_format(&extras, "\"column\":%zu", complaint_column(&complaint));
        result.error = complaint.problem.message;
        print_result(job, result, &extras);
    } else {
        Page page = page_new(store, session_style(job->session, STREAM_ERRORS));
        show_complaint(&page, &complaint);
        output_error_text(text_string(&page.text));
    }
}

static void show_proof(const Job *job, Page *page, const Answer *answer) {
    if (job->session->shell.settings.proof && answer->condition.local) {
        const Argument argument = argument_of(page, answer);
        show_argument(page, &argument);
    }
}

static void print_answer(const Job *job, Result result, Strings notes) {
    Page page = page_new(&job->session->store, job->style);
    const Derivation *end = result.answer->derivation;
    if (result.label) {
        page_verbatim(&page, "%s:", page_toned(&page, TONE_STRONG, result.label));
    }
    for (size_t n = 0; n < notes.count; n++) {
        page_note(&page, "note", "%s", notes.items[n]);
    }
    if (job->session->shell.settings.steps) {
        const Derivation *start = derivation_stages(page.arena, end).items[0];
        show_start(&page, start);
        show_moves(&page, start, end, true);
        if (derivation_is_finished(end)) {
            show_translation(&page, end, DETAIL_FULL);
        }
    } else {
        show_goal(&page, derivation_goal(end));
    }
    show_answer(&page, result.answer);
    show_proof(job, &page, result.answer);
    if (job->origin.name) {
        page_blank(&page);
    }
    deliver(job, &page.text);
}

static void solve_job(void *data) {
    Job *job = data;
    Store *store = &job->session->store;
    const Settings *settings = &job->session->shell.settings;
    if (job->line.too_long) {
        budget_exceed(&store->budget, LIMIT_LINE);
    }
    Result result = {.status = "error"};
    const char *code = code_of(&store->arena, job->line.text);
    const ParsedGoal goal = read_goal(job, code);
    const Parsed parsed = goal.parsed;
    result.label = goal.label;
    job->outcome = OUTCOME_ERROR;
    job->is_title = job->is_title && list_line_is_title(store, code, &goal);
    if (job->is_title) {
        output_warning("%s:%zu: This line is taken for a title, and passed over.", job->origin.name,
                       job->origin.number);
        return;
    }
    result.formula = parsed.formula;
    const Problem problem = parsed.formula
                                ? frames_asked(store, job->session->catalogue, &goal, &job->frames)
                                : parsed.problem;
    if (problem.message) {
        complain(job, result, (Complaint){.line = code, .problem = problem, .pointed = true});
        return;
    }
    if (!class_fits(store, job->frames, parsed.formula)) {
        complain(job, result, (Complaint){.line = code, .problem.message = CLASS_MISFIT});
        return;
    }
    const Answer *answer = shortest_answer(
        store, job->session->catalogue, derivation_start_within(store, parsed.formula, job->frames),
        settings->rules);
    answer = settings->why || format_shows_witness(job->format) ? answer_with_witness(store, answer)
                                                                : answer;
    const char *refusal = NULL;
    const char *exported = job->format ? format_answer(store, job->format, answer, &refusal) : NULL;
    if (answer->status == STATUS_STUCK || !refusal) {
        job->outcome = answer->status == STATUS_STUCK ? OUTCOME_UNSOLVED : OUTCOME_FINE;
        result.answer = answer;
    }
    if (refusal) {
        complain(job, result, (Complaint){.line = code, .problem.message = refusal});
    } else if (settings->json) {
        Text extras = no_extras(&store->arena);
        if (exported) {
            json_field(&extras, "export", exported);
        }
        if (settings->proof) {
            Page page = page_new(store, job->style);
            show_proof(job, &page, answer);
            json_field(&extras, "proof", page.text.length ? text_string(&page.text) : NULL);
        }
        if (parsed.notes.count) {
            json_strings(&extras, "notes", parsed.notes);
        }
        print_result(job, result, &extras);
    } else if (exported) {
        output_text(exported);
    } else {
        print_answer(job, result, parsed.notes);
    }
}

typedef struct {
    const Job *job;
    const char *code;
    const Formula *formula;
    bool names_logic;
} Rereading;

static void reread(void *data) {
    Rereading *work = data;
    const ParsedGoal goal = read_goal(work->job, work->code);
    const Formula *formula = goal.parsed.formula;
    work->names_logic = goal.logic;
    work->formula = formula && formula->size <= MAX_SYMBOLS ? formula : NULL;
}

/* What was read has been forgotten with the rest, so it is read again to be reported. */
static void report_limit(void *data) {
    Job *job = data;
    Store *store = &job->session->store;
    Result result = {.status = job->limit == LIMIT_FAULT ? "error" : "limit"};
    const char *code = code_of(&store->arena, job->line.text);
    Rereading work = {.job = job, .code = code};
    job->is_title = false;
    result.label = strlen(code) <= MAX_LINE_BYTES
                       ? surroundings_of(store, code, job->origin.name != NULL).label
                       : NULL;
    if (job->session->shell.settings.json &&
        budget_run(&store->budget, reread, &work) == LIMIT_NONE) {
        result.formula = work.formula;
    }
    /* Making the line's own class again could meet the same limit, with no time-out. */
    job->frames = work.names_logic ? NULL : session_frames(job);
    complain(job, result, (Complaint){.line = code, .problem.message = limit_message(job->limit)});
}

static Outcome run_job(Job *job) {
    const StoreMark mark = store_mark(&job->session->store);
    job->started = budget_clock();
    job->frames = session_frames(job);
    session_guard(job->session, solve_job, report_limit, job, &job->limit);
    store_rewind(&job->session->store, mark);
    if (job->limit == LIMIT_FAULT) {
        return OUTCOME_ERROR;
    }
    return job->limit ? OUTCOME_UNSOLVED : job->outcome;
}

Outcome solve_one(Session *session, const char *formula, Format format) {
    return run_job(&(Job){.session = session,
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
        const Outcome outcome = run_job(&job);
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
