#include "modal/goedel.h"

static bool gets_box(const Formula *formula) {
    return formula->kind == F_ATOM || formula->kind == F_NOT || formula->kind == F_IMPLIES ||
           formula->kind == F_IFF;
}

typedef const Formula *Mapping(Store *store, const Formula *formula);

static const Formula *with_operands_mapped(Store *store, const Formula *formula, Mapping *map) {
    budget_poll(&store->budget);
    if (formula_is_modal(formula) || formula_is_nominal(formula) ||
        formula_has_fixed_point(formula)) {
        return NULL;
    }
    const Formula **operands = NEW_ARRAY(&store->arena, const Formula *, formula->count);
    for (size_t n = 0; n < formula->count; n++) {
        operands[n] = map(store, formula->operands[n]);
        if (!operands[n]) {
            return NULL;
        }
    }
    return formula_node(store, formula->kind, formula->symbol, 0, operands, formula->count);
}

const Formula *goedel_translation(Store *store, const Formula *formula) {
    const Formula *inside = with_operands_mapped(store, formula, goedel_translation);
    if (!inside || !gets_box(formula)) {
        return inside;
    }
    return formula_node(store, F_BOX, symbol_new(store, SORT_RELATION, ""), 0, &inside, 1);
}

const Formula *goedel_source(Store *store, const Formula *translation) {
    const bool boxed = translation->kind == F_BOX && translation->count == 1 &&
                       !translation->place && !translation->symbol->name[0];
    const Formula *inside = boxed ? translation->operands[0] : translation;
    return boxed == gets_box(inside) ? with_operands_mapped(store, inside, goedel_source) : NULL;
}
