/* `why` and `hint`: what is in the way, whose fault it is, and what to do next. */
#ifndef SQEMA_EXPLAIN_WHY_H
#define SQEMA_EXPLAIN_WHY_H

#include "answer/answer.h"
#include "explain/page.h"
#include "strategy/advice.h"

/* The obstacle, the verdict and the way on. The derivation is unfinished, and `answer` is where the
 * search from it ends. `way_back` is the command that returns to before the advice's misstep, if it
 * has one. */
void show_why(Page *page, const Derivation *derivation, const Answer *answer, const Advice *advice,
              const char *way_back);

/* For a finished derivation: where it needed more than the core rules, if it did. */
void show_why_finished(Page *page, const Answer *answer);

/* What has been gained, what its frames satisfy, and nearby formulas that succeed. */
void show_why_more(Page *page, Catalogue *catalogue, const Derivation *derivation,
                   const Answer *answer);

/* The move that lost the goal, the way back, and a better move. */
void show_misstep(Page *page, const Advice *advice, const char *way_back);

/* What the first move of a route is for. */
const char *route_reason(const Page *page, const Route *route);

#endif
