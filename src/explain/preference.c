#include "explain/preference.h"

#include "base/table.h"

typedef struct {
    Store *store;
    Table firsts; /* for each part of the condition, one more than the name of its first variable */
    NamedWorlds names;
} Preferring;

static void spread(Preferring *work, const Statement *statement, Var first) {
    table_enter(&work->store->arena, &work->firsts, statement)->number = first + 1;
    for (size_t n = 0; !statement->binds && n < statement->count; n++) {
        spread(work, statement->parts[n], first);
    }
}

static void note_worlds(Preferring *work, Fact quantified, const Term *worlds) {
    const TableEntry *entry = table_find(&work->firsts, quantified.statement);
    if (!entry) {
        return;
    }
    const Var first = (Var)entry->number - 1;
    const size_t binds = quantified.statement->binds;
    for (size_t n = 0; n < binds; n++) {
        VEC_PUSH(&work->store->arena, work->names, (NamedWorld){worlds[n], first + (Var)n});
    }
    spread(work, statement_instance(work->store, quantified.statement, worlds), first + (Var)binds);
}

static void note_reason(Preferring *work, const Proof *reason) {
    if (reason->kind == STEP_INSTANCE) {
        note_worlds(work, reason->from, reason->worlds);
    }
    for (size_t n = 0; n < reason->count; n++) {
        note_reason(work, reason->next[n]);
    }
}

static void note_unpacking(Preferring *work, const Unpacking *unpacking) {
    for (size_t n = 0; n < unpacking->introductions.count; n++) {
        note_worlds(work, unpacking->introductions.items[n].fact,
                    unpacking->introductions.items[n].worlds);
    }
}

static void note_passage(Preferring *work, const Passage *passage) {
    note_unpacking(work, &passage->given);
    for (size_t n = 0; n < passage->steps.count; n++) {
        const ToldStep *step = &passage->steps.items[n];
        if (step->reason) {
            note_reason(work, step->reason);
        }
        note_unpacking(work, &step->gains);
        for (size_t k = 0; k < step->count; k++) {
            note_passage(work, &step->passages[k]);
        }
    }
}

NamedWorlds preferred_names(Store *store, const Passage *passage, const Statement *condition,
                            Var first) {
    Preferring work = {.store = store};
    spread(&work, condition, first);
    note_passage(&work, passage);
    return work.names;
}
