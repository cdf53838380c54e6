#include "repl/system/process.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

/* POSIX leaves it to the program to declare this. */
extern char **environ;

typedef struct {
    FILE *in, *out;
    pid_t child;
} Process;

static void release(void *data) {
    const Process *process = data;
    if (process->child > 0) {
        kill(process->child, SIGKILL);
        waitpid(process->child, NULL, 0);
    }
    FILE *const files[] = {process->in, process->out};
    for (size_t n = 0; n < COUNT_OF(files); n++) {
        if (files[n]) {
            (void)fclose(files[n]);
        }
    }
}

static int start(Process *process, char *const *arguments, const char *input) {
    process->in = tmpfile();
    process->out = tmpfile();
    if (!process->in || !process->out || fputs(input, process->in) == EOF ||
        fseek(process->in, 0, SEEK_SET) != 0) {
        return EIO;
    }
    /* If this was inherited as ignored, the exit status would be thrown away. */
    (void)signal(SIGCHLD, SIG_DFL);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(process->in), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(process->out), STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t child = 0;
    const int error = posix_spawnp(&child, arguments[0], &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    process->child = error ? 0 : child;
    return error;
}

static ProcessOutcome await(Process *process, Budget *budget, double seconds) {
    const double deadline = budget_clock() + seconds;
    int status = 0;
    pid_t ended = 0;
    while ((ended = waitpid(process->child, &status, WNOHANG)) == 0) {
        budget_check(budget);
        if (budget_clock() > deadline) {
            return PROCESS_TOO_SLOW;
        }
        nanosleep(&(struct timespec){.tv_nsec = 2000000}, NULL);
    }
    process->child = 0;
    budget_check(budget);
    if (ended < 0 || !WIFEXITED(status)) {
        return PROCESS_CRASHED;
    }
    return WEXITSTATUS(status) == 0 ? PROCESS_SUCCEEDED : PROCESS_FAILED;
}

ProcessOutcome process_run(const char *const *arguments, const char *input, double seconds,
                           Text *output) {
    Arena *arena = output->arena;
    size_t count = 0;
    while (arguments[count]) {
        count++;
    }
    char *const *copied = arena_copy(arena, arguments, (count + 1) * sizeof(char *));
    Process *process = NEW(arena, Process);
    Resource *resource = NEW(arena, Resource);
    *resource = (Resource){.release = release, .handle = process};
    budget_hold(arena->budget, resource);
    const int error = start(process, copied, input);
    ProcessOutcome outcome = error == ENOENT || error == EACCES ? PROCESS_MISSING : PROCESS_FAILED;
    if (!error) {
        outcome = await(process, arena->budget, seconds);
        rewind(process->out);
        char buffer[BUFSIZ];
        for (size_t got; (got = fread(buffer, 1, sizeof buffer, process->out)) > 0;) {
            text_append(output, buffer, got);
        }
    }
    budget_let_go(arena->budget, resource);
    return outcome;
}
