/* The syntactic conditions under which a step also holds on descriptive frames. */
#include "base/table.h"
#include "kernel/rules.h"

static bool is_ordinary(const Goal *goal, const Formula *modality) {
    bool ordinary = modality->place == 0;
    for (size_t n = 0; !ordinary && n < goal->converses.count; n++) {
        const Formula *used = goal->converses.items[n];
        ordinary = used->symbol == modality->symbol && used->place == modality->place;
    }
    return ordinary;
}

static bool lacks_inverse_box(Store *store, const Goal *goal, const Formula *formula, Table *seen) {
    budget_poll(&store->budget);
    if (!formula->has_converse ||
        (formula->count > 1 && !table_add(&store->arena, seen, formula))) {
        return true;
    }
    bool lacks = formula->kind != F_BOX || is_ordinary(goal, formula);
    for (size_t n = 0; lacks && n < formula->count; n++) {
        lacks = lacks_inverse_box(store, goal, formula->operands[n], seen);
    }
    return lacks;
}

/* No negated nominal, no inverse box, no ⟨!⟩ and no fixed point. */
bool syntactically_closed(Store *store, const Goal *goal, const Formula *formula) {
    for (size_t n = 0; n < formula->atom_count; n++) {
        const Occurrence atom = formula_occurrence(formula, n);
        if (atom.symbol->sort == SORT_BOUND ||
            (atom.symbol->sort == SORT_NOMINAL && atom.polarity & NEGATIVE)) {
            return false;
        }
    }
    Table seen = {0};
    return !formula->has_strict && lacks_inverse_box(store, goal, formula, &seen);
}

bool admissible(Store *store, const Goal *goal, const Formula *formula) {
    return syntactically_closed(store, goal, formula) &&
           syntactically_closed(store, goal, formula->negation);
}
