/* A proof with a lemma for each branch of the derivation. */
#include "base/tuning.h"
#include "certify/certifying.h"
#include "kernel/conclusion.h"
#include "tableau/refute.h"

/* That a branch can be satisfied, and the instances of validity that then fail. */
typedef struct {
    Fact satisfiable;
    const BranchValuations *branch;
} BranchLemma;

/* Where the branch is satisfied, its own witnesses are the worlds for the valuations. */
static const Term *worlds_for(Arena *arena, Fact instance, Symbols nominals, Terms witnesses) {
    const Statement *statement = instance.statement;
    Term *worlds = NEW_ARRAY(arena, Term, statement->binds);
    for (size_t n = 0; n < statement->binds; n++) {
        for (size_t at = 0; at < nominals.count && at < witnesses.count; at++) {
            if (nominals.items[at] == statement->parts[0]->interpretation->nominals.items[n]) {
                worlds[n] = witnesses.items[at];
            }
        }
    }
    return worlds;
}

static const Proof *refute_by_instances(Certifying *work, const BranchLemma *lemma) {
    Store *store = work->validity.store;
    Arena *arena = &store->arena;
    const Equations equations = system_equations(lemma->branch->system);
    const Symbols nominals = nominals_besides_here(
        store, work->validity.goal,
        (Formulas){arena_copy(arena, equations.items, equations.count * sizeof(Formula *)),
                   equations.count, 0});
    Terms witnesses = {0};
    Facts facts = {0};
    VEC(Proof) steps = {0};
    VEC_PUSH(arena, facts, lemma->satisfiable);
    if (fact_shape(lemma->satisfiable) == SHAPE_SOME_WORLD) {
        while (witnesses.count < lemma->satisfiable.statement->binds) {
            VEC_PUSH(arena, witnesses, (Term)work->worlds++);
        }
        facts.items[0] = fact_instance(store, lemma->satisfiable, witnesses.items);
        VEC_PUSH(
            arena, steps,
            (Proof){.kind = STEP_WITNESS, .from = lemma->satisfiable, .worlds = witnesses.items});
    }
    for (size_t n = 0; n < lemma->branch->candidates.count; n++) {
        Fact instance = instance_under(work->validity, lemma->branch->candidates.items[n]);
        if (!instance.statement) {
            continue;
        }
        VEC_PUSH(arena, work->certificate->instances, instance);
        if (instance.statement->binds) {
            const Term *worlds = worlds_for(arena, instance, nominals, witnesses);
            VEC_PUSH(arena, steps,
                     (Proof){.kind = STEP_INSTANCE, .from = instance, .worlds = worlds});
            instance = fact_instance(store, instance, worlds);
        }
        VEC_PUSH(arena, facts, instance);
    }
    const Proof *proof = certifying_refute(work, facts, CERTIFY_FULL_EFFORT);
    for (size_t n = steps.count; n-- > 0;) {
        proof = step_before(arena, steps.items[n], proof, NULL);
    }
    return proof;
}

const Proof *prove_by_branches(Certifying *work, bool sufficient) {
    Store *store = work->validity.store;
    Arena *arena = &store->arena;
    const Certificate *certificate = work->certificate;
    const Fact condition = {certificate->condition, true};
    VEC(BranchLemma) lemmas = {0};
    Facts none = {0};
    VEC_PUSH(arena, none, sufficient ? certificate->failure : fact_opposite(condition));
    for (size_t n = 0; n < work->valuations.count; n++) {
        const BranchValuations *branch = &work->valuations.items[n];
        const Condition *satisfiable =
            with_fixed_points_as_values(arena, translate_system(store, branch->system));
        if (condition_is_statable(satisfiable) && satisfiable->kind != C_FALSE) {
            const Fact fact = {statement_of_condition(store, satisfiable, &(Term){0}, 1), true};
            VEC_PUSH(arena, lemmas, (BranchLemma){fact, branch});
            VEC_PUSH(arena, none, fact_opposite(fact));
        }
    }
    const Proof *proof = certifying_refute(work, none, CERTIFY_FULL_EFFORT);
    for (size_t n = lemmas.count; proof && n-- > 0;) {
        const BranchLemma *lemma = &lemmas.items[n];
        Fact both[] = {lemma->satisfiable, condition};
        const Proof *satisfied =
            sufficient ? certifying_refute(work, (Facts){both, 2, 0}, CERTIFY_FULL_EFFORT)
                       : refute_by_instances(work, lemma);
        proof = step_before(arena, (Proof){.kind = STEP_CUT, .from = lemma->satisfiable}, satisfied,
                            proof);
    }
    return proof;
}
