#include "modal/formula.h"

#include "base/table.h"
#include "base/tuning.h"

static const size_t SIZE_CEILING = (size_t)1 << 30U;

static uint64_t filter_of(const Symbol *atom) {
    return (uint64_t)1 << (atom->shared.hash & 63U);
}

static size_t run_length(const Occurrence *items, size_t count) {
    size_t length = count > 0;
    while (length < count && symbol_compare(items[length - 1].symbol, items[length].symbol) < 0) {
        length++;
    }
    return length;
}

static size_t merge_runs(const Occurrence *a, size_t a_count, const Occurrence *b, size_t b_count,
                         Occurrence *out) {
    size_t count = 0;
    for (size_t m = 0, n = 0; m < a_count || n < b_count; count++) {
        int order = m < a_count ? -1 : 1;
        if (m < a_count && n < b_count) {
            order = symbol_compare(a[m].symbol, b[n].symbol);
        }
        out[count] = order <= 0 ? a[m++] : b[n++];
        if (order == 0) {
            out[count].polarity |= b[n++].polarity;
        }
    }
    return count;
}

/* A natural merge sort that joins repeats: the input is a row of sorted lists, often in order. */
static size_t sort_occurrences(Arena *arena, Occurrence *items, size_t count) {
    if (run_length(items, count) == count) {
        return count;
    }
    const ArenaMark mark = arena_mark(arena);
    Occurrence *merged = arena_take(arena, count * sizeof *merged);
    for (size_t runs = 2; runs > 1;) {
        size_t length = 0;
        runs = 0;
        for (size_t at = 0; at < count; runs++) {
            const size_t first = run_length(items + at, count - at);
            const size_t second = run_length(items + at + first, count - at - first);
            length += merge_runs(items + at, first, items + at + first, second, merged + length);
            at += first + second;
        }
        count = length;
        memcpy(items, merged, count * sizeof *items);
    }
    arena_rewind(arena, mark);
    return count;
}

static Occurrences gather(Arena *arena, FormulaKind kind, const Formula *const *operands,
                          size_t count) {
    Occurrences all = {0};
    for (size_t n = 0; n < count; n++) {
        all.capacity += operands[n]->atom_count;
    }
    all.items = arena_take(arena, all.capacity * sizeof *all.items);
    for (size_t n = 0; n < count; n++) {
        for (size_t k = 0; k < operands[n]->atom_count; k++) {
            Occurrence found = formula_occurrence(operands[n], k);
            if (kind == F_IFF) {
                found.polarity = MIXED;
            } else if (kind == F_IMPLIES && n == 0) {
                found.polarity = polarity_flip(found.polarity);
            }
            all.items[all.count++] = found;
        }
    }
    all.count = sort_occurrences(arena, all.items, all.count);
    return all;
}

Occurrences formulas_atoms(Arena *arena, const Formula *const *formulas, size_t count) {
    return gather(arena, F_AND, formulas, count);
}

Symbols formulas_symbols(Arena *arena, const Formula *const *formulas, size_t count, Sort sort) {
    const Occurrences all = formulas_atoms(arena, formulas, count);
    Symbols symbols = {0};
    for (size_t n = 0; n < all.count; n++) {
        if (all.items[n].symbol->sort == sort) {
            VEC_PUSH(arena, symbols, all.items[n].symbol);
        }
    }
    return symbols;
}

