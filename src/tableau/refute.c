#include "tableau/refute.h"

#include "base/tuning.h"
#include "tableau/tableau.h"

/* Taking cases in the order of the premises reads best. In a long proof it can repeat much. */
static const Proof *laid_out(Store *store, size_t effort, const Grounding *grounding, bool frugal) {
    static const SplitOrder orders[] = {{.newest_first = false},
                                        {.learns = true},
                                        {.newest_first = true, .learns = true},
                                        {.newest_first = true}};
    const Proof *best = NULL;
    size_t least = SIZE_MAX;
    const size_t tries = frugal ? COUNT_OF(orders) : 1;
    for (size_t n = 0; n < tries && least >= TABLEAU_LONG_PROOF; n++) {
        Effort allowance = {effort};
        const Proof *proof = tableau_of(store, &allowance, grounding, orders[n]);
        const size_t steps = proof && frugal ? proof_steps(proof, least) : SIZE_MAX;
        if (!best || steps < least) {
            best = proof;
            least = steps;
        }
    }
    return best;
}

static const Proof *search(Store *store, Effort *effort, Facts premises, bool frugal,
                           size_t *worlds) {
    /* Laying out a proof has an allowance of its own, so that one found at the last moment is not
     * lost. */
    const size_t allowance = effort->left;
    Grounding grounding = {.worlds = *worlds};
    const Proof *proof = grounding_find(store, effort, premises, frugal, &grounding)
                             ? laid_out(store, allowance, &grounding, frugal)
                             : NULL;
    *worlds = grounding.worlds;
    return proof;
}

const Proof *refutation_of(Store *store, Effort *effort, Facts premises, size_t *worlds) {
    const Proof *proof = search(store, effort, premises, true, worlds);
    return proof && proof_refutes(store, premises, proof) ? proof : NULL;
}

const Checked *refutes_facts(Store *store, size_t effort, Facts premises, size_t worlds) {
    const StoreMark mark = store_mark(store);
    const Proof *proof = search(store, &(Effort){effort}, premises, false, &worlds);
    const Checked *refuted = proof ? proof_refutes(store, premises, proof) : NULL;
    store_rewind(store, mark);
    return refuted;
}

const Proof *step_before(Arena *arena, Proof step, const Proof *next, const Proof *other) {
    step.count = step.kind == STEP_CUT ? 2 : 1;
    if (!next || (step.count == 2 && !other)) {
        return NULL;
    }
    step.next = arena_copy(arena, (const Proof *[]){next, other}, 2 * sizeof(Proof *));
    return arena_copy(arena, &step, sizeof step);
}

const Proof *step_by_cases(Arena *arena, Fact disjunction, const Proof *const *cases) {
    const size_t count = fact_part_count(disjunction);
    const Proof step = {.kind = STEP_CASES,
                        .from = disjunction,
                        .next = arena_copy(arena, cases, count * sizeof(Proof *)),
                        .count = count};
    return arena_copy(arena, &step, sizeof step);
}

Facts facts_with(Store *store, Facts facts, Fact fact) {
    facts.capacity = 0;
    VEC_PUSH(&store->arena, facts, fact);
    return facts;
}

Facts facts_distinct(Store *store, Facts facts) {
    Facts distinct = {0};
    for (size_t n = 0; n < facts.count; n++) {
        if (!facts_have(distinct, facts.items[n])) {
            VEC_PUSH(&store->arena, distinct, facts.items[n]);
        }
    }
    return distinct;
}

void facts_add_condition(Store *store, Facts *facts, const Condition *condition) {
    if (condition && condition->kind != C_TRUE) {
        VEC_PUSH(&store->arena, *facts,
                 (Fact){statement_of_condition(store, condition, &(Term){0}, 1), true});
    }
}

static const Checked *proves(Store *store, size_t effort, const Condition *within,
                             const Condition *premise, Fact denial, size_t worlds) {
    Facts facts = {0};
    VEC_PUSH(&store->arena, facts, denial);
    facts_add_condition(store, &facts, premise);
    facts_add_condition(store, &facts, within);
    return refutes_facts(store, effort, facts, worlds);
}

bool proves_condition(Store *store, size_t effort, const Condition *within,
                      const Condition *premise, const Condition *conclusion) {
    /* One conjunct at a time keeps each search small. */
    const Conditions conjuncts = condition_parts(&store->arena, conclusion, C_AND);
    bool proved = true;
    for (size_t n = 0; proved && n < conjuncts.count; n++) {
        proved = proves(
            store, effort, within, premise,
            (Fact){statement_of_condition(store, conjuncts.items[n], &(Term){0}, 1), false}, 1);
    }
    return proved;
}

const Checked *proves_validity(Store *store, size_t effort, const Condition *within,
                               const Condition *premise, const Formula *formula) {
    const Fact failure = fact_of_failure(store, formula);
    return proves(store, effort, within, premise, failure, failure.statement->arity);
}
