/* A quick search for a proof that one condition implies another. Trusted code. */
#ifndef SQEMA_GRAPH_IMPLICATION_H
#define SQEMA_GRAPH_IMPLICATION_H

#include "firstorder/condition.h"

/* In steps of the search. */
typedef enum { PROOF_GLANCE = 300, PROOF_QUICK = 4000, PROOF_THOROUGH = 300000 } ProofEffort;

/* False means "not proved". Fixed points count as atoms, so simplify them first. */
bool proved_implication(Arena *arena, const Condition *premise, const Condition *conclusion,
                        Var free, ProofEffort effort);

#endif
