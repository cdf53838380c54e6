/* Optional programs, found on the PATH and started without a shell. */
#ifndef SQEMA_REPL_SYSTEM_PROCESS_H
#define SQEMA_REPL_SYSTEM_PROCESS_H

#include "base/text.h"
#include "repl/session/host.h"

/* Gives the program `input` and collects what it prints. It is stopped after so many seconds, and
 * when the budget ends. `arguments` starts with its name and ends with NULL. */
ProcessOutcome process_run(const char *const *arguments, const char *input, double seconds,
                           Text *output);

#endif
