/* First-order conditions for theorem provers. R is written r, and R_a is r_a. */
#ifndef SQEMA_EXPORT_PROVERS_H
#define SQEMA_EXPORT_PROVERS_H

#include "answer/answer.h"

/* The global condition of a first-order answer, as an axiom. */
const char *export_tptp(Arena *arena, const Answer *answer);
const char *export_smtlib(Arena *arena, const Answer *answer);

/* The problem of whether one first-order condition implies another, for the same x. */
const char *tptp_implication(Arena *arena, const Condition *premise, const Condition *conclusion);

#endif
