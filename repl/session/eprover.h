/* Asking the E prover whether one first-order condition implies another. */
#ifndef SQEMA_REPL_SESSION_EPROVER_H
#define SQEMA_REPL_SESSION_EPROVER_H

#include "repl/session/call.h"

typedef enum {
    EPROVER_PROVED,
    EPROVER_NOT_PROVED, /* it found a countermodel, gave up or ran out of time */
    EPROVER_MISSING,
    EPROVER_BROKEN, /* it crashed, or gave no verdict */
} EproverOutcome;

/* It gets a third of the time that the command has left, and three seconds at most. */
EproverOutcome ask_e(Call *call, const Condition *premise, const Condition *conclusion);

#endif
