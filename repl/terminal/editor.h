/* One line from Readline, which Ctrl-C abandons. */
#ifndef SQEMA_REPL_TERMINAL_EDITOR_H
#define SQEMA_REPL_TERMINAL_EDITOR_H

#include <signal.h>

/* Call this once Readline has its name and its stream. SIGINT sets the flag; the editor clears it,
 * since at the prompt there is nothing to interrupt. */
void editor_open(volatile sig_atomic_t *interrupt);

/* Prompts until a line is entered, and returns it as UTF-8. The caller frees it. NULL at the end of
 * input. */
char *editor_read(const char *prompt);

#endif
