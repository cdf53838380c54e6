#include "repl/system/output.h"

#include <errno.h>
#include <stdio.h>

bool output_failed(void) {
    return ferror(stdout);
}

void output_text(const char *text) {
    if (!output_failed() && (fputs(text, stdout) == EOF || fflush(stdout) == EOF) &&
        errno != EPIPE) {
        output_warning("sqema: cannot write the output: %s.", strerror(errno));
    }
}

/* If standard error fails too, there is no one left to tell. */
void output_error_text(const char *text) {
    (void)fputs(text, stderr);
}

void output_warning(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(stderr, format, arguments);
    va_end(arguments);
    output_error_text("\n");
}
