#include "base/tuning.h"
#include "decide/state.h"

typedef struct {
    size_t place;
    size_t serial; /* by which to tell whether the world still stands there */
    Table truths;
} Precedent;

typedef struct {
    Precedent kept[PROVER_PRECEDENTS];
    size_t added, used;
} Precedents;

static bool is_met(Prover *prover, const Table *truths, const Formula *formula) {
    budget_poll(&prover->store->budget);
    if (formula->kind == F_TRUE || table_find(truths, formula)) {
        return true;
    }
    if (formula->kind == F_DIAMOND && prover_traits(prover, formula) & AXIOM_T) {
        return is_met(prover, truths, formula->operands[0]);
    }
    if (!formula_is_junction(formula) || table_find(truths, formula->negation)) {
        return false;
    }
    const bool all = formula->kind == F_AND;
    for (size_t n = 0; n < formula->count; n++) {
        if (is_met(prover, truths, formula->operands[n]) != all) {
            return !all;
        }
    }
    return all;
}

bool prover_meets(Prover *prover, const Table *truths, Formulas formulas) {
    size_t unmet = formulas.count;
    while (unmet && is_met(prover, truths, formulas.items[unmet - 1])) {
        unmet--;
    }
    return unmet == 0;
}

void precedent_add(Prover *prover, const Formula *diamond, size_t place, Formulas truths) {
    TableEntry *entry = table_enter(&prover->arena, &prover->precedents, diamond);
    if (!entry->mutable) {
        entry->mutable = NEW(&prover->arena, Precedents);
    }
    Precedents *all = entry->mutable;
    if (all->added > PROVER_PRECEDENTS_PER_USE * (all->used + PROVER_PRECEDENTS)) {
        return;
    }
    Precedent *oldest = &all->kept[all->added++ % PROVER_PRECEDENTS];
    oldest->place = place;
    oldest->serial = prover->worlds.items[place].serial;
    if (oldest->truths.count) {
        memset(oldest->truths.entries, 0, oldest->truths.capacity * sizeof(TableEntry));
        oldest->truths.count = 0;
    }
    for (size_t n = 0; n < truths.count; n++) {
        table_add(&prover->arena, &oldest->truths, truths.items[n]);
    }
}

size_t precedent_for(Prover *prover, const Formula *diamond, Formulas formulas) {
    const TableEntry *entry = table_find(&prover->precedents, diamond);
    if (!entry) {
        return 0;
    }
    Precedents *all = entry->mutable;
    for (size_t n = 0; n < all->added && n < PROVER_PRECEDENTS; n++) {
        const Precedent *precedent = &all->kept[n];
        const bool stands = precedent->place < prover->worlds.count &&
                            prover->worlds.items[precedent->place].serial == precedent->serial;
        if (stands && prover_meets(prover, &precedent->truths, formulas)) {
            all->used++;
            return precedent->place + 1;
        }
    }
    return 0;
}
