/* What worker.js calls. There is one session, which lasts as long as the worker. */
#ifndef SQEMA_REPL_WEB_ENTRIES_H
#define SQEMA_REPL_WEB_ENTRIES_H

#include "repl/session/typing.h"

/* False if there is no memory. */
bool web_open(void);

/* These two answer with "ok" and "changed". What did not change the session need not be repeated to
 * bring it back. A command that is `repeated` has no time-out, since it once finished. */
void web_type(char *line, bool repeated);
void web_press(Key key, bool repeated);

/* Carries out a command briefly, and then forgets all that it did. */
void web_try(const char *line, bool json);

/* Answers with the fields of view.h. Moves and obstacles take a search, so they can be left out. */
void web_view(bool with_offers);

/* Answers with the "words" that can follow, and whether a "file" can. */
void web_complete(const char *before);

#endif
