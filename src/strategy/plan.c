#include "strategy/plan.h"

#include "base/table.h"

bool line_try(Line *line, Move move) {
    Refusal refusal;
    const Inference *inference =
        system_apply(line->store, line->effort, line->system, move, &refusal);
    if (inference) {
        VEC_PUSH(&line->store->arena, line->steps, inference);
        line->system = inference_conclusion(inference, 0);
    }
    return inference != NULL;
}

bool line_rewrite(Line *line, size_t number, Assertion claim) {
    Store *store = line->store;
    const Formula *left = claim.world ? claim.world : formula_constant(store, true);
    return line_try(line, (Move){.rule = RULE_REWRITE,
                                 .number = number,
                                 .formula = formula_binary(store, F_IMPLIES, left, claim.formula)});
}

size_t line_end_count(const Line *line) {
    return line->steps.count ? inference_count(line->steps.items[line->steps.count - 1]) : 1;
}

const System *line_end(const Line *line, size_t index) {
    return index ? inference_conclusion(line->steps.items[line->steps.count - 1], index)
                 : line->system;
}

const Plan *plan_stop(Store *store, const System *system, Symbols left) {
    Plan *plan = NEW(&store->arena, Plan);
    *plan = (Plan){line_from(store, system), {0}, left.count, left.count ? left.items[0] : NULL};
    return plan;
}

const Plan *plan_new(Line line, Plans sequels) {
    Plan *plan = NEW(&line.store->arena, Plan);
    *plan = (Plan){.line = line, .sequels = sequels};
    for (size_t n = 0; n < sequels.count; n++) {
        if (sequels.items[n]->left > plan->left) {
            plan->left = sequels.items[n]->left;
            plan->hindrance = sequels.items[n]->hindrance;
        }
    }
    return plan;
}

const Plan *plan_after(Line line, const Plan *sequel) {
    return plan_new(line, (Plans){arena_copy(&line.store->arena, &sequel, sizeof(Plan *)), 1, 1});
}

void plan_dead_ends(const Plan *plan, Plans *ends) {
    budget_poll(&plan->line.store->budget);
    if (!plan->left) {
        return;
    }
    if (!plan->sequels.count) {
        VEC_PUSH(&plan->line.store->arena, *ends, plan);
    }
    for (size_t n = 0; n < plan->sequels.count; n++) {
        plan_dead_ends(plan->sequels.items[n], ends);
    }
}

static void index_steps(Store *store, const Plan *plan, Table *by_premise) {
    budget_poll(&store->budget);
    for (size_t n = 0; n < plan->line.steps.count; n++) {
        const Inference *step = plan->line.steps.items[n];
        table_enter(&store->arena, by_premise, inference_premise(step))->pointer = step;
    }
    for (size_t n = 0; n < plan->sequels.count; n++) {
        index_steps(store, plan->sequels.items[n], by_premise);
    }
}

const Derivation *plans_follow(Store *store, const Derivation *derivation, Plans plans) {
    Table by_premise = {0};
    for (size_t n = 0; n < plans.count; n++) {
        index_steps(store, plans.items[n], &by_premise);
    }
    /* No branch before `settled` has a move to make. */
    for (size_t settled = 0; settled < derivation_branch_count(derivation);) {
        budget_poll(&store->budget);
        const TableEntry *next = table_find(&by_premise, derivation_system(derivation));
        if (next) {
            derivation = derivation_extend(store, derivation, next->pointer);
        } else if (table_find(&by_premise, derivation_branch(derivation, settled))) {
            Refusal refusal;
            const Move move = {.rule = RULE_BRANCH, .number = settled + 1};
            derivation = derivation_apply(store, derivation, move, &refusal);
        } else {
            settled++;
        }
    }
    return derivation;
}
