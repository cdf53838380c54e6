#include "repl/web/entries.h"

#include "repl/session/complete.h"
#include "repl/session/json.h"
#include "repl/web/browser.h"
#include "repl/web/view.h"
#include "syntax/line.h"

/* For work that no one asked for, which must not hold up the next command. */
static const double BRIEF_SECONDS = 0.5;
static const double TRIAL_SECONDS = 2;

/* The budget's pulse cannot be given data. */
static Session session;
static volatile sig_atomic_t interrupted;
static bool repeating;

static Shell viewed; /* as the last view found it */

static bool pulse(double now) {
    if (repeating) {
        session.store.budget.deadline = now + session.store.budget.seconds;
    }
    interrupted = interrupted || browser_wants_stop();
    return false;
}

bool web_open(void) {
    if (!session_open(&session, web_host(), settings_default())) {
        return false;
    }
    session.interactive = true;
    session.store.budget.interrupt = &interrupted;
    session.store.budget.pulse = pulse;
    return true;
}

/* Padding may make equal shells look different, which costs only a needless repetition. */
static bool has_changed(const Shell *before) {
    // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison,cert-exp42-c,cert-flp37-c)
    return memcmp(before, &session.shell, sizeof *before) != 0;
}

static void end_turn(const Shell *before, bool ok) {
    static const char *const answers[2][2] = {
        {"{\"ok\":false,\"changed\":false}", "{\"ok\":false,\"changed\":true}"},
        {"{\"ok\":true,\"changed\":false}", "{\"ok\":true,\"changed\":true}"}};
    if (session.shell.quit) {
        session.shell.quit = false;
        browser_write(STREAM_OUTPUT, "To leave, close the page. 'New' starts afresh.\n");
    }
    viewed = repeating ? session.shell : viewed;
    interrupted = 0;
    repeating = false;
    browser_answer(answers[ok][has_changed(before)]);
}

void web_type(char *line, bool repeated) {
    const Shell before = session.shell;
    repeating = repeated;
    plain_spaces(line);
    end_turn(&before, session_type(&session, line));
}

void web_press(Key key, bool repeated) {
    const Shell before = session.shell;
    repeating = repeated;
    end_turn(&before, session_press(&session, key));
}

void web_try(const char *line, bool json) {
    const Shell before = session.shell;
    const StoreMark mark = store_mark(&session.store);
    session.shell.settings.json = json;
    session.shell.settings.timeout = TRIAL_SECONDS;
    session.shell.tutorial = (Tutorial){0};
    session_type(&session, line);
    session.shell = before;
    store_rewind(&session.store, mark);
    interrupted = 0;
}

typedef struct {
    Part *part;
    View view;
} Viewing;

static void write_part(void *data) {
    const Viewing *viewing = data;
    Text out = text_new(&session.store.arena);
    text_char(&out, '{');
    viewing->part(&out, &viewing->view);
    text_char(&out, '}');
    browser_answer(text_string(&out));
}

/* False, and nothing is answered, if a limit stops it. */
static bool run_briefly(Work *work, void *data) {
    const StoreMark mark = store_mark(&session.store);
    session.store.budget.seconds = BRIEF_SECONDS;
    const Limit limit = budget_run(&session.store.budget, work, data);
    store_rewind(&session.store, mark);
    interrupted = 0;
    return limit == LIMIT_NONE;
}

static bool answer_part(Part *part) {
    return run_briefly(write_part, &(Viewing){part, {&session.store, &session.shell, &viewed}});
}

void web_view(bool with_offers) {
    answer_part(view_shell);
    answer_part(view_pictures);
    const HistoryEntry *top = session.shell.history.top;
    if (top && top->derivation && answer_part(view_goal) && answer_part(view_system) &&
        with_offers) {
        answer_part(view_premise);
        answer_part(view_obstacles);
        if (!answer_part(view_moves)) {
            answer_part(view_core_moves);
        }
    }
    viewed = session.shell;
}

static void write_completions(void *data) {
    const char *const *before = data;
    const Completions found = completions_for(&session.store, &session.shell, *before);
    Text out = text_new(&session.store.arena);
    text_char(&out, '{');
    json_strings(&out, "words", found.words);
    json_truth(&out, "file", found.file ? TRUTH_YES : TRUTH_NO);
    text_char(&out, '}');
    browser_answer(text_string(&out));
}

void web_complete(const char *before) {
    run_briefly(write_completions, &before);
}
