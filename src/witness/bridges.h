/* The steps between the premises of a checked finding and the finding itself. Each is one clause of
 * the definition of truth, at worlds near the one that the finding speaks of. */
#ifndef SQEMA_WITNESS_BRIDGES_H
#define SQEMA_WITNESS_BRIDGES_H

#include "check/reason.h"

typedef struct {
    const Formula *formula; /* is true */
    size_t world;
    int offset;   /* of its cell from the finding's; 0 in the hub */
    bool vacuous; /* it is a box over no world */
    bool stated;  /* the finding says it */
    bool uses_previous;
} Plank;

typedef struct {
    VEC(Plank) planks;
    bool indirect; /* the first planks deny the finding, and the last is absurd */
} Bridge;

/* It has no planks if the finding needs none, or none are found. */
Bridge bridge_to(Store *store, const Witness *witness, size_t finding);

/* An indirect bridge to the goal's truth at every copy of a world, from no premises; or none. */
Bridge bridge_to_goal(Store *store, const Witness *witness, size_t world);

#endif