Polarity formula_polarity(const Formula *formula, const Symbol *atom) {
    size_t low = 0;
    size_t high = formula->filter & filter_of(atom) ? formula->atom_count : 0;
    if (high <= FORMULA_FEW_ATOMS) {
        for (size_t n = 0; n < high; n++) {
            if (formula->atoms[n].symbol == atom) {
                return formula_occurrence(formula, n).polarity;
            }
        }
        return ABSENT;
    }
    while (low < high) {
        const size_t middle = (low + high) / 2;
        const int order = symbol_compare(atom, formula->atoms[middle].symbol);
        if (order == 0) {
            return formula_occurrence(formula, middle).polarity;
        }
        if (order < 0) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return ABSENT;
}

bool formula_is_negative(const Formula *formula) {
    for (size_t n = 0; n < formula->atom_count; n++) {
        const Occurrence atom = formula_occurrence(formula, n);
        if (atom.symbol->sort == SORT_VARIABLE && atom.polarity & POSITIVE) {
            return false;
        }
    }
    return true;
}

bool formula_has_fixed_point(const Formula *formula) {
    for (size_t n = 0; n < formula->atom_count; n++) {
        if (formula->atoms[n].symbol->sort == SORT_BOUND) {
            return true;
        }
    }
    return false;
}

bool formulas_have_fixed_point(const Formula *const *formulas, size_t count) {
    for (size_t n = 0; n < count; n++) {
        if (formula_has_fixed_point(formulas[n])) {
            return true;
        }
    }
    return false;
}

static uint64_t hash_of(FormulaKind kind, const Symbol *symbol, size_t place,
                        const Formula *const *operands, size_t count) {
    uint64_t hash = hash_mix(16 * place + kind + 2, symbol ? symbol->shared.hash : 0);
    for (size_t n = 0; n < count; n++) {
        hash = hash_mix(hash + 1, operands[n]->shared.hash);
    }
    return hash;
}

static Formula *allocate(Store *store, size_t count) {
    return arena_take(&store->arena, sizeof(Formula) + count * sizeof(Formula *));
}

static void measure(Formula *node) {
    node->size = 1;
    for (size_t n = 0; n < node->count; n++) {
        const Formula *operand = node->operands[n];
        node->size += operand->size;
        node->size = node->size < SIZE_CEILING ? node->size : SIZE_CEILING;
        node->depth = operand->depth < node->depth ? node->depth : operand->depth + 1;
        node->filter |= operand->filter;
        node->has_variable |= operand->has_variable;
        node->has_converse |= operand->has_converse;
        node->has_strict |= operand->has_strict;
    }
    /* A literal is one symbol, so that a formula and its negation have the same measures. */
    if (node->kind == F_NOT && node->operands[0]->kind == F_ATOM) {
        node->size = 1;
        node->depth = 0;
    }
}

static void list_atoms(Store *store, Formula *node) {
    if (node->kind == F_ATOM) {
        const Occurrence self = {node->symbol, POSITIVE};
        node->atoms = arena_copy(&store->arena, &self, sizeof self);
        node->atom_count = 1;
        node->filter = filter_of(node->symbol);
        node->has_variable = node->symbol->sort == SORT_VARIABLE;
    } else if (node->count == 1) {
        node->atoms = node->operands[0]->atoms;
        node->atom_count = node->operands[0]->atom_count;
        node->flipped = node->operands[0]->flipped != (node->kind == F_NOT);
    } else {
        const Occurrences all = gather(&store->arena, node->kind, node->operands, node->count);
        node->atoms = all.items;
        node->atom_count = all.count;
    }
}

/* NULL unless the node is in negation normal form. Every literal is made with its atom. */
static Formula *negation_of(Store *store, Formula *node) {
    static const FormulaKind dual[] = {
        [F_TRUE] = F_FALSE,  [F_FALSE] = F_TRUE,  [F_ATOM] = F_NOT, [F_AND] = F_OR, [F_OR] = F_AND,
        [F_BOX] = F_DIAMOND, [F_DIAMOND] = F_BOX, [F_MU] = F_NU,    [F_NU] = F_MU};
    if (node->kind == F_NOT || node->kind == F_IMPLIES || node->kind == F_IFF) {
        return NULL;
    }
    if (node->kind == F_ATOM && node->symbol->sort == SORT_BOUND) {
        return node;
    }
    for (size_t n = 0; n < node->count; n++) {
        if (!node->operands[n]->negation) {
            return NULL;
        }
    }
    Formula *negation = allocate(store, node->count + 1);
    *negation = *node;
    negation->kind = dual[node->kind];
    negation->flipped = !node->flipped;
    negation->negation = node;
    for (size_t n = 0; n < node->count; n++) {
        negation->operands[n] = node->operands[n]->negation;
    }
    if (node->kind == F_ATOM) {
        negation->symbol = NULL;
        negation->operands[negation->count++] = node;
    }
    return negation;
}

const Formula *formula_node(Store *store, FormulaKind kind, const Symbol *symbol, size_t place,
                            const Formula *const *operands, size_t count) {
    budget_poll(&store->budget);
    const uint64_t hash = hash_of(kind, symbol, place, operands, count);
    for (const Shared *shared = store_chain(store, hash); shared; shared = shared->next) {
        const Formula *old = (const Formula *)shared;
        if (shared->hash == hash && shared->kind == SHARED_FORMULA && old->kind == kind &&
            old->symbol == symbol && old->place == place && old->count == count &&
            (!count || memcmp(old->operands, operands, count * sizeof(Formula *)) == 0)) {
            return old;
        }
    }
    Formula *node = allocate(store, count);
    *node = (Formula){.kind = kind,
                      .symbol = symbol,
                      .place = place,
                      .count = count,
                      .has_converse = place > 0,
                      .has_strict = symbol && symbol->with_loops};
    for (size_t n = 0; n < count; n++) {
        node->operands[n] = operands[n];
    }
    measure(node);
    /* One level more, for the arrow of an equation. */
    if (node->depth > (size_t)MAX_NESTING + (kind == F_IMPLIES)) {
        budget_exceed(&store->budget, LIMIT_NESTING);
    }
    list_atoms(store, node);
    Formula *negation = negation_of(store, node);
    node->negation = negation;
    store_reserve(store);
    store_share(store, &node->shared, SHARED_FORMULA, hash);
    if (negation && negation != node) {
        store_share(
            store, &negation->shared, SHARED_FORMULA,
            hash_of(negation->kind, negation->symbol, place, negation->operands, negation->count));
    }
    return node;
}

const Formula *formula_constant(Store *store, bool value) {
    return formula_node(store, value ? F_TRUE : F_FALSE, NULL, 0, NULL, 0);
}

const Formula *formula_atom(Store *store, const Symbol *symbol) {
    return formula_node(store, F_ATOM, symbol, 0, NULL, 0);
}

const Formula *formula_unary(Store *store, FormulaKind kind, const Formula *operand) {
    return formula_node(store, kind, NULL, 0, &operand, 1);
}

const Formula *formula_binary(Store *store, FormulaKind kind, const Formula *left,
                              const Formula *right) {
    return formula_node(store, kind, NULL, 0, (const Formula *[]){left, right}, 2);
}

static void collect_parts(Store *store, const Formula *formula, Table *seen, Formulas *parts) {
    budget_poll(&store->budget);
    if (table_add(&store->arena, seen, formula)) {
        for (size_t n = 0; n < formula->count; n++) {
            collect_parts(store, formula->operands[n], seen, parts);
        }
        VEC_PUSH(&store->arena, *parts, formula);
    }
}

Formulas formula_parts(Store *store, const Formula *formula) {
    Table seen = {0};
    Formulas parts = {0};
    collect_parts(store, formula, &seen, &parts);
    return parts;
}
