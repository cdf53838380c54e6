#include "certify/induction.h"

#include "base/tuning.h"
#include "tableau/refute.h"

void principles_note(Store *store, Principles *used, const Principle *principle,
                     const Proof *proof) {
    const Fact fact = principle_fact(store, principle);
    bool wanted = proof_uses(proof, fact);
    for (size_t n = 0; wanted && n < used->count; n++) {
        wanted = !fact_equal(principle_fact(store, &used->items[n]), fact);
    }
    if (wanted) {
        VEC_PUSH(&store->arena, *used, *principle);
    }
}

typedef struct {
    const Induction *induction;
    Store *store;
    Facts facts;
    Sets sets;
} Guessing;

typedef VEC(Proof) Instantiations;

/* The worlds for which the principle speaks of this atom's set; NULL if it speaks of another. */
static const Term *worlds_of(Arena *arena, const Principle *principle, const Statement *atom) {
    Term *worlds = NEW_ARRAY(arena, Term, principle->binds);
    bool fits = principle->kind != PRINCIPLE_INDUCTION && principle->least->body == atom->body;
    for (size_t n = 0, at = 0; fits && n + 1 < atom->arity; n++) {
        fits = (principle->least->terms[n] == 0) == (atom->terms[n] == 0);
        if (fits && atom->terms[n]) {
            worlds[at++] = atom->terms[n];
        }
    }
    return fits ? worlds : NULL;
}

/* Where the facts say which worlds a set depends on, the prover is spared trying all others. */
static void add_principle(const Guessing *work, const Principle *principle, Facts *facts,
                          Instantiations *steps) {
    Store *store = work->store;
    const Fact general = principle_fact(store, principle);
    bool narrowed = false;
    for (size_t n = 0; principle->binds && n < work->sets.named.count; n++) {
        const Term *worlds = worlds_of(&store->arena, principle, work->sets.named.items[n]);
        narrowed |= worlds != NULL;
        if (worlds && !facts_have(*facts, fact_instance(store, general, worlds))) {
            VEC_PUSH(&store->arena, *facts, fact_instance(store, general, worlds));
            VEC_PUSH(&store->arena, *steps,
                     (Proof){.kind = STEP_INSTANCE, .from = general, .worlds = worlds, .count = 1});
        }
    }
    if (!narrowed) {
        VEC_PUSH(&store->arena, *facts, general);
    }
}

static const Proof *attempt(const Guessing *work, Principles principles, size_t effort) {
    Store *store = work->store;
    const Induction *induction = work->induction;
    Facts facts = {work->facts.items, work->facts.count, 0};
    Instantiations steps = {0};
    for (size_t n = 0; n < principles.count; n++) {
        add_principle(work, &principles.items[n], &facts, &steps);
    }
    const size_t allowed = effort < induction->effort->left ? effort : induction->effort->left;
    const size_t worlds = *induction->worlds;
    const StoreMark mark = store_mark(store);
    Effort allowance = {allowed};
    const Proof *proof = refutation_of(store, &allowance, facts, induction->worlds);
    effort_spend(induction->effort, allowed - allowance.left);
    if (!proof) {
        store_rewind(store, mark);
        *induction->worlds = worlds;
        return NULL;
    }
    for (size_t n = 0; n < steps.count; n++) {
        if (proof_uses(proof, proof_gain(store, &steps.items[n], 0))) {
            steps.items[n].next = arena_copy(&store->arena, &proof, sizeof(Proof *));
            proof = &steps.items[n];
        }
    }
    for (size_t n = 0; n < principles.count; n++) {
        principles_note(store, induction->used, &principles.items[n], proof);
    }
    return proof;
}

static Principles with_each(const Guessing *work, Principles principles, PrincipleKind kind) {
    principles.capacity = 0;
    for (size_t n = 0; n < work->sets.least.count; n++) {
        const WorldSet least = work->sets.least.items[n];
        const Principle principle = {.kind = kind, .binds = least.binds, .least = least.statement};
        if (principle_fact(work->store, &principle).statement) {
            VEC_PUSH(&work->store->arena, principles, principle);
        }
    }
    return principles;
}

/* That the fixed point lies within the target, as far as the guard holds, if there is one. */
static void add_inclusion(const Guessing *work, Principles *principles, WorldSet least,
                          WorldSet guard, WorldSet target) {
    Store *store = work->store;
    const size_t binds = least.binds + guard.binds + target.binds;
    if (binds > INDUCTION_MOST_BOUND) {
        return;
    }
    const Statement *set = set_moved(store, target, least.binds + guard.binds);
    if (guard.statement) {
        set = statement_binary(store, S_IMPLIES, set_moved(store, guard, least.binds), set);
    }
    VEC_PUSH(
        &store->arena, *principles,
        (Principle){
            .kind = PRINCIPLE_INDUCTION, .binds = binds, .least = least.statement, .set = set});
}

