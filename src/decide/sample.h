/* A few fixed pseudo-random models, which tell most inequivalent formulas apart at once.
 * As in the prover, nominals and fixed points count as plain atoms. Nothing is proved here. */
#ifndef SQEMA_DECIDE_SAMPLE_H
#define SQEMA_DECIDE_SAMPLE_H

#include "base/table.h"
#include "modal/formula.h"

/* Set `arena` and leave the rest zero. */
typedef struct {
    Arena *arena;
    Table truths;
} Sample;

bool sample_satisfies(Sample *sample, const Formula *formula);

/* The same for formulas that hold at the same worlds of the sample. */
uint64_t sample_fingerprint(Sample *sample, const Formula *formula);

#endif
