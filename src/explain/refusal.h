/* Why a move was refused: the condition that failed, where, and what to try instead. */
#ifndef SQEMA_EXPLAIN_REFUSAL_H
#define SQEMA_EXPLAIN_REFUSAL_H

#include "explain/page.h"
#include "kernel/derivation.h"

const char *refusal_text(const Page *page, const Derivation *derivation, Move move,
                         Refusal refusal);

#endif
