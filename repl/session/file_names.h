/* Where a file name starts and ends in a command. */
#ifndef SQEMA_REPL_SESSION_FILE_NAMES_H
#define SQEMA_REPL_SESSION_FILE_NAMES_H

#include "repl/session/call.h"

bool command_takes_file(const Command *command);

/* Whether the text starts with a word that could be meant as a format, and then a blank. */
bool starts_with_bare_word(const char *text);

/* Puts back the part of a file name that was taken for a comment. The call has its command, and
 * no argument has been taken yet. */
void call_restore_file_name(Call *call, const char *line);

#endif
