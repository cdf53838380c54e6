#include "repl/terminal/terminal.h"

#include "base/utf8.h"
#include "config.h"
#include "repl/session/prompt.h"
#include "repl/session/typing.h"
#include "repl/system/output.h"
#include "repl/system/posix.h"
#include "repl/terminal/completion.h"
#include "repl/terminal/editor.h"
#include "repl/terminal/keys.h"
#include "repl/terminal/pager.h"
#include "repl/terminal/typed_lines.h"
#include "syntax/line.h"

#include <readline/readline.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

/* Neither a signal handler nor the host's functions can be given data. */
static volatile sig_atomic_t interrupted;
static struct { bool wanted, colour; } paging;

static void note_interrupt(int signal) {
    (void)signal;
    interrupted = 1;
}

static void write_reply(Stream stream, const char *text) {
    if (paging.wanted) {
        pager_write(stream, text, paging.colour);
    } else {
        posix_host()->write(stream, text);
    }
}

static bool has_colour(const Session *session) {
    return session_style(session, STREAM_OUTPUT).ink == INK_COLOUR;
}

/* The pager must not take the lines that follow for its keys. */
static void plan_paging(const Session *session, bool more_lines) {
    paging.wanted = !more_lines && !keys_pending() && !session->shell.settings.json;
    paging.colour = has_colour(session);
}

static void play_demo(Session *session) {
    while (session->shell.playing && !output_failed()) {
        const Key key =
            key_wait("[space: next   b: back   q: try something yourself]", has_colour(session));
        interrupted = 0;
        session_press(session, key);
    }
}

/* A paste arrives as one string of many lines. */
static void run_lines(Session *session, TypedLines *typed, char *text) {
    plain_spaces(text);
    if (!*text) {
        plan_paging(session, false);
        session_type(session, "");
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
                output_text(prompt_of(&session->shell).text);
                output_text(" ");
                output_text(text);
                output_text("\n");
            }
            plan_paging(session, !last && *skip_blanks(end + 1));
            if (*text) {
                session_type(session, text);
            }
            play_demo(session);
        }
        text = last ? end : end + 1;
    }
    if (skipped == 1) {
        output_warning("Interrupted. 1 line was not run; the up arrow brings it back.");
    } else if (skipped) {
        output_warning("Interrupted. %zu lines were not run; the up arrow brings them back.",
                       skipped);
    }
}

/* Readline must be told which bytes of the prompt take no room. */
static char *read_line(const Session *session) {
    const bool bold = has_colour(session);
    char prompt[2 * PROMPT_BYTES];
    (void)snprintf(prompt, sizeof prompt, bold ? "\001\033[1m\002%s\001\033[0m\002 " : "%s ",
                   prompt_of(&session->shell).text);
    return editor_read(prompt);
}

void terminal_run(Session *session) {
    const struct sigaction action = {.sa_handler = note_interrupt, .sa_flags = SA_RESTART};
    sigaction(SIGINT, &action, NULL);
    session->store.budget.interrupt = &interrupted;
    session->interactive = true;
    const Host *const plain = session->host;
    Host paged = *plain;
    paged.write = write_reply;
    session->host = &paged;
    rl_readline_name = "sqema";
    /* The prompt must not end up in redirected output. */
    rl_outstream = isatty(STDOUT_FILENO) ? stdout : stderr;
    completion_open(session);
    editor_open(&interrupted);
    if (!session->shell.settings.json &&
        !(session->shell.history.top && session->shell.history.top->derivation)) {
        output_text(PACKAGE_STRING
                    ". Type a formula such as []p -> p,\nor 'tutorial', 'example' or 'help'.\n");
    }
    TypedLines typed;
    typed_lines_open(&typed);
    while (!session->shell.quit && !output_failed()) {
        interrupted = 0;
        char *text = read_line(session);
        if (!text) {
            break;
        }
        run_lines(session, &typed, text);
        free(text);
    }
    session->host = plain;
}
