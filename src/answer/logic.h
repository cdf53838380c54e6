/* The logic of an assumed class, as against its frames. Valid on the frames does not by itself mean
 * derivable from the axioms. */
#ifndef SQEMA_ANSWER_LOGIC_H
#define SQEMA_ANSWER_LOGIC_H

#include "kernel/system.h"

/* Whether the formula is in the language of the logics of the cube. */
bool formula_is_plain(Store *store, const Formula *formula);

/* Whether the goal is an intuitionistic formula, with nothing more assumed. */
bool logic_is_intuitionistic(Store *store, const Goal *goal);

/* Whether the class is that of a logic, in whose language the goal is. With nothing assumed the
 * logic is K. */
bool logic_is_assumed(Store *store, const Goal *goal);

/* And whether it speaks of each of the goal's relations, or of none. */
bool logic_covers(Store *store, const Goal *goal);

/* Why that logic proves what is valid in the class, as a clause; NULL if that is not known. */
const char *logic_completeness(Store *store, const Goal *goal);

/* The logic of the cube that it is known to be for each of its relations, or NULL. */
const char *logic_cube_name(const FrameClass *frames);

#endif
