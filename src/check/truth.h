/* Truth in one finite model, and so the checker of countermodels. Trusted code. */
#ifndef SQEMA_CHECK_TRUTH_H
#define SQEMA_CHECK_TRUTH_H

#include "base/table.h"
#include "check/checked.h"
#include "firstorder/condition.h"
#include "modal/frame.h"

/* The worlds at which the formula, which has no fixed point, is true. An atom without a value is
 * false. */
Worlds model_truth(Store *store, const Model *model, const Formula *formula);

/* The same for one of many formulas. `known` remembers their parts. */
Worlds model_truth_with(Store *store, Table *known, const Model *model, const Formula *formula);

/* The worlds that a unary modality looks at from this one. */
Worlds frame_sight(const Frame *frame, const Formula *modality, size_t world);

/* For a first-order sentence. */
bool frame_satisfies(Arena *arena, const Frame *frame, const Condition *sentence);

/* Where a first-order condition fails: the part that is false, and the world of each variable in
 * scope there. */
typedef struct {
    const Condition *part; /* NULL if the condition holds */
    const size_t *worlds;
    size_t count;
} Lapse;

Lapse condition_lapse(Arena *arena, const Frame *frame, const Condition *condition, size_t world);

/* NULL unless the formula is false at the model's world, and the frame satisfies the sentence, if
 * one is given. */
const Checked *countermodel_check(Store *store, const Model *model, const Formula *formula,
                                  const Condition *within);

#endif
