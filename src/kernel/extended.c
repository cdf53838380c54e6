/* The extended rules that eliminate no variable. doc/calculus.md has the
 * argument for each. */
#include "base/table.h"
#include "kernel/rules.h"
#include "modal/normal.h"

static bool premise_has(const Draft *draft, const Symbol *atom) {
    for (size_t n = 0; n < draft->premise.count; n++) {
        if (formula_polarity(draft->premise.items[n], atom)) {
            return true;
        }
    }
    return false;
}

static bool is_known(const Draft *draft, const Symbol *atom) {
    return atom == draft->goal->here->symbol || formula_polarity(draft->goal->formula, atom) ||
           premise_has(draft, atom);
}

/* A typed formula may use only the goal's relations and the atoms at hand. A binder may not be
 * named after a variable, which a later substitution could move under it. */
Refusal check_vocabulary(const Draft *draft) {
    const Formulas parts = formula_parts(draft->store, draft->move.formula);
    for (size_t n = 0; n < parts.count; n++) {
        const Formula *part = parts.items[n];
        bool foreign = false;
        if (formula_is_modal(part) && !symbol_is_universal(relation_of(part->symbol))) {
            const Relation *relation =
                signature_find(&draft->goal->frame_signature, relation_of(part->symbol));
            foreign = !relation || relation->places != part->count + 1;
        } else if (formula_is_fixed_point(part)) {
            foreign = is_known(draft, symbol_new(draft->store, SORT_VARIABLE, part->symbol->name));
        } else if (part->kind == F_ATOM && part->symbol->sort != SORT_BOUND) {
            foreign = !is_known(draft, part->symbol);
        }
        if (foreign) {
            return refused(draft, REFUSED_FOREIGN, part);
        }
    }
    return accepted();
}

/* An equation becomes another, where each follows from the other and the rest of the branch. */
Refusal rule_rewrite(Draft *draft) {
    const Formula *before = draft->premise.items[draft->move.number - 1];
    const Formula *after = draft->move.formula;
    const Refusal refusal = check_vocabulary(draft);
    if (refusal.kind) {
        return refusal;
    }
    draft_replace_one(draft, left_of(after), right_of(after));
    const Formulas conclusion = draft->conclusions.items[0];
    if (!draft_follows(draft, draft->premise.items, draft->premise.count, after)) {
        return refused(draft, REFUSED_UNPROVED, after);
    }
    if (!draft_follows(draft, conclusion.items, conclusion.count, before)) {
        return refused(draft, REFUSED_UNPROVED_CONVERSE, before);
    }
    return accepted();
}

/* α → β, α → γ   ⟹   α → β ∧ γ */
Refusal rule_join(Draft *draft) {
    const size_t second = draft->move.position;
    if (second == 0 || second > draft->premise.count) {
        return (Refusal){REFUSED_NO_EQUATION, second, NULL};
    }
    const Formula *other = draft->premise.items[second - 1];
    if (second == draft->move.number) {
        return refused(draft, REFUSED_NO_CHANGE, NULL);
    }
    if (left_of(other) != draft->left) {
        return (Refusal){REFUSED_UNLIKE, second, left_of(other)};
    }
    draft_replace_one(draft, draft->left, normal_and(draft->store, draft->right, right_of(other)));
    VEC_REMOVE(draft->conclusions.items[0], second - 1);
    return accepted();
}

typedef struct {
    Store *store;
    const Formula *block, *name;
    Table done;
} Abbreviating;

/* After flattening, a block may be just some operands of a longer conjunction or disjunction. */
static void name_among(const Abbreviating *work, Formulas *operands) {
    Formulas rest = *operands;
    size_t first = rest.count;
    rest.items = arena_copy(&work->store->arena, rest.items, rest.count * sizeof(Formula *));
    for (size_t n = 0; n < work->block->count; n++) {
        size_t at = 0;
        while (at < rest.count && rest.items[at] != work->block->operands[n]) {
            at++;
        }
        if (at == rest.count) {
            return;
        }
        rest.items[at] = formula_constant(work->store, work->block->kind == F_AND);
        first = at < first ? at : first;
    }
    rest.items[first] = work->name;
    *operands = rest;
}

static const Formula *name_in(Abbreviating *work, const Formula *formula) {
    budget_poll(&work->store->budget);
    if (formula == work->block) {
        return work->name;
    }
    if (formula->depth == 0 || formula->size < work->block->size) {
        return formula;
    }
    const TableEntry *known = table_find(&work->done, formula);
    if (known) {
        return known->pointer;
    }
    Formulas operands = normal_operands(&work->store->arena, formula, formula->kind);
    if (formula_is_junction(formula) && formula->kind == work->block->kind) {
        name_among(work, &operands);
    }
    for (size_t n = 0; n < operands.count; n++) {
        operands.items[n] = name_in(work, operands.items[n]);
    }
    const Formula *result = normal_rebuild(work->store, formula, operands.items);
    table_enter(&work->store->arena, &work->done, formula)->pointer = result;
    return result;
}

/* B(θ)   ⟹   B(r), r → θ   with r fresh, for the positive occurrences of θ */
Refusal rule_name_block(Draft *draft) {
    Store *store = draft->store;
    Abbreviating work = {
        store, draft->move.formula, fresh_atoms(draft, SORT_VARIABLE, 1).items[0], {0}};
    Formulas conclusion = {0};
    bool found = false;
    for (size_t n = 0; n < draft->premise.count; n++) {
        const Formula *equation = draft->premise.items[n];
        const Formula *left = name_in(&work, left_of(equation)->negation)->negation;
        const Formula *right = name_in(&work, right_of(equation));
        found |= left != left_of(equation) || right != right_of(equation);
        equations_add(store, &conclusion, left, right);
    }
    if (!found) {
        return refused(draft, REFUSED_ABSENT, work.block);
    }
    equations_add(store, &conclusion, work.name, work.block);
    VEC_PUSH(&store->arena, draft->conclusions, conclusion);
    draft->value = work.name;
    draft->persistent &= admissible(store, draft->goal, work.block);
    return accepted();
}

/* B(p)   ⟹   B(p ↔ θ)   with no p in θ */
Refusal rule_substitute(Draft *draft) {
    Store *store = draft->store;
    const Formula *other = draft->move.formula;
    const Refusal refusal = check_vocabulary(draft);
    if (refusal.kind) {
        return refusal;
    }
    if (formula_polarity(other, draft->move.variable)) {
        return refused(draft, REFUSED_SELF_REFERENCE, other);
    }
    draft->value = normal_iff(store, formula_atom(store, draft->move.variable), other);
    draft_substitute(draft, draft->premise, draft->value);
    draft->persistent &= admissible(store, draft->goal, other);
    return accepted();
}
