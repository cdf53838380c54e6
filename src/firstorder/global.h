/* A sentence holds at every world, so one of its instances can make part of another idle. */
#ifndef SQEMA_FIRSTORDER_GLOBAL_H
#define SQEMA_FIRSTORDER_GLOBAL_H

#include "firstorder/condition.h"

/* "For every x", simplified in its own right. Both are in negation normal form. */
const Condition *global_of(Arena *arena, const Condition *local);

#endif
