/* A Hilbert derivation in words. */
#ifndef SQEMA_EXPLAIN_DEDUCTION_H
#define SQEMA_EXPLAIN_DEDUCTION_H

#include "answer/answer.h"
#include "explain/page.h"

enum { MOST_LINES_PRINTED = 2000, MOST_LINES_EXPORTED = 200 };

/* "T, with ¬p for p", or "PL 1, 2" */
const char *line_reason(const Page *page, Logic logic, const HilbertLine *line);

/* A sentence that names the logic, and each axiom that is cited. */
const char *deduction_heading(const Page *page, const Goal *goal, const Deduction *deduction);

/* Whether it is short enough to be printed. */
bool deduction_fits(const Deduction *deduction, size_t most_lines);

void show_deduction(Page *page, const Goal *goal, const Deduction *deduction);

/* For a document: one that fits, if the answer says that the goal is valid. Else it has no lines.
 */
Deduction deduction_to_export(Store *store, const Answer *answer);

/* Why there is none to show. */
void show_no_deduction(Page *page, const Goal *goal, Judgement judgement);

/* The refusal of one that does not fit. */
const char *deduction_too_long(Arena *arena, const Deduction *deduction);

#endif
