/* Single key presses, for `demo` and the pager. */
#ifndef SQEMA_REPL_TERMINAL_KEYS_H
#define SQEMA_REPL_TERMINAL_KEYS_H

#include "repl/session/typing.h"

/* Shows the legend until one of those keys is pressed. */
Key key_wait(const char *legend, bool colour);

/* Whether more lines have been typed or pasted already. */
bool keys_pending(void);

#endif
