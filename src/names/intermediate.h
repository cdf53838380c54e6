/* The logics between intuitionistic and classical, known by their frames. */
#ifndef SQEMA_NAMES_INTERMEDIATE_H
#define SQEMA_NAMES_INTERMEDIATE_H

#include "kernel/frame_class.h"

/* The name of one whose frames are proved to be the partial orders that satisfy the sentence; or
 * NULL. */
const char *intermediate_logic(Store *store, const FrameClass *orders, const Condition *sentence);

/* What holds in the partial orders of a logic such as KC or BD2; NULL if there is no such logic. */
const char *intermediate_frames(const char *abbreviation);

#endif
