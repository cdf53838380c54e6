/* Lays out the instances that a grounding needs as a proof. It need not be trusted. */
#ifndef SQEMA_TABLEAU_TABLEAU_H
#define SQEMA_TABLEAU_TABLEAU_H

#include "tableau/grounding.h"

/* Which of two equally good disjunctions is split first. */
typedef struct {
    bool newest_first;
    bool learns; /* prefers one that other cases have needed, however many cases it has */
} SplitOrder;

/* NULL if the effort runs out. No step of the proof is unused. */
const Proof *tableau_of(Store *store, Effort *effort, const Grounding *grounding, SplitOrder order);

#endif
