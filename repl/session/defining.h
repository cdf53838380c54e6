/* What the command `define` shares with --define. */
#ifndef SQEMA_REPL_SESSION_DEFINING_H
#define SQEMA_REPL_SESSION_DEFINING_H

#include "define/definability.h"
#include "repl/session/call.h"
#include "repl/session/formats.h"

/* For the class that the rest of the line describes. NULL if that fails the command. */
const Definability *take_definability(Call *call);

/* The field "definition". */
void json_definition(Text *out, const Definability *found);

/* Of its obstruction; without one it has only a caption. */
Picture picture_of_definition(Store *store, const Definability *found);

/* NULL, with the reason in `refusal`, if it cannot be put in that format. */
const char *format_definition(Store *store, Format format, const Definability *found,
                              const char **refusal);

#endif
