#include "witness/sketches.h"

int *sketch_values(MemberSketch *sketch, const Formula *formula) {
    Arena *arena = &sketch->store->scratch;
    TableEntry *entry = table_enter(arena, &sketch->truths, formula);
    return entry->mutable =
               entry->mutable ? entry->mutable : NEW_ARRAY(arena, int, sketch->member.worlds);
}

/* For all of the literals, or for one; constants fold away. */
static int implying(MemberSketch *sketch, bool all, Literals literals) {
    const int decisive = all ? -SAT_TRUE : SAT_TRUE;
    size_t kept = 0;
    for (size_t n = 0; n < literals.count; n++) {
        if (literals.items[n] == decisive) {
            return decisive;
        }
        literals.items[kept] = literals.items[n];
        kept += literals.items[n] != -decisive;
    }
    if (kept < 2) {
        return kept ? literals.items[0] : -decisive;
    }
    const int literal = sat_variable(sketch->sat);
    literals.count = kept;
    for (size_t n = 0; all && n < kept; n++) {
        SAT_CLAUSE(sketch->sat, -literal, literals.items[n]);
    }
    if (!all) {
        VEC_PUSH(&sketch->store->scratch, literals, -literal);
        sat_clause(sketch->sat, literals.items, literals.count);
    }
    return literal;
}

static Literals sightings(MemberSketch *sketch, const Formula *modal, size_t world) {
    Arena *arena = &sketch->store->scratch;
    const bool box = modal->kind == F_BOX;
    const bool universal = symbol_is_universal(modal->symbol);
    Literals parts = {0};
    for (size_t other = 0; universal && other < sketch->member.worlds; other++) {
        const int there = sketch_truth(sketch, modal->operands[0], other);
        VEC_PUSH(arena, parts, there);
    }
    for (size_t n = 0; !universal && n < sketch->member.edges.count; n++) {
        const MemberEdge edge = sketch->member.edges.items[n];
        if ((modal->place ? edge.to : edge.from) == world &&
            sketch->pattern->signature.items[sketch->slots.items[edge.slot].relation].symbol ==
                modal->symbol) {
            int pair[] = {
                box ? -sketch->edges[edge.slot] : sketch->edges[edge.slot],
                sketch_truth(sketch, modal->operands[0], modal->place ? edge.from : edge.to)};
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
        *known = sat_variable(sketch->sat);
        SAT_CLAUSE(sketch->sat, *known, SAT_TRUE); /* so that the solver gives it a value */
        return *known;
    }
    Literals parts = formula_is_modal(formula) ? sightings(sketch, formula, world) : (Literals){0};
    for (size_t n = 0; formula_is_junction(formula) && n < formula->count; n++) {
        const int part = sketch_truth(sketch, formula->operands[n], world);
        VEC_PUSH(&sketch->store->scratch, parts, part);
    }
    return *known = implying(
               sketch, formula->kind == F_TRUE || formula->kind == F_AND || formula->kind == F_BOX,
               parts);
}
