#include "modal/signature.h"

static size_t position_of(const Signature *signature, const Symbol *symbol) {
    size_t low = 0;
    size_t high = signature->count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (symbol_compare(signature->items[middle].symbol, symbol) < 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

const Relation *signature_find(const Signature *signature, const Symbol *symbol) {
    const size_t at = position_of(signature, symbol);
    return at < signature->count && signature->items[at].symbol == symbol ? &signature->items[at]
                                                                          : NULL;
}

bool signature_add(Arena *arena, Signature *signature, Relation relation) {
    relation.symbol = relation_of(relation.symbol);
    const Relation *known = signature_find(signature, relation.symbol);
    if (known || symbol_is_universal(relation.symbol)) {
        return relation.places == (known ? known->places : 2);
    }
    const size_t at = position_of(signature, relation.symbol);
    VEC_PUSH(arena, *signature, relation);
    memmove(signature->items + at + 1, signature->items + at,
            (signature->count - 1 - at) * sizeof relation);
    signature->items[at] = relation;
    return true;
}

bool signature_merge(Arena *arena, Signature *signature, Signature more) {
    bool fits = true;
    for (size_t n = 0; n < more.count; n++) {
        fits &= signature_add(arena, signature, more.items[n]);
    }
    return fits;
}

Signature signature_of(Store *store, const Formula *formula) {
    Signature signature = {0};
    const Formulas parts = formula_parts(store, formula);
    for (size_t n = 0; n < parts.count; n++) {
        const Formula *part = parts.items[n];
        if (formula_is_modal(part)) {
            signature_add(&store->arena, &signature, (Relation){part->symbol, part->count + 1});
        }
    }
    return signature;
}

const Formula *formula_with_relation(Store *store, const Formula *formula, const Symbol *from,
                                     const Symbol *to) {
    budget_poll(&store->budget);
    const Formula **operands = NEW_ARRAY(&store->arena, const Formula *, formula->count);
    for (size_t n = 0; n < formula->count; n++) {
        operands[n] = formula_with_relation(store, formula->operands[n], from, to);
    }
    const Symbol *symbol = formula->symbol;
    if (formula_is_modal(formula) && relation_of(symbol) == from) {
        symbol = symbol->with_loops ? relation_without_loops(store, to) : to;
    }
    return formula_node(store, formula->kind, symbol, formula->place, operands, formula->count);
}

bool signature_is_binary(Signature signature) {
    bool binary = true;
    for (size_t n = 0; n < signature.count; n++) {
        binary &= signature.items[n].places == 2;
    }
    return binary;
}