static const Statement *restated(Store *store, const Statement *atom, Term from, Term to) {
    Statement model = *atom;
    model.terms = (Term[]){from, to};
    return statement_new(store, model);
}

/* R⁺ lies within R*, which adds only the path of no steps. */
static void add_comparisons(const Guessing *work, Principles *principles, WorldSet path) {
    const Statement *start = path.statement->body->parts[0];
    for (size_t n = 0; n < work->sets.least.count; n++) {
        const Statement *other = work->sets.least.items[n].statement;
        if (other == path.statement || other->symbol != path.statement->symbol) {
            continue;
        }
        const Statement *set =
            start->kind == S_EQUAL ? statement_binary(work->store, S_OR, start, other) : other;
        VEC_PUSH(&work->store->arena, *principles,
                 (Principle){
                     .kind = PRINCIPLE_INDUCTION, .binds = 1, .least = path.statement, .set = set});
    }
}

/* A path is defined by its last step. These let a proof add or take off the first. */
static Principles with_path_lemmas(const Guessing *work, Principles principles) {
    Store *store = work->store;
    principles.capacity = 0;
    for (size_t n = 0; n < work->sets.least.count; n++) {
        const WorldSet path = work->sets.least.items[n];
        if (!path.statement->symbol) {
            continue;
        }
        add_inclusion(work, &principles, path, (WorldSet){0}, path);
        add_comparisons(work, &principles, path);
        const Statement *edge = edge_statement(store, path.statement->symbol, -3, -1);
        const Statement *longer = statement_quantified(
            store, S_EXISTS, 1,
            statement_binary(store, S_AND, edge, restated(store, path.statement, -1, -2)));
        VEC_PUSH(&store->arena, principles,
                 (Principle){
                     .kind = PRINCIPLE_INDUCTION,
                     .binds = 1,
                     .least = path.statement,
                     .set = statement_binary(store, S_OR, path.statement->body->parts[0], longer)});
    }
    return principles;
}

static Principles with_inclusions(const Guessing *work, Principles principles, WorldSet guard,
                                  WorldSets targets) {
    const WorldSets all = work->sets.least;
    principles.capacity = 0;
    for (size_t n = 0; n < all.count; n++) {
        const bool is_path = all.items[n].statement->symbol;
        if (is_path && guard.statement) {
            continue;
        }
        for (size_t k = 0; k < targets.count; k++) {
            if (targets.items[k].statement->body != all.items[n].statement->body) {
                add_inclusion(work, &principles, all.items[n], guard, targets.items[k]);
            }
        }
    }
    return principles;
}

/* No world is in a least set only because it is there already. */
static Principles with_exclusions(const Guessing *work, Principles principles) {
    Store *store = work->store;
    const Statement *same =
        statement_new(store, (Statement){.kind = S_EQUAL, .terms = (Term[]){-2, -1}, .arity = 2});
    const WorldSet others = {
        statement_new(store, (Statement){.kind = S_NOT, .parts = &same, .count = 1}), 1};
    const WorldSet nothing = {statement_new(store, (Statement){.kind = S_OR}), 0};
    principles.capacity = 0;
    for (size_t n = 0; n < work->sets.least.count; n++) {
        const WorldSet least = work->sets.least.items[n];
        add_inclusion(work, &principles, least, (WorldSet){0}, nothing);
        const Statement *rest =
            statement_binary(store, S_AND, least.statement, set_moved(store, others, least.binds));
        VEC_PUSH(&store->arena, principles,
                 (Principle){.kind = PRINCIPLE_INDUCTION,
                             .binds = least.binds + 1,
                             .least = least.statement,
                             .set = rest});
    }
    return principles;
}

typedef VEC(Principles) Plans;

static void add_plan(Arena *arena, Plans *plans, Principles plan, Principles without) {
    if (plan.count > without.count) {
        VEC_PUSH(arena, *plans, plan);
    }
}

/* An induction into each target in turn, limited by each guard in turn. */
static void add_guarded_plans(const Guessing *work, Plans *plans, Principles base,
                              WorldSets targets) {
    for (size_t n = 0; n < work->sets.guards.count; n++) {
        for (size_t k = 0; k < targets.count; k++) {
            const WorldSets target = {&targets.items[k], 1, 1};
            add_plan(&work->store->arena, plans,
                     with_inclusions(work, base, work->sets.guards.items[n], target), base);
        }
    }
}

