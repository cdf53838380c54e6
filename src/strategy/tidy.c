#include "strategy/tidy.h"

#include "base/tuning.h"
#include "decide/prover.h"
#include "decide/sample.h"
#include "modal/normal.h"

typedef struct {
    Store *store;
    Prover *prover;
    Sample sample;
    Table done;
    Table smallest; /* a fingerprint to the smallest formula seen with it */
} Tidying;

void boolean_leaves(Store *store, const Formula *formula, Formulas *leaves) {
    budget_poll(&store->budget);
    if (!formula_is_junction(formula)) {
        VEC_PUSH(&store->arena, *leaves, formula);
        return;
    }
    for (size_t n = 0; n < formula->count; n++) {
        boolean_leaves(store, formula->operands[n], leaves);
    }
}

static const Formula *assuming(Store *store, const Formula *formula, const Formula *leaf) {
    if (formula == leaf || formula == leaf->negation) {
        return formula_constant(store, formula == leaf);
    }
    if (!formula_is_junction(formula)) {
        return formula;
    }
    const Formulas operands = normal_operands(&store->arena, formula, formula->kind);
    for (size_t n = 0; n < operands.count; n++) {
        operands.items[n] = assuming(store, operands.items[n], leaf);
    }
    return normal_rebuild(store, formula, operands.items);
}

static bool can_replace(Tidying *work, const Formula *formula, const Formula *smaller) {
    Store *store = work->store;
    return smaller->size < formula->size &&
           sample_fingerprint(&work->sample, smaller) ==
               sample_fingerprint(&work->sample, formula) &&
           prover_refutes(work->prover, normal_and(store, formula, smaller->negation)) &&
           prover_refutes(work->prover, normal_and(store, smaller, formula->negation));
}

static const Formula *known_twin(Tidying *work, const Formula *formula) {
    const TableEntry *entry =
        table_find(&work->smallest, hash_key(sample_fingerprint(&work->sample, formula)));
    return entry && can_replace(work, formula, entry->pointer) ? entry->pointer : NULL;
}

static void remember(Tidying *work, const Formula *formula) {
    for (size_t n = 0; n < 2; n++, formula = formula->negation) {
        const TableKey key = hash_key(sample_fingerprint(&work->sample, formula));
        TableEntry *entry = table_enter(&work->store->arena, &work->smallest, key);
        const Formula *old = entry->pointer;
        entry->pointer = old && old->size <= formula->size ? old : formula;
    }
}

/* The combination without a leaf that it does not depend on, or without an idle operand. */
static const Formula *leaner(Tidying *work, const Formula *junction) {
    Store *store = work->store;
    Formulas leaves = {0};
    Table seen = {0};
    boolean_leaves(store, junction, &leaves);
    for (size_t n = 0; n < leaves.count; n++) {
        const Formula *leaf = leaves.items[n];
        if (table_add(&store->arena, &seen, leaf)) {
            const Formula *without = assuming(store, junction, leaf);
            if (can_replace(work, junction, without)) {
                return without;
            }
        }
    }
    for (size_t n = junction->count; n-- > 0;) {
        const Formula *without = normal_without(store, junction, n);
        if (can_replace(work, junction, without)) {
            return without;
        }
    }
    return NULL;
}

static const Formula *tidy(Tidying *work, const Formula *formula) {
    Store *store = work->store;
    budget_poll(&store->budget);
    const TableEntry *known = table_find(&work->done, formula);
    if (known) {
        return known->pointer;
    }
    const Formula *result = formula;
    if (formula_is_junction(formula) || formula_is_modal(formula)) {
        const Formulas operands = normal_operands(&store->arena, formula, formula->kind);
        for (size_t n = 0; n < operands.count; n++) {
            operands.items[n] = tidy(work, operands.items[n]);
        }
        result = normal_rebuild(store, formula, operands.items);
        const Formula *smaller = known_twin(work, result);
        if (!smaller && formula_is_junction(result) && result->size <= TIDY_LARGEST_COMBINATION) {
            smaller = leaner(work, result);
        }
        result = smaller ? tidy(work, smaller) : result;
    }
    remember(work, result);
    table_enter(&store->arena, &work->done, formula)->pointer = result;
    table_enter(&store->arena, &work->done, formula->negation)->pointer = result->negation;
    return result;
}

const Formula *tidy_alone(Store *store, Effort *effort, const Formula *formula) {
    const Formula *truth = formula_constant(store, true);
    Tidying work = {.store = store,
                    .prover = prover_open(store, effort, NULL, truth),
                    .sample.arena = &store->arena};
    remember(&work, truth);
    formula = tidy(&work, formula);
    prover_close(work.prover);
    return formula;
}

/* The way from an occurrence up to the whole claim, with the other operands as they now are. */
typedef struct Path {
    const struct Path *up;
    const Formula *parent;
    const Formula **operands;
    size_t index;
} Path;

