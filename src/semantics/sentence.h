/* A first-order sentence as clauses about the edges of a frame that the SAT solver chooses. */
#ifndef SQEMA_SEMANTICS_SENTENCE_H
#define SQEMA_SEMANTICS_SENTENCE_H

#include "decide/sat.h"
#include "firstorder/condition.h"

typedef struct {
    Arena *arena;
    Sat *sat;
    Signature signature;
    size_t worlds;
    int *const *tuples; /* for each relation, a literal for each tuple */
} EdgeLiterals;

/* Roughly, in literals. It stops growing far above what could be encoded. */
size_t sentence_encoding_size(const Condition *sentence, size_t worlds);

void sentence_encode(const EdgeLiterals *edges, const Condition *sentence);

#endif
