/* What `assume` shares with `compare`. */
#ifndef SQEMA_REPL_COMMANDS_LOGICS_H
#define SQEMA_REPL_COMMANDS_LOGICS_H

#include "answer/description.h"
#include "repl/session/call.h"

/* The relation that a name speaks of: the goal's only one, or else R. */
const Symbol *usual_relation(const Call *call);

/* The rest of the line as a class. `signature` gets its relations, the goal's and the assumed ones.
 */
bool take_description(Call *call, Description *description, Signature *signature);

void note_closed_variables(Page *page, Strings names);

#endif
