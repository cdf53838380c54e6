/* The searches for a construction that shows a class to have no modal definition. */
#ifndef SQEMA_DEFINE_OBSTRUCTION_H
#define SQEMA_DEFINE_OBSTRUCTION_H

#include "check/construction.h"
#include "kernel/frame_class.h"

/* The frames of the assumed class, which may be NULL, that satisfy a first-order sentence. */
typedef struct {
    Store *store;
    const Condition *sentence;
    const FrameClass *frames;
    Signature signature; /* of both; its relations are binary */
} Quest;

typedef struct {
    Construction construction;
    const Checked *checked; /* NULL if none was found */
} Obstruction;

/* Among the finite frames whose largest has so many worlds. `*searched` is set to that if none of
 * them was left out. */
Obstruction finite_obstruction(const Quest *quest, Effort *effort, size_t worlds, size_t *searched);

/* Among frames with at most two nodes, or with three, of which one or two are infinite rows. */
Obstruction infinite_obstruction(const Quest *quest, size_t nodes);

Obstruction obstruction_checked(const Quest *quest, Construction construction);

#endif
