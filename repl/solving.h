/* Solving without a shell: -e and --batch. Nothing of one formula outlives it. */
#ifndef SQEMA_REPL_SOLVING_H
#define SQEMA_REPL_SOLVING_H

#include "repl/session/formats.h"
#include "repl/session/session.h"

Outcome solve_one(Session *session, const char *formula, Format format);
Outcome solve_list(Session *session, const char *path);

#endif
