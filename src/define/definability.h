/* Whether a formula of the basic modal language defines a class of frames. */
#ifndef SQEMA_DEFINE_DEFINABILITY_H
#define SQEMA_DEFINE_DEFINABILITY_H

#include "define/formulas.h"

typedef struct {
    Quest quest;
    Defining basic;
    Obstruction obstruction; /* never beside a basic formula */
    Defining richer;         /* without one: a formula with as few extras as will do */
    size_t searched;         /* no obstruction has frames of so many worlds or fewer */
    bool tried_rows;
} Definability;

/* The sentence is first-order, and its relations and the class's are binary. */
const Definability *definability_of(Store *store, const Condition *sentence,
                                    const FrameClass *frames);

Quest quest_of(Store *store, const Condition *sentence, const FrameClass *frames);

/* The first stages of the search for an obstruction, by themselves. */
Obstruction usual_obstruction(const Quest *quest);

#endif
