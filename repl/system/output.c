#include "repl/system/output.h"

#include "repl/system/screen.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>

static bool showing_progress;

/* Whole texts only, and no more than a pipe takes at once, so that a killed program leaves no half
 * line. */
static struct {
    char bytes[PIPE_BUF];
    size_t length;
    double due;
} waiting;

void output_progress(const char *text) {
    const size_t columns = text ? screen_of(STREAM_ERRORS).columns : 0;
    if (columns) {
        /* A line that wrapped could not be cleared again. */
        (void)fprintf(stderr, "\r\033[K%.*s", (int)screen_row_length(text, columns - 1), text);
    } else if (showing_progress) {
        (void)fputs("\r\033[K", stderr);
    }
    showing_progress = columns > 0;
}

bool output_failed(void) {
    return ferror(stdout);
}

void output_text(const char *text) {
    output_bytes(text, strlen(text));
}

static void write_out(const char *bytes, size_t length) {
    output_progress(NULL);
    if (!output_failed() && (fwrite(bytes, 1, length, stdout) < length || fflush(stdout) == EOF) &&
        errno != EPIPE) {
        output_warning("sqema: cannot write the output: %s.", strerror(errno));
    }
}

void output_bytes(const char *bytes, size_t length) {
    output_flush();
    write_out(bytes, length);
}

void output_soon(const char *text) {
    static const double PATIENCE = 0.01;
    const size_t length = strlen(text);
    if (length > sizeof waiting.bytes - waiting.length) {
        output_flush();
    }
    if (length > sizeof waiting.bytes) {
        write_out(text, length);
        return;
    }
    waiting.due = waiting.length ? waiting.due : budget_clock() + PATIENCE;
    memcpy(waiting.bytes + waiting.length, text, length);
    waiting.length += length;
}

bool output_pulse(double now) {
    const bool due = waiting.length && now >= waiting.due;
    if (due) {
        output_flush();
    }
    return due;
}

void output_flush(void) {
    const size_t length = waiting.length;
    waiting.length = 0;
    if (length) {
        write_out(waiting.bytes, length);
    }
}

void output_error_text(const char *text) {
    output_error_bytes(text, strlen(text));
}

/* If standard error fails too, there is no one left to tell. */
void output_error_bytes(const char *bytes, size_t length) {
    output_flush();
    output_progress(NULL);
    (void)fwrite(bytes, 1, length, stderr);
}

void output_warning(const char *format, ...) {
    output_flush();
    output_progress(NULL);
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(stderr, format, arguments);
    va_end(arguments);
    output_error_text("\n");
}
