/* Formulas in negation normal form, written again with the user's own connectives. */
#ifndef SQEMA_DERIVE_SPELLING_H
#define SQEMA_DERIVE_SPELLING_H

#include "check/hilbert.h"

typedef struct {
    Store *store;
    Table normals;   /* for hilbert_normal() */
    Table spellings; /* a normal form to the first formula that had it */
} Speller;

const Formula *speller_normal(Speller *speller, const Formula *formula);

/* From now on the parts of this formula are written as it writes them. */
void speller_learn(Speller *speller, const Formula *formula);

/* Whether the normal form is best known as the negation of something. */
bool speller_is_negative(const Speller *speller, const Formula *normal);

/* A formula with this normal form. */
const Formula *speller_spelt(Speller *speller, const Formula *normal);

/* ∧ or ∨ of the formulas as they are; the formula itself if there is only one. */
const Formula *junction_as_written(Store *store, FormulaKind kind, Formulas formulas);

const Formula *without_double_negations(Store *store, const Formula *formula);

#endif
