#include "repl/job.h"

#include "answer/assumption.h"
#include "answer/examination.h"
#include "answer/shortest.h"
#include "explain/argument.h"
#include "explain/assumed.h"
#include "explain/deduction.h"
#include "explain/definition.h"
#include "explain/result.h"
#include "explain/state.h"
#include "explain/translation.h"
#include "modal/goedel.h"
#include "question/list.h"
#include "question/surroundings.h"
#include "repl/session/classes.h"
#include "repl/session/defining.h"
#include "repl/session/json.h"
#include "repl/system/output.h"
#include "syntax/line.h"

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
    if (job->session->shell.settings.proof && answer->condition.global) {
        const Argument argument = argument_of(page, answer);
        show_argument(page, &argument);
    }
}

/* A line that has been read. */
typedef struct {
    Job *job;
    const char *code;
    Result result;
    Strings notes;
    const Derivation *start;
} Posed;

static Page opening_page(const Posed *posed) {
    const Job *job = posed->job;
    Page page = page_new(&job->session->store, job->style);
    if (posed->result.label) {
        page_verbatim(&page, "%s:", page_toned(&page, TONE_STRONG, posed->result.label));
    }
    for (size_t n = 0; n < posed->notes.count; n++) {
        page_note(&page, "note", "%s", posed->notes.items[n]);
    }
    if (!job->origin.name) {
        note_reading(&page, derivation_goal(posed->start));
    }
    return page;
}

static void deliver_page(const Job *job, Page *page) {
    if (job->origin.name) {
        page_blank(page);
    }
    deliver(job, &page->text);
}

static void deliver_json(const Posed *posed, Text *extras) {
    if (posed->notes.count) {
        json_strings(extras, "notes", posed->notes);
    }
    print_result(posed->job, posed->result, extras);
}

static void refuse(const Posed *posed, const char *message) {
    complain(posed->job, posed->result,
             (Complaint){.line = posed->code, .problem.message = message});
}

static void print_answer(const Posed *posed) {
    const Job *job = posed->job;
    const Answer *answer = posed->result.answer;
    Page page = opening_page(posed);
    if (job->session->shell.settings.steps) {
        const Derivation *start = derivation_stages(page.arena, answer->derivation).items[0];
        show_start(&page, start);
        show_moves(&page, start, answer->derivation, true);
        if (derivation_is_finished(answer->derivation)) {
            show_translation(&page, answer->derivation, DETAIL_FULL);
        }
    } else {
        show_goal(&page, derivation_goal(answer->derivation));
    }
    show_answer(&page, answer);
    show_proof(job, &page, answer);
    deliver_page(job, &page);
}

static const Answer *answer_for(const Posed *posed) {
    const Job *job = posed->job;
    Store *store = &job->session->store;
    const Settings *settings = &job->session->shell.settings;
    const Answer *answer =
        shortest_answer(store, job->session->catalogue, posed->start, settings->rules);
    if (settings->why || format_shows_witness(job->format)) {
        answer = answer_with_witness(store, answer);
    }
    if (settings->proof) {
        const char *gap = NULL;
        return answer_examined_fully(store, answer, &gap);
    }
    return job->origin.name ? answer : answer_examined(store, answer);
}

static void eliminate(void *data) {
    Posed *posed = data;
    Job *job = posed->job;
    Store *store = &job->session->store;
    const Settings *settings = &job->session->shell.settings;
    const Answer *answer = answer_for(posed);
    const char *refusal = NULL;
    const char *exported = job->format ? format_answer(store, job->format, answer, &refusal) : NULL;
    if (answer->status == STATUS_STUCK || !refusal) {
        job->outcome = answer->status == STATUS_STUCK ? OUTCOME_UNSOLVED : OUTCOME_FINE;
        posed->result.answer = answer;
    }
    if (refusal) {
        refuse(posed, refusal);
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
        deliver_json(posed, &extras);
    } else if (exported) {
        output_text(exported);
    } else {
        print_answer(posed);
    }
}

/* For --valid and --derive. */
static void give_verdict(void *data) {
    Posed *posed = data;
    Job *job = posed->job;
    Store *store = &job->session->store;
    const Settings *settings = &job->session->shell.settings;
    const Goal *goal = derivation_goal(posed->start);
    const bool deriving = settings->request == REQUEST_DERIVE;
    Judgement *judgement = NEW(&store->arena, Judgement);
    *judgement = judgement_of(store, goal);
    const Deduction deduction = deriving ? deduction_of(store, goal, judgement) : (Deduction){0};
    const bool too_long = deduction.lines.count && !deduction_fits(&deduction, MOST_LINES_PRINTED);
    const bool settled = deriving ? deduction.lines.count || judgement->valid == TRUTH_NO
                                  : judgement->valid != TRUTH_UNKNOWN;
    job->outcome = settled && !too_long ? OUTCOME_FINE : OUTCOME_UNSOLVED;
    posed->result.judgement = judgement;
    posed->result.status = too_long ? "limit" : NULL;
    if (too_long) {
        refuse(posed, deduction_too_long(&store->arena, &deduction));
    } else if (settings->json) {
        Text extras = no_extras(&store->arena);
        if (deriving) {
            json_hilbert(&extras, &deduction);
        }
        deliver_json(posed, &extras);
    } else {
        Page page = opening_page(posed);
        show_goal(&page, goal);
        if (deduction.lines.count) {
            show_deduction(&page, goal, &deduction);
        } else if (deriving) {
            show_no_deduction(&page, goal, *judgement);
        } else {
            page_note(&page, "verdict", "%s", judgement_text(&page, goal, *judgement));
        }
        deliver_page(job, &page);
    }
}

