/* A proof with a lemma for each induction: that a fixed point lies within a variable's set. Left to
 * itself, the prover tries an induction at every world that it has made up. */
#include "base/tuning.h"
#include "certify/certifying.h"
#include "tableau/grounding.h"
#include "tableau/refute.h"

typedef struct {
    Certifying *certifying;
    Store *store;
    Principles guesses;
} Including;

typedef struct {
    Fact claim;
    const Proof *proof;
} Inclusion;

/* One way for the goal to fail. */
typedef struct {
    Facts facts; /* with the claims of the lemmas */
    Terms named;
    VEC(Inclusion) lemmas;
    size_t effort; /* for one lemma */
} Failure;

/* From a proof that the set is closed to one that refutes the denial of the inclusion. */
static const Proof *by_induction(Store *store, Fact instance, const Proof *closed) {
    Arena *arena = &store->arena;
    const Fact claim = fact_part(store, instance, 1);
    const Proof clash = {.kind = STEP_CLASH,
                         .from = fact_opposite(claim),
                         .against = facts_with(store, (Facts){0}, claim)};
    const Proof *cases[] = {closed, arena_copy(arena, &clash, sizeof clash)};
    return step_by_cases(arena, instance, cases);
}

static void try_induction(const Including *work, Failure *failure, const Principle *principle,
                          const Term *worlds) {
    Store *store = work->store;
    Arena *arena = &store->arena;
    const Induction *induction = &work->certifying->induction;
    const Fact general = principle_fact(store, principle);
    const Fact instance = principle->binds ? fact_instance(store, general, worlds) : general;
    const Fact claim = fact_part(store, instance, 1);
    if (facts_have(failure->facts, claim)) {
        return;
    }
    const Fact not_closed = fact_part(store, instance, 0);
    const Proof *closed = induction_refutes_by_path(
        induction, facts_with(store, failure->facts, not_closed), principle->set, failure->effort);
    if (!closed) {
        return;
    }
    const Proof *proof = by_induction(store, instance, closed);
    if (principle->binds) {
        const Term *kept = arena_copy(arena, worlds, principle->binds * sizeof *worlds);
        proof = step_before(arena, (Proof){.kind = STEP_INSTANCE, .from = general, .worlds = kept},
                            proof, NULL);
    }
    principles_note(store, induction->used, principle, proof);
    VEC_PUSH(arena, failure->lemmas, (Inclusion){claim, proof});
    failure->facts = facts_with(store, failure->facts, claim);
}

/* With every choice of named worlds after the first `chosen`. */
static void try_worlds(const Including *work, Failure *failure, const Principle *principle,
                       Term *worlds, size_t chosen) {
    if (effort_is_spent(&work->certifying->effort)) {
        return;
    }
    if (chosen == principle->binds) {
        try_induction(work, failure, principle, worlds);
        return;
    }
    for (size_t n = 0; n < failure->named.count; n++) {
        worlds[chosen] = failure->named.items[n];
        try_worlds(work, failure, principle, worlds, chosen + 1);
    }
}

static const Proof *refute_with_condition(const Including *work, Facts facts, size_t effort) {
    const Fact condition = {work->certifying->certificate->condition, true};
    return certifying_refute(work->certifying, facts_with(work->store, facts, condition), effort);
}

static const Proof *refute_case(const Including *work, Facts facts) {
    Arena *arena = &work->store->arena;
    Failure failure = {.facts = facts, .effort = INCLUSION_FIRST_EFFORT};
    VEC_PUSH(arena, failure.named, 0);
    for (size_t n = 0; n < facts.count; n++) {
        statement_worlds(work->store, facts.items[n].statement, &failure.named);
    }
    const Proof *proof = refute_with_condition(work, facts, INDUCTION_FIRST_EFFORT);
    while (!proof && failure.effort <= work->certifying->effort.left) {
        for (size_t n = 0; n < work->guesses.count; n++) {
            Term worlds[INDUCTION_MOST_BOUND] = {0};
            try_worlds(work, &failure, &work->guesses.items[n], worlds, 0);
        }
        proof = refute_with_condition(work, failure.facts, failure.effort * INCLUSION_USE_FACTOR);
        failure.effort *= 4;
    }
    for (size_t n = failure.lemmas.count; proof && n-- > 0;) {
        const Inclusion lemma = failure.lemmas.items[n];
        if (proof_uses(proof, lemma.claim)) {
            proof = step_before(arena, (Proof){.kind = STEP_CUT, .from = lemma.claim}, proof,
                                lemma.proof);
        }
    }
    return proof;
}

