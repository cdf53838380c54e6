/* Step 6 of the algorithm: from systems without variables to a condition. */
#ifndef SQEMA_KERNEL_CONCLUSION_H
#define SQEMA_KERNEL_CONCLUSION_H

#include "firstorder/condition.h"
#include "kernel/derivation.h"

/* The standard translation, unsimplified, of "no branch can be satisfied with `here` at x".
 * The derivation is finished. */
const Condition *translate_derivation(Store *store, const Derivation *derivation);

#endif
