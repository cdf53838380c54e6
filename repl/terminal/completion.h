/* The Tab key: Readline's side of completion. */
#ifndef SQEMA_REPL_TERMINAL_COMPLETION_H
#define SQEMA_REPL_TERMINAL_COMPLETION_H

#include "repl/session/session.h"

void completion_open(Session *session);

#endif
