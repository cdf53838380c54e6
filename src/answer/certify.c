#include "answer/certify.h"

#include "firstorder/translate.h"
#include "kernel/conclusion.h"
#include "simplify/polish.h"
#include "simplify/simplify.h"
#include "tableau/refute.h"

enum {
    BRIEF_EFFORT = 150000,
    DIRECT_EFFORT = 1500000,
    LEMMA_EFFORT = 40000000,
    MOST_DIRECT_BRANCHES = 16
};

/* A branch as a lemma: "it can be satisfied", and the instances of validity that then fail. */
typedef struct {
    Fact satisfiable;
    Symbols nominals; /* that the outermost ∃ binds */
    Facts instances;
} Lemma;

typedef struct {
    Store *store;
    const Answer *answer;
    const Goal *goal;
    Certification *result;
    VEC(Lemma) lemmas;
    size_t worlds;
    Patience patience;
    Effort effort;
} Certifying;

static Symbols other_nominals(const Certifying *work, const Formula *const *formulas,
                              size_t count) {
    Symbols nominals = formulas_symbols(&work->store->arena, formulas, count, SORT_NOMINAL);
    for (size_t n = nominals.count; n-- > 0;) {
        if (nominals.items[n] == work->goal->here->symbol) {
            VEC_REMOVE(nominals, n);
        }
    }
    return nominals;
}

/* That the goal is true at x under these values, whichever worlds their nominals name. */
static Fact instance_under(const Certifying *work, Values values) {
    Store *store = work->store;
    Arena *arena = &store->arena;
    const Symbols variables = formulas_symbols(arena, &work->goal->formula, 1, SORT_VARIABLE);
    Formulas formulas = {0};
    for (size_t n = 0; n < variables.count; n++) {
        VEC_PUSH(arena, formulas, formula_constant(store, false));
        for (size_t k = 0; k < values.count; k++) {
            formulas.items[n] = values.items[k].variable == variables.items[n]
                                    ? values.items[k].value
                                    : formulas.items[n];
        }
    }
    VEC_PUSH(arena, formulas, work->goal->formula);
    Interpretation *interpretation = NEW(arena, Interpretation);
    interpretation->nominals = other_nominals(work, formulas.items, formulas.count);
    const size_t binds = interpretation->nominals.count;
    VEC_PUSH(arena, interpretation->nominals, work->goal->here->symbol);
    Term *named = NEW_ARRAY(arena, Term, binds + 1);
    Table numbers = {0};
    for (size_t n = 0; n <= binds; n++) {
        named[n] = (Term)n - (Term)binds;
        table_enter(arena, &numbers, interpretation->nominals.items[n])->number = n;
    }
    for (size_t n = 0; n < variables.count; n++) {
        const Var free = (Var)binds + 2;
        const Condition *value = simplify_open(
            arena, translate_formula(arena, formulas.items[n], &numbers, free - 1, free), free);
        VEC_PUSH(arena, interpretation->definitions,
                 (Definition){variables.items[n], condition_polished(arena, value)});
    }
    return (Fact){statement_quantified(
                      store, S_FORALL, binds,
                      statement_true_at(store, work->goal->formula, interpretation, 0, named)),
                  true};
}

static bool is_first_order(Values values) {
    bool plain = true;
    for (size_t n = 0; n < values.count; n++) {
        plain &= !formula_has_fixed_point(values.items[n].value);
    }
    return plain;
}

static void gather_lemmas(Certifying *work) {
    Store *store = work->store;
    const Valuations valuations = work->result->valuations;
    for (size_t n = 0; n < valuations.count; n++) {
        const BranchValuations *branch = &valuations.items[n];
        const Equations equations = system_equations(branch->system);
        const Condition *satisfiable = translate_system(store, branch->system);
        if (!satisfiable->first_order || satisfiable->kind == C_FALSE) {
            continue;
        }
        Lemma lemma = {{statement_of_condition(store, satisfiable, &(Term){0}, 1), true},
                       other_nominals(work, equations.items, equations.count),
                       {0}};
        for (size_t k = 0; k < branch->candidates.count; k++) {
            if (is_first_order(branch->candidates.items[k])) {
                const Fact instance = instance_under(work, branch->candidates.items[k]);
                VEC_PUSH(&store->arena, lemma.instances, instance);
                VEC_PUSH(&store->arena, work->result->certificate.instances, instance);
            }
        }
        VEC_PUSH(&store->arena, work->lemmas, lemma);
    }
}

static const Proof *step_before(Arena *arena, Proof step, const Proof *next, const Proof *other) {
    step.count = other ? 2 : 1;
    step.next = arena_copy(arena, (const Proof *[]){next, other}, 2 * sizeof(Proof *));
    return next ? arena_copy(arena, &step, sizeof step) : NULL;
}

static const Proof *refute(Certifying *work, Facts facts) {
    VEC_PUSH(&work->store->arena, facts, (Fact){work->result->certificate.assumed, true});
    return refutation_of(work->store, &work->effort, facts, &work->worlds);
}

