/* Step 6 of the algorithm: from systems without variables to a condition. */
#ifndef SQEMA_KERNEL_CONCLUSION_H
#define SQEMA_KERNEL_CONCLUSION_H

#include "firstorder/condition.h"
#include "kernel/derivation.h"

/* The standard translation, unsimplified, of "no branch can be satisfied with `here` at x".
 * The derivation is finished. A branch that has all the equations of another may be left out. */
const Condition *translate_derivation(Store *store, const Derivation *derivation);

/* The current world's nominal, and then the system's others: x, y, z and so on in its translation.
 */
Symbols system_worlds(Arena *arena, const System *system);

/* That of "this system, which has no variables, can be satisfied". Its other nominals are the
 * variables of the outermost ∃, in their order. */
const Condition *translate_system(Store *store, const System *system);

#endif
