#include "repl/system/files.h"

#include "repl/system/input.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static void close_input(void *input) {
    input_close(input);
}

int file_read_lines(Arena *arena, const char *path, Strings *lines) {
    struct stat status;
    if (stat(path, &status) != 0) {
        return errno;
    }
    /* A device or a pipe could keep the shell waiting past any time-out. */
    if (!S_ISREG(status.st_mode)) {
        return S_ISDIR(status.st_mode) ? EISDIR : EINVAL;
    }
    Resource *resource = NEW(arena, Resource);
    Input *input = input_open(strcmp(path, "-") == 0 ? "./-" : path);
    if (!input) {
        return errno;
    }
    *resource = (Resource){.release = close_input, .handle = input};
    budget_hold(arena->budget, resource);
    for (InputLine line; input_next(input, &line);) {
        budget_poll(arena->budget);
        if (line.too_long) {
            budget_exceed(arena->budget, LIMIT_LINE);
        }
        const char *copy = arena_string(arena, line.text, strlen(line.text));
        VEC_PUSH(arena, *lines, copy);
    }
    const int error = input_error(input);
    budget_let_go(arena->budget, resource);
    return error;
}

static int write_and_close(int descriptor, const char *bytes, size_t length, bool durable) {
    int error = descriptor < 0 ? errno : 0;
    while (!error && length) {
        const ssize_t written = write(descriptor, bytes, length);
        error = written < 0 && errno != EINTR ? errno : 0;
        bytes += written > 0 ? written : 0;
        length -= written > 0 ? (size_t)written : 0;
    }
    if (!error && durable && fsync(descriptor) != 0) {
        error = errno;
    }
    if (descriptor >= 0 && close(descriptor) != 0 && !error) {
        error = errno;
    }
    return error;
}

int file_replace(Arena *arena, const char *path, const char *bytes, size_t length) {
    enum { READ_WRITE = 0666, PERMISSIONS = 0777 };
    struct stat status;
    char resolved[PATH_MAX];
    const mode_t mask = umask(0);
    umask(mask);
    mode_t mode = READ_WRITE & ~mask;
    if (stat(path, &status) == 0) {
        /* A device must be written to, never replaced; and a link is followed. */
        if (!S_ISREG(status.st_mode)) {
            return write_and_close(open(path, O_WRONLY | O_CLOEXEC | O_NONBLOCK), bytes, length,
                                   false);
        }
        if (access(path, W_OK) != 0) {
            return errno;
        }
        mode = status.st_mode & PERMISSIONS;
        path = realpath(path, resolved) ? resolved : path;
    }
    const char *pattern = format_string(arena, "%s.XXXXXX", path);
    char *temporary = arena_string(arena, pattern, strlen(pattern));
    const int descriptor = mkstemp(temporary);
    if (descriptor < 0) {
        return errno;
    }
    fchmod(descriptor, mode);
    int error = write_and_close(descriptor, bytes, length, true);
    if (!error && rename(temporary, path) != 0) {
        error = errno;
    }
    if (error) {
        unlink(temporary);
    }
    return error;
}
