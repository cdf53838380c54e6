/* All that is known about a goal at the end of a derivation, finished or stuck. */
#ifndef SQEMA_ANSWER_ANSWER_H
#define SQEMA_ANSWER_ANSWER_H

#include "answer/judgement.h"
#include "answer/theorems.h"
#include "certify/thesis.h"
#include "check/pattern.h"
#include "names/names.h"
#include "simplify/correspondent.h"
#include "strategy/classify.h"
#include "strategy/prospect.h"

typedef enum { STATUS_FIRST_ORDER, STATUS_FIXPOINT, STATUS_STUCK } Status;

typedef struct {
    const Derivation *derivation;
    Status status;
    /* If it is stuck there is no local condition, but there may be a global one. */
    Correspondent condition;
    /* Without a first-order global condition: what all its frames satisfy. */
    const Condition *necessary;
    Leads leads;
    Judgement judgement;         /* if a class is assumed */
    Naming naming, consequences; /* of the global condition; of the necessary one */
    const char *intermediate; /* the logic between intuitionistic and classical with its frames */
    Classification classification;
    bool canonical; /* proved to be; false says nothing */
    Knowledge knowledge;
    const Witness *witness; /* only from answer_with_witness() */
    Obstacles obstacles;    /* if stuck */
    bool examined;          /* a separate proof was looked for */
    Grounds claims[CLAIM_COUNT];
} Answer;

const Answer *answer_of(Store *store, Catalogue *catalogue, const Derivation *derivation);

/* The same answer, after a search for a proof that the goal has no first-order condition. */
const Answer *answer_with_witness(Store *store, const Answer *answer);

/* The same with another judgement, and the claims that go with it. */
Answer *answer_with_judgement(Store *store, const Answer *answer, Judgement judgement);

static inline bool answer_is_checked(const Answer *answer) {
    return answer->claims[CLAIM_LOCAL].kind == GROUNDS_CHECKED;
}

const char *status_name(Status status);

/* A hybrid formula that is valid at the same worlds of the same frames as the goal. */
const Formula *remaining_formula(Store *store, const Derivation *derivation);

/* The extended rules that it uses, each once, in the order of their first use. */
Moves extended_moves(Arena *arena, Derivations stages);

#endif
