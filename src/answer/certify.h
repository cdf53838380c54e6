/* The certificate of an answer. */
#ifndef SQEMA_ANSWER_CERTIFY_H
#define SQEMA_ANSWER_CERTIFY_H

#include "answer/answer.h"
#include "certify/thesis.h"

/* Of its local condition; or if it has none, of its global one. */
static inline Certification certify(Store *store, const Answer *answer, Patience patience) {
    const Condition *local = answer->condition.local;
    const Thesis thesis = {answer->derivation, local ? local : answer->condition.global, !local,
                           answer->leads};
    return thesis_certify(store, thesis, patience);
}

#endif
