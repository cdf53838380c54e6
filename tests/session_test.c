/* What a session tells its host, and what it keeps from one turn to the next. */
#include "repl/session/session.h"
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
