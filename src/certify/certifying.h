/* The inside of the search for a certificate, for the files of this folder alone. */
#ifndef SQEMA_CERTIFY_CERTIFYING_H
#define SQEMA_CERTIFY_CERTIFYING_H

#include "certify/induction.h"
#include "certify/instances.h"
#include "certify/thesis.h"

typedef struct {
    Validity validity;
    Thesis thesis;
    Certificate *certificate;
    Valuations valuations;
    Induction induction; /* for the direction at hand */
    size_t worlds;
    Effort effort;
} Certifying;

/* A refutation of the facts, with what is assumed. */
const Proof *certifying_refute(Certifying *work, Facts facts, size_t effort);

/* By cases: some branch can be satisfied, or none can. Each case is far smaller than the whole. */
const Proof *prove_by_branches(Certifying *work, bool sufficient);

/* "If", where the condition has a fixed point. The worlds at which the goal fails are named first,
 * and each induction is a lemma about those. */
const Proof *prove_by_inclusions(Certifying *work);

/* "Only if", for one conjunct of the condition at a time, each with the plainest valuation that
 * will do. */
const Proof *prove_by_conjuncts(Certifying *work);

#endif
