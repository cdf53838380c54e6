/* A tableau told as a direct proof. What it takes to be false is what is to be shown, and is said
 * to be true once its part of the tableau has closed. */
#ifndef SQEMA_EXPLAIN_NARRATION_H
#define SQEMA_EXPLAIN_NARRATION_H

#include "explain/prose.h"

typedef struct {
    Fact fact;
    const char *name;
} NamedFact;
typedef VEC(NamedFact) NamedFacts;

/* Adds to the prose the proof of `denial`'s opposite. `named` says what to call the other premises,
 * and parts of them. */
void narrate_proof(Prose *prose, const Proof *proof, Fact denial, NamedFacts named);

#endif
