#include "strategy/solve.h"

#include "base/tuning.h"
#include "strategy/equate.h"
#include "strategy/extend.h"
#include "strategy/tactics.h"
#include "strategy/tidy.h"
#include "strategy/upward.h"
#include "strategy/within.h"

/* Among many equations every question to the prover is dear, and seldom of use. */
static size_t effort_for(const System *system) {
    const size_t count = system_equations(system).count;
    return count <= SOLVE_FEW_EQUATIONS ? SOLVE_EFFORT
                                        : (size_t)SOLVE_EFFORT * SOLVE_FEW_EQUATIONS / count;
}

typedef const Plan *Method(Store *store, const System *system, Aim aim);

typedef struct {
    Store *store;
    const System *system;
    Aim aim;
    Method *method;
    const Plan *plan;
} Attempt;

static void run_attempt(void *data) {
    Attempt *attempt = data;
    attempt->plan = attempt->method(attempt->store, attempt->system, attempt->aim);
}

/* A solution or NULL, in which case nothing is kept. A side road that grows past a limit of size
 * is merely a failure. */
static const Plan *attempt_with(Attempt attempt) {
    Store *store = attempt.store;
    const StoreMark mark = store_mark(store);
    attempt.aim.effort = &(Effort){effort_for(attempt.system)};
    if (!budget_attempt(&store->budget, run_attempt, &attempt) || !attempt.plan ||
        attempt.plan->left) {
        store_rewind(store, mark);
        return NULL;
    }

    return attempt.plan;
}

/* Tidying first keeps idle recursion out of the answer. */
static const Plan *fixed_point_plan(Store *store, const System *system, Aim aim) {
    aim.fixed_points = aim.probing = true;
    Line line = line_within(store, aim.effort, system);
    tactic_tidy(&line, true);
    const Plan *plan = plan_after(line, search_plan(store, line.system, aim));
    if (plan->left && line.steps.count) {
        plan = search_plan(store, system, aim);
    }
    return plan->left ? extended_plan(store, system, aim) : plan;
}

/* The extended rules are tried on a small system as it stands, since an elimination may spoil
 * it; on a large one, only on what the core leaves. `given` has every branch's furthest plan. */
static Plans open_ends(Store *store, Plans given) {
    Plans ends = {0};
    for (size_t n = 0; n < given.count; n++) {
        const Plan *plan = given.items[n];
        const System *start = plan->line.steps.count ? inference_premise(plan->line.steps.items[0])
                                                     : plan->line.system;
        if (plan->left && system_variables(&store->arena, start).count <= SOLVE_FEW_VARIABLES) {
            const Plan *whole = plan_stop(store, start, (Symbols){0});
            VEC_PUSH(&store->arena, ends, whole);
        } else {
            plan_dead_ends(plan, &ends);
        }
    }
    return ends;
}

/* Adds a plan for each open end that the method solves, and returns the ends that it does not. */
static Plans close_ends(Attempt attempt, Plans ends, Plans *plans) {
    Plans open = {0};
    for (size_t n = 0; n < ends.count; n++) {
        attempt.system = ends.items[n]->line.system;
        const bool worthwhile = open.count < SOLVE_MOST_FAILURES;
        const Plan *plan = worthwhile ? attempt_with(attempt) : NULL;
        if (plan) {
            VEC_PUSH(&attempt.store->arena, *plans, plan);
        } else {
            VEC_PUSH(&attempt.store->arena, open, ends.items[n]);
        }
    }
    return open;
}

static const Plan *goal_first_plan(Store *store, const System *system, Aim aim) {
    const Goal *goal = system_goal(system);
    Line line = line_within(store, aim.effort, system);
    const Formula *tidied = tidy_alone(store, aim.effort, goal->negated);
    line_rewrite(&line, 1, (Assertion){goal->here, tidied});
    const Plan *plan = extended_plan(store, line.system, aim);
    return plan ? plan_after(line, plan) : NULL;
}

static const Derivation *solve_with(Store *store, const Derivation *derivation, Method *method) {
    const Plan *plan = attempt_with(
        (Attempt){.store = store, .system = derivation_system(derivation), .method = method});
    return plan ? plans_follow(store, derivation, (Plans){&plan, 1, 1}) : NULL;
}

/* The first distribution may have parted two halves that are harmless only together. */
static const Derivation *solve_merged(Store *store, const Derivation *derivation, Method *method) {
    Refusal refusal;
    const Derivation *merged =
        derivation_apply(store, derivation, (Move){.rule = RULE_MERGE}, &refusal);
    return !merged || derivation_is_finished(merged) ? merged : solve_with(store, merged, method);
}

