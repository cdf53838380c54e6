/* The interactive shell, on GNU Readline. */
#ifndef SQEMA_REPL_TERMINAL_TERMINAL_H
#define SQEMA_REPL_TERMINAL_TERMINAL_H

#include "repl/session/session.h"

/* Until `quit` or the end of input. */
void terminal_run(Session *session);

#endif
