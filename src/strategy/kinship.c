#include "strategy/kinship.h"

static const Symbol *eldest(const Kinship *kinship, const Symbol *variable) {
    const TableEntry *entry = table_find(&kinship->elder, variable);
    while (entry) {
        variable = entry->pointer;
        entry = table_find(&kinship->elder, variable);
    }
    return variable;
}

static void relate_all(Store *store, Kinship *kinship, const Formula *formula) {
    const Symbol *first = NULL;
    for (size_t n = 0; n < formula->atom_count; n++) {
        budget_poll(&store->budget);
        if (formula->atoms[n].symbol->sort == SORT_VARIABLE) {
            const Symbol *root = eldest(kinship, formula->atoms[n].symbol);
            first = first ? first : root;
            if (root != first) {
                table_enter(&store->arena, &kinship->elder, root)->pointer = first;
            }
        }
    }
}

static void relate_conjuncts(Store *store, Kinship *kinship, const Formula *formula,
                             bool at_one_world) {
    budget_poll(&store->budget);
    const bool box = formula->kind == F_BOX && formula->count == 1;
    if (!box && formula->kind != F_AND && !(formula->kind == F_DIAMOND && at_one_world)) {
        relate_all(store, kinship, formula);
        return;
    }
    if (!formula->has_variable) {
        return;
    }
    for (size_t n = 0; n < formula->count; n++) {
        relate_conjuncts(store, kinship, formula->operands[n], at_one_world && !box);
    }
}

Kinship kinship_of(Store *store, const System *system) {
    Kinship kinship = {0};
    const Equations equations = system_equations(system);
    for (size_t n = 0; n < equations.count; n++) {
        const Formula *equation = equations.items[n];
        if (left_of(equation)->has_variable) {
            relate_all(store, &kinship, equation);
        } else {
            relate_conjuncts(store, &kinship, right_of(equation),
                             formula_is_nominal(left_of(equation)));
        }
    }
    return kinship;
}

bool are_kin(const Kinship *kinship, const Symbol *first, const Symbol *second) {
    return eldest(kinship, first) == eldest(kinship, second);
}
