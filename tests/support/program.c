#include "tests/support/program.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { NOT_STARTED = 127, PATIENCE_MILLISECONDS = 60000, ROWS = 50, COLUMNS = 100 };

static _Noreturn void become(Store *store, const char *const *arguments) {
    size_t count = 1;
    while (arguments[count]) {
        count++;
    }
    char *const *copied = arena_copy(&store->arena, arguments, (count + 1) * sizeof(char *));
    execvp(strcmp(arguments[0], "sqema") == 0 ? program_path() : arguments[0], copied);
    _exit(NOT_STARTED);
}

static int exit_status(pid_t child) {
    int status = 0;
    ck_assert(waitpid(child, &status, 0) == child);
    ck_assert_msg(WIFEXITED(status), "the program was ended by signal %d", WTERMSIG(status));
    return WEXITSTATUS(status);
}

static int create(const char *path) {
    return open(path, O_WRONLY | O_CREAT | O_TRUNC, S_IRUSR | S_IWUSR);
}

Ran run_program(Store *store, Invocation invocation) {
    const char *input = invocation.input ? invocation.input : "";
    const size_t length = invocation.length ? invocation.length : strlen(input);
    const int in = create(".input");
    const int out = create(".output");
    const int errors = create(".errors");
    ck_assert(write(in, input, length) == (ssize_t)length);
    const pid_t child = fork();
    if (child == 0) {
        dup2(open(".input", O_RDONLY), STDIN_FILENO);
        dup2(invocation.output ? invocation.output : out, STDOUT_FILENO);
        dup2(invocation.merged ? out : errors, STDERR_FILENO);
        become(store, invocation.arguments);
    }
    close(in);
    close(out);
    close(errors);
    const int status = exit_status(child);
    const Ran ran = {status, read_file(store, ".output"), read_file(store, ".errors")};
    ck_assert_msg(!strstr(ran.errors, "Sanitizer") && !strstr(ran.errors, "runtime error"),
                  "%.1500s", ran.errors);
    return ran;
}

void fake_program(const char *name, const char *script) {
    FILE *file = fopen(name, "w");
    ck_assert(file && fprintf(file, "#!/bin/sh\n%s\n", script) > 0 && fclose(file) == 0);
    ck_assert(chmod(name, S_IRWXU) == 0 && setenv("PATH", ".", 1) == 0);
}

void terminal_resize(const Terminal *terminal, unsigned short columns, unsigned short rows) {
    ioctl(terminal->descriptor, TIOCSWINSZ, &(struct winsize){.ws_row = rows, .ws_col = columns});
}

/* As after a login, even if the tests run under nohup or in the background. */
static void restore_terminal_signals(void) {
    static const int signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    for (size_t n = 0; n < COUNT_OF(signals); n++) {
        (void)signal(signals[n], SIG_DFL);
    }
}

Terminal terminal_open(Store *store, const char *const *arguments) {
    Terminal terminal = {.descriptor = posix_openpt(O_RDWR | O_NOCTTY),
                         .screen = text_new(&store->arena)};
    ck_assert(terminal.descriptor >= 0 && grantpt(terminal.descriptor) == 0 &&
              unlockpt(terminal.descriptor) == 0);
    terminal_resize(&terminal, COLUMNS, ROWS);
    terminal.child = fork();
    if (terminal.child == 0) {
        setsid();
        restore_terminal_signals();
        const int own = open(ptsname(terminal.descriptor), O_RDWR);
        close(terminal.descriptor);
        for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
            dup2(own, descriptor);
        }
        become(store, arguments);
    }
    return terminal;
}

void terminal_type(const Terminal *terminal, const char *keys) {
    ck_assert(write(terminal->descriptor, keys, strlen(keys)) == (ssize_t)strlen(keys));
}

static bool read_more(Terminal *terminal) {
    struct pollfd waiting = {.fd = terminal->descriptor, .events = POLLIN};
    char buffer[BUFSIZ];
    const ssize_t got =
        poll(&waiting, 1, PATIENCE_MILLISECONDS) > 0 ? read(waiting.fd, buffer, sizeof buffer) : 0;
    text_append(&terminal->screen, buffer, got > 0 ? (size_t)got : 0);
    return got > 0;
}

const char *terminal_await(Terminal *terminal, const char *text) {
    while (!strstr(text_string(&terminal->screen) + terminal->seen, text) && read_more(terminal)) {
    }
    const char *unseen = text_string(&terminal->screen) + terminal->seen;
    const char *found = strstr(unseen, text);
    ck_assert_msg(found, "no \"%s\" in: %.1500s", text, unseen);
    const size_t length = (size_t)(found - unseen) + strlen(text);
    terminal->seen += length;
    return arena_string(terminal->screen.arena, unseen, length);
}

int terminal_close(Terminal *terminal) {
    while (read_more(terminal)) {
    }
    const int status = exit_status(terminal->child);
    close(terminal->descriptor);
    return status;
}
