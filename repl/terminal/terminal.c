#include "repl/terminal/terminal.h"

#include "config.h"
#include "repl/commands/complete.h"
#include "repl/commands/turn.h"
#include "repl/system/output.h"
#include "repl/terminal/editor.h"
#include "repl/terminal/keys.h"
#include "repl/terminal/typed_lines.h"
#include "syntax/line.h"

#include <readline/readline.h>
#include <stdio.h>
#include <stdlib.h>
#include <strings.h>
#include <unistd.h>

/* Neither a signal handler nor Readline's callbacks can be given data. */
static volatile sig_atomic_t interrupted;
static struct {
    Session *session;
    const char *before;
    size_t length, next;
    Completions found;
} completing;

static void note_interrupt(int signal) {
    (void)signal;
    interrupted = 1;
}

static void find_completions(void *data) {
    Session *session = data;
    completing.found =
        completions_for(&session->store, &session->shell,
                        arena_string(&session->store.arena, completing.before, completing.length));
}

static char *next_completion(const char *typed, int state) {
    const Strings words = completing.found.words;
    for (completing.next = state ? completing.next : 0; completing.next < words.count;) {
        const char *word = words.items[completing.next++];
        if (strncasecmp(word, typed, strlen(typed)) == 0) {
            return strdup(word);
        }
    }
    return NULL;
}

static char **complete(const char *typed, int start, int end) {
    (void)end;
    Store *store = &completing.session->store;
    const StoreMark mark = store_mark(store);
    completing.before = rl_line_buffer;
    completing.length = (size_t)start;
    completing.found = (Completions){0};
    store->budget.seconds = 1;
    budget_run(&store->budget, find_completions, completing.session);
    char **matches = rl_completion_matches(typed, next_completion);
    rl_attempted_completion_over = !completing.found.files;
    store_rewind(store, mark);
    return matches;
}

static void run_line(Session *session, const char *line) {
    const bool too_long = strlen(line) > MAX_LINE_BYTES;
    session_run(session, NULL, (InputLine){too_long ? "" : line, 0, too_long});
}

static bool has_colour(const Session *session) {
    return session_style(session, STREAM_OUTPUT).ink == INK_COLOUR;
}

static void play_demo(Session *session) {
#define LEGEND "[space: next   b: back   q: try something yourself]"
    while (session->shell.playing && !output_failed()) {
        const Key key = key_wait(has_colour(session) ? "\033[2m" LEGEND "\033[0m" : LEGEND);
        interrupted = 0;
        if (key == KEY_LEAVE) {
            session->shell.playing = false;
            output_text("The demo is paused. 'demo' resumes it from where it was.\n");
        } else {
            run_line(session, key == KEY_FORWARD ? "demo next" : "demo back");
        }
    }
}

/* A paste arrives as one string of many lines. */
static void run_lines(Session *session, TypedLines *typed, char *text) {
    plain_spaces(text);
    if (!*text && session->shell.tutorial.waiting) {
        run_line(session, "next");
    }
    const bool several = text[strcspn(text, "\r\n")] && text[strcspn(text, "\r\n") + 1];
    size_t skipped = 0;
    while (*text && !session->shell.quit) {
        char *end = text + strcspn(text, "\r\n");
        const bool last = !*end;
        *end = '\0';
        typed_lines_add(typed, text);
        if (interrupted) {
            skipped += *text != '\0';
        } else {
            if (several && *text && !session->shell.settings.json) {
                output_text("sqema> ");
                output_text(text);
                output_text("\n");
            }
            run_line(session, text);
            play_demo(session);
        }
        text = last ? end : end + 1;
    }
    if (skipped) {
        output_warning("Interrupted. %zu %s not run; the up arrow brings %s back.", skipped,
                       skipped == 1 ? "line was" : "lines were", skipped == 1 ? "it" : "them");
    }
}

void terminal_run(Session *session) {
    static char word_breaks[] = " \t";
    const struct sigaction action = {.sa_handler = note_interrupt, .sa_flags = SA_RESTART};
    sigaction(SIGINT, &action, NULL);
    session->store.budget.interrupt = &interrupted;
    session->interactive = true;
    completing.session = session;
    rl_readline_name = "sqema";
    rl_attempted_completion_function = complete;
    rl_completer_word_break_characters = word_breaks;
    /* The prompt must not end up in redirected output. */
    rl_outstream = isatty(STDOUT_FILENO) ? stdout : stderr;
    if (!session->shell.settings.json && !session->shell.history.top) {
        output_text(PACKAGE_STRING
                    ". Type a formula such as []p -> p, or 'tutorial', 'example' or 'help'.\n");
    }
    TypedLines typed;
    typed_lines_open(&typed);
    while (!session->shell.quit && !output_failed()) {
        interrupted = 0;
        char *text =
            editor_read(has_colour(session) ? "\001\033[1m\002sqema>\001\033[0m\002 " : "sqema> ");
        if (!text) {
            break;
        }
        run_lines(session, &typed, text);
        free(text);
    }
}
