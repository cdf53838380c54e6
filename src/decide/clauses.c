/* What the solver is told from the start: the meaning of formulas, and instances of axioms. */
#include "decide/state.h"
#include "modal/normal.h"

/* The converse of a relation is as reflexive, symmetric and transitive as the relation. */
TraitSet prover_traits(const Prover *prover, const Formula *modal) {
    const TraitSet traits = traits_of(prover->traits, modal->symbol);
    return modal->place ? traits & (AXIOM_T | AXIOM_B | AXIOM_4) : traits;
}

bool prover_looks_at_itself(const Prover *prover, const Formula *box) {
    return prover_traits(prover, box) & AXIOM_T || symbol_is_universal(box->symbol);
}

void prover_note_usage(const Prover *prover, Trait trait, const Formula *box) {
    if (prover->record && !box->place && traits_of(prover->traits, box->symbol) & trait) {
        VEC_PUSH(&prover->store->arena, prover->record->usages, (Usage){trait, box});
    }
}

/* The smallest operand comes first, since it is the cheapest to make false. */
static int define_conjunction(Prover *prover, const Formula *conjunction) {
    Arena *scratch = &prover->store->scratch;
    const ArenaMark mark = arena_mark(scratch);
    int *operands = NEW_ARRAY(scratch, int, conjunction->count);
    size_t smallest = 0;
    for (size_t n = 0; n < conjunction->count; n++) {
        operands[n] = prover_literal(prover, conjunction->operands[n]);
        smallest =
            conjunction->operands[n]->size < conjunction->operands[smallest]->size ? n : smallest;
    }
    const int first = operands[smallest];
    operands[smallest] = operands[0];
    operands[0] = first;
    const int variable = circuit_conjunction(prover->circuit, operands, conjunction->count);
    arena_rewind(scratch, mark);
    return variable;
}

int prover_literal(Prover *prover, const Formula *formula) {
    switch (formula->kind) {
    case F_TRUE: return CIRCUIT_TRUE;
    case F_FALSE:
    case F_NOT:
    case F_OR:
    case F_DIAMOND:
    case F_NU: return -prover_literal(prover, formula->negation);
    default: break;
    }
    budget_poll(&prover->store->budget);
    const TableEntry *known = table_find(&prover->variables, formula);
    if (known) {
        return (int)known->number;
    }
    int variable = 0;
    if (formula->kind == F_AND) {
        variable = define_conjunction(prover, formula);
    } else if (formula->kind == F_BOX && prover_looks_at_itself(prover, formula)) {
        variable = circuit_implicant(prover->circuit, prover_literal(prover, formula->operands[0]));
        prover_note_usage(prover, AXIOM_T, formula);
    } else {
        variable = circuit_input(prover->circuit);
    }
    table_enter(&prover->arena, &prover->variables, formula)->number = (size_t)variable;
    return variable;
}

static void add_axiom(Prover *prover, const Formula *axiom) {
    circuit_require(prover->circuit, prover_literal(prover, axiom));
    VEC_PUSH(&prover->arena, prover->axioms, axiom);
}

/* A box that looks back along the way we came needs the converse axiom: φ ∨ □◇⁻¹¬φ for □⁻¹φ. */
static void reflect(Prover *prover, const Formula *box, const Formula *reached_by) {
    Store *store = prover->store;
    if (box->count > 1 || box->symbol != reached_by->symbol || box->place == reached_by->place ||
        !table_add(&prover->arena, &prover->reflected, box)) {
        return;
    }
    const Formula *forward =
        formula_node(store, F_BOX, box->symbol, reached_by->place, &box->negation, 1);
    table_add(&prover->arena, &prover->reflected, forward);
    add_axiom(prover, normal_or(store, box->operands[0], forward));
    if (prover_traits(prover, box) & AXIOM_4) {
        add_axiom(prover, normal_or(store, box, forward));
    }
    prover->grew = true;
}

/* A box at a successor says something back here: by B, φ ∨ □◇¬φ. By 5 it holds throughout the
 * successors' cluster: □◇¬φ ∨ (□φ ∧ □□φ ∧ □□□φ). Only the boxes that were asked about need these.
 */
static void instantiate(Prover *prover, const Formula *box, const Formula *reached_by) {
    Store *store = prover->store;
    const TraitSet traits = prover_traits(prover, box) & (AXIOM_B | AXIOM_5);
    if (!traits || box->symbol != reached_by->symbol || !table_find(&prover->asked, box) ||
        !table_add(&prover->arena, &prover->instantiated, box)) {
        return;
    }
    const Formula *nowhere = modal_like(store, F_BOX, box, box->negation);
    if (traits & AXIOM_B) {
        add_axiom(prover, normal_or(store, box->operands[0], nowhere));
        prover_note_usage(prover, AXIOM_B, box);
    }
    if (traits & AXIOM_5) {
        const Formula *twice = modal_like(store, F_BOX, box, box);
        const Formula *throughout[] = {box, twice, modal_like(store, F_BOX, box, twice)};
        add_axiom(prover, normal_or(store, nowhere, normal_junction(store, F_AND, throughout, 3)));
        prover_note_usage(prover, AXIOM_5, box);
    }
    prover->grew = true;
}

void prover_look_back(Prover *prover, const Formula *box, const Formula *reached_by) {
    reflect(prover, box, reached_by);
    instantiate(prover, box, reached_by);
}

void prover_note_asked(Prover *prover, const Formula *formula) {
    budget_poll(&prover->store->budget);
    if (!prover->traits || !table_add(&prover->arena, &prover->asked, formula)) {
        return;
    }
    for (size_t n = 0; n < formula->count; n++) {
        prover_note_asked(prover, formula->operands[n]);
    }
}

void prover_add_given(Prover *prover) {
    const Formula *truth = formula_constant(prover->store, true);
    add_axiom(prover, prover->given);
    prover_note_asked(prover, prover->given);
    for (size_t n = 0; prover->traits && n < prover->traits->count; n++) {
        const RelationTraits traits = prover->traits->items[n];
        if ((traits.axioms & (AXIOM_D | AXIOM_T)) == AXIOM_D) {
            const Formula *alive =
                formula_node(prover->store, F_DIAMOND, traits.relation, 0, &truth, 1);
            add_axiom(prover, alive);
            prover_note_usage(prover, AXIOM_D, alive->negation);
        }
    }
}
