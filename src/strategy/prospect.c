#include "strategy/prospect.h"

#include "base/tuning.h"
#include "decide/theory.h"

typedef struct {
    Store *store;
    Target target;
} Looking;

static bool holds(const Formula *formula, Target target) {
    return formula_polarity(formula, target.variable) & target.polarity;
}

static Prospect blocked(ObstacleKind kind, const Formula *formula) {
    return (Prospect){.obstacle = kind, .blocked = formula};
}

size_t sole_holder(const Formula *formula, Target target) {
    size_t holder = formula->count;
    for (size_t n = 0; n < formula->count; n++) {
        if (holds(formula->operands[n], target)) {
            if (holder < formula->count) {
                return formula->count;
            }
            holder = n;
        }
    }
    return holder;
}

size_t guard_of(const Formula *disjunction) {
    if (disjunction->kind != F_OR) {
        return 0;
    }
    for (size_t n = 0; n < disjunction->count; n++) {
        if (formula_is_nominal(disjunction->operands[n]->negation)) {
            return n + 1;
        }
    }
    return 0;
}

static void add_cost(Prospect *all, Prospect one) {
    all->cost += one.cost;
    all->needs_split |= one.needs_split;
}

static Prospect survey(const Looking *work, const Formula *formula, bool at_one_world);

static Prospect survey_each(const Looking *work, const Formula *formula, bool at_one_world) {
    Prospect all = {.cost = 1};
    for (size_t n = 0; n < formula->count; n++) {
        const Prospect one = survey(work, formula->operands[n], at_one_world);
        if (one.obstacle) {
            return one;
        }
        add_cost(&all, one);
    }
    return all;
}

/* A disjunction or a box: one operand stays on the right and the others join the valuation. */
static Prospect survey_shift(const Looking *work, const Formula *formula) {
    const size_t holder = sole_holder(formula, work->target);
    if (holder == formula->count) {
        return blocked(OBSTACLE_DISJUNCTION, formula);
    }
    Prospect prospect = survey(work, formula->operands[holder], false);
    prospect.cost++;
    prospect.within = formula->kind == F_BOX ? formula : prospect.within;
    if (prospect.obstacle) {
        return prospect;
    }
    for (size_t n = 0; n < formula->count; n++) {
        const Formula *side = formula->operands[n];
        if (n != holder && side->has_variable) {
            prospect.cost++;
            if (!work->target.recursive && formula_polarity(side, work->target.variable)) {
                return blocked(OBSTACLE_CYCLE, formula);
            }
        }
    }
    return prospect;
}

/* Shifting such a disjunct makes a dependency that the goal did not have, and may close a cycle. */
static bool has_positive_side(const Formula *disjunction, Target target) {
    for (size_t n = 0; n < disjunction->count; n++) {
        const Formula *side = disjunction->operands[n];
        if (!holds(side, target) && !formula_is_negative(side)) {
            return true;
        }
    }
    return false;
}

static Prospect survey(const Looking *work, const Formula *formula, bool at_one_world) {
    budget_poll(&work->store->budget);
    if (formula->depth == 0 || !holds(formula, work->target)) {
        return (Prospect){0};
    }
    if (formula->kind == F_AND || (formula->kind == F_DIAMOND && at_one_world)) {
        return survey_each(work, formula, at_one_world);
    }
    if (formula->kind == F_DIAMOND || formula_is_fixed_point(formula)) {
        return blocked(formula->kind == F_DIAMOND ? OBSTACLE_DIAMOND : OBSTACLE_CYCLE, formula);
    }
    Prospect prospect = survey_shift(work, formula);
    if (at_one_world && formula->kind == F_OR && !prospect.obstacle &&
        has_positive_side(formula, work->target)) {
        prospect.cost += PROSPECT_RISK;
        prospect.obstacle = work->target.cautious ? OBSTACLE_DISJUNCTION : OBSTACLE_NONE;
    }
    if (prospect.obstacle && formula->kind == F_OR && (at_one_world || guard_of(formula))) {
        prospect =
            formula->size > PROSPECT_LARGEST ? (Prospect){0} : survey_each(work, formula, true);
        prospect.needs_split = true;
    }
    return prospect;
}

Prospect prospect_of_equation(Store *store, const Formula *equation, Target target) {
    if (!holds(equation, target)) {
        return (Prospect){0};
    }
    const Polarity on_left = formula_polarity(left_of(equation), target.variable);
    if (on_left & ~(target.recursive ? target.polarity : ABSENT)) {
        return blocked(OBSTACLE_CYCLE, left_of(equation));
    }
    return survey(&(Looking){store, target}, right_of(equation),
                  formula_is_nominal(left_of(equation)));
}

Prospect prospect_of_system(Store *store, const System *system, Target target) {
    const Equations equations = system_equations(system);
    Prospect all = {0};
    for (size_t n = 0; n < equations.count; n++) {
        const Prospect one = prospect_of_equation(store, equations.items[n], target);
        if (one.obstacle) {
            return one;
        }
        add_cost(&all, one);
    }
    return all;
}

static Prospect lasting_prospect(Store *store, Equations equations, Target target) {
    for (size_t n = 0; n < equations.count; n++) {
        Prospect prospect = prospect_of_equation(store, equations.items[n], target);
        if (prospect.obstacle) {
            const Assertion claim = assertion_of(store, equations.items[n]);
            prospect = survey(&(Looking){store, target}, claim.formula, claim.world != NULL);
        }
        if (prospect.obstacle) {
            prospect.number = n + 1;
            return prospect;
        }
    }
    return (Prospect){0};
}

Obstacles obstacles_of(Store *store, const Derivation *derivation) {
    Obstacles obstacles = {0};
    for (size_t branch = 0; branch < derivation_branch_count(derivation); branch++) {
        const System *system = derivation_branch(derivation, branch);
        const Symbols variables = system_variables(&store->arena, system);
        for (size_t n = 0; n < variables.count; n++) {
            for (Polarity polarity = POSITIVE; polarity <= NEGATIVE; polarity++) {
                const Target target = {.variable = variables.items[n], .polarity = polarity};
                const Prospect prospect = lasting_prospect(store, system_equations(system), target);
                if (prospect.obstacle) {
                    VEC_PUSH(&store->arena, obstacles, (Obstacle){target, prospect, branch});
                }
            }
        }
    }
    return obstacles;
}

const char *obstacle_name(ObstacleKind kind) {
    static const char *const names[] = {[OBSTACLE_NONE] = "none",
                                        [OBSTACLE_DIAMOND] = "diamond",
                                        [OBSTACLE_DISJUNCTION] = "disjunction",
                                        [OBSTACLE_CYCLE] = "cycle"};
    return names[kind];
}
