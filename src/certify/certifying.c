#include "certify/certifying.h"

#include "tableau/refute.h"

const Proof *certifying_refute(Certifying *work, Facts facts, size_t effort) {
    facts = facts_with(work->validity.store, facts, (Fact){work->certificate->assumed, true});
    return induction_refutes(&work->induction, facts, effort);
}
