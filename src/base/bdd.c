#include "base/bdd.h"

#include "base/table.h"
#include "base/tuning.h"
#include "base/vector.h"

typedef struct {
    uint32_t variable;
    Bdd low, high, next;
} BddNode;

/* A result that may be forgotten. */
typedef struct {
    Bdd operands[3];
    Bdd result;
} Remembered;

struct Bdds {
    Arena *arena;
    VEC(BddNode) nodes;
    size_t most_nodes, steps;
    size_t bucket_count; /* of each table; a power of two */
    Bdd *buckets;
    Remembered *choices, *projections;
};

static size_t slot_of(const Bdds *bdds, uint32_t first, uint32_t second, uint32_t third) {
    return hash_mix(hash_mix(hash_mix(0, first), second), third) & (bdds->bucket_count - 1U);
}

/* All results are forgotten. The old tables stay in the arena, since callers still point into them.
 */
static void make_tables(Bdds *bdds, size_t count) {
    bdds->buckets = NEW_ARRAY(bdds->arena, Bdd, count);
    bdds->choices = NEW_ARRAY(bdds->arena, Remembered, count);
    bdds->projections = NEW_ARRAY(bdds->arena, Remembered, count);
    bdds->bucket_count = count;
    for (Bdd at = BDD_TRUE + 1; at < bdds->nodes.count; at++) {
        BddNode *old = &bdds->nodes.items[at];
        Bdd *bucket = &bdds->buckets[slot_of(bdds, old->variable, old->low, old->high)];
        old->next = *bucket;
        *bucket = at;
    }
}

Bdds *bdds_new(Arena *arena, size_t most_nodes) {
    Bdds *bdds = NEW(arena, Bdds);
    bdds->arena = arena;
    bdds->most_nodes = most_nodes;
    VEC_PUSH(arena, bdds->nodes, (BddNode){.variable = UINT32_MAX});
    VEC_PUSH(arena, bdds->nodes, (BddNode){.variable = UINT32_MAX});
    make_tables(bdds, BDD_FIRST_BUCKETS);
    return bdds;
}

size_t bdds_size(const Bdds *bdds) {
    const size_t work = bdds->steps / BDD_STEPS_PER_NODE;
    return work > bdds->nodes.count ? work : bdds->nodes.count;
}

static void count_step(Bdds *bdds) {
    budget_poll(bdds->arena->budget);
    if (++bdds->steps / BDD_STEPS_PER_NODE > bdds->most_nodes) {
        budget_exceed(bdds->arena->budget, LIMIT_MEMORY);
    }
}

static Bdd node(Bdds *bdds, uint32_t variable, Bdd low, Bdd high) {
    if (low == high) {
        return low;
    }
    if (bdds_size(bdds) > 2 * bdds->bucket_count) {
        make_tables(bdds, 4 * bdds->bucket_count);
    }
    Bdd *bucket = &bdds->buckets[slot_of(bdds, variable, low, high)];
    for (Bdd at = *bucket; at; at = bdds->nodes.items[at].next) {
        const BddNode *old = &bdds->nodes.items[at];
        if (old->variable == variable && old->low == low && old->high == high) {
            return at;
        }
    }
    if (bdds->nodes.count >= bdds->most_nodes) {
        budget_exceed(bdds->arena->budget, LIMIT_MEMORY);
    }
    VEC_PUSH(bdds->arena, bdds->nodes, (BddNode){variable, low, high, *bucket});
    return *bucket = (Bdd)bdds->nodes.count - 1;
}

Bdd bdd_variable(Bdds *bdds, uint32_t variable) {
    return node(bdds, variable, BDD_FALSE, BDD_TRUE);
}

static uint32_t earlier(const Bdds *bdds, Bdd bdd, uint32_t variable) {
    return bdds->nodes.items[bdd].variable < variable ? bdds->nodes.items[bdd].variable : variable;
}

static Bdd cofactor(const Bdds *bdds, Bdd bdd, uint32_t variable, bool value) {
    const BddNode *top = &bdds->nodes.items[bdd];
    if (top->variable != variable) {
        return bdd;
    }
    return value ? top->high : top->low;
}

static bool is_about(const Remembered *known, Bdd first, Bdd second, Bdd third) {
    return known->operands[0] == first && known->operands[1] == second &&
           known->operands[2] == third;
}

Bdd bdd_ite(Bdds *bdds, Bdd condition, Bdd then, Bdd otherwise) {
    if (condition <= BDD_TRUE || then == otherwise) {
        return condition == BDD_FALSE ? otherwise : then;
    }
    if (then == BDD_TRUE && otherwise == BDD_FALSE) {
        return condition;
    }
    Remembered *known = &bdds->choices[slot_of(bdds, condition, then, otherwise)];
    if (!is_about(known, condition, then, otherwise)) {
        count_step(bdds);
        const uint32_t top =
            earlier(bdds, condition, earlier(bdds, then, earlier(bdds, otherwise, UINT32_MAX)));
        const Bdd low =
            bdd_ite(bdds, cofactor(bdds, condition, top, false), cofactor(bdds, then, top, false),
                    cofactor(bdds, otherwise, top, false));
        const Bdd high =
            bdd_ite(bdds, cofactor(bdds, condition, top, true), cofactor(bdds, then, top, true),
                    cofactor(bdds, otherwise, top, true));
        *known = (Remembered){{condition, then, otherwise}, node(bdds, top, low, high)};
    }
    return known->result;
}

Bdd bdd_project(Bdds *bdds, Bdd variables, Bdd first, Bdd second) {
    const uint32_t top = earlier(bdds, first, earlier(bdds, second, UINT32_MAX));
    while (bdds->nodes.items[variables].variable < top) {
        variables = bdds->nodes.items[variables].high;
    }
    if (variables == BDD_TRUE || first == BDD_FALSE || second == BDD_FALSE) {
        return bdd_and(bdds, first, second);
    }
    Remembered *known = &bdds->projections[slot_of(bdds, variables, first, second)];
    if (!is_about(known, variables, first, second)) {
        count_step(bdds);
        const bool bound = bdds->nodes.items[variables].variable == top;
        const Bdd low = bdd_project(bdds, variables, cofactor(bdds, first, top, false),
                                    cofactor(bdds, second, top, false));
        const Bdd high = bound && low == BDD_TRUE
                             ? low
                             : bdd_project(bdds, variables, cofactor(bdds, first, top, true),
                                           cofactor(bdds, second, top, true));
        const Bdd result = bound ? bdd_or(bdds, low, high) : node(bdds, top, low, high);
        *known = (Remembered){{variables, first, second}, result};
    }
    return known->result;
}
