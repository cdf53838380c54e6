/* The mode in which commands come from a file or a pipe. */
#ifndef SQEMA_REPL_SCRIPT_H
#define SQEMA_REPL_SCRIPT_H

#include "repl/session/session.h"

/* "-" is standard input. False if it stopped at a failure. */
bool script_run(Session *session, const char *path, bool stop_at_failure);

#endif
