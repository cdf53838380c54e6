/* From the bones of a derivation to the lines that a person would write. */
#ifndef SQEMA_DERIVE_LAYOUT_H
#define SQEMA_DERIVE_LAYOUT_H

#include "derive/lemmas.h"

HilbertLines lines_of(Store *store, Logic logic, const Skeleton *skeleton, const Formula *goal);

#endif
