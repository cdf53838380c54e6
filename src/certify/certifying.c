#include "certify/certifying.h"

const Proof *certifying_refute(Certifying *work, Facts facts, size_t effort) {
    facts.capacity = 0;
    VEC_PUSH(&work->validity.store->arena, facts, (Fact){work->certificate->assumed, true});
    return induction_refutes(&work->induction, facts, effort);
}

const Proof *step_before(Arena *arena, Proof step, const Proof *next, const Proof *other) {
    step.count = step.kind == STEP_CUT ? 2 : 1;
    if (!next || (step.count == 2 && !other)) {
        return NULL;
    }
    step.next = arena_copy(arena, (const Proof *[]){next, other}, 2 * sizeof(Proof *));
    return arena_copy(arena, &step, sizeof step);
}
