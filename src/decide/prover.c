#include "decide/state.h"

typedef struct {
    Shared shared;
    const Traits *traits;
    const Formula *axiom, *formula;
    bool refuted;
} Verdict;

/* A new instance of an axiom may tell against a world that stood, so the search starts again. */
static bool search(Prover *prover, const Formula *formula) {
    if (!prover->circuit) {
        prover->circuit = circuit_new(&prover->arena);
        prover_add_given(prover);
    }
    prover_note_asked(prover, formula);
    bool refuted = false;
    do {
        prover->grew = false;
        refuted = !prover_finds_world(prover, formula);
        if (prover->grew) {
            prover->worlds.count = 0;
        }
    } while (!refuted && prover->grew);
    return refuted;
}

static void release(void *arena) {
    arena_rewind(arena, (ArenaMark){0});
}

Prover *prover_open(Store *store, Effort *effort, const Traits *traits, const Formula *axiom) {
    Prover *prover = NEW(&store->arena, Prover);
    prover->store = store;
    prover->effort = effort;
    prover->traits = traits;
    prover->given = axiom;
    prover->arena.budget = &store->budget;
    prover->sample.arena = &prover->arena;
    prover->resource = (Resource){.release = release, .handle = &prover->arena};
    budget_hold(&store->budget, &prover->resource);
    return prover;
}

void prover_close(Prover *prover) {
    budget_let_go(&prover->store->budget, &prover->resource);
}

bool prover_refutes(Prover *prover, const Formula *formula) {
    Store *store = prover->store;
    const uint64_t hash = hash_mix(prover->given->shared.hash + 1, formula->shared.hash);
    for (const Shared *old = store_chain(store, hash); old; old = old->next) {
        const Verdict *verdict = (const Verdict *)old;
        if (old->kind == SHARED_VERDICT && verdict->traits == prover->traits &&
            verdict->axiom == prover->given && verdict->formula == formula) {
            return verdict->refuted;
        }
    }
    if (formula->kind == F_FALSE || effort_is_spent(prover->effort)) {
        return formula->kind == F_FALSE;
    }
    if (!prover->traits && prover->given->kind == F_TRUE &&
        sample_satisfies(&prover->sample, formula)) {
        return false;
    }
    const bool refuted = search(prover, formula);
    if (refuted || !effort_is_spent(prover->effort)) {
        Verdict *verdict = NEW(&store->arena, Verdict);
        *verdict = (Verdict){.traits = prover->traits,
                             .axiom = prover->given,
                             .formula = formula,
                             .refuted = refuted};
        store_reserve(store);
        store_share(store, &verdict->shared, SHARED_VERDICT, hash);
    }
    return refuted;
}

Decision prover_decide(Store *store, Effort *effort, Inquest inquest, const Formula *formula) {
    Prover *prover = prover_open(store, effort, inquest.traits,
                                 inquest.axiom ? inquest.axiom : formula_constant(store, true));
    prover->record = inquest.record;
    prover->reuses_worlds = true;
    prover->keeps_contents = inquest.signature;
    Decision decision = {DECIDED_NOTHING, NULL};
    if (search(prover, formula)) {
        decision.outcome = DECIDED_IMPOSSIBLE;
    } else if (!effort_is_spent(effort)) {
        decision.outcome = DECIDED_POSSIBLE;
        decision.model =
            inquest.signature ? prover_model(prover, *inquest.signature, formula) : NULL;
    }
    prover_close(prover);
    return decision;
}
