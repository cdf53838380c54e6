#include "repl/system/files.h"

#include "repl/system/input.h"
#include "repl/system/streams.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { READ_WRITE = 0666, PERMISSIONS = 0777, MOST_LINKS = 40 };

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

static int write_and_close(int descriptor, const char *bytes, size_t length) {
    int error = descriptor < 0 ? errno : 0;
    while (!error && length) {
        const ssize_t written = write(descriptor, bytes, length);
        error = written < 0 && errno != EINTR ? errno : 0;
        bytes += written > 0 ? written : 0;
        length -= written > 0 ? (size_t)written : 0;
    }
    if (!error && fsync(descriptor) != 0) {
        error = errno;
    }
    if (descriptor >= 0 && close(descriptor) != 0 && !error) {
        error = errno;
    }
    return error;
}

/* The path of `name` in the folder that holds `path`. */
static char *beside(Arena *arena, const char *path, const char *name) {
    const char *slash = strrchr(path, '/');
    Text text = text_new(arena);
    text_append(&text, path, slash ? (size_t)(slash + 1 - path) : 0);
    text_add(&text, name);
    return text.bytes;
}

/* Unlike realpath(), this reaches a file that does not exist yet. */
static const char *link_end(Arena *arena, const char *path) {
    char target[PATH_MAX];
    for (size_t n = 0; n < MOST_LINKS; n++) {
        const ssize_t length = readlink(path, target, sizeof target - 1);
        if (length <= 0) {
            break;
        }
        target[length] = '\0';
        path = beside(arena, *target == '/' ? "" : path, target);
    }
    return path;
}

/* A new name survives a crash only once this is done. Not every file system allows it. */
static int sync_folder(const char *folder) {
    const int descriptor = open(folder, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return 0;
    }
    const int error = fsync(descriptor) != 0 && errno == EIO ? EIO : 0;
    close(descriptor);
    return error;
}

static mode_t new_file_mode(void) {
    const mode_t mask = umask(0);
    umask(mask);
    return READ_WRITE & ~mask;
}

static bool take_owner(int descriptor, const struct stat *old) {
    struct stat status;
    return fchown(descriptor, old->st_uid, old->st_gid) == 0 ||
           (fstat(descriptor, &status) == 0 && status.st_uid == old->st_uid &&
            status.st_gid == old->st_gid);
}

/* `old` is NULL if there is no such file yet. */
static int replace_regular(Arena *arena, const char *path, const struct stat *old,
                           const char *bytes, size_t length) {
    const char *folder = beside(arena, path, ".");
    char *temporary = beside(arena, path, ".sqema-XXXXXX");
    const int descriptor = mkstemp(temporary);
    if (descriptor < 0) {
        return errno;
    }
    const bool same_owner = !old || take_owner(descriptor, old);
    fchmod(descriptor, old ? old->st_mode & PERMISSIONS : new_file_mode());
    int error = write_and_close(descriptor, bytes, length);
    if (!error && same_owner) {
        if (rename(temporary, path) == 0) {
            return sync_folder(folder);
        }
        error = errno;
    }
    unlink(temporary);
    /* Another's file stays theirs only if it is written in place. The copy has shown it fits. */
    return error ? error
                 : write_and_close(open(path, O_WRONLY | O_TRUNC | O_CLOEXEC), bytes, length);
}

int file_replace(Arena *arena, const char *path, const char *bytes, size_t length) {
    const int descriptor = stream_descriptor(path);
    if (descriptor != NO_DESCRIPTOR) {
        return stream_write(arena->budget, descriptor, bytes, length);
    }
    struct stat status;
    if (stat(path, &status) != 0) {
        return errno == ENOENT ? replace_regular(arena, link_end(arena, path), NULL, bytes, length)
                               : errno;
    }
    if (!S_ISREG(status.st_mode)) {
        return stream_write_to(arena, path, bytes, length);
    }
    return access(path, W_OK) == 0
               ? replace_regular(arena, link_end(arena, path), &status, bytes, length)
               : errno;
}

int file_create(Arena *arena, const char *path, const char *bytes, size_t length) {
    const char *folder = beside(arena, path, ".");
    const int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, READ_WRITE);
    if (descriptor < 0) {
        return errno;
    }
    const int error = write_and_close(descriptor, bytes, length);
    if (error) {
        unlink(path);
    }
    return error ? error : sync_folder(folder);
}
