#include "firstorder/translate.h"

#include "base/table.h"
#include "decide/theory.h"

#include <assert.h>

typedef struct {
    Arena *arena;
    Table numbers; /* a nominal to its variable, and a bound variable to its set */
    uint32_t sets;
} Translation;

static Var number_of(const Translation *work, const Symbol *atom) {
    const TableEntry *entry = table_find(&work->numbers, atom);
    assert(entry);
    return (Var)entry->number;
}

static const Condition *translate(Translation *work, const Formula *formula, Var at, Var next);

/* A box is the negation of a diamond, but its operands are not negated: they may be open. */
static const Condition *translate_modal(Translation *work, const Formula *modal, Var at, Var next) {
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
    const Condition *edge = symbol_is_universal(modal->symbol)
                                ? condition_constant(true)
                                : condition_new(arena, (Condition){.kind = C_RELATED,
                                                                   .relation = modal->symbol,
                                                                   .steps = 1,
                                                                   .vars = tuple,
                                                                   .arity = modal->count + 1});
    parts[0] = box ? condition_not(arena, edge) : edge;
    return condition_quantified(
        arena, box ? C_FORALL : C_EXISTS, next, fresh - next,
        condition_junction(arena, box ? C_OR : C_AND, parts, modal->count + 1));
}

static const Condition *translate_fixed_point(Translation *work, const Formula *formula, Var at,
                                              Var next) {
    const uint32_t set = work->sets++;
    const size_t shadowed = table_enter(work->arena, &work->numbers, formula->symbol)->number;
    table_enter(work->arena, &work->numbers, formula->symbol)->number = set;
    const Condition *body = translate(work, formula->operands[0], next, next + 1);
    table_enter(work->arena, &work->numbers, formula->symbol)->number = shadowed;
    work->sets--;
    return condition_new(work->arena, (Condition){.kind = formula->kind == F_MU ? C_LFP : C_GFP,
                                                  .set = set,
                                                  .vars = (Var[]){next, at},
                                                  .arity = 2,
                                                  .parts = &body,
                                                  .count = 1});
}

static const Condition *translate(Translation *work, const Formula *formula, Var at, Var next) {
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

static const Condition *translate_system(Store *store, const System *system) {
    Arena *arena = &store->arena;
    const Equations equations = system_equations(system);
    const Symbols nominals =
        formulas_symbols(arena, equations.items, equations.count, SORT_NOMINAL);
    Translation work = {.arena = arena};
    Var next = 1;
    table_enter(arena, &work.numbers, system_goal(system)->here->symbol);
    for (size_t n = 0; n < nominals.count; n++) {
        if (!table_find(&work.numbers, nominals.items[n])) {
            table_enter(arena, &work.numbers, nominals.items[n])->number = next++;
        }
    }
    const Condition **parts = NEW_ARRAY(arena, const Condition *, equations.count);
    for (size_t n = 0; n < equations.count; n++) {
        if (equations.items[n]->size > MAX_SYMBOLS) {
            budget_exceed(&store->budget, LIMIT_SYMBOLS);
        }
        const Claim claim = claim_of(store, equations.items[n]);
        parts[n] =
            claim.world
                ? translate(&work, claim.formula, number_of(&work, claim.world->symbol), next)
                : condition_quantified(arena, C_FORALL, next, 1,
                                       translate(&work, claim.formula, next, next + 1));
    }
    return condition_quantified(arena, C_EXISTS, 1, next - 1,
                                condition_junction(arena, C_AND, parts, equations.count));
}

const Condition *translate_derivation(Store *store, const Derivation *derivation) {
    assert(derivation_is_finished(derivation));
    Arena *arena = &store->arena;
    Conditions refuted = {0};
    size_t size = 0;
    for (size_t n = 0; n < derivation_branch_count(derivation); n++) {
        const Condition *satisfiable = translate_system(store, derivation_branch(derivation, n));
        VEC_PUSH(arena, refuted, condition_not(arena, satisfiable));
        size += satisfiable->size;
        if (size > MAX_SYMBOLS) {
            budget_exceed(&store->budget, LIMIT_SYMBOLS);
        }
    }
    return condition_junction(arena, C_AND, refuted.items, refuted.count);
}
