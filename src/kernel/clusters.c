/* The rule for Euclidean frames. doc/calculus.md has the argument. */
#include "base/tuning.h"
#include "kernel/rules.h"
#include "modal/normal.h"

typedef struct {
    Draft *draft;
    Assertion assertion;
    Formulas pure;
    const Symbol *relation;
    size_t enough; /* more worlds than this, seen or unseen, are of no use */
} Counting;

static bool satisfies(const Counting *work, ClusterShape shape) {
    return cluster_satisfies(work->draft->store, work->assertion.formula, shape, NULL);
}

static const Formula *diamond(const Counting *work, const Formula *operand) {
    return formula_node(work->draft->store, F_DIAMOND, work->relation, 0, &operand, 1);
}

/* That the root has at least the shape's worlds, as equations about fresh nominals. */
static void describe(const Counting *work, ClusterShape shape, const Formula *besides) {
    Store *store = work->draft->store;
    const Formula *root = work->assertion.world;
    const Formulas names = fresh_atoms(work->draft, SORT_NOMINAL, shape.seen + shape.unseen);
    Formulas conclusion = {work->pure.items, work->pure.count, 0};
    equations_add(store, &conclusion, root, besides);
    for (size_t n = 0; n < names.count; n++) {
        const Formula *sight = diamond(work, names.items[n]);
        const Formula *apart = formula_constant(store, true);
        const size_t first_alike = n < shape.seen ? 0 : shape.seen;
        for (size_t k = first_alike; k < n; k++) {
            apart = normal_and(store, apart, names.items[k]->negation);
        }
        equations_add(store, &conclusion, root,
                      n < shape.seen ? sight
                                     : normal_and(store, diamond(work, sight), sight->negation));
        equations_add(store, &conclusion, names.items[n], apart);
    }
    VEC_PUSH(&store->arena, work->draft->conclusions, conclusion);
    VEC_PUSH(&store->arena, work->draft->shapes, shape);
}

/* The least value of `*count` at which the shape satisfies the claim; above `enough` if none does.
 */
static size_t least(const Counting *work, ClusterShape *shape, size_t *count, size_t from) {
    *count = work->enough;
    if (!satisfies(work, *shape)) {
        return work->enough + 1;
    }
    for (*count = from; *count <= CLUSTER_MOST_COUNTED; ++*count) {
        if (satisfies(work, *shape)) {
            break;
        }
    }
    return *count;
}

static bool is_countable(const Counting *work, size_t count) {
    return count <= CLUSTER_MOST_COUNTED || count > work->enough;
}

/* A root outside its cluster: for each number of successors, the fewest further worlds. */
static bool describe_outside(const Counting *work, size_t inside, bool transitive) {
    Store *store = work->draft->store;
    ClusterShape shape = {.unseen = transitive ? 0 : work->enough};
    const size_t first = least(work, &shape, &shape.seen, 1);
    size_t fewest = work->enough + 1;
    if (!is_countable(work, first)) {
        return false;
    }
    for (shape.seen = first; shape.seen <= work->enough; shape.seen++) {
        const size_t unseen = transitive ? 0 : least(work, &shape, &shape.unseen, 0);
        if (!is_countable(work, unseen)) {
            return false;
        }
        if (unseen < fewest) {
            if (shape.seen > CLUSTER_MOST_COUNTED) {
                return false;
            }
            const bool loop_matters = unseen == 0 && shape.seen < inside;
            describe(work, (ClusterShape){shape.seen, unseen, false},
                     loop_matters ? diamond(work, work->assertion.world)->negation
                                  : formula_constant(store, true));
            fewest = unseen;
        }
        if (fewest == 0) {
            break;
        }
    }
    return true;
}

static size_t enough_worlds(Store *store, const Formula *formula) {
    const Formulas parts = formula_parts(store, formula);
    size_t witnesses = 1;
    for (size_t n = 0; n < parts.count; n++) {
        witnesses += parts.items[n]->kind == F_DIAMOND ? 2 : 0;
    }
    return formula->atom_count < 16 && (size_t)1 << formula->atom_count < witnesses
               ? (size_t)1 << formula->atom_count
               : witnesses;
}

/* j → β(p, q, …)   ⟹   a branch for each least shape of Euclidean frame in which β can hold at j */
Refusal rule_clusters(Draft *draft) {
    Store *store = draft->store;
    Counting work = {.draft = draft};
    const Refusal refusal = gather_claim(draft, &work.assertion, &work.pure);
    if (refusal.kind) {
        return refusal;
    }
    if (!formula_is_basic(store, work.assertion.formula, &work.relation) || !work.relation) {
        return refused(draft, REFUSED_NOT_BASIC, work.assertion.formula);
    }
    const TraitSet axioms = traits_of(class_traits(draft->goal->frames), work.relation);
    if (!(axioms & AXIOM_5)) {
        return refused(draft, REFUSED_CLASS, NULL);
    }
    const Formula *truth = formula_constant(store, true);
    const bool always_inside = axioms & (AXIOM_T | AXIOM_B);
    work.enough = enough_worlds(store, work.assertion.formula);
    if (!(axioms & AXIOM_D) && satisfies(&work, (ClusterShape){0})) {
        describe(&work, (ClusterShape){0}, diamond(&work, truth)->negation);
    }
    ClusterShape shape = {.inside = true};
    const size_t inside = least(&work, &shape, &shape.seen, 1);
    if (!is_countable(&work, inside) ||
        (!always_inside && !describe_outside(&work, inside, axioms & AXIOM_4))) {
        return refused(draft, REFUSED_TOO_MANY, NULL);
    }
    /* Unless a root outside needs fewer successors, its branch covers a root inside too. */
    if (inside <= work.enough &&
        (always_inside || (inside > 1 && satisfies(&work, (ClusterShape){inside - 1, 0, false})))) {
        describe(&work, shape, always_inside ? truth : diamond(&work, work.assertion.world));
    }
    if (!draft->conclusions.count) {
        describe(&work, (ClusterShape){0}, truth->negation);
    }
    draft->persistent = false;
    return accepted();
}
