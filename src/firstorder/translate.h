/* The standard translation of formulas without variables. */
#ifndef SQEMA_FIRSTORDER_TRANSLATE_H
#define SQEMA_FIRSTORDER_TRANSLATE_H

#include "base/table.h"
#include "firstorder/condition.h"

/* What the formula, in negation normal form, says of the world `at`. `worlds` gives each nominal
 * its variable, and new ones are numbered from `next`. */
const Condition *translate_formula(Arena *arena, const Formula *formula, Table *worlds, Var at,
                                   Var next);

#endif
