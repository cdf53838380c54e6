/* The lines that were typed, kept between runs under XDG_STATE_HOME. */
#ifndef SQEMA_REPL_TERMINAL_TYPED_LINES_H
#define SQEMA_REPL_TERMINAL_TYPED_LINES_H

#include <limits.h>

typedef struct {
    char path[PATH_MAX]; /* empty once the file has proved unwritable */
} TypedLines;

void typed_lines_open(TypedLines *typed);
void typed_lines_add(TypedLines *typed, const char *line);

#endif
