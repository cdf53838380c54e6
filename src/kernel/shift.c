/* The rules for the connectives (section 2.2 of the paper). Each rewrites one equation. */
#include "kernel/rules.h"
#include "modal/normal.h"

/* α → β₁ ∧ … ∧ βₙ   ⟹   α → β₁, …, α → βₙ */
Refusal rule_and(Draft *draft) {
    if (draft->right->kind != F_AND) {
        return refused(draft, REFUSED_SHAPE, draft->right);
    }
    Formulas parts = {0};
    for (size_t n = 0; n < draft->right->count; n++) {
        equations_add(draft->store, &parts, draft->left, draft->right->operands[n]);
    }
    return draft_replace(draft, parts);
}

/* Checks that `side` is of this kind, and finds the operand that the move means. */
static Refusal choose(const Draft *draft, const Formula *side, FormulaKind kind, size_t *index) {
    const size_t position = draft->move.position;
    if (side->kind != kind) {
        return refused(draft, REFUSED_SHAPE, side);
    }
    if (position > side->count) {
        return refused(draft, REFUSED_NO_POSITION, side);
    }
    if (!position && formula_is_modal(side) && side->count > 1) {
        return refused(draft, REFUSED_NEEDS_POSITION, side);
    }
    *index = (position ? position : side->count) - 1;
    return accepted();
}

/* α → γ ∨ δ   ⟹   α ∧ ¬γ → δ */
Refusal rule_or(Draft *draft) {
    Store *store = draft->store;
    const Symbol *variable = draft->move.variable;
    size_t index = 0;
    const Refusal refusal = choose(draft, draft->right, F_OR, &index);
    if (refusal.kind) {
        return refusal;
    }
    Formulas left = normal_operands(&store->arena, draft->left, F_AND);
    Formulas right = {0};
    for (size_t n = 0; n < draft->right->count; n++) {
        const Formula *disjunct = draft->right->operands[n];
        if (variable ? formula_polarity(disjunct, variable) != ABSENT : n == index) {
            VEC_PUSH(&store->arena, right, disjunct);
        } else {
            VEC_PUSH(&store->arena, left, disjunct->negation);
        }
    }
    if (right.count == 0) {
        return refused(draft, REFUSED_ABSENT, draft->right);
    }
    return draft_replace_one(draft, normal_junction(store, F_AND, left.items, left.count),
                             normal_junction(store, F_OR, right.items, right.count));
}

/* α ∧ γ → δ   ⟹   α → ¬γ ∨ δ */
Refusal rule_unor(Draft *draft) {
    size_t index = 0;
    const Refusal refusal = choose(draft, draft->left, F_AND, &index);
    if (refusal.kind) {
        return refusal;
    }
    const Formula *moved = draft->left->operands[index]->negation;
    return draft_replace_one(draft, normal_without(draft->store, draft->left, index),
                             normal_or(draft->store, moved, draft->right));
}

/* α → □δ   ⟹   ◇⁻¹α → δ,   and   α → [f](δ, ε)   ⟹   ⟨f^1⟩(α, ¬ε) → δ */
Refusal rule_box(Draft *draft) {
    size_t index = 0;
    const Refusal refusal = choose(draft, draft->right, F_BOX, &index);
    if (refusal.kind) {
        return refusal;
    }
    return draft_replace_one(draft,
                             normal_turn(draft->store, draft->left, draft->right->negation, index),
                             draft->right->operands[index]);
}

/* ◇⁻¹α → δ   ⟹   α → □δ */
Refusal rule_unbox(Draft *draft) {
    size_t index = 0;
    const Refusal refusal = choose(draft, draft->left, F_DIAMOND, &index);
    if (refusal.kind) {
        return refusal;
    }
    const Formula *turned = normal_turn(draft->store, draft->right->negation, draft->left, index);
    return draft_replace_one(draft, draft->left->operands[index], turned->negation);
}

static Refusal at_one_world(const Draft *draft, FormulaKind kind) {
    if (draft->right->kind != kind) {
        return refused(draft, REFUSED_SHAPE, draft->right);
    }
    return formula_is_nominal(draft->left) ? accepted()
                                           : refused(draft, REFUSED_NOT_NOMINAL, draft->left);
}

/* j → ◇γ   ⟹   j → ◇k, k → γ   with k fresh */
Refusal rule_dia(Draft *draft) {
    const Refusal refusal = at_one_world(draft, F_DIAMOND);
    if (refusal.kind) {
        return refusal;
    }
    Store *store = draft->store;
    const Formulas witnesses = fresh_atoms(draft, SORT_NOMINAL, draft->right->count);
    Formulas parts = {0};
    equations_add(store, &parts, draft->left, normal_rebuild(store, draft->right, witnesses.items));
    for (size_t n = 0; n < witnesses.count; n++) {
        equations_add(store, &parts, witnesses.items[n], draft->right->operands[n]);
    }
    return draft_replace(draft, parts);
}

/* j → α ∨ β   ⟹   a branch with j → α and a branch with j → β */
Refusal rule_split(Draft *draft) {
    const Refusal refusal = at_one_world(draft, F_OR);
    if (refusal.kind) {
        return refusal;
    }
    if (draft->right->count > MAX_BRANCHES) {
        budget_exceed(&draft->store->budget, LIMIT_BRANCHES);
    }
    for (size_t n = 0; n < draft->right->count; n++) {
        draft_replace_one(draft, draft->left, draft->right->operands[n]);
    }
    return accepted();
}
