/* Building a rule's conclusions. */
#include "kernel/rules.h"
#include "modal/normal.h"

void equations_add(Store *store, Formulas *list, const Formula *left, const Formula *right) {
    if (left->kind != F_FALSE && right->kind != F_TRUE) {
        const Formula *equation = formula_binary(store, F_IMPLIES, left, right);
        VEC_PUSH(&store->arena, *list, equation);
    }
}

static Formulas with_room(Store *store, size_t capacity) {
    return (Formulas){arena_take(&store->arena, capacity * sizeof(Formula *)), 0, capacity};
}

static void append(Formulas *list, const Formula *const *items, size_t count) {
    if (count) {
        memcpy(list->items + list->count, items, count * sizeof(Formula *));
        list->count += count;
    }
}

Refusal draft_replace(Draft *draft, Formulas replacement) {
    const Equations old = draft->premise;
    const size_t number = draft->move.number;
    Formulas conclusion = with_room(draft->store, old.count - 1 + replacement.count);
    append(&conclusion, old.items, number - 1);
    append(&conclusion, replacement.items, replacement.count);
    append(&conclusion, old.items + number, old.count - number);
    VEC_PUSH(&draft->store->arena, draft->conclusions, conclusion);
    return accepted();
}

Refusal draft_replace_one(Draft *draft, const Formula *left, const Formula *right) {
    Formulas replacement = {0};
    equations_add(draft->store, &replacement, left, right);
    return draft_replace(draft, replacement);
}

void draft_substitute(Draft *draft, Equations equations, const Formula *value) {
    Store *store = draft->store;
    const Symbol *variable = draft->move.variable;
    Formulas conclusion = with_room(store, equations.count);
    for (size_t n = 0; n < equations.count; n++) {
        const Formula *equation = equations.items[n];
        if (formula_polarity(equation, variable)) {
            equations_add(store, &conclusion,
                          normal_substitute(store, left_of(equation), variable, value),
                          normal_substitute(store, right_of(equation), variable, value));
        } else {
            conclusion.items[conclusion.count++] = equation;
        }
    }
    VEC_PUSH(&store->arena, draft->conclusions, conclusion);
}
