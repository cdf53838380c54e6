/* One line of a session, carried out under the budget and answered in the chosen view. */
#ifndef SQEMA_REPL_SESSION_TURN_H
#define SQEMA_REPL_SESSION_TURN_H

#include "repl/session/session.h"

/* False if the command failed or met a limit; then nothing has changed. */
bool session_run(Session *session, const char *name, InputLine line);

/* Runs the command that an option of the same name stands for, and prints only what goes wrong. */
bool session_prepare(Session *session, const char *command, const char *argument);

#endif
