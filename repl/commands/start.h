/* What `goal` shares with -e and lists. */
#ifndef SQEMA_REPL_COMMANDS_START_H
#define SQEMA_REPL_COMMANDS_START_H

#include "question/goal.h"
#include "repl/session/call.h"

/* Replaces `frames` by the logic that the goal's turnstile names, if it names one. The problem has
 * a message if that cannot be assumed. */
Problem frames_asked(Store *store, Catalogue *catalogue, const ParsedGoal *goal,
                     const FrameClass **frames);

#endif
