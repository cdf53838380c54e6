/* Finding the certificate of an answer. */
#ifndef SQEMA_ANSWER_CERTIFY_H
#define SQEMA_ANSWER_CERTIFY_H

#include "answer/answer.h"
#include "answer/valuations.h"
#include "check/certificate.h"

typedef struct {
    Certificate certificate; /* has no formula unless the local condition is first-order */
    Valuations valuations;
    const Checked *checked; /* NULL unless it is a whole proof */
    const char *gap;        /* then why not, as a clause */
} Certification;

typedef enum { CERTIFY_BRIEFLY, CERTIFY_FULLY } Patience;

/* The answer has a local condition. */
Certification certify(Store *store, const Answer *answer, Patience patience);

#endif
