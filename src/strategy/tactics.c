#include "strategy/tactics.h"

#include "base/table.h"
#include "base/tuning.h"
#include "modal/normal.h"
#include "strategy/isolate.h"
#include "strategy/tidy.h"
#include "strategy/within.h"

size_t system_bulk(const System *system) {
    const Equations equations = system_equations(system);
    size_t bulk = 0;
    for (size_t n = 0; n < equations.count; n++) {
        bulk += equations.items[n]->has_variable ? equations.items[n]->size : 0;
    }
    return bulk;
}

static const Formula *pruned(const Line *line, size_t number, Assertion claim) {
    Store *store = line->store;
    const Equations equations = system_equations(line->system);
    Formulas others = {0};
    for (size_t n = 0; n < equations.count; n++) {
        if (n + 1 != number &&
            (equations.count <= TIDY_MOST_PREMISES || equations.items[n]->has_variable)) {
            VEC_PUSH(&store->arena, others, equations.items[n]);
        }
    }
    Theory *theory =
        theory_open(store, line->effort, class_traits(system_goal(line->system)->frames),
                    others.items, others.count);
    const Formula *formula =
        tidy_in_context(store, line->effort, theory, claim, system_goal(line->system)->frames);
    theory_close(theory);
    return formula == claim.formula ? formula : tidy_alone(store, line->effort, formula);
}

void tactic_tidy(Line *line, bool in_context) {
    for (size_t number = system_equations(line->system).count; number > 0; number--) {
        const Formula *equation = system_equations(line->system).items[number - 1];
        if (!equation->has_variable || equation->size > TIDY_LARGEST) {
            continue;
        }
        const Assertion before = assertion_of(line->store, equation);
        Assertion after = {before.world, tidy_alone(line->store, line->effort, before.formula)};
        if (in_context && after.formula->size <= TIDY_LARGEST_PRUNED) {
            after.formula = pruned(line, number, after);
        }
        /* Without a nominal, no core rule can move a lone variable off the left side. */
        if (after.formula != before.formula || (!before.world && left_of(equation)->has_variable)) {
            line_rewrite(line, number, after);
        }
    }
}

/* These values tell dead ends, and worlds near them, from the rest. */
static bool try_modal_instances(Line *line, const Symbol *relation) {
    Store *store = line->store;
    const Formula *truth = formula_constant(store, true);
    const Formula *onward = formula_node(store, F_DIAMOND, relation, 0, &truth, 1);
    const Formula *values[] = {onward, normal_rebuild(store, onward, &onward->negation),
                               normal_rebuild(store, onward, &onward)};
    for (size_t n = 0; n < COUNT_OF(values); n++) {
        if (line_try(line, (Move){.rule = RULE_INSTANCES, .formula = values[n]})) {
            return true;
        }
    }
    return false;
}

bool tactic_instances(Line *line) {
    const Signature signature = system_goal(line->system)->signature;
    const size_t variables = system_variables(&line->store->arena, line->system).count;
    if (variables > INSTANCES_MOST_VARIABLES || system_bulk(line->system) > TIDY_LARGEST_PRUNED) {
        return false;
    }
    if (line_try(line, (Move){.rule = RULE_INSTANCES})) {
        return true;
    }
    if (variables > INSTANCES_FEW_VARIABLES) {
        return false;
    }
    for (size_t n = 0; n < smaller_of(signature.count, INSTANCES_FEW_RELATIONS); n++) {
        if (signature.items[n].places == 2 &&
            try_modal_instances(line, signature.items[n].symbol)) {
            return true;
        }
    }
    return false;
}

static bool make_clauses(Line *line) {
    for (size_t number = system_equations(line->system).count; number > 0; number--) {
        const Formula *equation = system_equations(line->system).items[number - 1];
        if (equation->has_variable && equation->size <= TIDY_LARGEST_PRUNED) {
            Assertion claim = assertion_of(line->store, equation);
            const Formula *clauses = tidy_into_clauses(line->store, claim);
            if (clauses != claim.formula) {
                claim.formula = tidy_alone(line->store, line->effort, clauses);
                line_rewrite(line, number, claim);
            }
        }
    }
    return line->steps.count > 0;
}

typedef struct {
    Store *store;
    Effort *effort;
    const System *system;
    Symbols variables;
    Openings openings;
    Moves substitutions;
    Formulas blocks;
    Table noted;
} Inventory;

static void offer(Inventory *found, Tactic tactic, Line line) {
    VEC_PUSH(&found->store->arena, found->openings, (Opening){tactic, line});
}

static void note_substitution(Inventory *found, const Symbol *variable, const Formula *other) {
    for (size_t n = 0; n < found->substitutions.count; n++) {
        const Move *old = &found->substitutions.items[n];
        if (old->variable == variable &&
            (old->formula == other || old->formula == other->negation)) {
            return;
        }
    }
    const Move move = {.rule = RULE_SUBSTITUTE,
                       .variable = variable,
                       .formula = other->kind == F_NOT ? other->negation : other};
    VEC_PUSH(&found->store->arena, found->substitutions, move);
}

/* Where a Boolean combination has both p and ¬p, and both θ and ¬θ, it may hide p ↔ θ. */
static void look_for_equivalences(Inventory *found, const Formula *junction) {
    Formulas leaves = {0};
    Table present = {0};
    boolean_leaves(found->store, junction, &leaves);
    for (size_t n = 0; n < leaves.count; n++) {
        table_add(&found->store->arena, &present, leaves.items[n]);
    }
    for (size_t n = 0; n < found->variables.count; n++) {
        const Formula *atom = formula_atom(found->store, found->variables.items[n]);
        if (!table_find(&present, atom) || !table_find(&present, atom->negation)) {
            continue;
        }
        for (size_t k = 0; k < leaves.count; k++) {
            const Formula *leaf = leaves.items[k];
            if (table_find(&present, leaf->negation) && !formula_polarity(leaf, atom->symbol)) {
                note_substitution(found, atom->symbol, leaf);
            }
        }
    }
}

