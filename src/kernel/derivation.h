/* A derivation: the branches of a goal, the current one, and the moves that led there.
 * Derivations are values; each shares all but its last move with the one before. */
#ifndef SQEMA_KERNEL_DERIVATION_H
#define SQEMA_KERNEL_DERIVATION_H

#include "kernel/system.h"

typedef struct Derivation Derivation;
typedef VEC(const Derivation *) Derivations;

/* Steps 1 and 2 of the algorithm. The formula holds no fixed point. */
const Derivation *derivation_start(Store *store, const Formula *formula);

/* The same on the frames of a class, with which it agrees on the places of each relation. */
const Derivation *derivation_start_within(Store *store, const Formula *formula,
                                          const FrameClass *frames);

/* NULL, with the reason in `refusal`, if the move is not legal here. */
const Derivation *derivation_apply(Store *store, const Derivation *derivation, Move move,
                                   Refusal *refusal);

/* The inference must have the current branch as its premise. */
const Derivation *derivation_extend(Store *store, const Derivation *derivation,
                                    const Inference *inference);

const Goal *derivation_goal(const Derivation *derivation);
size_t derivation_branch_count(const Derivation *derivation);
const System *derivation_branch(const Derivation *derivation, size_t index);

/* The current branch, and its index from 0. */
const System *derivation_system(const Derivation *derivation);
size_t derivation_current(const Derivation *derivation);

bool derivation_is_finished(const Derivation *derivation);
bool derivation_is_extended(const Derivation *derivation);

/* Whether it is finished, and proves the goal canonical. */
bool derivation_is_canonical(const Derivation *derivation);

/* Its last move. At the start there is no earlier derivation; `branch` and `merge` have no
 * inference. */
const Derivation *derivation_earlier(const Derivation *derivation);
Move derivation_move(const Derivation *derivation);
const Inference *derivation_inference(const Derivation *derivation);
size_t derivation_length(const Derivation *derivation);

/* Every stage from the start to this one. */
Derivations derivation_stages(Arena *arena, const Derivation *derivation);

#endif
