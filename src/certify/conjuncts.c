/* A proof that each conjunct of the condition follows from validity. */
#include "base/tuning.h"
#include "certify/certifying.h"
#include "tableau/refute.h"

enum { MOST_SINGLE_TRIALS = 12 };

/* Instances that are tried together, and the lemma that one of them may need. */
typedef struct {
    Facts instances;
    Principle lemma; /* has no relation if none does */
} Trial;

typedef VEC(Trial) Trials;

static void add_trial(Arena *arena, Trials *trials, Fact instance, Principle lemma) {
    if (instance.statement) {
        VEC_PUSH(arena, *trials,
                 (Trial){{arena_copy(arena, &instance, sizeof instance), 1, 1}, lemma});
    }
}

static void add_branch_trials(const Certifying *work, Valuations valuations, Trials *trials) {
    Store *store = work->validity.store;
    for (size_t n = 0; n < valuations.count; n++) {
        const BranchValuations *branch = &valuations.items[n];
        const Principle halves = {.kind = PRINCIPLE_HALVES, .relation = branch->halved};
        for (size_t k = 0; k < branch->candidates.count; k++) {
            const Fact instance = instance_under(work->validity, branch->candidates.items[k]);
            const bool chosen = instance.statement && branch->halved &&
                                instance_mentions(instance, principle_set(store, &halves));
            add_trial(&store->arena, trials, instance, chosen ? halves : (Principle){0});
        }
    }
}

/* Those that the elimination found: one by one if they are few, and then together. */
static Trials found_trials(const Certifying *work) {
    Store *store = work->validity.store;
    const Leads *leads = &work->thesis.leads;
    Trials single = {0};
    for (size_t n = 0; n < leads->values.count; n++) {
        add_trial(&store->arena, &single, instance_under(work->validity, leads->values.items[n]),
                  (Principle){0});
    }
    add_branch_trials(work, work->valuations, &single);
    if (leads->over) {
        add_branch_trials(work, valuations_of(store, leads->over), &single);
    }
    Trials trials = single.count <= MOST_SINGLE_TRIALS ? single : (Trials){0};
    Trial together[2] = {0};
    for (size_t n = 0; n < single.count; n++) {
        const Trial *trial = &single.items[n];
        if (trial->lemma.relation) {
            together[1].lemma = trial->lemma;
        } else {
            VEC_PUSH(&store->arena, together[0].instances, trial->instances.items[0]);
        }
        VEC_PUSH(&store->arena, together[1].instances, trial->instances.items[0]);
    }
    if (together[0].instances.count > 1) {
        VEC_PUSH(&store->arena, trials, together[0]);
    }
    if (together[1].lemma.relation && single.count > 1) {
        VEC_PUSH(&store->arena, trials, together[1]);
    }
    return trials;
}

static const Statement *equality(Store *store, Term first, Term second) {
    return statement_new(
        store, (Statement){.kind = S_EQUAL, .terms = (Term[]){first, second}, .arity = 2});
}

/* What a textbook would take before a fixed point: two worlds for a first-order conjunct, and for
 * another its own set, or a path that leaves that. */
static Trials plain_trials(const Certifying *work, Fact conjunct) {
    Store *store = work->validity.store;
    Arena *arena = &store->arena;
    const Signature signature = work->validity.goal->signature;
    Trials trials = {0};
    Sets sets = {0};
    sets_gather(store, conjunct.statement, &sets);
    if (!sets.least.count) {
        const Statement *pair =
            statement_binary(store, S_OR, equality(store, -1, -3), equality(store, -1, -2));
        add_trial(arena, &trials, instance_with_set(work->validity, pair, false), (Principle){0});
        add_trial(arena, &trials, instance_with_set(work->validity, pair, true), (Principle){0});
        return trials;
    }
    const Statement *least = sets.least.items[0].statement;
    if (sets.least.count == 1 && !least->names_world) {
        add_trial(arena, &trials, instance_with_set(work->validity, least, true), (Principle){0});
    }
    if (work->thesis.global && signature.count == 1 && signature_is_binary(signature)) {
        const Principle lemma = {.kind = PRINCIPLE_ALTERNATION,
                                 .relation = signature.items[0].symbol};
        const Statement *member =
            statement_new(store, (Statement){.kind = S_MEMBER,
                                             .symbol = principle_set(store, &lemma),
                                             .terms = &(Term){-1},
                                             .arity = 1});
        add_trial(arena, &trials, instance_with_set(work->validity, member, false), lemma);
        add_trial(arena, &trials, instance_with_set(work->validity, member, true), lemma);
    }
    return trials;
}

