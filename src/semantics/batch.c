#include "semantics/batch.h"

#include "base/table.h"

static size_t tuples_of(const Batch *batch, size_t relation) {
    return tuple_count(batch->worlds, batch->signature.items[relation].places);
}

Batch batch_new(Arena *arena, Signature signature, size_t worlds) {
    const Batch batch = {worlds, signature, NEW_ARRAY(arena, Lanes *, signature.count)};
    for (size_t n = 0; n < signature.count; n++) {
        batch.tuples[n] = NEW_ARRAY(arena, Lanes, tuples_of(&batch, n));
    }
    return batch;
}

const Lanes *batch_tuples(const Batch *batch, const Symbol *relation) {
    return batch->tuples[signature_find(&batch->signature, relation) - batch->signature.items];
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

void batch_enumerate(Batch *batch, uint64_t number) {
    size_t bit = 0;
    for (size_t n = 0; n < batch->signature.count; n++) {
        for (size_t tuple = 0; tuple < tuples_of(batch, n); tuple++) {
            batch->tuples[n][tuple] = counting_bit(number, bit++);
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
    for (size_t n = 0; n < worlds * worlds; n++) {
        const size_t from = n / worlds;
        const size_t to = n % worlds;
        if (from >= to) {
            edges[n] = lanes_and(edges[n], lanes_not(lanes_or(acyclic, symmetric)));
            edges[n] = lanes_or(
                edges[n], from == to ? reflexive : lanes_and(symmetric, edges[to * worlds + from]));
        }
    }
    for (size_t n = 0; n < worlds * worlds * worlds; n++) {
        const size_t via = n / worlds / worlds;
        const size_t from = n / worlds % worlds;
        const size_t to = n % worlds;
        const Lanes path = lanes_and(edges[from * worlds + via], edges[via * worlds + to]);
        edges[from * worlds + to] =
            lanes_or(edges[from * worlds + to], lanes_and(transitive, path));
    }
}

void batch_sample(Batch *batch, uint64_t seed) {
    for (size_t n = 0; n < batch->signature.count; n++) {
        const Lanes sparse = random_lanes(&seed);
        const Lanes dense = one_in_four(&seed);
        for (size_t tuple = 0; tuple < tuples_of(batch, n); tuple++) {
            Lanes present = random_lanes(&seed);
            present = lanes_and(present, lanes_not(lanes_and(sparse, random_lanes(&seed))));
            batch->tuples[n][tuple] = lanes_or(present, lanes_and(dense, random_lanes(&seed)));
        }
        if (batch->signature.items[n].places == 2) {
            close_some(batch->tuples[n], batch->worlds, &seed);
        }
    }
}

Batch batch_of_frame(Arena *arena, const Frame *frame) {
    const Batch batch = batch_new(arena, frame->signature, frame->worlds);
    for (size_t n = 0; n < batch.signature.count; n++) {
        for (size_t tuple = 0; tuple < tuples_of(&batch, n); tuple++) {
            batch.tuples[n][tuple] = lanes_all(frame->tuples[n][tuple]);
        }
    }
    return batch;
}

const Frame *batch_frame(Arena *arena, const Batch *batch, size_t lane) {
    Frame *frame = frame_new(arena, batch->signature, batch->worlds);
    for (size_t n = 0; n < batch->signature.count; n++) {
        for (size_t tuple = 0; tuple < tuples_of(batch, n); tuple++) {
            frame->tuples[n][tuple] = lanes_get(batch->tuples[n][tuple], lane);
        }
    }
    return frame;
}

size_t batch_edge_count(const Batch *batch, size_t lane) {
    size_t count = 0;
    for (size_t n = 0; n < batch->signature.count; n++) {
        for (size_t tuple = tuples_of(batch, n); tuple-- > 0;) {
            count += lanes_get(batch->tuples[n][tuple], lane);
        }
    }
    return count;
}
