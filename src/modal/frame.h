/* Finite frames and models, one at a time. */
#ifndef SQEMA_MODAL_FRAME_H
#define SQEMA_MODAL_FRAME_H

#include "base/tuning.h"
#include "modal/signature.h"

enum { MAX_WORLDS = 64 };

/* A tuple of worlds is numbered with its first place as the most significant digit. */
typedef struct {
    size_t worlds;
    Strings names; /* one for each world */
    Signature signature;
    bool **tuples; /* for each relation, whether each tuple is in it */
} Frame;

/* A set of worlds, a bit each. */
typedef uint64_t Worlds;

typedef struct {
    const Symbol *atom;
    Worlds worlds;
} Assignment;

typedef VEC(Assignment) Valuation;

typedef struct {
    const Frame *frame;
    size_t world;
    Valuation valuation;
} Model;

static inline Worlds all_worlds(const Frame *frame) {
    return frame->worlds < MAX_WORLDS ? ((Worlds)1 << frame->worlds) - 1 : ~(Worlds)0;
}

/* Stops growing above MAX_TUPLES. */
size_t tuple_count(size_t worlds, size_t places);
size_t tuple_world(size_t worlds, size_t places, size_t tuple, size_t place);

/* All the tuples that the relations could hold; likewise bounded. */
size_t slot_count(const Signature *signature, size_t worlds);

/* Without edges, and with its worlds named 0, 1, 2… */
Frame *frame_new(Arena *arena, Signature signature, size_t worlds);

size_t frame_edge_count(const Frame *frame);

/* In the form that frame_read() takes. */
const char *frame_string(Arena *arena, const Frame *frame);

#endif
