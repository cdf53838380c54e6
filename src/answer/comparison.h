/* Which way a goal and a described class imply each other, on the frames that are assumed. */
#ifndef SQEMA_ANSWER_COMPARISON_H
#define SQEMA_ANSWER_COMPARISON_H

#include "answer/answer.h"
#include "answer/description.h"
#include "semantics/survey.h"

/* A further prover for first-order conditions with x free, tried last. It may be NULL. */
typedef bool Oracle(void *data, const Condition *premise, const Condition *conclusion);

typedef struct {
    Truth implies; /* the guess holds wherever the goal is valid */
    Truth implied;
    Question question;
    Survey survey;
    bool by_oracle;      /* one of the proofs is */
    const char *grounds; /* if a theorem shows that they differ, and no small frame does: a clause
                            that can follow "since" */
} Comparison;

/* The signature has the relations of the goal, the class and the guess. */
Comparison comparison_of(Store *store, const Answer *answer, const Description *guess,
                         Signature signature, Oracle *oracle, void *data);

/* Takes in that the answer may rule out every first-order condition. */
void comparison_use_knowledge(Comparison *comparison, const Answer *answer);

#endif
