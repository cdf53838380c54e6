#include "semantics/bundle.h"

#include "base/insist.h"
#include "base/table.h"

static size_t tuples_of(const Bundle *bundle, size_t relation) {
    return tuple_count(bundle->worlds, bundle->signature.items[relation].places);
}

Bundle bundle_new(Arena *arena, Signature signature, size_t worlds) {
    const Bundle bundle = {worlds, signature, NEW_ARRAY(arena, Lanes *, signature.count)};
    for (size_t n = 0; n < signature.count; n++) {
        bundle.tuples[n] = NEW_ARRAY(arena, Lanes, tuples_of(&bundle, n));
    }
    return bundle;
}

const Lanes *bundle_tuples(const Bundle *bundle, const Symbol *relation) {
    return bundle->tuples[signature_find(&bundle->signature, relation) - bundle->signature.items];
}

/* Bit `bit` of the number of each frame. */
static Lanes counting_bit(uint64_t number, size_t bit) {
    static const uint64_t within_word[] = {0xAAAAAAAAAAAAAAAAU, 0xCCCCCCCCCCCCCCCCU,
                                           0xF0F0F0F0F0F0F0F0U, 0xFF00FF00FF00FF00U,
                                           0xFFFF0000FFFF0000U, 0xFFFFFFFF00000000U};
    Lanes lanes;
    for (size_t n = 0; n < LANE_WORDS; n++) {
        const uint64_t word = number * LANE_WORDS + n;
        lanes.words[n] = bit < COUNT_OF(within_word)
                             ? within_word[bit]
                             : -(word >> (bit - COUNT_OF(within_word)) & 1U);
    }
    return lanes;
}

void bundle_enumerate(Bundle *bundle, uint64_t number) {
    size_t bit = 0;
    for (size_t n = 0; n < bundle->signature.count; n++) {
        for (size_t tuple = 0; tuple < tuples_of(bundle, n); tuple++) {
            bundle->tuples[n][tuple] = counting_bit(number, bit++);
        }
    }
}

enum { FEW_WORLDS = 3, FEW_TUPLES = FEW_WORLDS * FEW_WORLDS };

/* Any frame can be renamed so that its worlds come in order of this. `edges` has a bit for each. */
static size_t rank_of_world(size_t edges, size_t world) {
    const size_t row = edges >> (FEW_WORLDS * world);
    return (row >> world & 1U) * FEW_WORLDS + (row & 1U) + (row >> 1U & 1U) + (row >> 2U & 1U);
}

void bundle_all_shapes(Bundle *bundle) {
    insist(bundle->worlds == FEW_WORLDS && tuples_of(bundle, 0) == FEW_TUPLES);
    memset(bundle->tuples[0], 0, FEW_TUPLES * sizeof(Lanes));
    for (size_t edges = 0, lane = 0; lane < LANES; edges = (edges + 1) % (1U << FEW_TUPLES)) {
        if (rank_of_world(edges, 0) <= rank_of_world(edges, 1) &&
            rank_of_world(edges, 1) <= rank_of_world(edges, 2)) {
            for (size_t tuple = 0; tuple < FEW_TUPLES; tuple++) {
                bundle->tuples[0][tuple].words[lane / 64] |= (uint64_t)(edges >> tuple & 1U)
                                                             << (lane % 64);
            }
            lane++;
        }
    }
}

static Lanes random_lanes(uint64_t *seed) {
    Lanes lanes;
    for (size_t n = 0; n < LANE_WORDS; n++) {
        lanes.words[n] = random_next(seed);
    }
    return lanes;
}

static Lanes one_in_four(uint64_t *seed) {
    const Lanes half = random_lanes(seed);
    return lanes_and(half, random_lanes(seed));
}

/* Plain random relations are hardly ever orders or equivalences, where conditions differ most. */
static void close_some(Lanes *edges, size_t worlds, uint64_t *seed) {
    const Lanes acyclic = one_in_four(seed);
    const Lanes reflexive = one_in_four(seed);
    const Lanes symmetric = one_in_four(seed);
    const Lanes transitive = one_in_four(seed);
    for (size_t from = 0; from < worlds; from++) {
        for (size_t to = 0; to <= from; to++) {
            Lanes *edge = &edges[from * worlds + to];
            *edge = lanes_and(*edge, lanes_not(lanes_or(acyclic, symmetric)));
            *edge = lanes_or(*edge, from == to ? reflexive
                                               : lanes_and(symmetric, edges[to * worlds + from]));
        }
    }
    for (size_t via = 0; via < worlds; via++) {
        for (size_t from = 0; from < worlds; from++) {
            for (size_t to = 0; to < worlds; to++) {
                const Lanes path = lanes_and(edges[from * worlds + via], edges[via * worlds + to]);
                edges[from * worlds + to] =
                    lanes_or(edges[from * worlds + to], lanes_and(transitive, path));
            }
        }
    }
}

void bundle_sample(Bundle *bundle, uint64_t seed) {
    for (size_t n = 0; n < bundle->signature.count; n++) {
        const Lanes sparse = random_lanes(&seed);
        const Lanes dense = one_in_four(&seed);
        for (size_t tuple = 0; tuple < tuples_of(bundle, n); tuple++) {
            Lanes present = random_lanes(&seed);
            present = lanes_and(present, lanes_not(lanes_and(sparse, random_lanes(&seed))));
            bundle->tuples[n][tuple] = lanes_or(present, lanes_and(dense, random_lanes(&seed)));
        }
        if (bundle->signature.items[n].places == 2) {
            close_some(bundle->tuples[n], bundle->worlds, &seed);
        }
    }
}

Bundle bundle_of_frame(Arena *arena, const Frame *frame) {
    const Bundle bundle = bundle_new(arena, frame->signature, frame->worlds);
    for (size_t n = 0; n < bundle.signature.count; n++) {
        for (size_t tuple = 0; tuple < tuples_of(&bundle, n); tuple++) {
            bundle.tuples[n][tuple] = lanes_all(frame->tuples[n][tuple]);
        }
    }
    return bundle;
}

const Frame *bundle_frame(Arena *arena, const Bundle *bundle, size_t lane) {
    Frame *frame = frame_new(arena, bundle->signature, bundle->worlds);
    for (size_t n = 0; n < bundle->signature.count; n++) {
        for (size_t tuple = 0; tuple < tuples_of(bundle, n); tuple++) {
            frame->tuples[n][tuple] = lanes_get(bundle->tuples[n][tuple], lane);
        }
    }
    return frame;
}

size_t bundle_edge_count(const Bundle *bundle, size_t lane) {
    size_t count = 0;
    for (size_t n = 0; n < bundle->signature.count; n++) {
        for (size_t tuple = tuples_of(bundle, n); tuple-- > 0;) {
            count += lanes_get(bundle->tuples[n][tuple], lane);
        }
    }
    return count;
}