/* Where the branch is satisfied, its own witnesses are the worlds for the valuations. */
static const Proof *refute_by_instances(Certifying *work, const Lemma *lemma) {
    Store *store = work->store;
    Arena *arena = &store->arena;
    const size_t binds = fact_shape(lemma->satisfiable) == SHAPE_SOME_WORLD
                             ? lemma->satisfiable.statement->binds
                             : 0;
    Term *witnesses = NEW_ARRAY(arena, Term, binds);
    for (size_t n = 0; n < binds; n++) {
        witnesses[n] = (Term)work->worlds++;
    }
    Facts facts = {0};
    VEC(Proof) steps = {0};
    VEC_PUSH(arena, facts,
             binds ? fact_instance(store, lemma->satisfiable, witnesses) : lemma->satisfiable);
    for (size_t n = 0; n < lemma->instances.count; n++) {
        const Fact instance = lemma->instances.items[n];
        const size_t count = instance.statement->binds;
        Term *worlds = NEW_ARRAY(arena, Term, count);
        for (size_t k = 0; k < count; k++) {
            for (size_t at = 0; at < lemma->nominals.count && at < binds; at++) {
                worlds[k] = lemma->nominals.items[at] ==
                                    instance.statement->parts[0]->interpretation->nominals.items[k]
                                ? witnesses[at]
                                : worlds[k];
            }
        }
        VEC_PUSH(arena, facts, count ? fact_instance(store, instance, worlds) : instance);
        if (count) {
            VEC_PUSH(arena, steps,
                     (Proof){.kind = STEP_INSTANCE, .from = instance, .worlds = worlds});
        }
    }
    const Proof *proof = refute(work, facts);
    for (size_t n = 0; n < steps.count; n++) {
        proof = step_before(arena, steps.items[n], proof, NULL);
    }
    return binds
               ? step_before(
                     arena,
                     (Proof){.kind = STEP_WITNESS, .from = lemma->satisfiable, .worlds = witnesses},
                     proof, NULL)
               : proof;
}

/* By cases: some branch can be satisfied, or none can. Each case is far smaller than the whole. */
static const Proof *prove_by_lemmas(Certifying *work, bool sufficient) {
    Arena *arena = &work->store->arena;
    const Certificate *certificate = &work->result->certificate;
    Facts none = {0};
    work->effort = (Effort){work->patience == CERTIFY_BRIEFLY ? BRIEF_EFFORT : LEMMA_EFFORT};
    VEC_PUSH(arena, none,
             sufficient ? certificate->failure : (Fact){certificate->condition, false});
    for (size_t n = 0; n < work->lemmas.count; n++) {
        VEC_PUSH(arena, none, fact_opposite(work->lemmas.items[n].satisfiable));
    }
    const Proof *proof = refute(work, none);
    for (size_t n = work->lemmas.count; proof && n-- > 0;) {
        const Lemma *lemma = &work->lemmas.items[n];
        const Proof *satisfied =
            sufficient
                ? refute(work, (Facts){(Fact[]){lemma->satisfiable, {certificate->condition, true}},
                                       2, 0})
                : refute_by_instances(work, lemma);
        proof = step_before(arena, (Proof){.kind = STEP_CUT, .from = lemma->satisfiable}, satisfied,
                            proof);
    }
    return proof;
}

/* A proof without lemmas reads best, so it is tried first. */
static const Proof *prove(Certifying *work, Facts premises, bool sufficient) {
    const size_t named = work->result->certificate.failure.statement->arity;
    work->worlds = named;
    const Proof *proof =
        work->lemmas.count > MOST_DIRECT_BRANCHES
            ? NULL
            : refutation_of(
                  work->store,
                  &(Effort){work->patience == CERTIFY_BRIEFLY ? BRIEF_EFFORT : DIRECT_EFFORT},
                  premises, &work->worlds);
    work->worlds = named;
    return proof ? proof : prove_by_lemmas(work, sufficient);
}

static void find_proofs(void *data) {
    Certifying *work = data;
    Store *store = work->store;
    Certification *result = work->result;
    const Derivation *derivation = work->answer->derivation;
    const Condition *local = work->answer->condition.local;
    bool needs_choice = false;
    bool needs_fixed_point = false;
    result->valuations = local->kind == C_TRUE && !derivation_is_finished(derivation)
                             ? (Valuations){0}
                             : valuations_of(store, derivation);
    for (size_t n = 0; n < result->valuations.count; n++) {
        const BranchValuations *branch = &result->valuations.items[n];
        needs_choice |= branch->needs_choice;
        for (size_t k = 0; k < branch->candidates.count; k++) {
            needs_fixed_point |= !is_first_order(branch->candidates.items[k]);
        }
    }
    if (!local->first_order) {
        result->gap = "the condition has a fixed point";
        return;
    }
    Certificate *certificate = &result->certificate;
    *certificate =
        certificate_claim(store, work->goal->formula, class_sentence(work->goal->frames), local);
    gather_lemmas(work);
    certificate->sufficient =
        prove(work, certificate_sufficient_premises(store, certificate), true);
    certificate->necessary =
        needs_choice && local->kind != C_TRUE
            ? NULL
            : prove(work, certificate_necessary_premises(store, certificate), false);
    result->gap = "the search for a first-order proof gave up";
    if (needs_choice) {
        result->gap = "the valuation of the cofinal rule needs the axiom of choice";
    } else if (needs_fixed_point && !certificate->necessary) {
        result->gap = "the valuation is a fixed point";
    }
    result->checked = certificate_holds(store, certificate);
    result->gap = result->checked ? NULL : result->gap;
}

Certification certify(Store *store, const Answer *answer, Patience patience) {
    Certification result = {0};
    Certifying work = {.store = store,
                       .answer = answer,
                       .goal = derivation_goal(answer->derivation),
                       .result = &result,
                       .patience = patience};
    if (!budget_attempt(&store->budget, find_proofs, &work)) {
        result = (Certification){.gap = "the proof is too large"};
    }
    return result;
}
