/* Small formulas with one atom, told apart by their truth on frames of three worlds. */
#ifndef SQEMA_DEFINE_ENUMERATION_H
#define SQEMA_DEFINE_ENUMERATION_H

#include "define/language.h"
#include "define/obstruction.h"

/* False to go on. */
typedef bool Taker(void *data, const Formula *formula);

/* Offers those shorter than `bound` that are valid on just the frames of the class among those,
 * from the shortest up, until one is taken. */
void enumerate_candidates(const Quest *quest, Extras extras, size_t bound, Taker *take, void *data);

#endif
