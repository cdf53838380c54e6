/* Systems of equations, and the one way to get a new one: applying a rule.
 *
 * Every rule keeps this true on the assumed frames: the goal is refutable at a world exactly when,
 * with the goal's `here` at that world, some choice of variables and other nominals makes all the
 * equations of some branch true everywhere. */
#ifndef SQEMA_KERNEL_SYSTEM_H
#define SQEMA_KERNEL_SYSTEM_H

#include "base/effort.h"
#include "decide/cluster.h"
#include "kernel/frame_class.h"
#include "kernel/move.h"
#include "modal/signature.h"

typedef struct {
    const Formula *formula; /* as written */
    const Formula *negated; /* in negation normal form */
    const Formula *here;    /* the nominal of the current world */
    Signature signature;
    const FrameClass *frames;  /* that are assumed, or NULL */
    Signature frame_signature; /* with their relations too */
    Formulas converses;        /* the converse modalities that it uses */
} Goal;

typedef struct System System;
typedef VEC(const System *) Systems;

const Goal *system_goal(const System *system);

/* The items are the system's own: read them, or copy them. */
typedef struct {
    const Formula *const *items;
    size_t count;
} Equations;

Equations system_equations(const System *system);
bool system_is_pure(const System *system);
Polarity system_polarity(const System *system, const Symbol *atom);
Symbols system_variables(Arena *arena, const System *system);

/* Whether every step to here holds on descriptive frames too (section 4.2 of the paper). */
bool system_is_persistent(const System *system);

/* A rule that has been applied: the proof that its conclusions may replace its premise. */
typedef struct Inference Inference;

/* NULL, with the reason in `refusal`, if a side condition fails. `branch` and `merge` concern
 * several systems: see derivation.h. A search bounds the proofs of side conditions by `effort`,
 * which can only make it refuse more. */
const Inference *system_apply(Store *store, Effort *effort, const System *system, Move move,
                              Refusal *refusal);

Move inference_move(const Inference *inference);
const System *inference_premise(const Inference *inference);
size_t inference_count(const Inference *inference);
const System *inference_conclusion(const Inference *inference, size_t index);

/* For `clusters`, the frame that a conclusion describes. */
ClusterShape inference_shape(const Inference *inference, size_t index);

/* What was put for the variable, or the variable that `name` made; NULL for other rules. */
const Formula *inference_value(const Inference *inference);

/* Whether its proof needs a fixed point to be unfolded. */
bool inference_unfolds(const Inference *inference);

#endif
