/* What a session tells its host, and what it keeps from one turn to the next. */
#include "repl/session/session.h"
#include "repl/session/turn.h"
#include "repl/system/posix.h"
#include "tests/support/program.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

static Text heard;

static void hear_progress(const char *text) {
    text_format(&heard, "(%s)", text ? text : "clear");
}

static void report_early_and_late(void *data) {
    Budget *budget = data;
    budget->started = budget_clock() + 1000;
    budget_report(budget, "early");
    budget->started = budget_clock() - 0.5;
    budget_report(budget, "late");
}

TEST(progress_is_passed_on_only_late_in_an_interactive_turn) {
    Host host = *posix_host();
    host.progress = hear_progress;
    Session session;
    ck_assert(session_open(&session, &host, settings_default()));
    for (size_t interactive = 0; interactive < 2; interactive++) {
        Limit limit = LIMIT_NONE;
        heard = text_new(&store->arena);
        session.interactive = interactive;
        session_guard(&session, report_early_and_late, NULL, &session.store.budget, &limit);
        ck_assert_str_eq(text_string(&heard), interactive ? "(late)(clear)" : "(clear)");
    }
    session_close(&session);
}

static void show_progress_on(int descriptor) {
    const int errors = dup(STDERR_FILENO);
    dup2(descriptor, STDERR_FILENO);
    posix_host()->progress("□ 123456789");
    posix_host()->write(STREAM_ERRORS, "reply");
    posix_host()->progress(NULL);
    posix_host()->write(STREAM_ERRORS, ".");
    dup2(errors, STDERR_FILENO);
}

TEST(progress_takes_one_row_of_a_terminal_and_gives_way_to_a_reply) {
    Terminal terminal = {.descriptor = posix_openpt(O_RDWR | O_NOCTTY),
                         .screen = text_new(&store->arena)};
    ck_assert(grantpt(terminal.descriptor) == 0 && unlockpt(terminal.descriptor) == 0);
    ioctl(terminal.descriptor, TIOCSWINSZ, &(struct winsize){.ws_row = 5, .ws_col = 8});
    show_progress_on(open(ptsname(terminal.descriptor), O_RDWR | O_NOCTTY));
    const char *shown = terminal_await(&terminal, ".");
    ck_assert_str_eq(shown, "\r\033[K□ 12345\r\033[Kreply.");
    write_file("errors", "");
    show_progress_on(open("errors", O_WRONLY));
    ck_assert_str_eq(read_file(store, "errors"), "reply.");
}

static void hear_reply(Stream stream, const char *text) {
    text_add(&heard, stream == STREAM_OUTPUT ? text : "");
}

static const char *say(Store *store, Session *session, const char *line) {
    heard = text_new(&store->arena);
    session_run(session, NULL, (InputLine){.text = line});
    return text_string(&heard);
}

/* The goal is long, so each reply is too; a move itself is small. */
TEST(a_session_keeps_its_moves_but_not_their_replies) {
    enum { MOVES = 40 };
    Host host = *posix_host();
    host.write = hear_reply;
    Text goal = text_new(&store->arena);
    text_add(&goal, "goal []p <-> ");
    text_repeat(&goal, "q", 100000);
    for (size_t json = 0; json < 2; json++) {
        Session session;
        ck_assert(session_open(&session, &host, settings_default()));
        session.shell.settings.json = json;
        say(store, &session, text_string(&goal));
        size_t chunks = 0;
        for (size_t n = 0; n < MOVES; n++) {
            const Chunk *before = session.store.arena.chunk;
            ck_assert_uint_gt(strlen(say(store, &session, n % 2 ? "branch 1" : "branch 2")),
                              100000);
            chunks += session.store.arena.chunk != before;
        }
        ck_assert_uint_eq(history_undoable(session.shell.history), MOVES + 1);
        ck_assert_uint_le(chunks, 1);
        ck_assert_ptr_null(session.replies.chunk);
        session_close(&session);
    }
}

TEST(a_line_gets_its_json_reply_even_if_the_state_cannot_be_printed) {
    Host host = *posix_host();
    host.write = hear_reply;
    Text goal = text_new(&store->arena);
    for (size_t n = 0; n < 90; n++) {
        text_format(&goal, "[]^1000 p%zu -> ", n);
    }
    for (size_t n = 0; n < 16; n++) {
        text_format(&goal, "%sq%zu", n ? " & " : "", n);
    }
    Session session;
    ck_assert(session_open(&session, &host, settings_default()));
    session.shell.settings.timeout = 200;
    ASSERT_HAS(say(store, &session, text_string(&goal)), "branch 1 of 16");
    session.shell.settings.json = true;
    const char *reply = say(store, &session, "show");
    ck_assert_str_eq(
        reply, format_string(&store->arena,
                             "{\"ok\":false,\"error\":\"%s Nothing has changed.\",\"column\":1,"
                             "\"text\":\"%s Nothing has changed.\\n\",\"goal\":null,\"here\":null,"
                             "\"branches\":[],\"branch\":null,\"result\":null}\n",
                             limit_message(LIMIT_SYMBOLS), limit_message(LIMIT_SYMBOLS)));
    ASSERT_HAS(say(store, &session, "goal p"), "{\"ok\":true");
    session_close(&session);
}
