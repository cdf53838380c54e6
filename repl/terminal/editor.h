/* One line from Readline, which Ctrl-C abandons. */
#ifndef SQEMA_REPL_TERMINAL_EDITOR_H
#define SQEMA_REPL_TERMINAL_EDITOR_H

/* Prompts until a line is entered. The caller frees it. NULL at the end of input. */
char *editor_read(const char *prompt);

#endif
