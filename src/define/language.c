#include "define/language.h"

#include "base/table.h"
#include "base/text.h"
#include "modal/normal.h"

Extras formula_extras(Store *store, const Formula *formula) {
    const Formulas parts = formula_parts(store, formula);
    Extras extras = 0;
    for (size_t n = 0; n < parts.count; n++) {
        const Formula *part = parts.items[n];
        if (formula_is_nominal(part)) {
            extras |= WITH_NOMINALS;
        } else if (!formula_is_modal(part)) {
            continue;
        } else if (part->count > 1 || part->symbol->with_loops) {
            extras |= WITH_NOMINALS | WITH_CONVERSES | WITH_UNIVERSAL;
        } else if (symbol_is_universal(part->symbol)) {
            extras |= WITH_UNIVERSAL;
        } else if (part->place) {
            extras |= WITH_CONVERSES;
        }
    }
    return extras;
}

size_t formula_length(const Formula *formula) {
    size_t length = formula_is_junction(formula) ? formula->count - 1 : 1;
    for (size_t n = 0; n < formula->count; n++) {
        length += formula_length(formula->operands[n]);
    }
    return length;
}

typedef struct {
    Store *store;
    Table forms;
} Phrasing;

static const Formula *phrased(Phrasing *work, const Formula *normal);

static const Formula *joined(Store *store, FormulaKind kind, Formulas operands) {
    return operands.count == 1 ? operands.items[0]
                               : formula_node(store, kind, NULL, 0, operands.items, operands.count);
}

static const Formula *phrased_disjunction(Phrasing *work, const Formula *normal) {
    Arena *arena = &work->store->arena;
    Formulas premises = {0};
    Formulas conclusions = {0};
    const Formula *last_premise = NULL;
    for (size_t n = 0; n < normal->count; n++) {
        const Formula *plain = phrased(work, normal->operands[n]);
        const Formula *denied = phrased(work, normal->operands[n]->negation);
        if (formula_length(denied) < formula_length(plain)) {
            VEC_PUSH(arena, premises, denied);
            last_premise = plain;
        } else {
            VEC_PUSH(arena, conclusions, plain);
        }
    }
    if (!conclusions.count) {
        premises.count--;
        VEC_PUSH(arena, conclusions, last_premise);
    }
    const Formula *conclusion = joined(work->store, F_OR, conclusions);
    return premises.count ? formula_binary(work->store, F_IMPLIES,
                                           joined(work->store, F_AND, premises), conclusion)
                          : conclusion;
}

static const Formula *phrased(Phrasing *work, const Formula *normal) {
    Store *store = work->store;
    budget_poll(&store->budget);
    const TableEntry *known = table_find(&work->forms, normal);
    if (known || !normal->count || normal->kind == F_NOT) {
        return known ? known->pointer : normal;
    }
    const Formula *form = NULL;
    if (normal->kind == F_OR) {
        form = phrased_disjunction(work, normal);
    } else {
        const Formula **operands = NEW_ARRAY(&store->arena, const Formula *, normal->count);
        for (size_t n = 0; n < normal->count; n++) {
            operands[n] = phrased(work, normal->operands[n]);
        }
        form = formula_node(store, normal->kind, normal->symbol, normal->place, operands,
                            normal->count);
    }
    /* Books write ¬◇i for □¬i. */
    if (normal->kind == F_BOX && form->operands[0]->kind == F_NOT) {
        form = formula_unary(store, F_NOT,
                             formula_node(store, F_DIAMOND, normal->symbol, normal->place,
                                          form->operands[0]->operands, 1));
    }
    table_enter(&store->arena, &work->forms, normal)->pointer = form;
    return form;
}

/* Of two forms of one length, books take p → A for B ∨ p, and the shorter antecedent. */
static bool reads_better(const Formula *first, const Formula *second) {
    if (formula_length(first) != formula_length(second) || first->kind != F_IMPLIES) {
        return formula_length(first) < formula_length(second);
    }
    if (second->kind == F_IMPLIES) {
        return formula_length(left_of(first)) < formula_length(left_of(second));
    }
    bool has_bare_variable = false;
    for (size_t n = 0; n < second->count; n++) {
        has_bare_variable |= second->operands[n]->kind == F_ATOM;
    }
    return has_bare_variable;
}

const Formula *textbook_form(Store *store, const Formula *formula, Symbols *switched) {
    Phrasing work = {.store = store};
    const Formula *normal = normal_form(store, formula, POSITIVE);
    const Symbols variables = formulas_symbols(&store->arena, &normal, 1, SORT_VARIABLE);
    for (size_t n = 0; n < variables.count; n++) {
        const Formula *other = normal_substitute(store, normal, variables.items[n],
                                                 formula_atom(store, variables.items[n])->negation);
        if (reads_better(phrased(&work, other), phrased(&work, normal))) {
            normal = other;
            VEC_PUSH(&store->arena, *switched, variables.items[n]);
        }
    }
    return phrased(&work, normal);
}

static const Symbol *usual_atom(Store *store, Sort sort, Symbols taken) {
    const char *letters = sort == SORT_NOMINAL ? "ijk" : "pqrs";
    size_t number = 0;
    for (size_t n = 0; n < taken.count; n++) {
        number += taken.items[n]->sort == sort;
    }
    const char letter = letters[number % strlen(letters)];
    const size_t round = number / strlen(letters);
    return symbol_new(store, sort,
                      round ? format_string(&store->arena, "%c%zu", letter, round)
                            : format_string(&store->arena, "%c", letter));
}

const Formula *with_usual_atoms(Store *store, const Formula *formula, Symbols *atoms,
                                Symbols *renamed) {
    if (formula->kind == F_ATOM) {
        size_t at = 0;
        while (at < atoms->count && atoms->items[at] != formula->symbol) {
            at++;
        }
        if (at == atoms->count) {
            const Symbol *usual = usual_atom(store, formula->symbol->sort, *renamed);
            VEC_PUSH(&store->arena, *atoms, formula->symbol);
            VEC_PUSH(&store->arena, *renamed, usual);
        }
        return formula_atom(store, renamed->items[at]);
    }
    const Formula **operands = NEW_ARRAY(&store->arena, const Formula *, formula->count);
    for (size_t n = 0; n < formula->count; n++) {
        operands[n] = with_usual_atoms(store, formula->operands[n], atoms, renamed);
    }
    return formula->count ? formula_node(store, formula->kind, formula->symbol, formula->place,
                                         operands, formula->count)
                          : formula;
}
