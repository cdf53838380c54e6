/* From a graph back to a condition. */
#ifndef SQEMA_SIMPLIFY_PRESENT_H
#define SQEMA_SIMPLIFY_PRESENT_H

#include "graph/graph.h"

/* The block in negation normal form, with narrow scopes and its variables named in order. */
const Condition *graph_present(Graph *graph, const Block *block, Var free);

#endif
