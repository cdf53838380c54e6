#include "repl/terminal/typed_lines.h"

#include "base/tuning.h"
#include "repl/system/output.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include <readline/history.h>

static void give_up(TypedLines *typed, int error) {
    output_warning("sqema: the command history will not be kept: cannot write %s: %s.", typed->path,
                   strerror(error));
    typed->path[0] = '\0';
}

void typed_lines_open(TypedLines *typed) {
    const char *state = getenv("XDG_STATE_HOME");
    const char *home = getenv("HOME");
    int length = -1;
    if (state && *state == '/') {
        length = snprintf(typed->path, sizeof typed->path, "%s/sqema/history", state);
    } else if (home) {
        length = snprintf(typed->path, sizeof typed->path, "%s/.local/state/sqema/history", home);
    }
    if (length < 0 || (size_t)length >= sizeof typed->path) {
        typed->path[0] = '\0';
        return;
    }
    for (char *slash = strchr(typed->path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(typed->path, S_IRWXU);
        *slash = '/';
    }
    /* Readline appends only to a file that exists. */
    const int descriptor =
        open(typed->path, O_WRONLY | O_CREAT | O_CLOEXEC | O_NONBLOCK, S_IRUSR | S_IWUSR);
    if (descriptor < 0) {
        give_up(typed, errno);
        return;
    }
    close(descriptor);
    history_truncate_file(typed->path, HISTORY_KEPT_LINES);
    read_history(typed->path);
}

void typed_lines_add(TypedLines *typed, const char *line) {
    const HIST_ENTRY *last = history_get(history_base + history_length - 1);
    if (!*line || (last && strcmp(last->line, line) == 0)) {
        return;
    }
    add_history(line);
    const int error = typed->path[0] ? append_history(1, typed->path) : 0;
    if (error) {
        give_up(typed, error);
    }
}
