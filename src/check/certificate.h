/* The proof, in both directions, that a formula is valid at a world, or on a frame, exactly where a
 * condition holds. With it, nothing that found the condition need be trusted. Trusted code. */
#ifndef SQEMA_CHECK_CERTIFICATE_H
#define SQEMA_CHECK_CERTIFICATE_H

#include "check/principle.h"

typedef struct {
    const Formula *formula;
    const Statement *assumed;   /* a sentence */
    const Statement *condition; /* about world 0; or a sentence, if it is global */
    bool global;
    Principles principles;   /* which either direction may use */
    Fact failure;            /* of the formula at world 0, under any valuation */
    const Proof *sufficient; /* refutes the condition with that failure; NULL if none was found */
    Facts instances;         /* of its validity: at world 0, or if it is global anywhere */
    const Proof *necessary;  /* refutes those with the condition's negation; likewise */
} Certificate;

/* One without proofs or instances. `within` may be NULL. */
Certificate certificate_claim(Store *store, const Formula *formula, const Condition *within,
                              const Condition *condition, bool global);

/* The first of each is the denial of what is to be shown. */
Facts certificate_sufficient_premises(Store *store, const Certificate *certificate);
Facts certificate_necessary_premises(Store *store, const Certificate *certificate);

const Checked *certificate_holds(Store *store, const Certificate *certificate);

#endif
