#include "derive/spelling.h"

#include "modal/normal.h"

const Formula *speller_normal(Speller *speller, const Formula *formula) {
    return hilbert_normal(speller->store, &speller->normals, formula);
}

void speller_learn(Speller *speller, const Formula *formula) {
    const Formulas parts = formula_parts(speller->store, formula);
    for (size_t n = 0; n < parts.count; n++) {
        const Formula *normal = speller_normal(speller, parts.items[n]);
        if (parts.items[n]->kind != F_NOT && !table_find(&speller->spellings, normal)) {
            table_enter(&speller->store->arena, &speller->spellings, normal)->pointer =
                parts.items[n];
        }
    }
}

bool speller_is_negative(const Speller *speller, const Formula *normal) {
    if (!normal->depth) {
        return normal->kind == F_NOT;
    }
    return !table_find(&speller->spellings, normal) &&
           table_find(&speller->spellings, normal->negation);
}

const Formula *junction_as_written(Store *store, FormulaKind kind, Formulas formulas) {
    if (formulas.count == 1) {
        return formulas.items[0];
    }
    return formula_node(store, kind, NULL, 0, formulas.items, formulas.count);
}

/* Disjuncts that start it as negations become an antecedent. */
static const Formula *spelt_disjunction(Speller *speller, const Formula *normal) {
    Store *store = speller->store;
    Formulas left = {0};
    Formulas right = {0};
    for (size_t n = 0; n < normal->count; n++) {
        const Formula *operand = normal->operands[n];
        const bool given =
            !right.count && n + 1 < normal->count && speller_is_negative(speller, operand);
        const Formula *spelt = speller_spelt(speller, given ? operand->negation : operand);
        Formulas *side = given ? &left : &right;
        VEC_PUSH(&store->arena, *side, spelt);
    }
    const Formula *consequent = junction_as_written(store, F_OR, right);
    if (!left.count) {
        return consequent;
    }
    return formula_binary(store, F_IMPLIES, junction_as_written(store, F_AND, left), consequent);
}

const Formula *speller_spelt(Speller *speller, const Formula *normal) {
    Store *store = speller->store;
    budget_poll(&store->budget);
    if (!normal->depth) {
        return normal;
    }
    const TableEntry *known = table_find(&speller->spellings, normal);
    if (known) {
        return known->pointer;
    }
    if (speller_is_negative(speller, normal)) {
        return formula_unary(store, F_NOT, speller_spelt(speller, normal->negation));
    }
    if (normal->kind == F_OR) {
        return spelt_disjunction(speller, normal);
    }
    const Formulas operands = normal_operands(&store->arena, normal, normal->kind);
    for (size_t n = 0; n < operands.count; n++) {
        operands.items[n] = speller_spelt(speller, operands.items[n]);
    }
    return formula_node(store, normal->kind, normal->symbol, normal->place, operands.items,
                        operands.count);
}

const Formula *without_double_negations(Store *store, const Formula *formula) {
    budget_poll(&store->budget);
    if (formula->kind == F_NOT && formula->operands[0]->kind == F_NOT) {
        return without_double_negations(store, formula->operands[0]->operands[0]);
    }
    const Formulas operands = normal_operands(&store->arena, formula, formula->kind);
    for (size_t n = 0; n < operands.count; n++) {
        operands.items[n] = without_double_negations(store, operands.items[n]);
    }
    return formula_node(store, formula->kind, formula->symbol, formula->place, operands.items,
                        operands.count);
}
