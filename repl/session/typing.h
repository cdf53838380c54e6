/* What a line or a single key does when someone is at the keys, in a terminal or in the page. */
#ifndef SQEMA_REPL_SESSION_TYPING_H
#define SQEMA_REPL_SESSION_TYPING_H

#include "repl/session/session.h"

typedef enum { KEY_FORWARD, KEY_BACK, KEY_LEAVE } Key;

/* False if the command failed. An empty line starts the tutorial's next lesson, if one is due. */
bool session_type(Session *session, const char *line);

/* For a demo that is playing. False if its step failed. */
bool session_press(Session *session, Key key);

#endif
