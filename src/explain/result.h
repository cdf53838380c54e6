/* An answer as the user sees it. */
#ifndef SQEMA_EXPLAIN_RESULT_H
#define SQEMA_EXPLAIN_RESULT_H

#include "answer/answer.h"
#include "explain/page.h"

/* The conditions with their names; or, in short, why it is stuck. */
void show_answer(Page *page, const Answer *answer);

/* What a witness or a theorem says on whether a first-order condition exists; NULL if there is
 * neither. */
const char *knowledge_text(const Page *page, const Answer *answer);

/* That, or else what the answer leaves open; NULL if it is first-order. */
const char *answer_verdict(const Page *page, const Answer *answer);

/* What every frame of a goal without a first-order global condition satisfies; NULL if nothing is
 * known. */
const char *necessary_text(const Page *page, const Answer *answer);

/* For a document: that, with what is known of its frames and of its validity in the class. */
Strings answer_verdicts(const Page *page, const Answer *answer);

/* Its names; "" if it has none. */
const char *names_text(const Page *page, const Answer *answer);

/* Short phrases on the answer: names, class, canonicity, the rules needed. */
Strings answer_remarks(const Page *page, const Answer *answer);

/* How to read its fixed points, a sentence each. */
Strings answer_readings(const Page *page, const Answer *answer);

#endif
