/* The named properties that come with a number: at most n successors, depth n, width n. */
#ifndef SQEMA_NAMES_NUMBERED_H
#define SQEMA_NAMES_NUMBERED_H

#include "firstorder/condition.h"
#include "names/properties.h"

typedef VEC(const Property *) Properties;

/* Those that the sentence might be: they have as many variables, and unless `loosely` its weight
 * too. */
Properties numbered_properties(Arena *arena, const Condition *sentence, bool loosely);

#endif
