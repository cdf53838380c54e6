#include "kernel/start.h"

#include "base/insist.h"
#include "kernel/rules.h"
#include "modal/normal.h"

/* Beyond this, distribution is left to `split`: in full it is exponential and seldom needed. */
enum { MOST_FIRST_BRANCHES = 16 };

static bool distribute(Store *store, const Formula *formula, Formulas *disjuncts);

/* A conjunction or diamond, once for each choice of a disjunct in every operand. */
static bool distribute_product(Store *store, const Formula *formula, Formulas *disjuncts) {
    Formulas *choices = NEW_ARRAY(&store->arena, Formulas, formula->count);
    size_t total = 1;
    for (size_t n = 0; n < formula->count; n++) {
        if (!distribute(store, formula->operands[n], &choices[n])) {
            return false;
        }
        total *= choices[n].count;
        if (disjuncts->count + total > MOST_FIRST_BRANCHES) {
            return false;
        }
    }
    const Formula **operands = NEW_ARRAY(&store->arena, const Formula *, formula->count);
    for (size_t choice = 0; choice < total; choice++) {
        for (size_t n = formula->count, rest = choice; n-- > 0; rest /= choices[n].count) {
            operands[n] = choices[n].items[rest % choices[n].count];
        }
        const Formula *disjunct = total > 1 ? normal_rebuild(store, formula, operands) : formula;
        VEC_PUSH(&store->arena, *disjuncts, disjunct);
    }
    return true;
}

/* False if that makes too many disjuncts. */
static bool distribute(Store *store, const Formula *formula, Formulas *disjuncts) {
    budget_poll(&store->budget);
    if (formula->kind == F_AND || formula->kind == F_DIAMOND) {
        return distribute_product(store, formula, disjuncts);
    }
    if (formula->kind != F_OR) {
        VEC_PUSH(&store->arena, *disjuncts, formula);
        return disjuncts->count <= MOST_FIRST_BRANCHES;
    }
    for (size_t n = 0; n < formula->count; n++) {
        if (!distribute(store, formula->operands[n], disjuncts)) {
            return false;
        }
    }
    return true;
}

static const Goal *goal_new(Store *store, const Formula *formula, const FrameClass *frames) {
    Goal *goal = NEW(&store->arena, Goal);
    goal->formula = formula;
    goal->negated = normal_form(store, formula, NEGATIVE);
    const Symbol *here = symbol_new(store, SORT_NOMINAL, "i");
    for (size_t n = 0; formula_polarity(formula, here); n++) {
        here = symbol_new(store, SORT_NOMINAL, format_string(&store->arena, "i%zu", n));
    }
    goal->here = formula_atom(store, here);
    goal->signature = goal->frame_signature = signature_of(store, formula);
    goal->frames = frames;
    if (frames) {
        goal->frame_signature = signature_of(store, formula);
        insist(signature_merge(&store->arena, &goal->frame_signature, frames->signature));
    }
    const Formulas parts = formula->has_converse ? formula_parts(store, formula) : (Formulas){0};
    for (size_t n = 0; n < parts.count; n++) {
        if (parts.items[n]->place) {
            VEC_PUSH(&store->arena, goal->converses, parts.items[n]);
        }
    }
    return goal;
}

/* With a nominal or ⟨!⟩, the argument for canonicity does not apply. */
static bool is_hybrid(const Formula *formula) { /* Nominals sort first among the atoms. */
    return formula->has_strict ||
           (formula->atom_count && formula->atoms[0].symbol->sort == SORT_NOMINAL);
}

Systems start_branches(Store *store, const Formula *formula, const FrameClass *frames) {
    const Goal *goal = goal_new(store, formula, frames);
    Formulas disjuncts = {0};
    if (!distribute(store, goal->negated, &disjuncts)) {
        disjuncts.count = 0;
        VEC_PUSH(&store->arena, disjuncts, goal->negated);
    }
    const bool hybrid = is_hybrid(formula);
    Systems branches = {0};
    for (size_t n = 0; n < disjuncts.count; n++) {
        Formulas equations = {0};
        equations_add(store, &equations, goal->here, disjuncts.items[n]);
        const System *system = system_new(store, goal, equations, !hybrid);
        VEC_PUSH(&store->arena, branches, system);
    }
    return branches;
}
