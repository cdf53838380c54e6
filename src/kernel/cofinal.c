/* The rule for transitive frames. doc/calculus.md has the argument. */
#include "base/insist.h"
#include "base/table.h"
#include "decide/prover.h"
#include "kernel/rules.h"
#include "modal/normal.h"

enum { MOST_EQUATIONS = 8 };

typedef struct {
    Draft *draft;
    const Symbol *relation;
    Formulas group; /* the equations αₙ → ψₙ */
    Formulas conclusion;
} Cofinal;

static bool shares_variable(const Formula *equation, Formulas group, const Symbol *variable) {
    bool shares = formula_polarity(equation, variable);
    for (size_t n = 0; !shares && n < group.count; n++) {
        const Formula *right = right_of(group.items[n]);
        for (size_t k = 0; k < right->atom_count; k++) {
            shares |= right->atoms[k].symbol->sort == SORT_VARIABLE &&
                      formula_polarity(equation, right->atoms[k].symbol);
        }
    }
    return shares;
}

/* The equations with p, or with a variable that stands beside p on the right; the rest is kept. */
static void gather(Cofinal *work) {
    Arena *arena = &work->draft->store->arena;
    const Equations premise = work->draft->premise;
    bool *taken = NEW_ARRAY(arena, bool, premise.count);
    for (size_t before = SIZE_MAX; before != work->group.count;) {
        before = work->group.count;
        for (size_t n = 0; n < premise.count; n++) {
            budget_poll(arena->budget);
            if (!taken[n] &&
                shares_variable(premise.items[n], work->group, work->draft->move.variable)) {
                taken[n] = true;
                VEC_PUSH(arena, work->group, premise.items[n]);
            }
        }
    }
    for (size_t n = 0; n < premise.count; n++) {
        if (!taken[n]) {
            VEC_PUSH(arena, work->conclusion, premise.items[n]);
        }
    }
}

static Refusal refused_at(const Cofinal *work, RefusalKind kind, const Formula *equation,
                          const Formula *part) {
    size_t number = 1;
    while (work->draft->premise.items[number - 1] != equation) {
        number++;
    }
    return (Refusal){kind, number, part};
}

static const Formula *diamond(const Cofinal *work, const Formula *operand) {
    return formula_node(work->draft->store, F_DIAMOND, work->relation, 0, &operand, 1);
}

/* α → □α and ◇ψ → ψ and ψ → ◇⊤, each by the logic alone. */
static Refusal check_equation(const Cofinal *work, const Formula *equation) {
    Store *store = work->draft->store;
    const Formula *left = left_of(equation);
    const Formula *right = right_of(equation);
    const Formula *truth = formula_constant(store, true);
    Prover *prover =
        prover_open(store, work->draft->effort, class_traits(work->draft->goal->frames), truth);
    Refusal refusal = accepted();
    if (!prover_refutes(prover, normal_and(store, diamond(work, right), right->negation)) ||
        !prover_refutes(prover, normal_and(store, right, diamond(work, truth)->negation))) {
        refusal = refused_at(work, REFUSED_NOT_COFINAL, equation, right);
    } else if (!prover_refutes(prover, normal_and(store, left, diamond(work, left->negation)))) {
        refusal = refused_at(work, REFUSED_NOT_CLOSED, equation, left);
    }
    prover_close(prover);
    return refusal;
}

static Refusal check_group(Cofinal *work) {
    insist(work->group.count > 0 && work->group.items);
    const Draft *draft = work->draft;
    for (size_t n = 0; n < work->group.count; n++) {
        const Formula *equation = work->group.items[n];
        if (shares_variable(left_of(equation), work->group, draft->move.variable)) {
            return refused_at(work, REFUSED_NOT_CLOSED, equation, left_of(equation));
        }
        if (!formula_is_basic(draft->store, right_of(equation), &work->relation)) {
            return refused_at(work, REFUSED_NOT_BASIC, equation, right_of(equation));
        }
    }
    if (!work->relation) {
        return refused_at(work, REFUSED_NOT_COFINAL, work->group.items[0],
                          right_of(work->group.items[0]));
    }
    if (!(traits_of(class_traits(draft->goal->frames), work->relation) & AXIOM_4)) {
        return refused(draft, REFUSED_CLASS, NULL);
    }
    Refusal refusal =
        work->group.count > MOST_EQUATIONS ? refused(draft, REFUSED_TOO_MANY, NULL) : accepted();
    for (size_t n = 0; !refusal.kind && n < work->group.count; n++) {
        refusal = check_equation(work, work->group.items[n]);
    }
    return refusal;
}

