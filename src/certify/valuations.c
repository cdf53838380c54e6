#include "certify/valuations.h"

#include "base/table.h"
#include "check/principle.h"
#include "decide/theory.h"
#include "modal/normal.h"

enum { MOST_CANDIDATES = 256 };

/* A system, and the move that made it. */
typedef struct {
    const Derivation *stage;
    size_t index;
} Making;

typedef struct {
    Store *store;
    Table makings;
    BranchValuations *branch;
} Retracing;

static const Formula *evaluated(Store *store, const Formula *formula, Values values) {
    const Symbols variables = formulas_symbols(&store->arena, &formula, 1, SORT_VARIABLE);
    for (size_t n = 0; n < variables.count; n++) {
        const Formula *value = formula_constant(store, false);
        for (size_t k = 0; k < values.count; k++) {
            value = values.items[k].variable == variables.items[n] ? values.items[k].value : value;
        }
        formula = normal_substitute(store, formula, variables.items[n], value);
    }
    return formula;
}

/* The values before a move that put the formula for the variable. */
static Values with_value(Store *store, Values values, const Symbol *variable,
                         const Formula *formula) {
    Values earlier = {0};
    for (size_t n = 0; n < values.count; n++) {
        if (values.items[n].variable != variable) {
            VEC_PUSH(&store->arena, earlier, values.items[n]);
        }
    }
    const Value value = {variable, evaluated(store, formula, values)};
    VEC_PUSH(&store->arena, earlier, value);
    return earlier;
}

static void trace_back(Retracing *work, const System *system, Values values);

/* Every way to give the variables these values. */
static void try_values(Retracing *work, const Inference *inference, Symbols variables,
                       Formulas choices, Values values) {
    if (!variables.count) {
        trace_back(work, inference_premise(inference), values);
        return;
    }
    variables.count--;
    for (size_t n = 0; n < choices.count && work->branch->candidates.count < MOST_CANDIDATES; n++) {
        try_values(
            work, inference, variables, choices,
            with_value(work->store, values, variables.items[variables.count], choices.items[n]));
    }
}

/* The variables that the move removed are constant, or `extra` or its negation if there is one. */
static void try_instances(Retracing *work, const Inference *inference, const System *after,
                          const Formula *extra, Values values) {
    Store *store = work->store;
    const Formula *choices[] = {formula_constant(store, true), formula_constant(store, false),
                                extra, extra ? extra->negation : NULL};
    Symbols removed = system_variables(&store->arena, inference_premise(inference));
    for (size_t n = removed.count; n-- > 0;) {
        if (system_polarity(after, removed.items[n])) {
            VEC_REMOVE(removed, n);
        }
    }
    try_values(work, inference, removed, (Formulas){choices, extra ? 4 : 2, 0}, values);
}

static const Formula *half_for(Retracing *work, const Goal *goal) {
    for (size_t n = 0; !work->branch->halved && n < goal->signature.count; n++) {
        const Symbol *relation = goal->signature.items[n].symbol;
        if (traits_of(class_traits(goal->frames), relation) & AXIOM_4) {
            work->branch->halved = relation;
        }
    }
    const Principle halves = {.kind = PRINCIPLE_HALVES, .relation = work->branch->halved};
    return halves.relation ? formula_atom(work->store, principle_set(work->store, &halves)) : NULL;
}

/* The root, and then the nominals that the conclusion brings in. */
static Formulas named_worlds(Store *store, const Inference *inference, size_t index,
                             const Formula *root) {
    const Equations equations = system_equations(inference_conclusion(inference, index));
    Formulas names = {0};
    Table seen = {0};
    VEC_PUSH(&store->arena, names, root);
    for (size_t n = 0; n < equations.count; n++) {
        const Symbols nominals =
            formulas_symbols(&store->arena, &equations.items[n], 1, SORT_NOMINAL);
        for (size_t k = 0; k < nominals.count; k++) {
            if (!system_polarity(inference_premise(inference), nominals.items[k]) &&
                table_add(&store->arena, &seen, nominals.items[k])) {
                VEC_PUSH(&store->arena, names, formula_atom(store, nominals.items[k]));
            }
        }
    }
    return names;
}