/* Counting worlds gives the shortest answer when it sees all branches at once. */
static const Derivation *solve_by_class(Store *store, const Derivation *derivation) {
    Refusal refusal;
    const Derivation *merged =
        derivation_branch_count(derivation) > 1
            ? derivation_apply(store, derivation, (Move){.rule = RULE_MERGE}, &refusal)
            : NULL;
    return merged ? derivation_apply(store, merged, (Move){.rule = RULE_CLUSTERS}, &refusal) : NULL;
}

/* Translation makes a few symbols of each one in an equation. */
static bool is_unprintable(const Derivation *derivation) {
    size_t size = 0;
    for (size_t n = 0; n < derivation_branch_count(derivation); n++) {
        const Equations equations = system_equations(derivation_branch(derivation, n));
        for (size_t k = 0; k < equations.count; k++) {
            size += equations.items[k]->size;
            if (size > MAX_SYMBOLS / 4) {
                return true;
            }
        }
    }
    return false;
}

/* An answer that cannot be printed is no answer, and rewriting the goal first may avoid it. */
static const Derivation *printable(Store *store, const Derivation *start, const Derivation *end) {
    if (!is_unprintable(end)) {
        return end;
    }
    const Derivation *other = derivation_branch_count(start) > 1
                                  ? solve_merged(store, start, goal_first_plan)
                                  : solve_with(store, start, goal_first_plan);
    return other && !is_unprintable(other) ? other : end;
}

/* Where the core search outgrows a limit, a rewrite may yet make the branch small. */
static const Plan *core_plan(Store *store, const System *system, Limit *outgrown) {
    Attempt attempt = {.store = store, .system = system, .method = search_plan};
    const StoreMark mark = store_mark(store);
    if (!budget_attempt(&store->budget, run_attempt, &attempt)) {
        *outgrown = store->budget.exceeded;
        store_rewind(store, mark);
        return plan_stop(store, system, system_variables(&store->arena, system));
    }
    return attempt.plan;
}

const Derivation *solve_all(Store *store, const Derivation *derivation, RuleSet rules) {
    Plans plans = {0};
    Limit outgrown = LIMIT_NONE;
    for (size_t n = 0; n < derivation_branch_count(derivation); n++) {
        const Plan *plan = core_plan(store, derivation_branch(derivation, n), &outgrown);
        VEC_PUSH(&store->arena, plans, plan);
    }
    Plans ends = rules == RULES_EXTENDED ? open_ends(store, plans) : (Plans){0};
    if (ends.count && derivation_goal(derivation)->frames) {
        const Derivation *whole = solve_by_class(store, derivation);
        if (whole) {
            return whole;
        }
        ends = close_ends((Attempt){.store = store, .method = class_plan}, ends, &plans);
    }
    ends = close_ends((Attempt){.store = store, .method = extended_plan}, ends, &plans);
    ends = close_ends((Attempt){.store = store, .method = upward_plan}, ends, &plans);
    const Derivation *merged = ends.count ? solve_merged(store, derivation, goal_first_plan) : NULL;
    if (!merged) {
        ends = close_ends((Attempt){.store = store, .method = equating_plan}, ends, &plans);
        merged = ends.count ? solve_merged(store, derivation, equating_plan) : NULL;
    }
    if (merged) {
        return merged;
    }
    close_ends((Attempt){.store = store, .method = fixed_point_plan}, ends, &plans);
    const Derivation *end = plans_follow(store, derivation, plans);
    if (outgrown && !derivation_is_finished(end)) {
        budget_exceed(&store->budget, outgrown);
    }
    return rules == RULES_EXTENDED ? printable(store, derivation, end) : end;
}

const Derivation *solve_variable(Store *store, const Derivation *derivation, const Symbol *variable,
                                 RuleSet rules) {
    Attempt attempt = {.store = store,
                       .system = derivation_system(derivation),
                       .aim = {.only = variable, .probing = true}};
    const Plan *plan = search_plan(store, attempt.system, attempt.aim);
    if (!plan->left) {
        return plans_follow(store, derivation, (Plans){&plan, 1, 1});
    }
    if (rules != RULES_EXTENDED) {
        return NULL;
    }
    static Method *const methods[] = {extended_plan, fixed_point_plan};
    for (size_t n = 0; n < COUNT_OF(methods); n++) {
        attempt.method = methods[n];
        plan = attempt_with(attempt);
        if (plan) {
            return plans_follow(store, derivation, (Plans){&plan, 1, 1});
        }
    }
    return NULL;
}
