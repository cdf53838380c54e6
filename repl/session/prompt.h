/* The prompt. It names what is assumed, so that this is always on the screen. */
#ifndef SQEMA_REPL_SESSION_PROMPT_H
#define SQEMA_REPL_SESSION_PROMPT_H

#include "repl/session/call.h"

enum { PROMPT_BYTES = 64 };

typedef struct {
    char text[PROMPT_BYTES]; /* "sqema [S4]>", without a blank after it */
} Prompt;

/* It takes no memory, so it needs no budget. */
Prompt prompt_of(const Shell *shell);

#endif
