#include "strategy/within.h"

#include "base/table.h"
#include "base/tuning.h"

static bool has_axiom(const System *system, Trait axiom) {
    const Traits *traits = class_traits(system_goal(system)->frames);
    if (!traits) {
        return false;
    }
    bool found = false;
    for (size_t n = 0; n < traits->count; n++) {
        found |= (traits->items[n].axioms & axiom) != 0;
    }
    return found;
}

static bool take_apart(Line *line, size_t number) {
    const Formula *right = right_of(system_equations(line->system).items[number - 1]);
    if (!right->has_variable) {
        return false;
    }
    if (right->kind == F_AND) {
        return line_try(line, (Move){.rule = RULE_AND, .number = number});
    }
    const Rule rule = right->kind == F_BOX ? RULE_BOX : RULE_DIA;
    return formula_is_modal(right) && right->count == 1 &&
           line_try(line, (Move){.rule = rule, .number = number});
}

static void spread(Line *line) {
    for (size_t number = 1; number <= system_equations(line->system).count;) {
        number += !take_apart(line, number);
    }
}

bool tactic_cofinal(Line *line, const Symbol *variable) {
    if (!has_axiom(line->system, AXIOM_4)) {
        return false;
    }
    spread(line);
    return line_try(line, (Move){.rule = RULE_COFINAL, .variable = variable});
}

bool tactic_put(Line *line, const Symbol *variable) {
    Table tried = {0};
    spread(line);
    const Equations equations = system_equations(line->system);
    for (size_t n = 0; n < equations.count; n++) {
        if (tried.count == PUT_MOST_VALUES) {
            return false;
        }
        const Formula *left = left_of(equations.items[n]);
        const Polarity polarity = formula_polarity(right_of(equations.items[n]), variable);
        if (!polarity || left->has_variable || !table_add(&line->store->arena, &tried, left)) {
            continue;
        }
        Move move = {.rule = RULE_PUT, .variable = variable, .formula = left};
        if (polarity & POSITIVE && line_try(line, move)) {
            return true;
        }
        move.formula = left->negation;
        if (polarity & NEGATIVE && line_try(line, move)) {
            return true;
        }
    }
    return false;
}

static bool rule_out(Line *line) {
    const Equations equations = system_equations(line->system);
    const Assertion absurd = {system_goal(line->system)->here,
                              formula_constant(line->store, false)};
    return equations.count == 1 && line_rewrite(line, 1, absurd);
}

const Plan *class_plan(Store *store, const System *system, Aim aim) {
    Line line = line_within(store, aim.effort, system);
    if (rule_out(&line) ||
        (has_axiom(system, AXIOM_5) && line_try(&line, (Move){.rule = RULE_CLUSTERS}))) {
        return plan_new(line, (Plans){0});
    }
    const Symbols variables = system_variables(&store->arena, system);
    for (size_t n = 0; n < variables.count; n++) {
        if (system_polarity(line.system, variables.items[n])) {
            tactic_cofinal(&line, variables.items[n]);
        }
    }
    return system_is_pure(line.system) ? plan_new(line, (Plans){0}) : NULL;
}