static const Proof *refute_failure(const Including *work, Facts facts);

static const Proof *name_witnesses(const Including *work, Fact existential, Facts rest) {
    Store *store = work->store;
    Term *worlds = NEW_ARRAY(&store->arena, Term, existential.statement->binds);
    for (size_t n = 0; n < existential.statement->binds; n++) {
        worlds[n] = (Term)work->certifying->worlds++;
    }
    const Fact body = fact_instance(store, existential, worlds);
    return step_before(&store->arena,
                       (Proof){.kind = STEP_WITNESS, .from = existential, .worlds = worlds},
                       refute_failure(work, facts_with(store, rest, body)), NULL);
}

static const Proof *take_parts(const Including *work, Fact conjunction, Facts rest) {
    Store *store = work->store;
    for (size_t n = 0; n < fact_part_count(conjunction); n++) {
        rest = facts_with(store, rest, fact_part(store, conjunction, n));
    }
    const Proof *proof = refute_failure(work, rest);
    for (size_t n = fact_part_count(conjunction); proof && n-- > 0;) {
        if (proof_uses(proof, fact_part(store, conjunction, n))) {
            proof = step_before(&store->arena,
                                (Proof){.kind = STEP_PART, .from = conjunction, .part = n}, proof,
                                NULL);
        }
    }
    return proof;
}

static const Proof *take_cases(const Including *work, Fact disjunction, Facts rest) {
    Store *store = work->store;
    const size_t count = fact_part_count(disjunction);
    const Proof **cases = NEW_ARRAY(&store->arena, const Proof *, count);
    for (size_t n = 0; n < count; n++) {
        const Fact part = fact_part(store, disjunction, n);
        cases[n] = refute_failure(work, facts_with(store, rest, part));
        if (!cases[n] || !proof_uses(cases[n], part)) {
            return cases[n];
        }
    }
    return step_by_cases(&store->arena, disjunction, cases);
}

/* Takes apart each fact that leads to a new world, and disjunctions last. */
static const Proof *refute_failure(const Including *work, Facts facts) {
    Store *store = work->store;
    Table known = {0};
    size_t next = facts.count;
    for (size_t n = 0; n < facts.count; n++) {
        const bool is_better = next == facts.count || fact_shape(facts.items[n]) != SHAPE_SOME_PART;
        if (is_better && may_name_worlds(store, &known, facts.items[n])) {
            next = n;
        }
    }
    if (next == facts.count) {
        return refute_case(work, facts);
    }
    const Fact fact = facts.items[next];
    Facts rest = {arena_copy(&store->arena, facts.items, facts.count * sizeof(Fact)), facts.count,
                  0};
    VEC_REMOVE(rest, next);
    switch (fact_shape(fact)) {
    case SHAPE_SOME_WORLD: return name_witnesses(work, fact, rest);
    case SHAPE_ALL_PARTS: return take_parts(work, fact, rest);
    default: return take_cases(work, fact, rest);
    }
}

/* The simplifier may have recast a fixed point in the condition; the least valuations keep it. */
static Principles guesses_for(const Certifying *work) {
    Store *store = work->validity.store;
    Facts facts = facts_with(store, (Facts){0}, (Fact){work->certificate->condition, true});
    for (size_t n = 0; n < work->valuations.count; n++) {
        const BranchValuations *branch = &work->valuations.items[n];
        for (size_t k = 0; k < branch->candidates.count; k++) {
            const Fact instance = instance_under(work->validity, branch->candidates.items[k]);
            if (instance.statement) {
                VEC_PUSH(&store->arena, facts, instance);
            }
        }
    }
    return induction_guesses(&work->induction, facts);
}

const Proof *prove_by_inclusions(Certifying *work) {
    Store *store = work->validity.store;
    const Including including = {work, store, guesses_for(work)};
    const WorldSets targets = work->induction.targets;
    /* The lemmas take the place of every induction into a target. */
    work->induction.targets = (WorldSets){0};
    const Proof *proof =
        refute_failure(&including, facts_with(store, (Facts){0}, work->certificate->failure));
    work->induction.targets = targets;
    return proof;
}
