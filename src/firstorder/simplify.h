/* The first-order simplifier. Its rules are general, and its work is counted, not timed. */
#ifndef SQEMA_FIRSTORDER_SIMPLIFY_H
#define SQEMA_FIRSTORDER_SIMPLIFY_H

#include "firstorder/condition.h"

typedef struct {
    const Condition *local;  /* x is free */
    const Condition *global; /* a sentence: the local condition at every world */
} Correspondent;

/* Both as a lecturer would write them. */
Correspondent simplify_correspondent(Arena *arena, const Condition *local);

/* An equivalent in negation normal form. The variables below `free` stay as they are. */
const Condition *simplify_open(Arena *arena, const Condition *condition, Var free);

/* In steps of the search. */
typedef enum { PROOF_GLANCE = 300, PROOF_QUICK = 4000, PROOF_THOROUGH = 300000 } ProofEffort;

/* False means "not proved". */
bool proved_implication(Arena *arena, const Condition *premise, const Condition *conclusion,
                        Var free, ProofEffort effort);

#endif
