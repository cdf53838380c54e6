#include "tell/scene.h"

typedef struct {
    Table facts;
    Terms worlds;
} Needs;

static void add_needs(Store *store, const ToldStep *step, Needs *needs) {
    budget_poll(&store->budget);
    statement_worlds(store, step->claim.statement, &needs->worlds);
    for (size_t n = 0; n < step->uses.count; n++) {
        table_add(&store->arena, &needs->facts, fact_key(step->uses.items[n]));
        statement_worlds(store, step->uses.items[n].statement, &needs->worlds);
    }
    for (size_t n = 0; n < step->count; n++) {
        for (size_t k = 0; k < step->passages[n].steps.count; k++) {
            add_needs(store, &step->passages[n].steps.items[k], needs);
        }
    }
}

static bool names_needed_world(Introduction introduction, const Needs *needs) {
    bool found = false;
    for (size_t n = 0; n < introduction.fact.statement->binds; n++) {
        for (size_t k = 0; k < needs->worlds.count; k++) {
            found |= needs->worlds.items[k] == introduction.worlds[n];
        }
    }
    return found;
}

typedef struct {
    Store *store;
    ToldSteps steps, ordered;
    Table providers; /* of each fact, the first step that gains it, from 1; 0 if it is given */
    bool *placed;
} Ordering;

static bool provides(const Ordering *work, size_t index, const Needs *needs) {
    const Unpacking *gains = &work->steps.items[index].gains;
    bool found = false;
    for (size_t n = 0; n < gains->facts.count; n++) {
        const void *key = fact_key(gains->facts.items[n]);
        found |= table_find(&needs->facts, key) &&
                 table_find(&work->providers, key)->number == index + 1;
    }
    for (size_t n = 0; n < gains->introductions.count; n++) {
        found |= names_needed_world(gains->introductions.items[n], needs);
    }
    return found;
}

static void place(Ordering *work, size_t index) {
    Needs needs = {0};
    add_needs(work->store, &work->steps.items[index], &needs);
    for (size_t n = 0; n < index; n++) {
        if (!work->placed[n] && provides(work, n, &needs)) {
            place(work, n);
        }
    }
    work->placed[index] = true;
    VEC_PUSH(&work->store->arena, work->ordered, work->steps.items[index]);
}

static void note_provider(Ordering *work, Facts facts, size_t number) {
    for (size_t n = 0; n < facts.count; n++) {
        if (!table_find(&work->providers, fact_key(facts.items[n]))) {
            table_enter(&work->store->arena, &work->providers, fact_key(facts.items[n]))->number =
                number;
        }
    }
}

/* The edges that lead to new worlds are told in any case. */
static void keep_needed(Unpacking *unpacking, const Needs *needs) {
    for (size_t n = unpacking->facts.count; n-- > 0;) {
        const Fact fact = unpacking->facts.items[n];
        const bool leads =
            unpacking->introductions.count && fact.truth && fact.statement->kind == S_RELATED;
        if (!leads && !table_find(&needs->facts, fact_key(fact))) {
            VEC_REMOVE(unpacking->facts, n);
        }
    }
}

void passage_tidy(Store *store, Passage *passage) {
    Ordering work = {.store = store,
                     .steps = passage->steps,
                     .placed = NEW_ARRAY(&store->arena, bool, passage->steps.count)};
    note_provider(&work, passage->given.facts, 0);
    for (size_t n = 0; n < work.steps.count; n++) {
        note_provider(&work, work.steps.items[n].gains.facts, n + 1);
    }
    place(&work, work.steps.count - 1);
    ToldSteps steps = work.ordered;
    const ToldStep *last = &steps.items[steps.count - 1];
    if (steps.count > 1 && last->kind == TOLD_HAVE && fact_equal(last[-1].claim, last->claim)) {
        steps.count--;
    }
    Needs needs = {0};
    for (size_t n = steps.count; n-- > 0;) {
        keep_needed(&steps.items[n].gains, &needs);
        add_needs(store, &steps.items[n], &needs);
    }
    keep_needed(&passage->given, &needs);
    passage->steps = steps;
}

bool passage_uses_given(const Passage *passage) {
    return passage->given.facts.count > 0;
}
