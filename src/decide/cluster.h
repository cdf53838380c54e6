/* Satisfiability in a cluster, which is a set of worlds that all see each other. Trusted code. */
#ifndef SQEMA_DECIDE_CLUSTER_H
#define SQEMA_DECIDE_CLUSTER_H

#include "modal/frame.h"

/* Whether the formula has no nominal, no fixed point, and no modality but the plain ones of one
 * relation. That relation is left in `*relation`, and must be the one that is there already, if
 * any. */
bool formula_is_basic(Store *store, const Formula *formula, const Symbol **relation);

typedef struct {
    size_t seen,
        unseen;  /* worlds of the cluster that the root sees, and others; a dead end has none */
    bool inside; /* the root is the first world of the cluster, which has no others then */
} ClusterShape;

/* Whether some valuation makes a basic formula, in negation normal form, true at the root. If
 * `valuation` is given it gets one: bit 0 is a root outside, and the seen worlds come next. */
bool cluster_satisfies(Store *store, const Formula *formula, ClusterShape shape,
                       Valuation *valuation);

#endif
