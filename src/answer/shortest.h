/* Solving for an answer that does not depend on how the goal was put. */
#ifndef SQEMA_ANSWER_SHORTEST_H
#define SQEMA_ANSWER_SHORTEST_H

#include "answer/answer.h"
#include "strategy/solve.h"

/* The answer of solve_all(); or, from the start of a derivation, of another that gives a much
 * shorter one. */
const Answer *shortest_answer(Store *store, Catalogue *catalogue, const Derivation *derivation,
                              RuleSet rules);

#endif
