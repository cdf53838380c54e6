#include "certify/thesis.h"

#include "base/tuning.h"
#include "certify/certifying.h"
#include "tableau/refute.h"

const Principle *certificate_choice(const Certificate *certificate) {
    for (size_t n = 0; n < certificate->principles.count; n++) {
        if (principle_needs_choice(&certificate->principles.items[n])) {
            return &certificate->principles.items[n];
        }
    }
    return NULL;
}

static void add_target(Certifying *work, const Symbol *variable, bool truth) {
    Store *store = work->validity.store;
    const Statement *member = statement_new(
        store, (Statement){.kind = S_MEMBER, .symbol = variable, .terms = &(Term){-1}, .arity = 1});
    if (!truth) {
        member = statement_new(store, (Statement){.kind = S_NOT, .parts = &member, .count = 1});
    }
    sets_add(&store->arena, &work->induction.targets, (WorldSet){member, 0});
}

/* Every valuation that refutes the goal contains the least one, which is what "if" must show. */
static void add_targets_of(Certifying *work, Values values) {
    Store *store = work->validity.store;
    for (size_t n = 0; n < values.count; n++) {
        const Formulas parts = formula_parts(store, values.items[n].value);
        for (size_t k = 0; k < parts.count; k++) {
            if (formula_is_fixed_point(parts.items[k]) &&
                formula_polarity(work->validity.goal->formula, values.items[n].variable)) {
                add_target(work, values.items[n].variable, parts.items[k]->kind == F_MU);
            }
        }
    }
}

static void choose_targets(Certifying *work) {
    Store *store = work->validity.store;
    const Goal *goal = work->validity.goal;
    for (size_t n = 0; n < work->valuations.count; n++) {
        const BranchValuations *branch = &work->valuations.items[n];
        for (size_t k = 0; k < branch->candidates.count; k++) {
            add_targets_of(work, branch->candidates.items[k]);
        }
    }
    const Symbols variables = formulas_symbols(&store->arena, &goal->formula, 1, SORT_VARIABLE);
    const bool guessing = !work->induction.targets.count;
    for (size_t n = 0; guessing && n < variables.count; n++) {
        add_target(work, variables.items[n], true);
        add_target(work, variables.items[n], false);
    }
}

/* The goal may force a variable only at the successors of x, or of some other world. */
static void add_guards(Certifying *work, const Symbol *relation) {
    Store *store = work->validity.store;
    const size_t ways = work->validity.goal->formula->has_converse ? 2 : 1;
    for (size_t n = 0; n < 2 * ways; n++) {
        const size_t binds = n / ways;
        const size_t back = n % ways;
        Term terms[2] = {-1, -1};
        terms[back] = binds ? -2 : 0;
        const Statement *edge = edge_statement(store, relation, terms[0], terms[1]);
        sets_add(&store->arena, &work->induction.guards, (WorldSet){edge, binds});
    }
}

static void choose_guards(Certifying *work) {
    const Signature signature = work->validity.goal->signature;
    for (size_t n = 0; n < signature.count; n++) {
        if (signature.items[n].places == 2) {
            add_guards(work, signature.items[n].symbol);
        }
    }
}

static bool has_branch_lemmas(const Certifying *work) {
    return !work->thesis.global && derivation_is_finished(work->thesis.derivation);
}

/* Takes from the effort what must be left for a proof by branches. */
static size_t hold_back(Certifying *work) {
    const size_t first_try = 2 * (size_t)CERTIFY_DIRECT_EFFORT;
    const size_t reserve = has_branch_lemmas(work) && work->effort.left > first_try
                               ? work->effort.left - first_try
                               : 0;
    work->effort.left -= reserve;
    return reserve;
}

/* A proof without lemmas reads best, so it is tried first. */
static const Proof *prove_directly(Certifying *work, Facts premises) {
    if (work->valuations.count > CERTIFY_MOST_BRANCHES && has_branch_lemmas(work)) {
        return NULL;
    }
    const size_t reserve = hold_back(work);
    const Proof *proof = certifying_refute(work, premises, CERTIFY_DIRECT_EFFORT);
    work->effort.left += reserve;
    return proof;
}

static const Proof *or_by_branches(Certifying *work, const Proof *proof, bool sufficient) {
    return proof || !has_branch_lemmas(work) ? proof : prove_by_branches(work, sufficient);
}

/* Each conjunct of the goal may need an induction of its own, and no one guess has them all. */
static const Proof *refute_each_conjunct(Certifying *work, Fact failure) {
    Store *store = work->validity.store;
    Arena *arena = &store->arena;
    if (failure.statement->formula->kind != F_AND) {
        Fact premises[] = {failure, {work->certificate->condition, true}};
        return certifying_refute(work, (Facts){premises, COUNT_OF(premises), 0},
                                 CERTIFY_DIRECT_EFFORT);
    }
    const Fact either = fact_part(store, failure, 0);
    const size_t count = fact_part_count(either);
    const Proof **cases = NEW_ARRAY(arena, const Proof *, count);
    for (size_t n = 0; n < count; n++) {
        cases[n] = refute_each_conjunct(work, fact_part(store, either, n));
        if (!cases[n]) {
            return NULL;
        }
    }
    return step_before(arena, (Proof){.kind = STEP_PART, .from = failure},
                       step_by_cases(arena, either, cases), NULL);
}

