/* The rules that substitute for a variable throughout a branch. */
#include "decide/theory.h"
#include "kernel/rules.h"
#include "modal/normal.h"

/* A branch seen as α₁ → p, …, αₙ → p and the other equations. */
typedef struct {
    size_t definitions;
    const Formula *least; /* α₁ ∨ … ∨ αₙ */
    Formulas others;
} Solved;

/* `allowed` is the polarity that p may have in an α. */
static bool defines(const Formula *equation, const Symbol *variable, Polarity allowed) {
    return right_of(equation)->kind == F_ATOM && right_of(equation)->symbol == variable &&
           !(formula_polarity(left_of(equation), variable) & ~allowed);
}

static Solved solve_for(const Draft *draft, Polarity allowed) {
    Arena *arena = &draft->store->arena;
    Formulas lefts = {0};
    Formulas others = {arena_take(arena, draft->premise.count * sizeof(Formula *)), 0, 0};
    for (size_t n = 0; n < draft->premise.count; n++) {
        const Formula *equation = draft->premise.items[n];
        if (defines(equation, draft->move.variable, allowed)) {
            VEC_PUSH(arena, lefts, left_of(equation));
        } else {
            others.items[others.count++] = equation;
        }
    }
    return (Solved){lefts.count, normal_junction(draft->store, F_OR, lefts.items, lefts.count),
                    others};
}

static Refusal others_are_negative(const Draft *draft, Polarity allowed, const Solved *solved) {
    const Symbol *variable = draft->move.variable;
    for (size_t n = 0; n < draft->premise.count; n++) {
        const Formula *equation = draft->premise.items[n];
        if (!(formula_polarity(equation, variable) & POSITIVE) ||
            defines(equation, variable, allowed)) {
            continue;
        }
        if (defines(equation, variable, MIXED)) {
            return (Refusal){REFUSED_SELF_REFERENCE, n + 1, left_of(equation)};
        }
        const bool on_right = formula_polarity(right_of(equation), variable) & POSITIVE;
        return (Refusal){REFUSED_NOT_ISOLATED, n + 1,
                         on_right ? right_of(equation) : left_of(equation)};
    }
    return solved->definitions ? accepted() : refused(draft, REFUSED_NO_DEFINITION, NULL);
}

static Refusal eliminate(Draft *draft, const Solved *solved, const Formula *value) {
    draft->value = value;
    draft_substitute(draft, (Equations){solved->others.items, solved->others.count}, value);
    return accepted();
}

/* The conditions of Ackermann's lemma for descriptive frames. */
static bool is_topological(const Draft *draft, const Solved *solved) {
    Store *store = draft->store;
    bool fits = syntactically_closed(store, draft->goal, solved->least);
    for (size_t n = 0; fits && n < solved->others.count; n++) {
        const Formula *equation = solved->others.items[n];
        fits = !formula_polarity(equation, draft->move.variable) ||
               (syntactically_closed(store, draft->goal, left_of(equation)) &&
                syntactically_closed(store, draft->goal, right_of(equation)->negation));
    }
    return fits;
}

/* α₁ → p, …, αₙ → p, B(p)   ⟹   B(α₁ ∨ … ∨ αₙ)   with no p in any α and B negative in p */
Refusal rule_ackermann(Draft *draft) {
    const Solved solved = solve_for(draft, ABSENT);
    const Refusal refusal = others_are_negative(draft, ABSENT, &solved);
    if (refusal.kind) {
        return refusal;
    }
    draft->persistent = draft->persistent && is_topological(draft, &solved);
    return eliminate(draft, &solved, solved.least);
}

/* The same, where B need only stay true as p shrinks: B(p) entails B(p ∧ r) for a fresh r. */
Refusal rule_monotone(Draft *draft) {
    Store *store = draft->store;
    const Symbol *variable = draft->move.variable;
    const Solved solved = solve_for(draft, ABSENT);
    const Formula *smaller = normal_and(store, formula_atom(store, variable),
                                        fresh_atoms(draft, SORT_VARIABLE, 1).items[0]);
    Theory *theory = draft_theory(draft, solved.others.items, solved.others.count);
    Refusal refusal = accepted();
    for (size_t n = 0; !refusal.kind && n < draft->premise.count; n++) {
        const Formula *equation = draft->premise.items[n];
        if (formula_polarity(equation, variable) & POSITIVE &&
            !defines(equation, variable, ABSENT)) {
            Assertion assertion = assertion_of(store, equation);
            assertion.formula = normal_substitute(store, assertion.formula, variable, smaller);
            if (!theory_entails(theory, assertion)) {
                refusal = (Refusal){REFUSED_UNPROVED, n + 1, equation};
            }
        }
    }
    theory_close(theory);
    draft->persistent = false;
    return refusal.kind ? refusal : eliminate(draft, &solved, solved.least);
}

/* α(p) → p, B(p)   ⟹   B(μX.α(X))   with α positive and B negative in p */
Refusal rule_fix(Draft *draft) {
    const Symbol *variable = draft->move.variable;
    const Solved solved = solve_for(draft, POSITIVE);
    const Refusal refusal = others_are_negative(draft, POSITIVE, &solved);
    if (refusal.kind) {
        return refusal;
    }
    const Formula *least = solved.least;
    if (formula_polarity(least, variable)) {
        const Symbol *bound = fresh_atoms(draft, SORT_BOUND, 1).items[0]->symbol;
        least = normal_fixed_point(draft->store, F_MU, bound, least, variable);
    }
    draft->persistent = false;
    return eliminate(draft, &solved, least);
}

/* ⊤ for a variable that is only positive, ⊥ for one that is only negative */
Refusal rule_trivial(Draft *draft) {
    Polarity polarity = ABSENT;
    for (size_t n = 0; n < draft->premise.count; n++) {
        polarity |= formula_polarity(draft->premise.items[n], draft->move.variable);
        if (polarity == MIXED) {
            return (Refusal){REFUSED_MIXED, n + 1, draft->premise.items[n]};
        }
    }
    draft->value = formula_constant(draft->store, polarity == POSITIVE);
    draft_substitute(draft, draft->premise, draft->value);
    return accepted();
}

/* p and ¬p exchanged */
Refusal rule_switch(Draft *draft) {
    draft->value = formula_atom(draft->store, draft->move.variable)->negation;
    draft_substitute(draft, draft->premise, draft->value);
    return accepted();
}
