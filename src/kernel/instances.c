/* The rules that try a few valuations, where the branch implies that one of them will do. */
#include "base/table.h"
#include "decide/theory.h"
#include "kernel/rules.h"
#include "modal/normal.h"

enum { MOST_INSTANCES = 256 };

typedef VEC(Assertion) Claims;

static Claims unproved(Store *store, Theory *theory, Formulas equations, const Table *given) {
    Claims claims = {0};
    for (size_t n = 0; n < equations.count; n++) {
        if (!table_find(given, equations.items[n])) {
            const Assertion assertion = assertion_of(store, equations.items[n]);
            if (!theory_entails(theory, assertion)) {
                VEC_PUSH(&store->arena, claims, assertion);
            }
        }
    }
    return claims;
}

/* B(p)   ⟹   a branch B(⊤) and a branch B(⊥),   where B(p) entails that one of them holds */
Refusal rule_cases(Draft *draft) {
    Store *store = draft->store;
    Table given = {0};
    for (size_t n = 0; n < draft->premise.count; n++) {
        table_add(&store->arena, &given, draft->premise.items[n]);
    }
    draft_substitute(draft, draft->premise, formula_constant(store, true));
    draft_substitute(draft, draft->premise, formula_constant(store, false));
    Theory *theory = draft_theory(draft, draft->premise.items, draft->premise.count);
    const Claims first = unproved(store, theory, draft->conclusions.items[0], &given);
    const Claims second = unproved(store, theory, draft->conclusions.items[1], &given);
    bool proved = true;
    for (size_t n = 0; proved && n < first.count; n++) {
        for (size_t k = 0; proved && k < second.count; k++) {
            proved = theory_entails_either(theory, first.items[n], second.items[k]);
        }
    }
    theory_close(theory);
    return proved ? accepted() : refused(draft, REFUSED_UNPROVED, NULL);
}

/* B(p)   ⟹   B(θ),   where B(p) entails B(θ) */
Refusal rule_put(Draft *draft) {
    Refusal refusal = check_vocabulary(draft);
    for (size_t n = 0; !refusal.kind && n < draft->premise.count; n++) {
        const Formula *equation = draft->premise.items[n];
        const Symbol *variable = draft->move.variable;
        if (!formula_polarity(equation, variable)) {
            continue;
        }
        const Formula *instance = formula_binary(
            draft->store, F_IMPLIES,
            normal_substitute(draft->store, left_of(equation), variable, draft->move.formula),
            normal_substitute(draft->store, right_of(equation), variable, draft->move.formula));
        if (!draft_follows(draft, draft->premise.items, draft->premise.count, instance)) {
            refusal = (Refusal){REFUSED_UNPROVED, n + 1, instance};
        }
    }
    if (!refusal.kind) {
        draft->value = draft->move.formula;
        draft->persistent &= admissible(draft->store, draft->goal, draft->value);
        draft_substitute(draft, draft->premise, draft->value);
    }
    return refusal;
}

Refusal gather_claim(const Draft *draft, Assertion *whole, Formulas *pure) {
    Store *store = draft->store;
    *whole = (Assertion){NULL, formula_constant(store, true)};
    for (size_t n = 0; n < draft->premise.count; n++) {
        const Formula *equation = draft->premise.items[n];
        if (!equation->has_variable) {
            VEC_PUSH(&store->arena, *pure, equation);
            continue;
        }
        const Assertion assertion = assertion_of(store, equation);
        if (!assertion.world || (whole->world && assertion.world != whole->world)) {
            return (Refusal){REFUSED_SCATTERED, n + 1, equation};
        }
        *whole = (Assertion){assertion.world, normal_and(store, whole->formula, assertion.formula)};
    }
    return whole->world ? accepted() : refused(draft, REFUSED_NO_CHANGE, NULL);
}

/* j → β(p, q, …)   ⟹   j → β(⊤, ⊤, …) ∨ β(⊤, ⊥, …) ∨ …,   with θ and ¬θ as further values if a
 * θ without variables is given, and where the branch entails the new equation */
Refusal rule_instances(Draft *draft) {
    Store *store = draft->store;
    const Formula *extra = draft->move.formula;
    const Formula *values[] = {formula_constant(store, true), formula_constant(store, false), extra,
                               extra ? extra->negation : NULL};
    const size_t choices = extra ? 4 : 2;
    Assertion assertion;
    Formulas conclusion = {0};
    Refusal refusal = extra ? check_vocabulary(draft) : accepted();
    if (!refusal.kind && extra && extra->has_variable) {
        refusal = refused(draft, REFUSED_SELF_REFERENCE, extra);
    }
    refusal = refusal.kind ? refusal : gather_claim(draft, &assertion, &conclusion);
    if (refusal.kind) {
        return refusal;
    }
    const Symbols variables = formulas_symbols(&store->arena, &assertion.formula, 1, SORT_VARIABLE);
    Formulas instances = {0};
    VEC_PUSH(&store->arena, instances, assertion.formula);
    for (size_t n = 0; n < variables.count; n++) {
        if (instances.count * choices > MOST_INSTANCES) {
            return refused(draft, REFUSED_TOO_MANY, NULL);
        }
        Formulas next = {0};
        Table seen = {0};
        for (size_t k = 0; k < instances.count; k++) {
            for (size_t choice = 0; choice < choices; choice++) {
                const Formula *instance = normal_substitute(store, instances.items[k],
                                                            variables.items[n], values[choice]);
                if (table_add(&store->arena, &seen, instance)) {
                    VEC_PUSH(&store->arena, next, instance);
                }
            }
        }
        instances = next;
    }
    assertion.formula = normal_junction(store, F_OR, instances.items, instances.count);
    equations_add(store, &conclusion, assertion.world, assertion.formula);
    VEC_PUSH(&store->arena, draft->conclusions, conclusion);
    draft->persistent &= !extra || admissible(store, draft->goal, extra);
    Theory *theory = draft_theory(draft, draft->premise.items, draft->premise.count);
    const bool proved = theory_entails(theory, assertion);
    theory_close(theory);
    return proved ? accepted() : refused(draft, REFUSED_UNPROVED, NULL);
}
