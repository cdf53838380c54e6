/* Which worlds of a proof should have the names that the claim gives them. */
#ifndef SQEMA_EXPLAIN_PREFERENCE_H
#define SQEMA_EXPLAIN_PREFERENCE_H

#include "check/told.h"
#include "explain/prose.h"

/* The variables of the condition are named from `first` up. */
NamedWorlds preferred_names(Store *store, const Passage *passage, const Statement *condition,
                            Var first);

#endif
