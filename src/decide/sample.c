#include "decide/sample.h"

/* Each model has 64 worlds in a ring, a bit each. A relation is a few strides round the ring,
 * each present at some of the worlds. */
enum { MODELS = 8, STRIDES = 3 };

typedef struct {
    uint64_t worlds[MODELS];
} Truth;

static uint64_t rotate(uint64_t worlds, uint64_t by) {
    return worlds >> (by & 63U) | worlds << (-by & 63U);
}

/* Sparse, even or dense, depending on `bias`. */
static uint64_t random_set(uint64_t seed, uint64_t bias) {
    const uint64_t first = random_next(&seed);
    const uint64_t second = random_next(&seed);
    const uint64_t sets[] = {first, first & second, first | second};
    return sets[bias % COUNT_OF(sets)];
}

static const Truth *truth_of(Sample *sample, const Formula *formula);

static uint64_t diamond_in(const Formula *diamond, const Truth *const *arguments, size_t model) {
    if (symbol_is_universal(diamond->symbol)) {
        return arguments[0]->worlds[model] ? UINT64_MAX : 0;
    }
    uint64_t found = 0;
    for (size_t stride = 0; stride < STRIDES; stride++) {
        const uint64_t seed = hash_mix(diamond->symbol->shared.hash, model * STRIDES + stride);
        uint64_t tuples = random_set(seed, model);
        for (size_t place = 1; place <= diamond->count; place++) {
            const uint64_t offset = place == diamond->place ? 0 : hash_mix(seed, place);
            tuples &= rotate(arguments[place - 1]->worlds[model], offset);
        }
        found |= rotate(tuples, diamond->place ? -hash_mix(seed, diamond->place) : 0);
    }
    return found;
}

static void evaluate(Sample *sample, const Formula *formula, Truth *truth) {
    const bool compound = formula->kind == F_AND || formula->kind == F_DIAMOND;
    const size_t count = compound ? formula->count : 0;
    const Truth **operands = NEW_ARRAY(sample->arena, const Truth *, count);
    for (size_t n = 0; n < count; n++) {
        operands[n] = truth_of(sample, formula->operands[n]);
    }
    for (size_t model = 0; model < MODELS; model++) {
        uint64_t worlds = UINT64_MAX;
        if (formula->kind == F_DIAMOND) {
            worlds = diamond_in(formula, operands, model);
        } else if (formula->kind == F_ATOM || formula->kind == F_MU) {
            const uint64_t seed = hash_mix(formula->shared.hash, model);
            worlds = random_set(seed, model < MODELS / 2 ? 0 : seed >> 8U);
        }
        for (size_t n = 0; formula->kind == F_AND && n < count; n++) {
            worlds &= operands[n]->worlds[model];
        }
        truth->worlds[model] = worlds;
    }
}

static const Truth *truth_of(Sample *sample, const Formula *formula) {
    budget_poll(sample->arena->budget);
    const TableEntry *known = table_find(&sample->truths, formula);
    if (known) {
        return known->pointer;
    }
    Truth *truth = NEW(sample->arena, Truth);
    const FormulaKind kind = formula->kind;
    if (kind == F_FALSE || kind == F_NOT || kind == F_OR || kind == F_BOX || kind == F_NU) {
        const Truth *opposite = truth_of(sample, formula->negation);
        for (size_t model = 0; model < MODELS; model++) {
            truth->worlds[model] = ~opposite->worlds[model];
        }
    } else {
        evaluate(sample, formula, truth);
    }
    table_enter(sample->arena, &sample->truths, formula)->pointer = truth;
    return truth;
}

bool sample_satisfies(Sample *sample, const Formula *formula) {
    const Truth *truth = truth_of(sample, formula);
    uint64_t somewhere = 0;
    for (size_t model = 0; model < MODELS; model++) {
        somewhere |= truth->worlds[model];
    }
    return somewhere != 0;
}

uint64_t sample_fingerprint(Sample *sample, const Formula *formula) {
    const Truth *truth = truth_of(sample, formula);
    uint64_t fingerprint = 1;
    for (size_t model = 0; model < MODELS; model++) {
        fingerprint = hash_mix(fingerprint + 1, truth->worlds[model]);
    }
    return fingerprint;
}
