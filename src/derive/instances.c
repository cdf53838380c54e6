#include "derive/instances.h"

#include "check/truth.h"
#include "derive/hitting.h"
#include "modal/normal.h"

#include <stdlib.h>

enum {
    MOST_CANDIDATES = 3000, /* of one axiom */
    MOST_VALUES = 400,
    SMALL_SET = 6,
    MOST_ADDED = 80,
    PROVER_EFFORT = 30000,
    HITTING_EFFORT = 2000000,
};

typedef struct {
    Store *store;
    InstanceQuery query;
    Signature signature;
    Formulas values;
    Table is_value;
    Lemmas candidates;  /* the smallest first */
    Marks *refutations; /* for each, the countermodels in which it is false */
} Seeking;

static void add_value(Seeking *work, const Formula *value) {
    Arena *arena = &work->store->arena;
    if (work->values.count < MOST_VALUES && table_add(arena, &work->is_value, value)) {
        table_add(arena, &work->is_value, value->negation);
        VEC_PUSH(arena, work->values, value);
        VEC_PUSH(arena, work->values, value->negation);
    }
}

static void add_subformulas(Seeking *work) {
    const Formulas parts = formula_parts(work->store, work->query.goal);
    for (size_t n = 0; n < parts.count; n++) {
        add_value(work, parts.items[n]);
    }
    add_value(work, formula_constant(work->store, true));
}

/* Löb's axiom gives 4 with p ∧ □p, and Grzegorczyk's with p ∧ (□p → □□p). */
static void add_compounds(Seeking *work) {
    Store *store = work->store;
    const size_t count = work->values.count;
    for (size_t n = 0; n < count; n++) {
        const Formula *value = work->values.items[n];
        for (size_t k = 0; k < work->signature.count; k++) {
            const Formula *box =
                formula_node(store, F_BOX, work->signature.items[k].symbol, 0, &value, 1);
            add_value(work, box);
            add_value(work, normal_and(store, value, box));
        }
        add_value(work, normal_and(store, value, work->query.goal));
    }
}

/* With several variables, only so many of the first values fit. */
static void add_candidates(Seeking *work, size_t axiom) {
    Arena *arena = &work->store->arena;
    const Formula *schema = work->query.logic.items[axiom].formula;
    const size_t variables = formulas_symbols(arena, &schema, 1, SORT_VARIABLE).count;
    size_t base = work->values.count;
    while (base > 1 && tuple_count(base, variables) > MOST_CANDIDATES) {
        base--;
    }
    for (size_t tuple = 0; tuple < tuple_count(base, variables); tuple++) {
        Formulas values = {0};
        for (size_t place = 0; place < variables; place++) {
            VEC_PUSH(arena, values, work->values.items[tuple_world(base, variables, tuple, place)]);
        }
        const Lemma instance = lemma_of_instance(work->store, work->query.logic, axiom, values);
        VEC_PUSH(arena, work->candidates, instance);
    }
}

static int by_size(const void *first, const void *second) {
    const Formula *a = ((const Lemma *)first)->says;
    const Formula *b = ((const Lemma *)second)->says;
    if (a->size != b->size) {
        return a->size < b->size ? -1 : 1;
    }
    return (a->shared.hash > b->shared.hash) - (a->shared.hash < b->shared.hash);
}

static void list_candidates(Seeking *work) {
    Arena *arena = &work->store->arena;
    work->candidates = (Lemmas){0};
    for (size_t axiom = 0; axiom < work->query.logic.count; axiom++) {
        add_candidates(work, axiom);
    }
    /* Without repeats the order is the same on every machine. */
    Table seen = {0};
    size_t count = 0;
    for (size_t n = 0; n < work->candidates.count; n++) {
        if (table_add(arena, &seen, work->candidates.items[n].says)) {
            work->candidates.items[count++] = work->candidates.items[n];
        }
    }
    work->candidates.count = count;
    if (count) {
        qsort(work->candidates.items, count, sizeof(Lemma), by_size);
    }
    work->refutations = NEW_ARRAY(arena, Marks, count);
}

static Decision try_set(const Seeking *work, Numbers chosen, Instances *result) {
    Store *store = work->store;
    const Formula *all = formula_constant(store, true);
    *result = (Instances){0};
    for (size_t n = 0; n < chosen.count; n++) {
        VEC_PUSH(&store->arena, result->instances, work->candidates.items[chosen.items[n]]);
        all = normal_and(store, all, result->instances.items[n].says);
    }
    const Inquest inquest = {work->query.traits, all, &work->signature, &result->record};
    const Decision decision =
        prover_decide(store, &(Effort){PROVER_EFFORT}, inquest, work->query.goal->negation);
    result->found = decision.outcome == DECIDED_IMPOSSIBLE;
    return decision;
}

/* Marks the candidates that are false in the model, and returns the first; or their count. */
static size_t mark_refuted(Seeking *work, const Model *model, Marks mark) {
    const StoreMark before = store_mark(work->store);
    size_t first = work->candidates.count;
    Table truths = {0};
    for (size_t n = work->candidates.count; n-- > 0;) {
        if (model_truth_with(work->store, &truths, model, work->candidates.items[n].says) !=
            all_worlds(model->frame)) {
            work->refutations[n] |= mark;
            first = n;
        }
    }
    store_rewind(work->store, before);
    return first;
}

static Instances seek(Seeking *work) {
    Arena *arena = &work->store->arena;
    Instances result = {0};
    Numbers chosen = {0};
    Effort effort = {HITTING_EFFORT};
    bool thrifty = true;
    list_candidates(work);
    for (size_t round = 0; thrifty || (work->query.insistent && chosen.count < MOST_ADDED);
         round++) {
        const Model *model = try_set(work, chosen, &result).model;
        if (!model) {
            break;
        }
        thrifty &= round < MOST_MARKS;
        const size_t missing = mark_refuted(work, model, thrifty ? (Marks)1 << round : 0);
        if (missing == work->candidates.count) {
            break;
        }
        thrifty = thrifty && hitting_set(arena, &effort, work->refutations, work->candidates.count,
                                         SMALL_SET, &chosen);
        if (!thrifty) {
            VEC_PUSH(arena, chosen, missing);
        }
    }
    return result;
}

Instances instances_for(Store *store, InstanceQuery query) {
    Seeking work = {.store = store, .query = query, .signature = signature_of(store, query.goal)};
    bool fits = true;
    for (size_t n = 0; n < query.logic.count; n++) {
        fits &= signature_merge(&store->arena, &work.signature,
                                signature_of(store, query.logic.items[n].formula));
    }
    if (!fits || !signature_is_binary(work.signature)) {
        return (Instances){0};
    }
    add_subformulas(&work);
    const Instances plain = seek(&work);
    if (plain.found) {
        return plain;
    }
    add_compounds(&work);
    return seek(&work);
}
