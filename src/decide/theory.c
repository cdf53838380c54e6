#include "decide/theory.h"

#include "base/table.h"
#include "decide/prover.h"
#include "modal/normal.h"

struct Theory {
    Store *store;
    Prover *prover;
    Table edges; /* a nominal k to an equation j → ◇k; these form a forest */
};

static bool has_spine(Store *store, const Formula *formula) {
    return formula_is_nominal(formula) || spine_of(store, formula) < formula->count;
}

size_t spine_of(Store *store, const Formula *formula) {
    budget_poll(&store->budget);
    /* Nominals sort first among the atoms. */
    if ((formula->kind != F_AND && formula->kind != F_DIAMOND) || formula->atom_count == 0 ||
        formula->atoms[0].symbol->sort != SORT_NOMINAL) {
        return formula->count;
    }
    for (size_t n = formula->count; n-- > 0;) {
        if (formula_is_nominal(formula->operands[n])) {
            return n;
        }
    }
    size_t index = 0;
    while (index < formula->count && !has_spine(store, formula->operands[index])) {
        index++;
    }
    return index;
}

Assertion assertion_of(Store *store, const Formula *equation) {
    const Formula *left = left_of(equation);
    const Formula *right = right_of(equation);
    while (!formula_is_nominal(left)) {
        const size_t index = spine_of(store, left);
        if (index == left->count) {
            return (Assertion){NULL, normal_or(store, left->negation, right)};
        }
        right = left->kind == F_AND
                    ? normal_or(store, normal_without(store, left, index)->negation, right)
                    : normal_turn(store, right->negation, left, index)->negation;
        left = left->operands[index];
    }
    return (Assertion){left, right};
}

static const Formula *edge_to(const Theory *theory, const Formula *world) {
    const TableEntry *entry = table_find(&theory->edges, world);
    return entry ? entry->pointer : NULL;
}

static size_t depth_of(const Theory *theory, const Formula *world, const Formula **root) {
    size_t depth = 0;
    for (const Formula *edge; (edge = edge_to(theory, world)); depth++) {
        budget_poll(&theory->store->budget);
        world = left_of(edge);
    }
    *root = world;
    return depth;
}

static void note_edges(Theory *theory, const Formula *equation) {
    const Formula *right = right_of(equation);
    if (!formula_is_nominal(left_of(equation)) || right->kind != F_DIAMOND) {
        return;
    }
    const Formula *root = NULL;
    depth_of(theory, left_of(equation), &root);
    for (size_t n = 0; n < right->count; n++) {
        const Formula *target = right->operands[n];
        if (formula_is_nominal(target) && target != root && !edge_to(theory, target)) {
            table_enter(&theory->store->arena, &theory->edges, target)->pointer = equation;
        }
    }
}

Theory *theory_open(Store *store, Effort *effort, const Traits *traits,
                    const Formula *const *equations, size_t count) {
    Theory *theory = NEW(&store->arena, Theory);
    theory->store = store;
    Formulas axioms = {0};
    for (size_t n = 0; n < count; n++) {
        const Assertion assertion = assertion_of(store, equations[n]);
        const Formula *axiom = assertion.world
                                   ? normal_or(store, assertion.world->negation, assertion.formula)
                                   : assertion.formula;
        VEC_PUSH(&store->arena, axioms, axiom);
        note_edges(theory, equations[n]);
    }
    theory->prover = prover_open(store, effort, traits,
                                 normal_junction(store, F_AND, axioms.items, axioms.count));
    return theory;
}

void theory_close(Theory *theory) {
    prover_close(theory->prover);
}

/* Given j → ◇k, what holds at k is seen from j as ◇(k ∧ …). */
static Assertion seen_from_above(const Theory *theory, Assertion fact) {
    Store *store = theory->store;
    const Formula *edge = edge_to(theory, fact.world);
    size_t index = 0;
    while (right_of(edge)->operands[index] != fact.world) {
        index++;
    }
    const Formula *there = normal_and(store, fact.world, fact.formula);
    return (Assertion){left_of(edge), normal_with_operand(store, right_of(edge), index, there)};
}

/* The prover knows nothing of nominals, so a fact is put to it from the root of its tree. */
static bool refutes(const Theory *theory, Assertion fact) {
    if (!fact.world) {
        return prover_refutes(theory->prover, fact.formula);
    }
    while (edge_to(theory, fact.world)) {
        fact = seen_from_above(theory, fact);
    }
    return prover_refutes(theory->prover, normal_and(theory->store, fact.world, fact.formula));
}

static Assertion denial(Assertion assertion) {
    return (Assertion){assertion.world, assertion.formula->negation};
}

bool theory_entails(Theory *theory, Assertion assertion) {
    return refutes(theory, denial(assertion));
}

bool theory_entails_either(Theory *theory, Assertion first, Assertion second) {
    Assertion facts[] = {denial(first), denial(second)};
    const Formula *roots[] = {NULL, NULL};
    size_t depths[] = {0, 0};
    for (size_t n = 0; n < 2 && facts[n].world; n++) {
        depths[n] = depth_of(theory, facts[n].world, &roots[n]);
    }
    if (!roots[1] || roots[0] != roots[1]) {
        return refutes(theory, facts[0]) || refutes(theory, facts[1]);
    }
    while (facts[0].world != facts[1].world) {
        const size_t deeper = depths[1] > depths[0];
        facts[deeper] = seen_from_above(theory, facts[deeper]);
        depths[deeper]--;
    }
    facts[0].formula = normal_and(theory->store, facts[0].formula, facts[1].formula);
    return refutes(theory, facts[0]);
}

bool proved_equivalent(Store *store, Effort *effort, const Traits *traits, const Formula *first,
                       const Formula *second) {
    Prover *prover = prover_open(store, effort, traits, formula_constant(store, true));
    const bool same =
        first == second || (prover_refutes(prover, normal_and(store, first, second->negation)) &&
                            prover_refutes(prover, normal_and(store, second, first->negation)));
    prover_close(prover);
    return same;
}
