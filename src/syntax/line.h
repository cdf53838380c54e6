/* A line of a script or a list: its blanks and its comment. */
#ifndef SQEMA_SYNTAX_LINE_H
#define SQEMA_SYNTAX_LINE_H

#include "base/arena.h"

/* Makes no-break and other wide spaces, as in text from a web page, plain ones. */
void plain_spaces(char *line);

/* At %, or at a run of # before a blank, a ! or the end. */
bool starts_comment(const char *text);

/* The bytes before any comment. */
size_t code_length(const char *line);

/* The line without its comment and the blanks before that. */
const char *code_of(Arena *arena, const char *line);

#endif
