#include "repl/system/streams.h"

#include "base/utf8.h"
#include "repl/system/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { GLANCE_MILLISECONDS = 20, MOST_DIGITS = 9 };

static bool leads_to(const char *path, int descriptor) {
    struct stat named;
    struct stat opened;
    return stat(path, &named) == 0 && fstat(descriptor, &opened) == 0 &&
           named.st_dev == opened.st_dev && named.st_ino == opened.st_ino;
}

int stream_descriptor(const char *path) {
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    for (size_t n = 0; n < COUNT_OF(folders); n++) {
        const char *number = starts_with(path, folders[n]) ? path + strlen(folders[n]) : "";
        const size_t digits = count_while(number, is_digit);
        if (digits && digits <= MOST_DIGITS && !number[digits]) {
            return (int)strtol(number, NULL, 10);
        }
    }
    if (leads_to(path, STDOUT_FILENO)) {
        return STDOUT_FILENO;
    }
    return leads_to(path, STDERR_FILENO) ? STDERR_FILENO : NO_DESCRIPTOR;
}

/* An inherited descriptor may block, but a pipe that is ready takes PIPE_BUF bytes at once. */
int stream_write(Budget *budget, int descriptor, const char *bytes, size_t length) {
    if ((fcntl(descriptor, F_GETFL) & O_ACCMODE) == O_RDONLY) {
        return EBADF;
    }
    output_progress(NULL);
    while (length) {
        budget_check(budget);
        struct pollfd ready = {.fd = descriptor, .events = POLLOUT};
        if (poll(&ready, 1, GLANCE_MILLISECONDS) <= 0) {
            continue;
        }
        const ssize_t written = write(descriptor, bytes, length < PIPE_BUF ? length : PIPE_BUF);
        if (written >= 0) {
            bytes += written;
            length -= (size_t)written;
        } else if (errno != EINTR && errno != EAGAIN) {
            return errno;
        }
    }
    return 0;
}

/* A named pipe cannot be opened until it has a reader. */
static int open_when_read(Budget *budget, const char *path) {
    struct stat status;
    const bool is_pipe = stat(path, &status) == 0 && S_ISFIFO(status.st_mode);
    for (;;) {
        const int descriptor = open(path, O_WRONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY);
        if (descriptor >= 0 || errno != ENXIO || !is_pipe) {
            return descriptor;
        }
        poll(NULL, 0, GLANCE_MILLISECONDS);
        budget_check(budget);
    }
}

static void close_descriptor(void *descriptor) {
    close(*(const int *)descriptor);
}

int stream_write_to(Arena *arena, const char *path, const char *bytes, size_t length) {
    int *descriptor = NEW(arena, int);
    Resource *resource = NEW(arena, Resource);
    *descriptor = open_when_read(arena->budget, path);
    if (*descriptor < 0) {
        return errno;
    }
    *resource = (Resource){.release = close_descriptor, .handle = descriptor};
    budget_hold(arena->budget, resource);
    const int error = stream_write(arena->budget, *descriptor, bytes, length);
    budget_let_go(arena->budget, resource);
    return error;
}
