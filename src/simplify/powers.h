/* Chains of arrows, written as one path. */
#ifndef SQEMA_SIMPLIFY_POWERS_H
#define SQEMA_SIMPLIFY_POWERS_H

#include "graph/graph.h"

/* Throughout the block, joins steps into Rⁿ, and R with R* into R+. */
void graph_join_chains(Graph *graph, Block *block, Var free);

#endif
