#include "modal/normal.h"

#include "base/insist.h"
#include "base/table.h"
#include "base/tuning.h"

const Formula *normal_junction(Store *store, FormulaKind kind, const Formula *const *operands,
                               size_t count) {
    const FormulaKind neutral = kind == F_AND ? F_TRUE : F_FALSE;
    const FormulaKind absorbing = kind == F_AND ? F_FALSE : F_TRUE;
    size_t room = 0;
    for (size_t n = 0; n < count; n++) {
        if (operands[n]->kind == absorbing) {
            return operands[n];
        }
        room += operands[n]->kind == kind ? operands[n]->count : 1;
    }
    const ArenaMark mark = arena_mark(&store->scratch);
    const Formula **flat = arena_take(&store->scratch, room * sizeof(Formula *));
    size_t length = 0;
    for (size_t n = 0; n < count; n++) {
        if (operands[n]->kind == kind) {
            memcpy(flat + length, operands[n]->operands, operands[n]->count * sizeof(Formula *));
            length += operands[n]->count;
        } else if (operands[n]->kind != neutral) {
            flat[length++] = operands[n];
        }
    }
    const FormulaKind result = length ? kind : neutral;
    const Formula *junction =
        length == 1 ? flat[0] : formula_node(store, result, NULL, 0, flat, length);
    arena_rewind(&store->scratch, mark);
    return junction;
}

const Formula *normal_and(Store *store, const Formula *left, const Formula *right) {
    return normal_junction(store, F_AND, (const Formula *[]){left, right}, 2);
}

const Formula *normal_or(Store *store, const Formula *left, const Formula *right) {
    return normal_junction(store, F_OR, (const Formula *[]){left, right}, 2);
}

const Formula *normal_iff(Store *store, const Formula *left, const Formula *right) {
    return normal_and(store, normal_or(store, left->negation, right),
                      normal_or(store, right->negation, left));
}

static const Formula *build(Store *store, FormulaKind kind, const Symbol *symbol, size_t place,
                            const Formula *const *operands, size_t count) {
    if (kind == F_AND || kind == F_OR) {
        return normal_junction(store, kind, operands, count);
    }
    /* A binder that binds nothing goes: its name would be taken for fresh, and then captured. */
    if ((kind == F_MU || kind == F_NU) && !formula_polarity(operands[0], symbol)) {
        return operands[0];
    }
    for (size_t n = 0; n < count; n++) {
        if ((operands[n]->kind == F_TRUE && kind != F_DIAMOND) ||
            (operands[n]->kind == F_FALSE && kind != F_BOX)) {
            return operands[n];
        }
    }
    return formula_node(store, kind, symbol, place, operands, count);
}

const Formula *normal_rebuild(Store *store, const Formula *model, const Formula *const *operands) {
    insist(model->kind != F_NOT && model->kind != F_IMPLIES && model->kind != F_IFF);
    return build(store, model->kind, model->symbol, model->place, operands, model->count);
}

static const Formula **copy_operands(Store *store, const Formula *formula) {
    return arena_copy(&store->arena, formula->operands, formula->count * sizeof(Formula *));
}

const Formula *normal_with_operand(Store *store, const Formula *model, size_t index,
                                   const Formula *operand) {
    const Formula **operands = copy_operands(store, model);
    operands[index] = operand;
    return normal_rebuild(store, model, operands);
}

const Formula *normal_without(Store *store, const Formula *junction, size_t index) {
    return normal_with_operand(store, junction, index,
                               formula_constant(store, junction->kind == F_AND));
}

typedef struct {
    Store *store;
    Table done[2]; /* by whether the formula is negated */
} Normalising;

static const Formula *normalise(Normalising *work, const Formula *formula, bool negated);

/* Not normal_iff(): where an operand holds ↔, its negation is normalised in its own order. */
static const Formula *normalise_iff(Normalising *work, const Formula *iff, bool negated) {
    const Formula *halves[2];
    for (size_t n = 0; n < 2; n++) {
        const Formula *pair[] = {normalise(work, iff->operands[n], !negated),
                                 normalise(work, iff->operands[1 - n], negated)};
        halves[n] = normal_junction(work->store, negated ? F_AND : F_OR, pair, 2);
    }
    return normal_junction(work->store, negated ? F_OR : F_AND, halves, 2);
}

/* A long chain of ∧ or of ∨ is made flat at once, and not again at each link. */
static void add_chain(Normalising *work, const Formula *chain, bool negated, Formulas *operands) {
    budget_poll(&work->store->budget);
    for (size_t n = 0; n < chain->count; n++) {
        const Formula *operand = chain->operands[n];
        if (operand->kind == chain->kind && operand->size <= MAX_SYMBOLS) {
            add_chain(work, operand, negated, operands);
        } else {
            const Formula *normal = normalise(work, operand, negated);
            VEC_PUSH(&work->store->arena, *operands, normal);
        }
    }
}

