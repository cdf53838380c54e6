/* From a line to the command that it means. */
#ifndef SQEMA_REPL_SESSION_DISPATCH_H
#define SQEMA_REPL_SESSION_DISPATCH_H

#include "repl/session/call.h"

/* Sets the call's line, command and arguments. False, having failed the call, if it means none. */
bool dispatch_find(Call *call, const char *line);

/* Carries out the command that was found. If it fails, the call's shell is as it was. */
bool dispatch_run(Call *call);

static inline bool dispatch(Call *call, const char *line) {
    return dispatch_find(call, line) && dispatch_run(call);
}

/* Prints the line after a prompt, as if it had been typed. */
void dispatch_echo(Call *call, const char *line);

/* By a unique prefix of its name. */
const Command *command_starting(const char *word, size_t length);

/* The command whose name is a slip of the finger away, if any. */
const Command *command_resembling(const char *word, size_t length);

#endif
