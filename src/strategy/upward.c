#include "strategy/upward.h"

#include "base/tuning.h"
#include "decide/prover.h"
#include "modal/normal.h"
#include "strategy/extend.h"
#include "strategy/tactics.h"
#include "strategy/tidy.h"

static const Traits *traits_at(const Line *line) {
    return class_traits(system_goal(line->system)->frames);
}

static bool is_preorder_box(const Line *line, const Formula *formula) {
    const TraitSet preorder = AXIOM_T | AXIOM_4;
    return formula->kind == F_BOX && formula->count == 1 &&
           (traits_of(traits_at(line), formula->symbol) & preorder) == preorder;
}

static bool is_boxed_variable(const Line *line, const Formula *formula) {
    return is_preorder_box(line, formula) && formula->operands[0]->depth == 0 &&
           formula->has_variable;
}

static const Symbol *variable_under(const Formula *box) {
    return box->atoms[0].symbol;
}

static bool is_valid(const Line *line, const Formula *formula) {
    Store *store = line->store;
    Prover *prover =
        prover_open(store, line->effort, traits_at(line), formula_constant(store, true));
    const bool valid = prover_refutes(prover, formula->negation);
    prover_close(prover);
    return valid;
}

/* □(A → □p) */
typedef struct {
    const Formula *antecedent, *head;
} Conditional;

static bool read_conditional(const Line *line, const Formula *formula, Conditional *conditional) {
    if (!is_preorder_box(line, formula) || formula->operands[0]->kind != F_OR) {
        return false;
    }
    const Formula *body = formula->operands[0];
    for (size_t n = 0; n < body->count; n++) {
        if (is_boxed_variable(line, body->operands[n])) {
            *conditional =
                (Conditional){normal_without(line->store, body, n)->negation, body->operands[n]};
            return true;
        }
    }
    return false;
}

/* What is to stand for one subformula, whose operands have had their turn. */
typedef const Formula *Replacement(const Line *line, const Formula *formula);

static const Formula *replaced(const Line *line, const Formula *formula, Replacement *replacement) {
    budget_poll(&line->store->budget);
    if (formula->depth == 0 || !formula->has_variable) {
        return formula;
    }
    const Formulas operands = normal_operands(&line->store->arena, formula, formula->kind);
    for (size_t n = 0; n < operands.count; n++) {
        operands.items[n] = replaced(line, operands.items[n], replacement);
    }
    return replacement(line, normal_rebuild(line->store, formula, operands.items));
}

static void rewrite_all(Line *line, Replacement *replacement) {
    for (size_t number = system_equations(line->system).count; number > 0; number--) {
        const Formula *equation = system_equations(line->system).items[number - 1];
        const Assertion before = assertion_of(line->store, equation);
        const Assertion after = {before.world, replaced(line, before.formula, replacement)};
        if (after.formula != before.formula) {
            line_rewrite(line, number, after);
        }
    }
}

static Formulas parts_of_system(const Line *line) {
    Store *store = line->store;
    const Equations equations = system_equations(line->system);
    const Formula *whole = formula_constant(store, true);
    for (size_t n = 0; n < equations.count; n++) {
        whole = normal_and(store, whole, assertion_of(store, equations.items[n]).formula);
    }
    return formula_parts(store, whole);
}

static const Formula *truth_if_valid(const Line *line, const Formula *formula) {
    if (formula->kind == F_BOX && is_valid(line, formula)) {
        return formula_constant(line->store, true);
    }
    return formula;
}

/* □(A(p) → □p) would need a fixed point. But if one round of A reaches it, as with a double
 * negation, then `put` makes that conditional valid. */
static bool close_recursion(Line *line, const Formula *part) {
    Conditional conditional;
    if (!read_conditional(line, part, &conditional) ||
        conditional.head->operands[0]->kind != F_ATOM) {
        return false;
    }
    const Symbol *variable = variable_under(conditional.head);
    if (!(formula_polarity(conditional.antecedent, variable) & POSITIVE)) {
        return false;
    }
    const Formula *values[] = {conditional.antecedent,
                               normal_or(line->store, conditional.head, conditional.antecedent)};
    for (size_t n = 0; n < COUNT_OF(values); n++) {
        if (is_valid(line, normal_substitute(line->store, part, variable, values[n])) &&
            line_try(line, (Move){.rule = RULE_PUT, .variable = variable, .formula = values[n]})) {
            rewrite_all(line, truth_if_valid);
            return true;
        }
    }
    return false;
}

static bool close_some_recursion(Line *line) {
    const Formulas parts = parts_of_system(line);
    for (size_t n = 0; n < parts.count; n++) {
        if (close_recursion(line, parts.items[n])) {
            return true;
        }
    }
    return false;
}

