#include "repl/system/posix.h"

#include "repl/system/files.h"
#include "repl/system/output.h"
#include "repl/system/process.h"

#include <langinfo.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

static void write_stream(Stream stream, const char *text) {
    (stream == STREAM_OUTPUT ? output_text : output_error_text)(text);
}

static Screen screen_of(Stream stream) {
    struct winsize size = {0};
    if (ioctl(stream == STREAM_OUTPUT ? STDOUT_FILENO : STDERR_FILENO, TIOCGWINSZ, &size) != 0) {
        return (Screen){0};
    }
    const char *refusal = getenv("NO_COLOR");
    const char *kind = getenv("TERM");
    return (Screen){size.ws_col, size.ws_row,
                    !(refusal && *refusal) && !(kind && strcmp(kind, "dumb") == 0)};
}

const Host *posix_host(void) {
    static const Host host = {write_stream, screen_of,   file_read_lines,
                              file_replace, process_run, EXAMPLES_FOLDER};
    return &host;
}

bool locale_is_utf8(void) {
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}
