/* What follows from equations, on the frames that are assumed. */
#include "kernel/rules.h"
#include "modal/normal.h"
#include "tableau/refute.h"

/* A first-order proof costs a search as much as this many small calls of the solver. */
enum { FIRST_ORDER_COST = 4000 };

/* With another binder inside or around it, substitution alone would not unfold it. */
static bool is_lone_fixed_point(Store *store, const Formula *formula) {
    if (!formula_is_fixed_point(formula)) {
        return false;
    }
    const Formulas parts = formula_parts(store, formula->operands[0]);
    bool lone = formulas_symbols(&store->arena, &formula, 1, SORT_BOUND).count == 1;
    for (size_t n = 0; lone && n < parts.count; n++) {
        lone = !formula_is_fixed_point(parts.items[n]);
    }
    return lone;
}

/* μX.φ(X) ↔ φ(μX.φ(X)) and the same for ν: all that the prover is told of a fixed point. */
static void add_unfoldings(Store *store, const Formula *formula, Formulas *equations) {
    if (!formula_has_fixed_point(formula)) {
        return;
    }
    const Formulas parts = formula_parts(store, formula);
    for (size_t n = 0; n < parts.count; n++) {
        const Formula *part = parts.items[n];
        if (is_lone_fixed_point(store, part)) {
            const Formula *unfolded =
                normal_substitute(store, part->operands[0], part->symbol, part);
            equations_add(store, equations, formula_constant(store, true),
                          normal_iff(store, part, unfolded));
        }
    }
}

Formulas draft_unfoldings(const Draft *draft) {
    Formulas unfoldings = {0};
    if (draft->move.formula) {
        add_unfoldings(draft->store, draft->move.formula, &unfoldings);
    }
    if (draft->move.rule == RULE_REWRITE) {
        add_unfoldings(draft->store, draft->premise.items[draft->move.number - 1], &unfoldings);
    }
    return unfoldings;
}

Theory *draft_theory(Draft *draft, const Formula *const *equations, size_t count) {
    Store *store = draft->store;
    Formulas all = {arena_copy(&store->arena, equations, count * sizeof(Formula *)), count, 0};
    for (size_t n = 0; n < draft->unfoldings.count; n++) {
        VEC_PUSH(&store->arena, all, draft->unfoldings.items[n]);
    }
    /* The assumed class need not be closed in the way that the argument for canonicity asks. */
    draft->persistent &= !draft->goal->frames && !draft->unfoldings.count;
    return theory_open(store, draft->effort, class_traits(draft->goal->frames), all.items,
                       all.count);
}

typedef struct {
    Store *store;
    Interpretation *interpretation;
    Terms named;
} Vocabulary;

static const Statement *statement_of(const Vocabulary *vocabulary, const Formula *equation) {
    const Assertion assertion = assertion_of(vocabulary->store, equation);
    Term world = -1;
    for (size_t n = 0; assertion.world && n < vocabulary->named.count; n++) {
        world = vocabulary->interpretation->nominals.items[n] == assertion.world->symbol
                    ? vocabulary->named.items[n]
                    : world;
    }
    return statement_quantified(vocabulary->store, S_FORALL, !assertion.world,
                                statement_true_at(vocabulary->store, assertion.formula,
                                                  vocabulary->interpretation, world,
                                                  vocabulary->named.items));
}

/* From the standard translation, which knows nominals and the whole assumed sentence. */
static bool follows_in_first_order(const Draft *draft, const Formula *const *equations,
                                   size_t count, const Formula *equation) {
    Store *store = draft->store;
    Formulas all = {arena_copy(&store->arena, equations, count * sizeof(Formula *)), count, 0};
    VEC_PUSH(&store->arena, all, equation);
    if (effort_is_spent(draft->effort) || formulas_have_fixed_point(all.items, all.count)) {
        return false;
    }
    effort_spend(draft->effort, FIRST_ORDER_COST);
    Vocabulary vocabulary = {store, NEW(&store->arena, Interpretation), {0}};
    vocabulary.interpretation->nominals =
        formulas_symbols(&store->arena, all.items, all.count, SORT_NOMINAL);
    for (size_t n = 0; n < vocabulary.interpretation->nominals.count; n++) {
        VEC_PUSH(&store->arena, vocabulary.named, (Term)n);
    }
    Facts facts = {0};
    for (size_t n = 0; n < all.count; n++) {
        VEC_PUSH(&store->arena, facts, (Fact){statement_of(&vocabulary, all.items[n]), n < count});
    }
    facts_add_condition(store, &facts, class_sentence(draft->goal->frames));
    return refutes_facts(store, EFFORT_MODEST, facts, vocabulary.named.count + 1);
}

bool draft_follows(Draft *draft, const Formula *const *equations, size_t count,
                   const Formula *equation) {
    Theory *theory = draft_theory(draft, equations, count);
    const bool entailed = theory_entails(theory, assertion_of(draft->store, equation));
    theory_close(theory);
    if (entailed || (!draft->goal->frames && draft->move.rule != RULE_PUT)) {
        return entailed;
    }
    return follows_in_first_order(draft, equations, count, equation);
}