/* Every world without a name copies world 1 of the shape, which is the root if that is inside. */
static void try_shape(Retracing *work, const Inference *inference, Assertion assertion,
                      ClusterShape shape, Formulas names, Values values) {
    Store *store = work->store;
    Valuation valuation = {0};
    if (!cluster_satisfies(store, assertion.formula, shape, &valuation)) {
        return;
    }
    for (size_t n = 0; n < valuation.count; n++) {
        const Worlds worlds = valuation.items[n].worlds;
        const bool usual = worlds >> (shape.seen > 0) & 1U;
        const Formula *exceptions = formula_constant(store, false);
        const size_t first = shape.inside ? 2 : 0;
        for (size_t world = first; world <= shape.seen + shape.unseen && world < names.count;
             world++) {
            if ((bool)(worlds >> world & 1U) != usual) {
                exceptions = normal_or(store, exceptions, names.items[world]);
            }
        }
        values = with_value(store, values, valuation.items[n].atom,
                            usual ? exceptions->negation : exceptions);
    }
    trace_back(work, inference_premise(inference), values);
}

static void try_clusters(Retracing *work, const Inference *inference, size_t index, Values values) {
    Store *store = work->store;
    const Equations equations = system_equations(inference_premise(inference));
    const ClusterShape shape = inference_shape(inference, index);
    Assertion whole = {NULL, formula_constant(store, true)};
    for (size_t n = 0; n < equations.count; n++) {
        const Assertion assertion = assertion_of(store, equations.items[n]);
        whole =
            equations.items[n]->has_variable
                ? (Assertion){assertion.world, normal_and(store, whole.formula, assertion.formula)}
                : whole;
    }
    const Formulas names = named_worlds(store, inference, index, whole.world);
    try_shape(work, inference, whole, shape, names, values);
    if (!shape.inside && shape.seen && !shape.unseen) {
        try_shape(work, inference, whole, (ClusterShape){shape.seen, 0, true}, names, values);
    }
}

static void trace_back(Retracing *work, const System *system, Values values) {
    Store *store = work->store;
    for (const TableEntry *entry; (entry = table_find(&work->makings, system));) {
        const Making *making = entry->pointer;
        const Inference *inference = derivation_inference(making->stage);
        const Move move = derivation_move(making->stage);
        budget_poll(&store->budget);
        if (work->branch->candidates.count == MOST_CANDIDATES) {
            return;
        }
        switch (move.rule) {
        case RULE_MERGE:
            for (size_t n = 0; n < derivation_branch_count(derivation_earlier(making->stage));
                 n++) {
                trace_back(work, derivation_branch(derivation_earlier(making->stage), n), values);
            }
            return;
        case RULE_INSTANCES: try_instances(work, inference, system, move.formula, values); return;
        case RULE_CLUSTERS: try_clusters(work, inference, making->index, values); return;
        case RULE_CASES:
            values = with_value(store, values, move.variable,
                                formula_constant(store, making->index == 0));
            break;
        case RULE_COFINAL:
            try_instances(work, inference, system, half_for(work, derivation_goal(making->stage)),
                          values);
            return;
        default:
            values = move.variable && inference_value(inference)
                         ? with_value(store, values, move.variable, inference_value(inference))
                         : values;
        }
        system = inference_premise(inference);
    }
    for (size_t n = 0; n < work->branch->candidates.count; n++) {
        const Values old = work->branch->candidates.items[n];
        if (old.count == values.count &&
            (!values.count || memcmp(old.items, values.items, values.count * sizeof(Value)) == 0)) {
            return;
        }
    }
    VEC_PUSH(&store->arena, work->branch->candidates, values);
}

Valuations valuations_of(Store *store, const Derivation *derivation) {
    Retracing work = {.store = store};
    for (const Derivation *stage = derivation; derivation_earlier(stage);
         stage = derivation_earlier(stage)) {
        const Inference *inference = derivation_inference(stage);
        const size_t count =
            inference ? inference_count(inference) : derivation_move(stage).rule == RULE_MERGE;
        for (size_t n = 0; n < count; n++) {
            const void *making = arena_copy(&store->arena, &(Making){stage, n}, sizeof(Making));
            table_enter(&store->arena, &work.makings,
                        inference ? inference_conclusion(inference, n) : derivation_system(stage))
                ->pointer = making;
        }
    }
    Valuations all = {0};
    for (size_t n = 0; n < derivation_branch_count(derivation); n++) {
        VEC_PUSH(&store->arena, all,
                 (BranchValuations){.system = derivation_branch(derivation, n)});
        work.branch = &all.items[n];
        trace_back(&work, work.branch->system, (Values){0});
    }
    return all;
}