/* The verdict comes first, and outlasts a limit that the rest of the work meets. */
static void run_after_verdict(Posed *posed, Work *work) {
    Job *job = posed->job;
    Store *store = &job->session->store;
    const Goal *goal = derivation_goal(posed->start);
    const Judgement judgement = judgement_of(store, goal);
    const StoreMark mark = store_mark(store);
    const Limit limit = budget_run(&store->budget, work, posed);
    if (limit == LIMIT_NONE) {
        return;
    }
    if (limit == LIMIT_INTERRUPT || judgement.valid == TRUTH_UNKNOWN) {
        budget_exceed(&store->budget, limit);
    }
    store_rewind(store, mark);
    store->budget.seconds = 0;
    job->outcome = OUTCOME_UNSOLVED;
    posed->result.answer = NULL;
    posed->result.judgement = arena_copy(&store->arena, &judgement, sizeof judgement);
    posed->result.status = "limit";
    if (!job->session->shell.settings.json && !job->format) {
        Page page = opening_page(posed);
        show_goal(&page, goal);
        page_note(&page, "verdict", "%s", judgement_text(&page, goal, judgement));
        deliver_page(job, &page);
    }
    refuse(posed, limit_message(limit));
}

/* False if it has been refused, or passed over. */
static bool pose(Posed *posed) {
    Job *job = posed->job;
    Store *store = &job->session->store;
    const ParsedGoal goal = read_goal(job, posed->code);
    const Formula *formula = goal.parsed.formula;
    posed->result = (Result){.status = "error", .label = goal.label, .formula = formula};
    posed->notes = goal.parsed.notes;
    job->is_title = job->is_title && list_line_is_title(store, posed->code, &goal);
    if (job->is_title) {
        output_warning("%s:%zu: This line is taken for a title, and passed over.", job->origin.name,
                       job->origin.number);
        return false;
    }
    const Problem problem = formula
                                ? frames_asked(store, job->session->catalogue, &goal, &job->frames)
                                : goal.parsed.problem;
    if (problem.message) {
        complain(job, posed->result,
                 (Complaint){.line = posed->code, .problem = problem, .pointed = true});
        return false;
    }
    if (class_is_forcing(session_frames(job)) &&
        (goal.logic || !goedel_translation(store, formula))) {
        refuse(posed, NOT_INTUITIONISTIC);
        return false;
    }
    if (!class_fits(store, job->frames, formula)) {
        refuse(posed, CLASS_MISFIT);
        return false;
    }
    formula = posed->result.formula = goal_within(store, job->frames, formula);
    job->frames = class_for_goal(store, job->frames, formula);
    posed->start = derivation_start_within(store, formula, job->frames);
    return true;
}

/* For --define: the line is read as the command reads it. */
static void define_class(Job *job, const char *code) {
    Session *session = job->session;
    Store *store = &session->store;
    Call call = {.store = store,
                 .arena = &store->arena,
                 .catalogue = session->catalogue,
                 .shell = session->shell,
                 .line = code,
                 .at = code,
                 .page = page_new(store, job->style)};
    const Definability *found = take_definability(&call);
    job->is_title = false;
    if (!found) {
        complain(job, (Result){.status = "error"}, call.complaint);
        return;
    }
    const char *refusal = NULL;
    const char *exported =
        job->format ? format_definition(store, job->format, found, &refusal) : NULL;
    job->outcome =
        found->basic.formula || found->obstruction.checked ? OUTCOME_FINE : OUTCOME_UNSOLVED;
    if (session->shell.settings.json) {
        Text extras = no_extras(&store->arena);
        json_definition(&extras, found);
        if (exported) {
            json_field(&extras, "export", exported);
        }
        print_result(job, (Result){0}, &extras);
    } else if (exported) {
        output_text(exported);
    } else {
        show_definition(&call.page, found);
        deliver_page(job, &call.page);
    }
}

static void solve_job(void *data) {
    Job *job = data;
    Store *store = &job->session->store;
    const Request request = job->session->shell.settings.request;
    if (job->line.too_long) {
        budget_exceed(&store->budget, LIMIT_LINE);
    }
    Posed posed = {.job = job, .code = code_of(&store->arena, job->line.text)};
    job->outcome = OUTCOME_ERROR;
    if (request == REQUEST_DEFINE) {
        define_class(job, posed.code);
        return;
    }
    if (!pose(&posed)) {
        return;
    }
    if (request != REQUEST_SOLVE && !job->format) {
        run_after_verdict(&posed, give_verdict);
    } else if (job->frames) {
        run_after_verdict(&posed, eliminate);
    } else {
        eliminate(&posed);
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

Outcome job_run(Job *job) {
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