static bool is_boolean(const Formula *formula) {
    if (!formula_is_junction(formula)) {
        return formula->depth == 0;
    }
    for (size_t n = 0; n < formula->count; n++) {
        if (!is_boolean(formula->operands[n])) {
            return false;
        }
    }
    return true;
}

/* The part of a conjunction or disjunction that has no modality, if it mixes variables. */
static void note_block(Inventory *found, const Formula *junction) {
    Store *store = found->store;
    Formulas operands = {0};
    for (size_t n = 0; n < junction->count; n++) {
        if (junction->operands[n]->has_variable && is_boolean(junction->operands[n])) {
            VEC_PUSH(&store->arena, operands, junction->operands[n]);
        }
    }
    const Formula *block = normal_junction(store, junction->kind, operands.items, operands.count);
    if (formulas_symbols(&store->arena, &block, 1, SORT_VARIABLE).count > 1 &&
        table_add(&store->arena, &found->noted, block)) {
        VEC_PUSH(&store->arena, found->blocks, block);
    }
}

typedef enum { AT_ONE_WORLD, UNDER_BOX, CAUGHT } Situation;

static void inspect(Inventory *found, const Formula *formula, Situation situation) {
    budget_poll(&found->store->budget);
    if (!formula->has_variable || formula->depth == 0 || formula_is_fixed_point(formula)) {
        return;
    }
    if (formula_is_junction(formula)) {
        look_for_equivalences(found, formula);
        if (situation == CAUGHT) {
            note_block(found, formula);
        }
    } else if (situation != CAUGHT && (formula->kind == F_BOX || situation == UNDER_BOX)) {
        situation = formula->kind == F_BOX ? UNDER_BOX : CAUGHT;
    }
    for (size_t n = 0; n < formula->count; n++) {
        if (!formula_is_junction(formula) || !is_boolean(formula->operands[n])) {
            inspect(found, formula->operands[n], situation);
        }
    }
}

static void offer_eliminations(Inventory *found, const Symbol *variable) {
    Line line = line_within(found->store, found->effort, found->system);
    if (line_try(&line, (Move){.rule = RULE_CASES, .variable = variable})) {
        offer(found, TACTIC_ELIMINATE, line);
        return;
    }
    if (tactic_cofinal(&line, variable)) {
        offer(found, TACTIC_ELIMINATE, line);
    }
    for (Polarity polarity = POSITIVE; polarity <= NEGATIVE; polarity++) {
        const Target target = {.variable = variable, .polarity = polarity};
        const bool direct =
            prospect_is_direct(prospect_of_system(found->store, found->system, target));
        line = line_within(found->store, found->effort, found->system);
        if (isolate_and_apply(&line, target, direct ? RULE_ACKERMANN : RULE_MONOTONE)) {
            offer(found, TACTIC_ELIMINATE, line);
        }
    }
}

static void offer_a_value(Inventory *found) {
    for (size_t n = 0; n < found->variables.count; n++) {
        Line line = line_within(found->store, found->effort, found->system);
        if (tactic_put(&line, found->variables.items[n])) {
            offer(found, TACTIC_ELIMINATE, line);
            return;
        }
    }
}

static Inventory inventory_of(Store *store, const System *system, Aim aim) {
    Inventory found = {.store = store,
                       .effort = aim.effort,
                       .system = system,
                       .variables = aim_variables(store, aim, system)};
    const Equations equations = system_equations(system);
    for (size_t n = 0; n < equations.count; n++) {
        if (equations.items[n]->has_variable && equations.items[n]->size <= TIDY_LARGEST / 10) {
            const Assertion claim = assertion_of(store, equations.items[n]);
            inspect(&found, claim.formula, claim.world ? AT_ONE_WORLD : UNDER_BOX);
        }
    }
    return found;
}

Moves tactic_substitutions(Store *store, const System *system) {
    return inventory_of(store, system, (Aim){0}).substitutions;
}

Openings tactics_for(Store *store, const System *system, Aim aim) {
    Inventory found = inventory_of(store, system, aim);
    Line line = line_within(store, aim.effort, system);
    if (make_clauses(&line)) {
        offer(&found, TACTIC_CLAUSES, line);
    }
    for (size_t n = 0; n < smaller_of(found.substitutions.count, SUBSTITUTE_MOST_TRIED); n++) {
        line = line_within(store, aim.effort, system);
        if (line_try(&line, found.substitutions.items[n])) {
            offer(&found, TACTIC_SUBSTITUTE, line);
        }
    }
    for (size_t n = 0; n < found.variables.count; n++) {
        offer_eliminations(&found, found.variables.items[n]);
    }
    if (system_goal(system)->frames && !found.openings.count) {
        offer_a_value(&found);
    }
    line = line_within(store, aim.effort, system);
    if (split_somewhere(&line)) {
        offer(&found, TACTIC_SPLIT, line);
    }
    if (aim.only) {
        return found.openings;
    }
    line = line_within(store, aim.effort, system);
    for (size_t n = 0; n < found.blocks.count; n++) {
        line_try(&line, (Move){.rule = RULE_NAME, .formula = found.blocks.items[n]});
    }
    if (line.steps.count) {
        offer(&found, TACTIC_NAME, line);
    }
    return found.openings;
}
