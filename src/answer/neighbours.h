/* Formulas one edit away from a goal, on which the core rules succeed. */
#ifndef SQEMA_ANSWER_NEIGHBOURS_H
#define SQEMA_ANSWER_NEIGHBOURS_H

#include "answer/answer.h"

typedef struct {
    const char *edit; /* such as "drop a □" */
    const Answer *answer;
    Truth stronger, weaker; /* its frames are all the goal's; the goal's are all its */
} Neighbour;

typedef VEC(Neighbour) Neighbours;

/* Up to three, with different conditions, none of them trivial. */
Neighbours neighbours_of(Store *store, Catalogue *catalogue, const FrameClass *frames,
                         const Formula *goal);

/* Fills in how its frames compare with those of the answer's goal. */
void neighbour_compare(Store *store, const Answer *answer, Neighbour *neighbour);

#endif
