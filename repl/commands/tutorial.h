/* The tutorial watches the learner's commands, which work as they always do. */
#ifndef SQEMA_REPL_COMMANDS_TUTORIAL_H
#define SQEMA_REPL_COMMANDS_TUTORIAL_H

#include "repl/session/call.h"

/* After a command has succeeded. `before` was the top of the history. */
void tutorial_observe(Call *call, const HistoryEntry *before);

#endif
