#include "repl/system/posix.h"

#include "repl/system/files.h"
#include "repl/system/output.h"
#include "repl/system/process.h"
#include "repl/system/screen.h"

#include <langinfo.h>

static void write_stream(Stream stream, const char *text) {
    (stream == STREAM_OUTPUT ? output_text : output_error_text)(text);
}

const Host *posix_host(void) {
    /* The second is for a program that has not been installed. */
    static const char *const examples[] = {EXAMPLES_FOLDER, SOURCE_FOLDER "/examples", NULL};
    static const Host host = {.write = write_stream,
                              .progress = output_progress,
                              .screen = screen_of,
                              .read_lines = file_read_lines,
                              .replace_file = file_replace,
                              .create_file = file_create,
                              .run = process_run,
                              .examples_folders = examples};
    return &host;
}

bool locale_is_utf8(void) {
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}