typedef enum { NEEDS_ONE, NEEDS_TWO, NEEDS_MORE, NEEDS_TOO_MUCH } Need;

/* The worlds that a cluster needs for the formula. It is true at all of them if at one. */
static Need need_of(Store *store, const Formula *formula) {
    const size_t enough = 1 + formula_parts(store, formula).count;
    if (cluster_satisfies(store, formula, (ClusterShape){1, 0, true}, NULL)) {
        return NEEDS_ONE;
    }
    if (cluster_satisfies(store, formula, (ClusterShape){2, 0, true}, NULL)) {
        return NEEDS_TWO;
    }
    return cluster_satisfies(store, formula, (ClusterShape){enough, 0, true}, NULL)
               ? NEEDS_MORE
               : NEEDS_TOO_MUCH;
}

/* The conjunction of one side of the chosen equations, without repeats. */
static const Formula *joint(const Cofinal *work, size_t chosen,
                            const Formula *(*side)(const Formula *)) {
    Store *store = work->draft->store;
    Table seen = {0};
    const Formula *all = formula_constant(store, true);
    for (size_t n = 0; n < work->group.count; n++) {
        if (chosen >> n & 1U && table_add(&store->arena, &seen, side(work->group.items[n]))) {
            all = normal_and(store, all, side(work->group.items[n]));
        }
    }
    return all;
}

static void conclude(Cofinal *work, const Formula *left, const Formula *right) {
    Store *store = work->draft->store;
    for (size_t n = 0; n < work->conclusion.count; n++) {
        if (work->conclusion.items[n] == formula_binary(store, F_IMPLIES, left, right)) {
            return;
        }
    }
    equations_add(store, &work->conclusion, left, right);
}

/* α₁ → ψ₁, …, αₙ → ψₙ   ⟹   each α → ◇⊤; and for each least choice of the ψ that one reflexive
 * world cannot satisfy, their α together imply ⟨!⟩⊤, or ⊥ if no cluster can */
Refusal rule_cofinal(Draft *draft) {
    Store *store = draft->store;
    Cofinal work = {.draft = draft};
    gather(&work);
    const Refusal refusal =
        draft->goal->frames ? check_group(&work) : refused(draft, REFUSED_CLASS, NULL);
    if (refusal.kind) {
        return refusal;
    }
    const Formula *truth = formula_constant(store, true);
    const Formula *another =
        formula_node(store, F_DIAMOND, relation_without_loops(store, work.relation), 0, &truth, 1);
    for (size_t n = 0; n < work.group.count; n++) {
        conclude(&work, left_of(work.group.items[n]), diamond(&work, truth));
    }
    Need needs[1U << MOST_EQUATIONS] = {NEEDS_ONE};
    for (size_t chosen = 1; chosen >> work.group.count == 0; chosen++) {
        Need inherited = NEEDS_ONE;
        for (size_t n = 0; n < work.group.count; n++) {
            const Need fewer = chosen >> n & 1U ? needs[chosen ^ (size_t)1 << n] : NEEDS_ONE;
            inherited = fewer > inherited ? fewer : inherited;
        }
        needs[chosen] = need_of(store, joint(&work, chosen, right_of));
        if (needs[chosen] == NEEDS_MORE) {
            return refused(draft, REFUSED_LARGE_CLUSTER, joint(&work, chosen, right_of));
        }
        if (needs[chosen] > inherited) {
            conclude(&work, joint(&work, chosen, left_of),
                     needs[chosen] == NEEDS_TWO ? another : truth->negation);
        }
    }
    VEC_PUSH(&store->arena, draft->conclusions, work.conclusion);
    draft->persistent = false;
    return accepted();
}
