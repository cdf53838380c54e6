/* Finding the certificate of an answer. It happens only on request. */
#ifndef SQEMA_ANSWER_CERTIFY_H
#define SQEMA_ANSWER_CERTIFY_H

#include "answer/answer.h"
#include "answer/valuations.h"
#include "check/certificate.h"

typedef struct {
    Certificate certificate; /* has no formula unless the local condition is first-order */
    Valuations valuations;
    const char *
        gap; /* why it is not a whole proof, as a clause; NULL if it is one, and has been checked */
} Certification;

/* The answer has a local condition. */
Certification certify(Store *store, const Answer *answer);

#endif
