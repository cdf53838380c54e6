#include "strategy/plainer.h"

#include "base/tuning.h"
#include "decide/sample.h"
#include "strategy/extend.h"
#include "strategy/tactics.h"
#include "strategy/tidy.h"

static bool has_equivalence(const Formula *formula) {
    if (formula->kind == F_IFF) {
        return true;
    }
    for (size_t n = 0; n < formula->count; n++) {
        if (has_equivalence(formula->operands[n])) {
            return true;
        }
    }
    return false;
}

/* Whether some part agrees on the sample with a constant, or a junction with a part far smaller. */
static bool has_twins(Store *store, const Formula *formula) {
    Sample sample = {.arena = &store->arena};
    Table seen = {0};
    for (size_t n = 0; n < 2; n++) {
        const Formula *constant = formula_constant(store, n);
        table_enter(&store->arena, &seen, hash_key(sample_fingerprint(&sample, constant)))
            ->pointer = constant;
    }
    const Formulas parts = formula_parts(store, formula);
    for (size_t n = 0; n < parts.count; n++) {
        const Formula *part = parts.items[n];
        TableEntry *entry =
            table_enter(&store->arena, &seen, hash_key(sample_fingerprint(&sample, part)));
        const Formula *twin = entry->pointer;
        if (twin && formula_is_junction(part) && part->size > twin->size + 3) {
            return true;
        }
        entry->pointer = twin ? twin : part;
    }
    return false;
}

bool goal_seems_roundabout(Store *store, const Goal *goal) {
    return goal->negated->size <= PLAINER_LARGEST &&
           (has_equivalence(goal->formula) || has_twins(store, goal->negated));
}

static void rewrite_goal(Line *line, const Formula *negated) {
    line_rewrite(line, 1, (Assertion){system_goal(line->system)->here, negated});
}

static bool substitute_for_less(Line *line) {
    const Moves moves = tactic_substitutions(line->store, line->system);
    Line best = *line;
    for (size_t n = 0; n < smaller_of(moves.count, PLAINER_MOST_TRIED); n++) {
        Line trial = *line;
        trial.steps.capacity = 0; /* so that it copies them before it adds one */
        if (line_try(&trial, moves.items[n])) {
            tactic_tidy(&trial, false);
            best = system_bulk(trial.system) < system_bulk(best.system) ? trial : best;
        }
    }
    const bool smaller = best.system != line->system;
    *line = best;
    return smaller;
}

const Derivation *solve_plainer(Store *store, const Derivation *start) {
    const Goal *goal = derivation_goal(start);
    Effort effort = {PLAINER_EFFORT};
    Refusal refusal;
    const Formula *tidied = tidy_alone(store, &effort, goal->negated);
    if (derivation_branch_count(start) > 1) {
        start = derivation_apply(store, start, (Move){.rule = RULE_MERGE}, &refusal);
    }
    if (!start || derivation_is_finished(start)) {
        return start;
    }
    Line line = line_within(store, &effort, derivation_system(start));
    bool smaller = tidied != goal->negated;
    if (smaller) {
        rewrite_goal(&line, tidied);
    }
    while (substitute_for_less(&line)) {
        smaller = true;
    }
    const Plan *plan = smaller ? extended_plan(store, line.system, (Aim){.effort = &effort}) : NULL;
    plan = plan && !plan->left ? plan_after(line, plan) : NULL;
    return plan ? plans_follow(store, start, (Plans){&plan, 1, 1}) : NULL;
}
