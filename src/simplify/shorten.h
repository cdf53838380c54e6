/* Shorter equivalents by trial: small frames pick the edits, and only a checked proof admits one.
 */
#ifndef SQEMA_SIMPLIFY_SHORTEN_H
#define SQEMA_SIMPLIFY_SHORTEN_H

#include "base/effort.h"
#include "firstorder/condition.h"
#include "kernel/frame_class.h"
#include "semantics/specimens.h"

/* The frames on which conditions need to agree. */
typedef struct {
    Store *store;
    const FrameClass *frames; /* NULL for all */
    Specimens specimens;
    Effort effort;
} Shortening;

/* For conditions over these relations and those of the class. */
Shortening shortening_new(Store *store, const FrameClass *frames, Signature signature,
                          size_t effort);

/* Both are first-order and in negation normal form, with x free or as a sentence. */
const Condition *shortened(Shortening *shortening, const Condition *condition, Var free);

#endif