/* Each `put` may bring in new conditionals, so there are only as many rounds as variables. */
static void close_recursions(Line *line) {
    const size_t rounds = system_variables(&line->store->arena, line->system).count;
    for (size_t round = 0; round < rounds; round++) {
        if (!close_some_recursion(line)) {
            return;
        }
    }
}

static bool is_made_of_boxes(const Line *line, const Formula *formula) {
    budget_poll(&line->store->budget);
    if (!formula_is_junction(formula)) {
        return is_preorder_box(line, formula);
    }
    for (size_t n = 0; n < formula->count; n++) {
        if (!is_made_of_boxes(line, formula->operands[n])) {
            return false;
        }
    }
    return true;
}

static bool has_only_boxed_variables(const Line *line, const Formula *formula) {
    Formulas leaves = {0};
    boolean_leaves(line->store, formula, &leaves);
    for (size_t n = 0; n < leaves.count; n++) {
        if (!is_boxed_variable(line, leaves.items[n])) {
            return false;
        }
    }
    return true;
}

/* If A passes on to successors, □(A → □p) is □(A → p). Once p is false at just one named world,
 * that speaks of this world alone, so the diamonds of ¬A can have witnesses. */
static const Formula *with_bare_head(const Line *line, const Formula *formula) {
    Conditional conditional;
    if (!read_conditional(line, formula, &conditional) ||
        !is_made_of_boxes(line, conditional.antecedent) ||
        has_only_boxed_variables(line, conditional.antecedent)) {
        return formula;
    }
    const Formula *body =
        normal_or(line->store, conditional.antecedent->negation, conditional.head->operands[0]);
    return normal_rebuild(line->store, formula, &body);
}

/* Where □p does as well as p, the name r for ◇¬p can stand for ¬p too. That leaves ◇¬p as a bare r,
 * which can be isolated, and the idle equation r → ◇r. */
static bool free_from_diamond(Line *line, const Formula *box) {
    Store *store = line->store;
    Line trial = line_within(store, line->effort, line->system);
    if (!line_try(&trial, (Move){.rule = RULE_NAME, .formula = box->negation})) {
        return false;
    }
    const Formula *name = inference_value(trial.steps.items[0]);
    const Move put = {.rule = RULE_PUT,
                      .variable = variable_under(box),
                      .formula = box->operands[0]->kind == F_ATOM ? name->negation : name};
    if (!line_try(&trial, put)) {
        return false;
    }
    line_rewrite(&trial, system_equations(trial.system).count,
                 (Assertion){NULL, formula_constant(store, true)});
    for (size_t n = 0; n < trial.steps.count; n++) {
        VEC_PUSH(&store->arena, line->steps, trial.steps.items[n]);
    }
    line->system = trial.system;
    return true;
}

static const Plan *by_core(Line line, Aim aim) {
    const Plan *plan = search_plan(line.store, line.system, aim);
    return plan->left ? NULL : plan_after(line, plan);
}

/* No more variables are renamed than the core needs. */
static const Plan *by_freeing(Line *line, Aim aim) {
    const Formulas parts = parts_of_system(line);
    for (size_t n = 0; n < parts.count; n++) {
        const Formula *box = parts.items[n]->negation;
        if (is_boxed_variable(line, box) && free_from_diamond(line, box)) {
            const Plan *plan = by_core(*line, aim);
            if (plan) {
                return plan;
            }
        }
    }
    return NULL;
}

static const Plan *plan_from(Line line, Aim aim) {
    const size_t before = line.steps.count;
    close_recursions(&line);
    rewrite_all(&line, with_bare_head);
    const Plan *plan = line.steps.count ? by_core(line, aim) : NULL;
    if (!plan) {
        plan = by_freeing(&line, aim);
    }
    if (plan || line.steps.count == before) {
        return plan;
    }
    aim.effort = &(Effort){aim.effort->left / 2};
    plan = extended_plan(line.store, line.system, aim);
    return plan ? plan_after(line, plan) : NULL;
}

static bool has_boxed_variable(const Line *line) {
    const Formulas parts = parts_of_system(line);
    for (size_t n = 0; n < parts.count; n++) {
        if (is_boxed_variable(line, parts.items[n]) ||
            is_boxed_variable(line, parts.items[n]->negation)) {
            return true;
        }
    }
    return false;
}

/* Tidying comes second, since it may take a box from its variable. */
const Plan *upward_plan(Store *store, const System *system, Aim aim) {
    const Equations equations = system_equations(system);
    Line line = line_within(store, aim.effort, system);
    if (!system_goal(system)->frames || system_bulk(system) > UPWARD_LARGEST ||
        formulas_have_fixed_point(equations.items, equations.count) || !has_boxed_variable(&line)) {
        return NULL;
    }
    aim.probing = true;
    const Plan *plan = plan_from(line, aim);
    if (plan) {
        return plan;
    }
    tactic_tidy(&line, false);
    return line.steps.count ? plan_from(line, aim) : NULL;
}
