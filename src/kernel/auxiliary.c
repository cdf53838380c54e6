/* The auxiliary rules: complementary and repeated operands, absorption, and idle equations. */
#include "base/table.h"
#include "kernel/rules.h"
#include "modal/normal.h"

typedef struct {
    Store *store;
    Table done;
} Simplifying;

static size_t count_members(const Table *set, const Formula *junction, bool negated) {
    size_t members = 0;
    for (size_t n = 0; n < junction->count; n++) {
        const Formula *operand = junction->operands[n];
        members += table_find(set, negated ? operand->negation : operand) != NULL;
    }
    return members;
}

static bool has_operand(const Formula *junction, const Formula *operand) {
    for (size_t n = 0; n < junction->count; n++) {
        if (junction->operands[n] == operand) {
            return true;
        }
    }
    return false;
}

/* In A ∨ (A ∧ B) and in (A ∧ B) ∨ (A ∧ B ∧ C), the first operand absorbs the second. Of two that
 * differ only in order, the earlier one stays. */
static bool is_absorbed(Store *store, Formulas operands, size_t index, const Table *set) {
    const Formula *operand = operands.items[index];
    if (count_members(set, operand, false) > 0) {
        return true;
    }
    for (size_t n = 0; n < operands.count; n++) {
        const Formula *other = operands.items[n];
        bool inside = other->kind == operand->kind && other->count < operand->count + (n < index);
        for (size_t k = 0; inside && k < other->count; k++) {
            inside = has_operand(operand, other->operands[k]);
        }
        budget_poll(&store->budget);
        if (inside) {
            return true;
        }
    }
    return false;
}

static const Formula *simplify_junction(Store *store, const Formula *junction) {
    Table set = {0};
    Formulas distinct = {0};
    for (size_t n = 0; n < junction->count; n++) {
        if (table_add(&store->arena, &set, junction->operands[n])) {
            VEC_PUSH(&store->arena, distinct, junction->operands[n]);
        }
    }
    Formulas kept = {0};
    for (size_t n = 0; n < distinct.count; n++) {
        const Formula *operand = distinct.items[n];
        const bool compound = formula_is_junction(operand);
        /* Flattening hides the complement of A ∧ B as the two operands ¬A and ¬B. */
        if (compound ? count_members(&set, operand, true) == operand->count
                     : table_find(&set, operand->negation) != NULL) {
            return formula_constant(store, junction->kind == F_OR);
        }
        if (!compound || !is_absorbed(store, distinct, n, &set)) {
            VEC_PUSH(&store->arena, kept, operand);
        }
    }
    return normal_junction(store, junction->kind, kept.items, kept.count);
}

/* Fixed points are left alone: inside one, `negation` is a dual and no complement. */
static const Formula *simplify(Simplifying *work, const Formula *formula) {
    Store *store = work->store;
    budget_poll(&store->budget);
    if (!formula_is_junction(formula) && !formula_is_modal(formula)) {
        return formula;
    }
    const TableEntry *known = table_find(&work->done, formula);
    if (known) {
        return known->pointer;
    }
    const Formula **operands = NEW_ARRAY(&store->arena, const Formula *, formula->count);
    for (size_t n = 0; n < formula->count; n++) {
        operands[n] = simplify(work, formula->operands[n]);
    }
    const Formula *result = normal_rebuild(store, formula, operands);
    if (formula_is_junction(result)) {
        result = simplify_junction(store, result);
    }
    table_enter(&store->arena, &work->done, formula)->pointer = result;
    return result;
}

static bool plainly_implies(Simplifying *work, const Formula *left, const Formula *right) {
    const Formulas conjuncts = normal_operands(&work->store->arena, right, F_AND);
    for (size_t n = 0; n < conjuncts.count; n++) {
        const Formula *either = normal_or(work->store, left->negation, conjuncts.items[n]);
        if (simplify(work, either)->kind != F_TRUE) {
            return false;
        }
    }
    return true;
}

Refusal rule_simplify(Draft *draft) {
    Store *store = draft->store;
    const size_t only = draft->move.number;
    Simplifying work = {.store = store};
    Table present = {0};
    for (size_t n = 0; only && n < draft->premise.count; n++) {
        if (n + 1 != only) {
            table_add(&store->arena, &present, draft->premise.items[n]);
        }
    }
    Formulas conclusion = {0};
    for (size_t n = 0; n < draft->premise.count; n++) {
        const Formula *equation = draft->premise.items[n];
        if (!only || n + 1 == only) {
            const Formula *left = simplify(&work, left_of(equation));
            const Formula *right = simplify(&work, right_of(equation));
            equation = formula_binary(store, F_IMPLIES, left, right);
            if (plainly_implies(&work, left, right) ||
                !table_add(&store->arena, &present, equation)) {
                continue;
            }
        }
        VEC_PUSH(&store->arena, conclusion, equation);
    }
    VEC_PUSH(&store->arena, draft->conclusions, conclusion);
    return accepted();
}
