/* Which variables of a system can affect each other's elimination. */
#ifndef SQEMA_STRATEGY_KINSHIP_H
#define SQEMA_STRATEGY_KINSHIP_H

#include "base/table.h"
#include "kernel/system.h"

/* Variables are kin if a chain of conjuncts links them. No core move makes new kin. */
typedef struct {
    Table elder;
} Kinship;

Kinship kinship_of(Store *store, const System *system);
bool are_kin(const Kinship *kinship, const Symbol *first, const Symbol *second);

#endif
