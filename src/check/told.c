#include "check/told.h"

#include "base/table.h"
#include "check/seal.h"

Fact fact_absurd(Store *store) {
    return (Fact){statement_new(store, (Statement){.kind = S_OR}), true};
}

static bool has_definition(const Statement *said) {
    bool found = false;
    for (size_t n = 0; n < said->interpretation->definitions.count; n++) {
        found |= said->interpretation->definitions.items[n].variable == said->formula->symbol;
    }
    return found;
}

Fact fact_core(Store *store, Fact fact) {
    const Statement *statement = fact.statement;
    bool wrapped = statement->kind == S_NOT;
    if (statement->kind == S_TRUE_AT) {
        const Formula *formula = statement->formula;
        wrapped = formula->kind == F_NOT || (formula->kind == F_ATOM && !has_definition(statement));
    }
    return wrapped ? fact_core(store, fact_part(store, fact, 0)) : fact;
}

/* Each passage has a copy, so that what it gains ends with it. */
typedef struct {
    Store *store;
    Facts facts;
    Terms worlds;
} Context;

static bool is_among(Store *store, Facts facts, Fact fact) {
    return facts_have(facts, fact_core(store, fact));
}

static bool is_in_scope(const Context *context, Fact fact) {
    Terms worlds = {context->worlds.items, context->worlds.count, 0};
    statement_worlds(context->store, fact.statement, &worlds);
    return worlds.count == context->worlds.count && !fact.statement->open;
}

static void add_conjuncts(Store *store, Fact fact, Facts *facts) {
    budget_poll(&store->budget);
    const Fact core = fact_core(store, fact);
    VEC_PUSH(&store->arena, *facts, core);
    for (size_t n = 0; fact_shape(core) == SHAPE_ALL_PARTS && n < fact_part_count(core); n++) {
        add_conjuncts(store, fact_part(store, core, n), facts);
    }
}

static bool introduce(Context *context, Introduction introduction, Facts *yielded) {
    Store *store = context->store;
    bool legal = is_among(store, *yielded, introduction.fact) &&
                 fact_shape(introduction.fact) == SHAPE_SOME_WORLD;
    for (size_t n = 0; legal && n < introduction.fact.statement->binds; n++) {
        const Term world = introduction.worlds[n];
        for (size_t k = 0; k < context->worlds.count; k++) {
            legal &= world >= 0 && context->worlds.items[k] != world;
        }
        VEC_PUSH(&store->arena, context->worlds, world);
    }
    if (legal) {
        add_conjuncts(store, fact_instance(store, introduction.fact, introduction.worlds), yielded);
    }
    return legal;
}

/* Puts the facts at hand. `yielded` gets all that the whole gives. */
static bool unpack(Context *context, Fact whole, const Unpacking *unpacking, Facts *yielded) {
    Store *store = context->store;
    add_conjuncts(store, whole, yielded);
    bool legal = true;
    for (size_t n = 0; legal && n < unpacking->introductions.count; n++) {
        legal = introduce(context, unpacking->introductions.items[n], yielded);
    }
    for (size_t n = 0; legal && n < unpacking->facts.count; n++) {
        const Fact core = fact_core(store, unpacking->facts.items[n]);
        legal = is_among(store, *yielded, core);
        VEC_PUSH(&store->arena, context->facts, core);
    }
    return legal;
}

typedef struct {
    size_t quantifiers, cases;
} Difficulty;

static void measure(const Proof *proof, Difficulty *difficulty) {
    difficulty->quantifiers += proof->kind == STEP_INSTANCE || proof->kind == STEP_WITNESS;
    difficulty->cases += proof->count == 0;
    for (size_t n = 0; n < proof->count; n++) {
        measure(proof->next[n], difficulty);
    }
}

static bool is_obvious(const Context *context, const ToldStep *step) {
    Store *store = context->store;
    Facts premises = {0};
    VEC_PUSH(&store->arena, premises, fact_opposite(step->claim));
    for (size_t n = 0; n < step->uses.count; n++) {
        if (!is_among(store, context->facts, step->uses.items[n])) {
            return false;
        }
        VEC_PUSH(&store->arena, premises, step->uses.items[n]);
    }
    if (!step->reason || !proof_refutes(store, premises, step->reason)) {
        return false;
    }
    Difficulty difficulty = {0};
    measure(step->reason, &difficulty);
    return difficulty.quantifiers <= MOST_OBVIOUS_QUANTIFIERS &&
           difficulty.cases <= MOST_OBVIOUS_CASES;
}

static bool reaches_aim(Context context, const Passage *passage);

static Context copy_of(const Context *context) {
    Context copy = *context;
    copy.facts.capacity = copy.worlds.capacity = 0;
    return copy;
}

static bool shows(const Context *context, const ToldStep *step) {
    Store *store = context->store;
    Context inner = copy_of(context);
    Facts yielded = {0};
    VEC_PUSH(&store->arena, yielded, fact_opposite(fact_absurd(store)));
    return step->count == 1 &&
           unpack(&inner, fact_opposite(step->claim), &step->passages->given, &yielded) &&
           is_among(store, yielded, fact_opposite(step->passages->aim)) &&
           reaches_aim(inner, step->passages);
}

static bool cases_reach(const Context *context, const ToldStep *step, Fact aim) {
    bool reached = is_obvious(context, step) && fact_shape(step->claim) == SHAPE_SOME_PART &&
                   step->count == fact_part_count(step->claim);
    for (size_t n = 0; reached && n < step->count; n++) {
        const Passage *passage = &step->passages[n];
        Context inner = copy_of(context);
        reached = fact_equal(passage->aim, aim) &&
                  unpack(&inner, fact_part(context->store, step->claim, n), &passage->given,
                         &(Facts){0}) &&
                  reaches_aim(inner, passage);
    }
    return reached;
}

static bool reaches_aim(Context context, const Passage *passage) {
    Store *store = context.store;
    budget_poll(&store->budget);
    if (!passage->steps.count || !is_in_scope(&context, passage->aim)) {
        return false;
    }
    Facts yielded = {0};
    for (size_t n = 0; n < passage->steps.count; n++) {
        const ToldStep *step = &passage->steps.items[n];
        if (!is_in_scope(&context, step->claim)) {
            return false;
        }
        if (step->kind == TOLD_CASES) {
            return n + 1 == passage->steps.count && cases_reach(&context, step, passage->aim);
        }
        yielded.count = 0;
        if (!(step->kind == TOLD_SHOW ? shows : is_obvious)(&context, step) ||
            !unpack(&context, step->claim, &step->gains, &yielded)) {
            return false;
        }
    }
    const Fact last = fact_core(store, passage->steps.items[passage->steps.count - 1].claim);
    return fact_equal(last, fact_core(store, passage->aim)) || fact_equal(last, fact_absurd(store));
}

const Checked *told_check(Store *store, Facts premises, const Passage *passage) {
    Context context = {.store = store};
    VEC_PUSH(&store->arena, context.worlds, 0);
    statement_worlds(store, passage->aim.statement, &context.worlds);
    for (size_t n = 0; n < premises.count; n++) {
        add_conjuncts(store, premises.items[n], &context.facts);
        statement_worlds(store, premises.items[n].statement, &context.worlds);
    }
    const bool bare = !passage->given.facts.count && !passage->given.introductions.count;
    return checked_if(bare && reaches_aim(context, passage), EVIDENCE_PROOF);
}