static const Proof *try_each(Certifying *work, Trials trials, Facts given, size_t effort) {
    Store *store = work->validity.store;
    for (size_t n = 0; n < trials.count; n++) {
        const Trial *trial = &trials.items[n];
        Facts facts = {given.items, given.count, 0};
        for (size_t k = 0; k < trial->instances.count; k++) {
            VEC_PUSH(&store->arena, facts, trial->instances.items[k]);
        }
        if (trial->lemma.relation) {
            const Fact lemma = principle_fact(store, &trial->lemma);
            VEC_PUSH(&store->arena, facts, lemma);
        }
        const Proof *proof = certifying_refute(work, facts, effort);
        if (!proof) {
            continue;
        }
        for (size_t k = 0; k < trial->instances.count; k++) {
            VEC_PUSH(&store->arena, work->certificate->instances, trial->instances.items[k]);
        }
        if (trial->lemma.relation) {
            principles_note(store, &work->certificate->principles, &trial->lemma, proof);
        }
        return proof;
    }
    return NULL;
}

typedef struct {
    Facts open, proved;
    VEC(const Proof *) proofs;
} Progress;

static bool has_fixed_point(const Certifying *work, Fact fact) {
    Sets sets = {0};
    sets_gather(work->validity.store, fact.statement, &sets);
    return sets.least.count > 0;
}

/* Each may use those that are proved. False if none of them is proved now. */
static bool prove_some(Certifying *work, Trials found, Progress *progress, size_t effort) {
    Arena *arena = &work->validity.store->arena;
    for (size_t n = 0; n < progress->open.count; n++) {
        const Fact conjunct = progress->open.items[n];
        Facts given = {0};
        VEC_PUSH(arena, given, fact_opposite(conjunct));
        for (size_t k = 0; k < progress->proved.count; k++) {
            VEC_PUSH(arena, given, progress->proved.items[k]);
        }
        const Trials plain = plain_trials(work, conjunct);
        const bool plain_first = !work->thesis.global || has_fixed_point(work, conjunct);
        const Proof *proof = try_each(work, plain_first ? plain : found, given, effort);
        if (!proof) {
            proof = try_each(work, plain_first ? found : plain, given, effort);
        }
        if (proof) {
            VEC_PUSH(arena, progress->proved, conjunct);
            VEC_PUSH(arena, progress->proofs, proof);
            VEC_REMOVE(progress->open, n);
            return true;
        }
    }
    return false;
}

const Proof *prove_by_conjuncts(Certifying *work) {
    Store *store = work->validity.store;
    Arena *arena = &store->arena;
    const Fact whole = {work->certificate->condition, true};
    const bool divided = whole.statement->kind == S_AND;
    const Trials found = found_trials(work);
    Progress progress = {0};
    const size_t count = divided ? whole.statement->count : 1;
    for (size_t n = 0; n < count; n++) {
        const Fact conjunct = divided ? fact_part(store, whole, n) : whole;
        VEC_PUSH(arena, progress.open, conjunct);
    }
    while (progress.open.count) {
        if (!prove_some(work, found, &progress, EFFORT_GLANCE) &&
            !prove_some(work, found, &progress, CERTIFY_DIRECT_EFFORT)) {
            return NULL;
        }
    }
    if (!divided) {
        return progress.proofs.items[0];
    }
    Facts all = {progress.proved.items, progress.proved.count, 0};
    VEC_PUSH(arena, all, fact_opposite(whole));
    const Proof *proof = refutation_of(store, &(Effort){EFFORT_MODEST}, all, &work->worlds);
    for (size_t n = progress.proved.count; n-- > 0;) {
        proof = step_before(arena, (Proof){.kind = STEP_CUT, .from = progress.proved.items[n]},
                            proof, progress.proofs.items[n]);
    }
    return proof;
}