/* From the fewest principles up, so that a proof uses no more than it must. */
static Plans plans_for(const Guessing *work) {
    Arena *arena = &work->store->arena;
    const WorldSet everywhere = {0};
    const WorldSets targets = work->induction->targets;
    const Principles none = {0};
    const Principles closure = with_each(work, none, PRINCIPLE_CLOSURE);
    const Principles paths = with_path_lemmas(work, closure);
    const Principles unfolding = with_each(work, paths, PRINCIPLE_UNFOLDING);
    const Principles all = with_inclusions(work, unfolding, everywhere, targets);
    const Principles mutual = with_inclusions(work, all, everywhere, work->sets.least);
    const bool has_path = paths.count > closure.count;
    Plans plans = {0};
    if (!targets.count) {
        VEC_PUSH(arena, plans, none);
    }
    add_plan(arena, &plans,
             targets.count ? with_inclusions(work, none, everywhere, targets) : closure, none);
    add_plan(arena, &plans,
             with_inclusions(work, closure, everywhere,
                             targets.count ? (WorldSets){0} : work->sets.least),
             closure);
    add_guarded_plans(work, &plans, has_path ? paths : none, targets);
    if (!has_path) {
        add_guarded_plans(work, &plans, with_each(work, none, PRINCIPLE_UNFOLDING), targets);
    }
    add_plan(arena, &plans, with_inclusions(work, paths, everywhere, targets), closure);
    add_plan(arena, &plans, all, none);
    add_plan(arena, &plans, mutual, all);
    add_guarded_plans(work, &plans, mutual, work->sets.least);
    add_plan(arena, &plans, with_exclusions(work, all), all);
    return plans;
}

static Guessing guessing_from(const Induction *induction, Facts facts) {
    Guessing work = {.induction = induction, .store = induction->store, .facts = facts};
    for (size_t n = 0; n < induction->guards.count; n++) {
        sets_add(&work.store->arena, &work.sets.guards, induction->guards.items[n]);
    }
    for (size_t n = 0; n < facts.count; n++) {
        sets_gather(work.store, facts.items[n].statement, &work.sets);
    }
    return work;
}

Principles induction_guesses(const Induction *induction, Facts facts) {
    const Guessing work = guessing_from(induction, facts);
    Principles all = with_inclusions(&work, (Principles){0}, (WorldSet){0}, induction->targets);
    for (size_t n = induction->guards.count; n < work.sets.guards.count; n++) {
        all = with_inclusions(&work, all, work.sets.guards.items[n], induction->targets);
    }
    return all;
}

/* That a step and then a path make a path. */
static Fact prepending(Store *store, const Statement *path) {
    const Statement *edge = edge_statement(store, path->symbol, -3, -2);
    const Statement *both = statement_binary(store, S_AND, edge, restated(store, path, -2, -1));
    const Statement *body = statement_binary(store, S_IMPLIES, both, restated(store, path, -3, -1));
    return (Fact){statement_quantified(store, S_FORALL, 3, body), true};
}

const Proof *induction_refutes_by_path(const Induction *induction, Facts facts,
                                       const Statement *set, size_t effort) {
    Store *store = induction->store;
    Guessing work = {.induction = induction, .store = store, .facts = facts};
    sets_gather(store, set, &work.sets);
    Principles principles = with_each(&work, (Principles){0}, PRINCIPLE_CLOSURE);
    if (work.sets.least.count != 1 || !work.sets.least.items[0].statement->symbol) {
        return attempt(&work, principles, effort);
    }
    const WorldSet path = work.sets.least.items[0];
    const Fact lemma = prepending(store, path.statement);
    work.facts = facts_with(store, facts, lemma);
    const Proof *proof = attempt(&work, principles, effort);
    if (!proof || !proof_uses(proof, lemma)) {
        return proof;
    }
    Fact denial = fact_opposite(lemma);
    work.facts = (Facts){&denial, 1, 0};
    add_inclusion(&work, &principles, path, (WorldSet){0}, path);
    return step_before(&store->arena, (Proof){.kind = STEP_CUT, .from = lemma}, proof,
                       attempt(&work, principles, EFFORT_MODEST));
}

const Proof *induction_refutes(const Induction *induction, Facts facts, size_t effort) {
    const Guessing work = guessing_from(induction, facts);
    if (!work.sets.least.count) {
        return attempt(&work, (Principles){0}, effort);
    }
    const Plans plans = plans_for(&work);
    for (size_t allowed = INDUCTION_FIRST_EFFORT; allowed <= effort; allowed *= 4) {
        for (size_t n = 0; n < plans.count && !effort_is_spent(induction->effort); n++) {
            const Proof *proof = attempt(&work, plans.items[n], allowed);
            if (proof) {
                return proof;
            }
        }
    }
    return NULL;
}
