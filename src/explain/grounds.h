/* The claims of an answer, each with what it rests on. */
#ifndef SQEMA_EXPLAIN_GROUNDS_H
#define SQEMA_EXPLAIN_GROUNDS_H

#include "answer/answer.h"
#include "explain/page.h"

/* For JSON: "local", "theorem" and so on; "checked", "cited", "elimination" or "prover". */
const char *claim_name(Claim claim);
const char *grounds_name(GroundsKind kind);

void show_claims(Page *page, const Answer *answer);

#endif
