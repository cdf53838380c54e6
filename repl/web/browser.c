#include "repl/web/browser.h"

#include "repl/system/files.h"

#include <errno.h>

static Screen page_screen(Stream stream) {
    (void)stream;
    return (Screen){.flowing = true};
}

static int read_lines(Arena *arena, const char *path, Strings *lines) {
    const int error = file_read_lines(arena, path, lines);
    if (error == ENOENT) {
        browser_lacks_file();
    }
    return error;
}

static int download(Arena *arena, const char *path, const char *bytes, size_t length) {
    (void)arena;
    browser_download(path, bytes, length);
    return 0;
}

static ProcessOutcome run_nothing(const char *const *arguments, const char *input, double seconds,
                                  Text *output) {
    (void)arguments, (void)input, (void)seconds, (void)output;
    return PROCESS_MISSING;
}

const Host *web_host(void) {
    static const char *const examples[] = {"examples", NULL};
    static const Host host = {.write = browser_write,
                              .progress = browser_progress,
                              .screen = page_screen,
                              .read_lines = read_lines,
                              .replace_file = download,
                              .create_file = download,
                              .run = run_nothing,
                              .sealed = true,
                              .examples_folders = examples};
    return &host;
}
