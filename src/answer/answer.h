/* All that is known about a goal at the end of a derivation, finished or stuck. */
#ifndef SQEMA_ANSWER_ANSWER_H
#define SQEMA_ANSWER_ANSWER_H

#include "answer/judgement.h"
#include "answer/theorems.h"
#include "check/pattern.h"
#include "names/names.h"
#include "simplify/correspondent.h"
#include "strategy/classify.h"
#include "strategy/prospect.h"

typedef enum { STATUS_FIRST_ORDER, STATUS_FIXPOINT, STATUS_STUCK } Status;

typedef struct {
    const Derivation *derivation;
    Status status;
    Correspondent
        condition; /* if it is stuck there is no local one, but there may be a global one */
    const Condition
        *necessary;      /* without a first-order global condition: what all its frames satisfy */
    Judgement judgement; /* if a class is assumed */
    Naming naming, consequences; /* of the global condition; of the necessary one */
    Classification classification;
    bool canonical; /* proved to be; false says nothing */
    Knowledge knowledge;
    const Witness *witness; /* only from answer_with_witness() */
    Obstacles obstacles;    /* if stuck */
} Answer;

const Answer *answer_of(Store *store, Catalogue *catalogue, const Derivation *derivation);

/* The same answer, after a search for a proof that the goal has no first-order condition. */
const Answer *answer_with_witness(Store *store, const Answer *answer);

const char *status_name(Status status);

/* A hybrid formula that is valid at the same worlds of the same frames as the goal. */
const Formula *remaining_formula(Store *store, const Derivation *derivation);

/* The extended rules that it uses, each once, in the order of their first use. */
Moves extended_moves(Arena *arena, Derivations stages);

#endif
