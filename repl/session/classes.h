/* Classes of frames as the arguments of commands, and as the logic that a turnstile names. */
#ifndef SQEMA_REPL_SESSION_CLASSES_H
#define SQEMA_REPL_SESSION_CLASSES_H

#include "answer/description.h"
#include "question/goal.h"
#include "repl/session/call.h"

/* The rest of the line as a class. `signature` gets its relations, the goal's and the assumed ones.
 */
bool take_description(Call *call, Description *description, Signature *signature);

void note_closed_variables(Page *page, Strings names);

/* What is assumed, with the rest of the line added; NULL if that fails the command. */
const FrameClass *take_class(Call *call);

/* Replaces `frames` by the logic that the goal's turnstile names, if it names one. The problem has
 * a message if that cannot be assumed. */
Problem frames_asked(Store *store, Catalogue *catalogue, const ParsedGoal *goal,
                     const FrameClass **frames);

/* Puts the goal, if there is one, in another class: at its start, or after the same moves. */
bool move_into(Call *call, const FrameClass *frames, bool keep_moves);

#endif
