/* Many frames of one size at once: each bit of a `Lanes` belongs to one frame. */
#ifndef SQEMA_SEMANTICS_BUNDLE_H
#define SQEMA_SEMANTICS_BUNDLE_H

#include "modal/frame.h"
enum { LANE_WORDS = 4, LANE_BITS = 8, LANES = 1 << LANE_BITS };

typedef struct {
    uint64_t words[LANE_WORDS];
} Lanes;

static inline Lanes lanes_all(bool value) {
    const uint64_t word = value ? UINT64_MAX : 0;
    return (Lanes){{word, word, word, word}};
}

#define LANEWISE(name, operator)                  \
    static inline Lanes name(Lanes a, Lanes b) {  \
        for (size_t n = 0; n < LANE_WORDS; n++) { \
            a.words[n] operator b.words[n];       \
        }                                         \
        return a;                                 \
    }
LANEWISE(lanes_and, &=)
LANEWISE(lanes_or, |=)
LANEWISE(lanes_xor, ^=)
#undef LANEWISE

static inline Lanes lanes_not(Lanes a) {
    return lanes_xor(a, lanes_all(true));
}

static inline Lanes lanes_ite(Lanes condition, Lanes then, Lanes otherwise) {
    return lanes_or(lanes_and(condition, then), lanes_and(lanes_not(condition), otherwise));
}

static inline bool lanes_any(Lanes a) {
    return (a.words[0] | a.words[1] | a.words[2] | a.words[3]) != 0;
}

static inline bool lanes_get(Lanes a, size_t lane) {
    return a.words[lane / 64] >> (lane % 64) & 1U;
}

typedef struct {
    size_t worlds;
    Signature signature;
    Lanes **tuples; /* numbered as in a frame */
} Bundle;

Bundle bundle_new(Arena *arena, Signature signature, size_t worlds);
const Lanes *bundle_tuples(const Bundle *bundle, const Symbol *relation);

/* Frames number * LANES and onwards, in the list of all frames. A short list repeats. */
void bundle_enumerate(Bundle *bundle, uint64_t number);

/* For three worlds: the first relation takes every shape that it can have, up to a renaming of the
 * worlds. */
void bundle_all_shapes(Bundle *bundle);

/* Repeatable random frames, from sparse to dense; many are reflexive, symmetric or transitive. */
void bundle_sample(Bundle *bundle, uint64_t seed);

Bundle bundle_of_frame(Arena *arena, const Frame *frame);
const Frame *bundle_frame(Arena *arena, const Bundle *bundle, size_t lane);
size_t bundle_edge_count(const Bundle *bundle, size_t lane);

#endif
