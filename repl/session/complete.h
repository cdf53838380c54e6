/* What could be typed next. */
#ifndef SQEMA_REPL_SESSION_COMPLETE_H
#define SQEMA_REPL_SESSION_COMPLETE_H

#include "repl/session/call.h"

typedef struct {
    Strings words;    /* all that fit here, whatever has been typed of the word itself */
    const char *file; /* where in `before` the name of a file may start; or NULL */
    bool format_fits; /* there too, so a name must not start with a bare word */
} Completions;

/* `before` is the line up to the word that is being typed. */
Completions completions_for(Store *store, const Shell *shell, const char *before);

#endif