static const Formula *normalise_compound(Normalising *work, const Formula *formula, bool negated) {
    Store *store = work->store;
    if (formula->kind == F_IFF) {
        return normalise_iff(work, formula, negated);
    }
    if (formula_is_fixed_point(formula)) {
        const Formula *result = normal_fixed_point(
            store, formula->kind, formula->symbol, normalise(work, formula->operands[0], false),
            symbol_new(store, SORT_VARIABLE, formula->symbol->name));
        return negated ? result->negation : result;
    }
    if (formula_is_junction(formula) && formula->size > NORMAL_LARGEST_REDONE) {
        Formulas flat = {0};
        add_chain(work, formula, negated, &flat);
        return normal_junction(store, (formula->kind == F_AND) != negated ? F_AND : F_OR,
                               flat.items, flat.count);
    }
    const Formula **operands = copy_operands(store, formula);
    for (size_t n = 0; n < formula->count; n++) {
        const bool premise = formula->kind == F_IMPLIES && n == 0;
        operands[n] = normalise(work, operands[n], negated != premise);
    }
    FormulaKind kind = (formula->kind == F_AND) != negated ? F_AND : F_OR;
    if (formula_is_modal(formula)) {
        kind = (formula->kind == F_BOX) != negated ? F_BOX : F_DIAMOND;
    }
    return build(store, kind, formula->symbol, formula->place, operands, formula->count);
}

static const Formula *normalise(Normalising *work, const Formula *formula, bool negated) {
    budget_poll(&work->store->budget);
    if (formula->count == 0) {
        return negated ? formula->negation : formula;
    }
    if (formula->kind == F_NOT) {
        return normalise(work, formula->operands[0], !negated);
    }
    const TableEntry *known = table_find(&work->done[negated], formula);
    if (known) {
        return known->pointer;
    }
    const Formula *result = normalise_compound(work, formula, negated);
    if (result->size > NORMAL_LARGEST_REDONE || formula->kind == F_IFF) {
        table_enter(&work->store->arena, &work->done[negated], formula)->pointer = result;
    }
    return result;
}

const Formula *normal_form(Store *store, const Formula *formula, Polarity sign) {
    Normalising work = {.store = store};
    return normalise(&work, formula, sign == NEGATIVE);
}

typedef struct {
    Store *store;
    const Symbol *atom;
    const Formula *value;
    Table done;
} Substitution;

static const Formula *substitute(Substitution *work, const Formula *formula) {
    if (!formula_polarity(formula, work->atom)) {
        return formula;
    }
    if (formula->kind == F_ATOM || formula->kind == F_NOT) {
        return formula->kind == F_ATOM ? work->value : work->value->negation;
    }
    budget_poll(&work->store->budget);
    const TableEntry *known = table_find(&work->done, formula);
    if (known) {
        return known->pointer;
    }
    const Formula **operands = copy_operands(work->store, formula);
    for (size_t n = 0; n < formula->count; n++) {
        operands[n] = substitute(work, operands[n]);
    }
    const Formula *result = normal_rebuild(work->store, formula, operands);
    if (formula->size > NORMAL_LARGEST_REDONE) {
        table_enter(&work->store->arena, &work->done, formula)->pointer = result;
    }
    return result;
}

const Formula *normal_substitute(Store *store, const Formula *formula, const Symbol *atom,
                                 const Formula *value) {
    Substitution work = {.store = store, .atom = atom, .value = value};
    return substitute(&work, formula);
}

const Formula *normal_fixed_point(Store *store, FormulaKind kind, const Symbol *bound,
                                  const Formula *body, const Symbol *variable) {
    insist(!(formula_polarity(body, variable) & NEGATIVE));
    body = normal_substitute(store, body, variable, formula_atom(store, bound));
    return build(store, kind, bound, 0, &body, 1);
}

/* A converse swaps one place with place 0, so the same swap leads both ways. */
static size_t swapped(size_t place, size_t with) {
    if (place == 0) {
        return with;
    }
    return place == with ? 0 : place;
}

const Formula *normal_turn(Store *store, const Formula *outer, const Formula *diamond,
                           size_t index) {
    insist(diamond->kind == F_DIAMOND && index < diamond->count);
    const size_t viewpoint = swapped(index + 1, diamond->place);
    const Formula **operands = copy_operands(store, diamond);
    for (size_t n = 0; n < diamond->count; n++) {
        const size_t before = swapped(swapped(n + 1, viewpoint), diamond->place);
        operands[n] = before == 0 ? outer : diamond->operands[before - 1];
    }
    const size_t place = symbol_is_universal(relation_of(diamond->symbol)) ? 0 : viewpoint;
    return build(store, F_DIAMOND, diamond->symbol, place, operands, diamond->count);
}

Formulas normal_operands(Arena *arena, const Formula *formula, FormulaKind kind) {
    const size_t count = formula->kind == kind ? formula->count : 1;
    const Formula *const *operands = formula->kind == kind ? formula->operands : &formula;
    return (Formulas){arena_copy(arena, operands, count * sizeof(Formula *)), count, count};
}
