/* The sentence for one step of a told proof. It is for narration.c alone. */
#ifndef SQEMA_EXPLAIN_SENTENCES_H
#define SQEMA_EXPLAIN_SENTENCES_H

#include "explain/narrator.h"

/* Each valuation but the first starts a paragraph. */
void announce_valuation(Narration *work, Fact fact);

void tell_consequence(Narration *work, const ToldStep *step);

void tell_obtaining(Narration *work, const ToldStep *step);

void tell_contradiction(Narration *work, const ToldStep *step);

/* The last step of a passage, where it only puts together what has been said. */
bool tell_arrival(Narration *work, const ToldStep *step);

void tell_given(Narration *work, const Unpacking *given, bool for_contradiction);

/* The start of an induction's step. */
void tell_hypothesis(Narration *work, const Unpacking *given);

#endif
