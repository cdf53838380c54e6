/* Negation normal form. Everything here keeps ∧ and ∨ flat, absorbs ⊤ and ⊥, keeps operands in
 * their order, and does nothing more: saved derivations refer to positions. */
#ifndef SQEMA_MODAL_NORMAL_H
#define SQEMA_MODAL_NORMAL_H

#include "modal/formula.h"

/* `kind` is F_AND or F_OR. */
const Formula *normal_junction(Store *store, FormulaKind kind, const Formula *const *operands,
                               size_t count);
const Formula *normal_and(Store *store, const Formula *left, const Formula *right);
const Formula *normal_or(Store *store, const Formula *left, const Formula *right);
const Formula *normal_iff(Store *store, const Formula *left, const Formula *right);

/* A node like `model`, with other operands. */
const Formula *normal_rebuild(Store *store, const Formula *model, const Formula *const *operands);
const Formula *normal_with_operand(Store *store, const Formula *model, size_t index,
                                   const Formula *operand);

/* A conjunction or disjunction less one operand. */
const Formula *normal_without(Store *store, const Formula *junction, size_t index);

/* The normal form of any formula, or of its negation. */
const Formula *normal_form(Store *store, const Formula *formula, Polarity sign);

/* `value` for the atom and its negation for the negated atom. */
const Formula *normal_substitute(Store *store, const Formula *formula, const Symbol *atom,
                                 const Formula *value);

/* μX.body[X/variable] or its ν twin; the body must not be negative in the variable. */
const Formula *normal_fixed_point(Store *store, FormulaKind kind, const Symbol *bound,
                                  const Formula *body, const Symbol *variable);

/* Residuation. `outer ∧ diamond` holds nowhere exactly when `argument ∧ result` holds nowhere,
 * where the argument is the diamond's operand `index`: the same tuples, seen from that place. */
const Formula *normal_turn(Store *store, const Formula *outer, const Formula *diamond,
                           size_t index);

/* The operands of a formula read as a conjunction or a disjunction, of one operand if need be. */
Formulas normal_operands(Arena *arena, const Formula *formula, FormulaKind kind);

#endif
