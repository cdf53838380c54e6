/* A second look at an answer, to put its claims on grounds that a checker has accepted. */
#ifndef SQEMA_ANSWER_EXAMINATION_H
#define SQEMA_ANSWER_EXAMINATION_H

#include "answer/answer.h"

/* Tries for some milliseconds to prove the local condition, and to derive a theorem. */
const Answer *answer_examined(Store *store, const Answer *answer);

/* Tries at length, and for the global condition too. `gap` is set as in a Certification. */
const Answer *answer_examined_fully(Store *store, const Answer *answer, const char **gap);

/* A short derivation of a goal that the answer shows valid. It has no lines if none is found. */
Deduction answer_deduction(Store *store, const Answer *answer);

#endif
