/* Replies that are taller than the screen, shown a screenful at a time. */
#ifndef SQEMA_REPL_TERMINAL_PAGER_H
#define SQEMA_REPL_TERMINAL_PAGER_H

#include "repl/session/host.h"

/* Writes the text whole unless both its stream and the output are on a screen. */
void pager_write(Stream stream, const char *text, bool colour);

#endif
