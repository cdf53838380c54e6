/* Single key presses, for `demo` and the pager. */
#ifndef SQEMA_REPL_TERMINAL_KEYS_H
#define SQEMA_REPL_TERMINAL_KEYS_H

#include <stdbool.h>

typedef enum { KEY_FORWARD, KEY_BACK, KEY_LEAVE } Key;

/* Shows the legend until one of those keys is pressed. */
Key key_wait(const char *legend, bool colour);

/* Whether more lines have been typed or pasted already. */
bool keys_pending(void);

#endif