typedef struct {
    Store *store;
    Effort *effort;
    Theory *theory;
    Assertion whole;
    bool pure_parts;
} Pruning;

static bool can_become(Pruning *work, const Path *path, bool value) {
    Store *store = work->store;
    const Formula *changed = formula_constant(store, value);
    for (; path; path = path->up) {
        const Formula *kept = path->operands[path->index];
        path->operands[path->index] = changed;
        changed = normal_rebuild(store, path->parent, path->operands);
        path->operands[path->index] = kept;
    }
    /* ⊤ can only weaken the claim and ⊥ only strengthen it, so one direction is enough. */
    const Formula *stronger = value ? work->whole.formula : changed;
    const Formula *weaker = value ? changed : work->whole.formula;
    effort_spend(work->effort, 1);
    if (!theory_entails(work->theory, (Assertion){work->whole.world,
                                                  normal_or(store, weaker->negation, stronger)})) {
        return false;
    }
    work->whole.formula = changed;
    return true;
}

static const Formula *prune(Pruning *work, const Path *path, const Formula *formula) {
    Store *store = work->store;
    if ((!formula->has_variable && !work->pure_parts) || effort_is_spent(work->effort)) {
        return formula;
    }
    /* A disjunct that can be ⊤ was caught at its disjunction, and likewise for ⊥. */
    for (size_t n = 0; n < 2; n++) {
        const bool value = n == 0;
        if ((!path || path->parent->kind != (value ? F_OR : F_AND)) &&
            can_become(work, path, value)) {
            return formula_constant(store, value);
        }
    }
    if (!formula_is_junction(formula) && !formula_is_modal(formula)) {
        return formula;
    }
    Path down = {path, formula, normal_operands(&store->arena, formula, formula->kind).items, 0};
    for (down.index = formula->count; down.index-- > 0;) {
        down.operands[down.index] = prune(work, &down, down.operands[down.index]);
    }
    return normal_rebuild(store, formula, down.operands);
}

const Formula *tidy_in_context(Store *store, Effort *effort, Theory *theory, Assertion claim,
                               bool pure_parts) {
    Pruning work = {store, effort, theory, claim, pure_parts};
    return prune(&work, NULL, claim.formula);
}

static Formulas clauses_of(Store *store, const Formula *formula);

static Formulas multiply_out(Store *store, const Formula *disjunction) {
    Formulas clauses = {0};
    VEC_PUSH(&store->arena, clauses, formula_constant(store, false));
    for (size_t n = 0; n < disjunction->count; n++) {
        const Formulas more = clauses_of(store, disjunction->operands[n]);
        if (clauses.count * more.count > TIDY_MOST_CLAUSES) {
            return normal_operands(&store->arena, disjunction, F_AND);
        }
        Formulas product = {0};
        for (size_t old = 0; old < clauses.count; old++) {
            for (size_t k = 0; k < more.count; k++) {
                const Formula *clause = normal_or(store, clauses.items[old], more.items[k]);
                VEC_PUSH(&store->arena, product, clause);
            }
        }
        clauses = product;
    }
    return clauses;
}

static Formulas clauses_of(Store *store, const Formula *formula) {
    budget_poll(&store->budget);
    Formulas clauses = {0};
    if (formula->has_variable && formula->kind == F_OR) {
        return multiply_out(store, formula);
    }
    if (!formula->has_variable ||
        (formula->kind != F_AND && (formula->kind != F_BOX || formula->count > 1))) {
        VEC_PUSH(&store->arena, clauses, formula);
        return clauses;
    }
    for (size_t n = 0; n < formula->count; n++) {
        const Formulas more = clauses_of(store, formula->operands[n]);
        for (size_t k = 0; k < more.count; k++) {
            const Formula *clause = formula->kind == F_BOX
                                        ? normal_rebuild(store, formula, &more.items[k])
                                        : more.items[k];
            VEC_PUSH(&store->arena, clauses, clause);
        }
    }
    return clauses;
}

const Formula *tidy_into_clauses(Store *store, Assertion claim) {
    const Formula *formula = claim.formula;
    if (!claim.world) {
        const Formulas clauses = clauses_of(store, formula);
        return normal_junction(store, F_AND, clauses.items, clauses.count);
    }
    if (!formula_is_junction(formula) && !formula_is_modal(formula)) {
        return formula;
    }
    const Formulas operands = normal_operands(&store->arena, formula, formula->kind);
    for (size_t n = 0; n < operands.count; n++) {
        const Assertion part = {formula->kind == F_BOX ? NULL : claim.world, operands.items[n]};
        operands.items[n] = tidy_into_clauses(store, part);
    }
    return normal_rebuild(store, formula, operands.items);
}
