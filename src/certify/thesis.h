/* Finding the certificate of a condition. Nothing here is trusted. */
#ifndef SQEMA_CERTIFY_THESIS_H
#define SQEMA_CERTIFY_THESIS_H

#include "certify/valuations.h"
#include "check/certificate.h"

/* What led to a condition on whole frames. */
typedef struct {
    VEC(Values) values;     /* under which the goal rules out some frames */
    const Derivation *over; /* of the goal, over the frames that those leave; may be NULL */
} Leads;

typedef struct {
    const Derivation *derivation;
    const Condition *condition;
    bool global;
    Leads leads;
} Thesis;

typedef struct {
    Certificate certificate; /* has no formula if the condition cannot be stated */
    const Checked *checked;  /* NULL unless it is a whole proof */
    const char *gap;         /* then why not, as a clause */
} Certification;

typedef enum { CERTIFY_BRIEFLY, CERTIFY_PATIENTLY, CERTIFY_FULLY } Patience;

Certification thesis_certify(Store *store, Thesis thesis, Patience patience);

/* The principle that needs the axiom of choice, if the certificate has one; else NULL. */
const Principle *certificate_choice(const Certificate *certificate);

#endif
