#include "strategy/equate.h"

#include "base/table.h"
#include "base/text.h"
#include "base/tuning.h"
#include "modal/normal.h"
#include "strategy/extend.h"
#include "strategy/tactics.h"
#include "strategy/tidy.h"

typedef struct {
    Store *store;
    const Symbol *bound;
    Table offered;
    Moves puts, instances;
} Candidates;

/* Names are told apart across sorts, since a variable may be called X. */
static const Symbol *unused_binder(Store *store, const Goal *goal) {
    for (size_t number = 0;; number++) {
        const char *name = number ? format_string(&store->arena, "X%zu", number) : "X";
        if (!formula_polarity(goal->formula, symbol_new(store, SORT_VARIABLE, name))) {
            return symbol_new(store, SORT_BOUND, name);
        }
    }
}

/* A value for the variable that makes it equal to the body; NULL if none is new. */
static const Formula *solution_of(Candidates *found, const Symbol *variable, const Formula *body) {
    if (formula_polarity(body, variable) & NEGATIVE) {
        return NULL;
    }
    const Formula *value = normal_fixed_point(found->store, F_MU, found->bound, body, variable);
    return value->depth && table_add(&found->store->arena, &found->offered, value) ? value : NULL;
}

/* The body may become monotone only once the other variables are constants. */
static void note_instances(Candidates *found, const Symbol *variable, const Formula *body) {
    Store *store = found->store;
    const Symbols variables = formulas_symbols(&store->arena, &body, 1, SORT_VARIABLE);
    if (variables.count > EQUATE_MOST_OTHERS + 1) {
        return;
    }
    for (size_t n = 0; n < variables.count; n++) {
        if (variables.items[n] != variable) {
            for (size_t truth = 0; truth < 2; truth++) {
                note_instances(found, variable,
                               normal_substitute(store, body, variables.items[n],
                                                 formula_constant(store, truth)));
            }
            return;
        }
    }
    const Formula *value = solution_of(found, variable, body);
    if (value) {
        VEC_PUSH(&store->arena, found->instances, (Move){.rule = RULE_INSTANCES, .formula = value});
    }
}

/* Half of p ↔ φ is ¬p ∨ φ, p ∨ ¬φ, p ∧ φ or ¬p ∧ ¬φ. */
static void note_halves(Candidates *found, const Formula *junction) {
    Store *store = found->store;
    for (size_t n = 0; n < junction->count; n++) {
        const Formula *literal = junction->operands[n];
        const Formula *atom = literal->kind == F_NOT ? literal->negation : literal;
        if (atom->kind != F_ATOM || !atom->has_variable) {
            continue;
        }
        const Formula *rest = normal_without(store, junction, n);
        const Formula *body =
            (literal == atom) == (junction->kind == F_AND) ? rest : rest->negation;
        const Formula *value =
            formula_polarity(body, atom->symbol) ? solution_of(found, atom->symbol, body) : NULL;
        if (value) {
            VEC_PUSH(&store->arena, found->puts,
                     (Move){.rule = RULE_PUT, .variable = atom->symbol, .formula = value});
        }
        note_instances(found, atom->symbol, body);
    }
}

static Moves candidates_for(Store *store, const System *system) {
    Candidates found = {.store = store, .bound = unused_binder(store, system_goal(system))};
    const Equations equations = system_equations(system);
    for (size_t n = 0; n < equations.count; n++) {
        const Formulas parts =
            formula_parts(store, assertion_of(store, equations.items[n]).formula);
        for (size_t k = 0; k < parts.count; k++) {
            if (formula_is_junction(parts.items[k])) {
                note_halves(&found, parts.items[k]);
            }
        }
    }
    for (size_t n = 0; n < found.instances.count; n++) {
        VEC_PUSH(&store->arena, found.puts, found.instances.items[n]);
    }
    return found.puts;
}

/* With ⊤ for each fixed point and for its negation: the most that the formula can come to. */
static const Formula *at_best(Store *store, const Formula *formula) {
    budget_poll(&store->budget);
    if (formula_is_fixed_point(formula)) {
        return formula_constant(store, true);
    }
    if (!formula_has_fixed_point(formula)) {
        return formula;
    }
    const Formulas operands = normal_operands(&store->arena, formula, formula->kind);
    for (size_t n = 0; n < operands.count; n++) {
        operands.items[n] = at_best(store, operands.items[n]);
    }
    return normal_rebuild(store, formula, operands.items);
}

static bool drop_fixed_points(Line *line) {
    Store *store = line->store;
    for (size_t number = system_equations(line->system).count; number > 0; number--) {
        const Formula *equation = system_equations(line->system).items[number - 1];
        const Assertion before = assertion_of(store, equation);
        const Assertion after = {before.world,
                                 tidy_alone(store, line->effort, at_best(store, before.formula))};
        if (after.formula != before.formula && !line_rewrite(line, number, after) &&
            formula_has_fixed_point(equation)) {
            return false;
        }
    }
    return true;
}

static const Plan *plan_from(Store *store, const System *system, Aim aim) {
    const Moves moves = candidates_for(store, system);
    for (size_t n = 0; n < smaller_of(moves.count, EQUATE_MOST_MOVES); n++) {
        if (effort_is_spent(aim.effort)) {
            return NULL;
        }
        Line line = line_within(store, aim.effort, system);
        if (line_try(&line, moves.items[n]) && drop_fixed_points(&line)) {
            const Plan *rest = extended_plan(store, line.system, aim);
            if (rest) {
                return plan_after(line, rest);
            }
        }
    }
    return NULL;
}

const Plan *equating_plan(Store *store, const System *system, Aim aim) {
    const Equations equations = system_equations(system);
    if (system_bulk(system) > EQUATE_LARGEST ||
        formulas_have_fixed_point(equations.items, equations.count)) {
        return NULL;
    }
    const Plan *plan = plan_from(store, system, aim);
    if (plan) {
        return plan;
    }
    Line line = line_within(store, aim.effort, system);
    tactic_tidy(&line, false);
    plan = line.steps.count ? plan_from(store, line.system, aim) : NULL;
    return plan ? plan_after(line, plan) : NULL;
}
