/* From what the user describes to the class that is assumed. */
#ifndef SQEMA_ANSWER_ASSUMPTION_H
#define SQEMA_ANSWER_ASSUMPTION_H

#include "answer/description.h"

/* False for a sentence that is not first-order. Any axioms will do. */
bool assumption_of(Store *store, const DescribedPart *part, Assumption *assumption);

/* The partial orders, as the frames of intuitionistic logic. */
const FrameClass *class_for_forcing(Store *store);

/* What was said of R holds for each relation of a goal that has no modality over R. */
const FrameClass *class_for_goal(Store *store, const FrameClass *frames, const Formula *goal);
const FrameClass *class_for_relations(Store *store, const FrameClass *frames, Signature relations);

/* Among the partial orders of intuitionistic logic, a formula without modalities stands for its
 * translation. */
const Formula *goal_within(Store *store, const FrameClass *frames, const Formula *formula);

#endif
