/* Lines of a file as UTF-8, however it was saved: with a byte-order mark, in UTF-16 or
 * Windows-1252, and with any line end. It reads no further than it must, so a pipe can converse. */
#ifndef SQEMA_REPL_SYSTEM_INPUT_H
#define SQEMA_REPL_SYSTEM_INPUT_H

#include "repl/session/host.h"

typedef struct Input Input;

/* "-" is standard input. NULL, with errno set, if it cannot be opened. */
Input *input_open(const char *path);
void input_close(Input *input);

/* False at the end, or after an error. A NUL byte comes as the character U+2400. */
bool input_next(Input *input, InputLine *line);

/* Text that is not UTF-8 is taken to be Windows-1252, and converted into `converted`, which has
 * room for three times as many bytes and a NUL. Returns whichever of the two is to be read. */
char *input_decoded(char *text, size_t length, char *converted);

/* The errno of a failed read, or 0. */
int input_error(const Input *input);

#endif
