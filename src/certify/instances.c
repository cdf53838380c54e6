#include "certify/instances.h"

#include "firstorder/paths.h"
#include "firstorder/translate.h"
#include "simplify/polish.h"
#include "simplify/simplify.h"

Symbols nominals_besides_here(Store *store, const Goal *goal, Formulas formulas) {
    Symbols nominals =
        formulas_symbols(&store->arena, formulas.items, formulas.count, SORT_NOMINAL);
    for (size_t n = nominals.count; n-- > 0;) {
        if (nominals.items[n] == goal->here->symbol) {
            VEC_REMOVE(nominals, n);
        }
    }
    return nominals;
}

/* The interpretation's last nominal is that of the current world. */
static Fact instance_of(Validity validity, const Interpretation *interpretation) {
    Store *store = validity.store;
    const size_t count = interpretation->nominals.count;
    const size_t binds = validity.global ? count : count - 1;
    Term *named = NEW_ARRAY(&store->arena, Term, count);
    for (size_t n = 0; n < binds; n++) {
        named[n] = (Term)n - (Term)binds;
    }
    const Statement *said =
        statement_true_at(store, validity.goal->formula, interpretation, named[count - 1], named);
    return (Fact){statement_quantified(store, S_FORALL, binds, said), true};
}

static const Condition *without_greatest(Arena *arena, const Condition *condition) {
    if (condition->first_order || !condition->count) {
        return condition;
    }
    if (condition->kind == C_GFP) {
        return condition_not(arena, without_greatest(arena, paths_dual(arena, condition)));
    }
    const Condition **parts = NEW_ARRAY(arena, const Condition *, condition->count);
    for (size_t n = 0; n < condition->count; n++) {
        parts[n] = without_greatest(arena, condition->parts[n]);
    }
    return condition_rebuild(arena, condition, parts);
}

static const Condition *as_a_value(Arena *arena, const Condition *condition, Var free) {
    return without_greatest(arena,
                            condition_polished(arena, simplify_open(arena, condition, free)));
}

const Condition *with_fixed_points_as_values(Arena *arena, const Condition *condition) {
    if (condition->first_order || !condition->count) {
        return condition;
    }
    if (condition_is_fixed_point(condition)) {
        return as_a_value(arena, condition, condition->vars[0]);
    }
    const Condition **parts = NEW_ARRAY(arena, const Condition *, condition->count);
    for (size_t n = 0; n < condition->count; n++) {
        parts[n] = with_fixed_points_as_values(arena, condition->parts[n]);
    }
    Condition model = *condition;
    model.parts = parts;
    return condition_new(arena, model);
}

static const Statement *negation(Store *store, const Statement *statement) {
    return statement_new(store, (Statement){.kind = S_NOT, .parts = &statement, .count = 1});
}

static bool has_free_set(Store *store, const Formula *value) {
    const Formulas parts = formula_parts(store, value);
    Table bound = {0};
    for (size_t n = 0; n < parts.count; n++) {
        if (formula_is_fixed_point(parts.items[n])) {
            table_add(&store->arena, &bound, parts.items[n]->symbol);
        }
    }
    bool found = false;
    for (size_t n = 0; n < parts.count; n++) {
        const Formula *part = parts.items[n];
        found |= part->kind == F_ATOM && part->symbol->sort == SORT_BOUND &&
                 !table_find(&bound, part->symbol);
    }
    return found;
}

/* NULL if it cannot be stated. */
static const Statement *value_statement(Store *store, const Formula *value, Symbols nominals) {
    Arena *arena = &store->arena;
    if (has_free_set(store, value)) {
        const Formula *atom = value->kind == F_NOT ? value->operands[0] : value;
        if (atom->kind != F_ATOM) {
            return NULL;
        }
        const Statement *member = statement_new(
            store, (Statement){
                       .kind = S_MEMBER, .symbol = atom->symbol, .terms = &(Term){-1}, .arity = 1});
        return atom == value ? member : negation(store, member);
    }
    const Var free = (Var)nominals.count + 1;
    Term *variables = NEW_ARRAY(arena, Term, free);
    Table numbers = {0};
    for (Var n = 0; n < free; n++) {
        variables[n] = (Term)n - (Term)free;
    }
    for (size_t n = 0; n < nominals.count; n++) {
        table_enter(arena, &numbers, nominals.items[n])->number = n;
    }
    const Condition *set =
        as_a_value(arena, translate_formula(arena, value, &numbers, free - 1, free), free);
    return condition_is_statable(set) ? statement_of_condition(store, set, variables, free) : NULL;
}

Fact instance_under(Validity validity, Values values) {
    Store *store = validity.store;
    Arena *arena = &store->arena;
    const Goal *goal = validity.goal;
    const Symbols variables = formulas_symbols(arena, &goal->formula, 1, SORT_VARIABLE);
    Formulas formulas = {0};
    for (size_t n = 0; n < variables.count; n++) {
        VEC_PUSH(arena, formulas, formula_constant(store, false));
        for (size_t k = 0; k < values.count; k++) {
            if (values.items[k].variable == variables.items[n]) {
                formulas.items[n] = values.items[k].value;
            }
        }
    }
    VEC_PUSH(arena, formulas, goal->formula);
    Interpretation *interpretation = NEW(arena, Interpretation);
    interpretation->nominals = nominals_besides_here(store, goal, formulas);
    VEC_PUSH(arena, interpretation->nominals, goal->here->symbol);
    for (size_t n = 0; n < variables.count; n++) {
        const Statement *value =
            value_statement(store, formulas.items[n], interpretation->nominals);
        if (!value) {
            return (Fact){0};
        }
        VEC_PUSH(arena, interpretation->definitions, (Definition){variables.items[n], value});
    }
    return instance_of(validity, interpretation);
}

Fact instance_with_set(Validity validity, const Statement *set, bool inside) {
    Store *store = validity.store;
    Arena *arena = &store->arena;
    const Formula *goal = validity.goal->formula;
    const Symbols variables = formulas_symbols(arena, &goal, 1, SORT_VARIABLE);
    if (!variables.count || variables.count != goal->atom_count) {
        return (Fact){0};
    }
    Interpretation *interpretation = NEW(arena, Interpretation);
    Term *terms = NEW_ARRAY(arena, Term, set->open);
    for (size_t n = 0; n + 1 < set->open; n++) {
        const Symbol *nominal = symbol_new(store, SORT_NOMINAL, format_string(arena, "j%zu", n));
        VEC_PUSH(arena, interpretation->nominals, nominal);
        terms[n] = (Term)n - (Term)set->open - 1;
    }
    VEC_PUSH(arena, interpretation->nominals, validity.goal->here->symbol);
    terms[set->open - 1] = -1;
    const Statement *value = statement_with(store, set, terms, set->open);
    for (size_t n = 0; n < variables.count; n++) {
        VEC_PUSH(arena, interpretation->definitions,
                 (Definition){variables.items[n], inside ? value : negation(store, value)});
    }
    return instance_of(validity, interpretation);
}

bool instance_mentions(Fact instance, const Symbol *set) {
    const Statement *said =
        instance.statement->binds ? instance.statement->parts[0] : instance.statement;
    bool found = false;
    for (size_t n = 0; n < said->interpretation->definitions.count; n++) {
        const Statement *value = said->interpretation->definitions.items[n].value;
        found |= (value->kind == S_NOT ? value->parts[0] : value)->symbol == set;
    }
    return found;
}
