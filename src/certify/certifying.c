#include "certify/certifying.h"

const Proof *certifying_refute(Certifying *work, Facts facts, size_t effort) {
    facts.capacity = 0;
    VEC_PUSH(&work->validity.store->arena, facts, (Fact){work->certificate->assumed, true});
    return induction_refutes(&work->induction, facts, effort);
}
