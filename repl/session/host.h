/* All that a session knows of the world outside: a sink for its replies, files, other programs. */
#ifndef SQEMA_REPL_SESSION_HOST_H
#define SQEMA_REPL_SESSION_HOST_H

#include "base/text.h"
#include "base/vector.h"

typedef enum { STREAM_OUTPUT, STREAM_ERRORS } Stream;

/* Where a stream ends up. Both sizes are 0 unless that is a screen. */
typedef struct {
    size_t columns, rows;
    bool colour;
    bool flowing; /* it applies the width and the colours by itself, as a web page does */
} Screen;

typedef enum {
    PROCESS_SUCCEEDED,
    PROCESS_FAILED,
    PROCESS_CRASHED,
    PROCESS_MISSING,
    PROCESS_TOO_SLOW
} ProcessOutcome;

typedef struct {
    void (*write)(Stream stream, const char *text);
    /* Shows a line of status until the next write, if someone is watching. NULL clears it. */
    void (*progress)(const char *text);
    Screen (*screen)(Stream stream);
    /* These three return an errno, or 0. The last never touches a file that is there already. */
    int (*read_lines)(Arena *arena, const char *path, Strings *lines);
    int (*replace_file)(Arena *arena, const char *path, const char *bytes, size_t length);
    int (*create_file)(Arena *arena, const char *path, const char *bytes, size_t length);
    ProcessOutcome (*run)(const char *const *arguments, const char *input, double seconds,
                          Text *output);
    bool sealed; /* no other program can be run, so it is no use to suggest one */
    const char *const *examples_folders; /* ended by NULL */
} Host;

/* A line as the host hands it over. */
typedef struct {
    const char *text; /* until the next line is read; empty if it is too long */
    size_t number;
    bool too_long;
} InputLine;

#endif
