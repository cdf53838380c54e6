/* The terminal that a stream ends up on, and how much text goes on a row of it. */
#ifndef SQEMA_REPL_SYSTEM_SCREEN_H
#define SQEMA_REPL_SYSTEM_SCREEN_H

#include "repl/session/host.h"

Screen screen_of(Stream stream);

/* The bytes of `text` that fill one row of so many columns, up to any line end. */
size_t screen_row_length(const char *text, size_t columns);

#endif
