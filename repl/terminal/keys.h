/* Single key presses, for `demo`. */
#ifndef SQEMA_REPL_TERMINAL_KEYS_H
#define SQEMA_REPL_TERMINAL_KEYS_H

typedef enum { KEY_FORWARD, KEY_BACK, KEY_LEAVE } Key;

/* Shows the legend until one of those keys is pressed. */
Key key_wait(const char *legend);

#endif