static const Proof *prove_with_more_inductions(Certifying *work) {
    const Effort for_branches = work->effort;
    const Proof *proof = NULL;
    if (work->validity.goal->formula->kind == F_AND) {
        work->effort = (Effort){INDUCTION_EFFORT};
        proof = refute_each_conjunct(work, work->certificate->failure);
    }
    if (!proof) {
        /* The usual guards have not helped, and would only take effort from what follows. */
        work->induction.guards = (WorldSets){0};
        work->effort = (Effort){CERTIFY_FULL_EFFORT};
        proof = prove_by_inclusions(work);
    }
    work->effort = for_branches;
    return proof;
}

static const Proof *prove_sufficient(Certifying *work, Patience patience) {
    Fact premises[] = {work->certificate->failure, {work->certificate->condition, true}};
    choose_targets(work);
    const Proof *proof = prove_directly(work, (Facts){premises, COUNT_OF(premises), 0});
    if (!proof && !work->thesis.condition->first_order && patience == CERTIFY_FULLY) {
        proof = prove_with_more_inductions(work);
    }
    return or_by_branches(work, proof, true);
}

static bool has_plain_values(const Certifying *work) {
    bool plain = true;
    for (size_t n = 0; n < work->valuations.count; n++) {
        const BranchValuations *branch = &work->valuations.items[n];
        plain &= !branch->halved;
        for (size_t k = 0; k < branch->candidates.count; k++) {
            const Values values = branch->candidates.items[k];
            for (size_t at = 0; at < values.count; at++) {
                plain &= !formula_has_fixed_point(values.items[at].value);
            }
        }
    }
    return plain;
}

static const Proof *prove_necessary(Certifying *work) {
    Arena *arena = &work->validity.store->arena;
    Certificate *certificate = work->certificate;
    Facts premises = {0};
    VEC_PUSH(arena, premises, (Fact){certificate->condition, false});
    work->induction.targets = (WorldSets){0};
    if (work->thesis.condition->kind == C_TRUE) {
        return certifying_refute(work, premises, EFFORT_GLANCE);
    }
    if (work->thesis.global || !work->thesis.condition->first_order || !has_plain_values(work)) {
        const size_t reserve = hold_back(work);
        const Proof *proof = prove_by_conjuncts(work);
        work->effort.left += reserve;
        return or_by_branches(work, proof, false);
    }
    for (size_t n = 0; n < work->valuations.count; n++) {
        const BranchValuations *branch = &work->valuations.items[n];
        for (size_t k = 0; k < branch->candidates.count; k++) {
            const Fact instance = instance_under(work->validity, branch->candidates.items[k]);
            VEC_PUSH(arena, premises, instance);
            VEC_PUSH(arena, certificate->instances, instance);
        }
    }
    return or_by_branches(work, prove_directly(work, premises), false);
}

typedef struct {
    Store *store;
    Thesis thesis;
    Patience patience;
    Certification result;
} Errand;

static void find_proofs(void *data) {
    Errand *errand = data;
    Store *store = errand->store;
    const Thesis thesis = errand->thesis;
    const Goal *goal = derivation_goal(thesis.derivation);
    static const size_t efforts[] = {[CERTIFY_BRIEFLY] = CERTIFY_BRIEF_EFFORT,
                                     [CERTIFY_PATIENTLY] = CERTIFY_DIRECT_EFFORT,
                                     [CERTIFY_FULLY] = CERTIFY_FULL_EFFORT};
    const Effort effort = {efforts[errand->patience]};
    Certificate *certificate = &errand->result.certificate;
    *certificate = certificate_claim(store, goal->formula, class_sentence(goal->frames),
                                     thesis.condition, thesis.global);
    Certifying work = {.validity = {store, goal, thesis.global},
                       .thesis = thesis,
                       .certificate = certificate,
                       .valuations = valuations_of(store, thesis.derivation),
                       .worlds = certificate->failure.statement->arity,
                       .effort = effort};
    work.induction = (Induction){.store = store,
                                 .effort = &work.effort,
                                 .worlds = &work.worlds,
                                 .used = &certificate->principles};
    choose_guards(&work);
    certificate->sufficient = prove_sufficient(&work, errand->patience);
    if (certificate->sufficient || errand->patience == CERTIFY_FULLY) {
        /* A guess that is half proved is worth the rest. */
        const bool promising =
            errand->patience == CERTIFY_PATIENTLY && !thesis.condition->first_order;
        work.effort = promising ? (Effort){INDUCTION_EFFORT} : effort;
        work.worlds = certificate->failure.statement->arity;
        certificate->necessary = prove_necessary(&work);
    }
    errand->result.checked = certificate_holds(store, certificate);
    errand->result.gap = errand->result.checked ? NULL : "the search for one gave up";
}

Certification thesis_certify(Store *store, Thesis thesis, Patience patience) {
    if (!condition_is_statable(thesis.condition)) {
        return (Certification){
            .gap = "the condition has a fixed point of a kind that the checker lacks"};
    }
    Errand errand = {.store = store, .thesis = thesis, .patience = patience};
    /* The answer, and the telling of its proof, must not be lost to this search. */
    static const double RESERVE = 0.2;
    const Limit limit = budget_attempt_leaving(&store->budget, RESERVE, find_proofs, &errand);
    if (limit != LIMIT_NONE) {
        return (Certification){.gap = limit == LIMIT_TIME ? "the time ran out" : "it is too large"};
    }
    return errand.result;
}
