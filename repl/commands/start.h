/* What `goal` shares with -e and lists. */
#ifndef SQEMA_REPL_COMMANDS_START_H
#define SQEMA_REPL_COMMANDS_START_H

#include "question/goal.h"
#include "repl/session/call.h"

/* Replaces `frames` by the logic that the goal's turnstile names, if it names one. The problem has
 * a message if that cannot be assumed. */
Problem frames_asked(Store *store, Catalogue *catalogue, const ParsedGoal *goal,
                     const FrameClass **frames);

/* Starts a derivation of a formula that fits the class. */
void start_goal(Call *call, const Formula *formula, const FrameClass *frames);

/* The same for the rest of the line, which must have no modality. */
bool start_intuitionistic(Call *call, const FrameClass *orders);

#endif
