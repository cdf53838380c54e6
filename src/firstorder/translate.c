#include "firstorder/translate.h"

#include "base/insist.h"
#include "base/table.h"

#include <assert.h>

typedef struct {
    Arena *arena;
    Table *numbers; /* a nominal to its variable, and a bound variable to its set */
    uint32_t sets;
} Translating;

static Var number_of(const Translating *work, const Symbol *atom) {
    const TableEntry *entry = table_find(work->numbers, atom);
    insist(entry != NULL);
    return (Var)entry->number;
}

static const Condition *translate(Translating *work, const Formula *formula, Var at, Var next);

/* A box is the negation of a diamond, but its operands are not negated: they may be open. */
static const Condition *translate_modal(Translating *work, const Formula *modal, Var at, Var next) {
    Arena *arena = work->arena;
    const bool box = modal->kind == F_BOX;
    Var *tuple = arena_take(arena, (modal->count + 1) * sizeof *tuple);
    const Condition **parts = arena_take(arena, (modal->count + 1) * sizeof(Condition *));
    Var fresh = next;
    for (size_t n = 0; n < modal->count; n++) {
        const Formula *witness = box ? modal->operands[n]->negation : modal->operands[n];
        tuple[n + 1] = formula_is_nominal(witness) ? number_of(work, witness->symbol) : fresh++;
    }
    for (size_t n = 0; n < modal->count; n++) {
        parts[n + 1] = tuple[n + 1] < next
                           ? condition_constant(!box)
                           : translate(work, modal->operands[n], tuple[n + 1], fresh);
    }
    tuple[0] = tuple[modal->place ? modal->place : modal->count];
    tuple[modal->place] = at;
    const Symbol *relation = relation_of(modal->symbol);
    const Condition *edge = symbol_is_universal(relation)
                                ? condition_constant(true)
                                : condition_new(arena, (Condition){.kind = C_RELATED,
                                                                   .relation = relation,
                                                                   .steps = 1,
                                                                   .vars = tuple,
                                                                   .arity = modal->count + 1});
    if (relation != modal->symbol) {
        const Condition *loop = condition_same(arena, tuple[0], tuple[1]);
        edge = condition_junction(arena, C_AND,
                                  (const Condition *[]){edge, condition_not(arena, loop)}, 2);
    }
    parts[0] = box ? condition_not(arena, edge) : edge;
    const Condition *body = condition_junction(arena, box ? C_OR : C_AND, parts, modal->count + 1);
    return condition_quantified(arena, box ? C_FORALL : C_EXISTS, next, fresh - next, body);
}

static const Condition *translate_fixed_point(Translating *work, const Formula *formula, Var at,
                                              Var next) {
    const uint32_t set = work->sets++;
    const size_t shadowed = table_enter(work->arena, work->numbers, formula->symbol)->number;
    table_enter(work->arena, work->numbers, formula->symbol)->number = set;
    const Condition *body = translate(work, formula->operands[0], next, next + 1);
    table_enter(work->arena, work->numbers, formula->symbol)->number = shadowed;
    work->sets--;
    return condition_new(work->arena, (Condition){.kind = formula->kind == F_MU ? C_LFP : C_GFP,
                                                  .set = set,
                                                  .vars = (Var[]){next, at},
                                                  .arity = 2,
                                                  .parts = &body,
                                                  .count = 1});
}

static const Condition *translate(Translating *work, const Formula *formula, Var at, Var next) {
    Arena *arena = work->arena;
    budget_poll(arena->budget);
    if (formula_is_modal(formula)) {
        return translate_modal(work, formula, at, next);
    }
    if (formula_is_fixed_point(formula)) {
        return translate_fixed_point(work, formula, at, next);
    }
    if (formula_is_junction(formula)) {
        const Condition **parts = arena_take(arena, formula->count * sizeof(Condition *));
        for (size_t n = 0; n < formula->count; n++) {
            parts[n] = translate(work, formula->operands[n], at, next);
        }
        return condition_junction(arena, formula->kind == F_AND ? C_AND : C_OR, parts,
                                  formula->count);
    }
    if (formula->kind == F_NOT) {
        return condition_not(arena, translate(work, formula->operands[0], at, next));
    }
    if (formula->kind != F_ATOM) {
        return condition_constant(formula->kind == F_TRUE);
    }
    const Var number = number_of(work, formula->symbol);
    return condition_new(
        arena, formula->symbol->sort == SORT_BOUND
                   ? (Condition){.kind = C_MEMBER, .set = number, .vars = &at, .arity = 1}
                   : (Condition){.kind = C_EQUAL, .vars = (Var[]){number, at}, .arity = 2});
}

const Condition *translate_formula(Arena *arena, const Formula *formula, Table *worlds, Var at,
                                   Var next) {
    return translate(&(Translating){.arena = arena, .numbers = worlds}, formula, at, next);
}
