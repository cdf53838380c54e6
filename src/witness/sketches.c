#include "witness/sketches.h"

#include <stdlib.h>

MemberSketch sketch_of_pattern(Store *store, const Pattern *pattern) {
    Arena *arena = &store->scratch;
    const PatternEdges all = pattern_slots(arena, pattern, true);
    int *edges = NEW_ARRAY(arena, int, all.count);
    MemberSketch sketch = {.store = store,
                           .sat = sat_open(arena, GUESS_AS_BEFORE),
                           .pattern = pattern,
                           .edges = edges,
                           .gates = NEW(arena, Table)};
    for (size_t n = 0; n < all.count; n++) {
        if (pattern_has(pattern, all.items[n])) {
            edges[sketch.slots.count] = SAT_TRUE;
            VEC_PUSH(arena, sketch.slots, all.items[n]);
        }
    }
    return sketch;
}

MemberSketch sketch_beside(MemberSketch sketch, Member member) {
    sketch.member = member;
    sketch.truths = (Table){0};
    return sketch;
}

int *sketch_values(MemberSketch *sketch, const Formula *formula) {
    Arena *arena = &sketch->store->scratch;
    TableEntry *entry = table_enter(arena, &sketch->truths, formula);
    return entry->mutable =
               entry->mutable ? entry->mutable : NEW_ARRAY(arena, int, sketch->member.worlds);
}

static int by_variable(const void *first, const void *second) {
    const int one = *(const int *)first;
    const int other = *(const int *)second;
    return abs(one) != abs(other) ? abs(one) - abs(other) : one - other;
}

/* For all of the literals, or for one. Constants fold away, and a gate is made only once: members
 * and valuations have most of theirs in common. */
static int implying(MemberSketch *sketch, bool all, Literals literals) {
    const int decisive = all ? -SAT_TRUE : SAT_TRUE;
    uint64_t hash = all;
    size_t kept = 0;
    if (literals.count > 1) {
        qsort(literals.items, literals.count, sizeof(int), by_variable);
    }
    for (size_t n = 0; n < literals.count; n++) {
        const int literal = literals.items[n];
        const int previous = kept ? literals.items[kept - 1] : -decisive;
        if (literal == decisive || literal == -previous) {
            return decisive;
        }
        if (literal != previous) {
            literals.items[kept++] = literal;
            hash = hash_mix(hash_mix(hash, 2), (uint32_t)literal);
        }
    }
    if (kept < 2) {
        return kept ? literals.items[0] : -decisive;
    }
    TableEntry *entry = table_enter(&sketch->store->arena, sketch->gates, hash_key(hash));
    if (entry->number) {
        return (int)entry->number;
    }
    const int gate = sat_variable(sketch->sat);
    entry->number = (size_t)gate;
    literals.count = kept;
    if (all) {
        for (size_t n = 0; n < kept; n++) {
            SAT_CLAUSE(sketch->sat, -gate, literals.items[n]);
        }
    } else {
        VEC_PUSH(&sketch->store->scratch, literals, -gate);
        sat_clause(sketch->sat, literals.items, literals.count);
    }
    return gate;
}

/* One part for each slot, which speaks of all the worlds that are seen through it. */
static Literals sightings(MemberSketch *sketch, const Formula *modal, size_t world) {
    Arena *arena = &sketch->store->scratch;
    const bool box = modal->kind == F_BOX;
    Literals parts = {0};
    if (symbol_is_universal(modal->symbol)) {
        for (size_t other = 0; other < sketch->member.worlds; other++) {
            const int there = sketch_truth(sketch, modal->operands[0], other);
            VEC_PUSH(arena, parts, there);
        }
        return parts;
    }
    Literals *seen = NEW_ARRAY(arena, Literals, sketch->slots.count);
    for (size_t n = 0; n < sketch->member.edges.count; n++) {
        const MemberEdge edge = sketch->member.edges.items[n];
        if ((modal->place ? edge.to : edge.from) == world &&
            sketch->pattern->signature.items[sketch->slots.items[edge.slot].relation].symbol ==
                modal->symbol) {
            const int there =
                sketch_truth(sketch, modal->operands[0], modal->place ? edge.from : edge.to);
            VEC_PUSH(arena, seen[edge.slot], there);
        }
    }
    for (size_t slot = 0; slot < sketch->slots.count; slot++) {
        if (seen[slot].count) {
            int pair[] = {box ? -sketch->edges[slot] : sketch->edges[slot],
                          implying(sketch, box, seen[slot])};
            const int part = implying(sketch, !box, (Literals){pair, 2, 2});
            VEC_PUSH(arena, parts, part);
        }
    }
    return parts;
}

int sketch_truth(MemberSketch *sketch, const Formula *formula, size_t world) {
    budget_poll(&sketch->store->budget);
    if (formula->kind == F_NOT) {
        return -sketch_truth(sketch, formula->negation, world);
    }
    int *known = &sketch_values(sketch, formula)[world];
    if (*known) {
        return *known;
    }
    if (formula->kind == F_ATOM) {
        *known = sat_input(sketch->sat);
        return *known;
    }
    Literals parts = {0};
    if (formula_is_modal(formula)) {
        parts = sightings(sketch, formula, world);
    } else {
        for (size_t n = 0; n < formula->count; n++) {
            const int part = sketch_truth(sketch, formula->operands[n], world);
            VEC_PUSH(&sketch->store->scratch, parts, part);
        }
    }
    const bool all = formula->kind == F_TRUE || formula->kind == F_AND || formula->kind == F_BOX;
    *known = implying(sketch, all, parts);
    return *known;
}
