/* What a formula may use beyond the basic modal language. */
#ifndef SQEMA_DEFINE_LANGUAGE_H
#define SQEMA_DEFINE_LANGUAGE_H

#include "modal/formula.h"

typedef enum { WITH_NOMINALS = 1, WITH_CONVERSES = 2, WITH_UNIVERSAL = 4 } Extra;

/* A set of those. The basic language has none. */
typedef unsigned Extras;

/* A modality such as ⟨!⟩ or a polyadic one counts as all three. */
Extras formula_extras(Store *store, const Formula *formula);

/* A formula that is valid on the same frames, with → for ∨ and with variables switched where that
 * saves a ¬. `switched` gets those variables. */
const Formula *textbook_form(Store *store, const Formula *formula, Symbols *switched);

/* With p, q, r and i, j, k for its atoms, in the order of their first use. `atoms` gets the old
 * ones, and `renamed` the new. */
const Formula *with_usual_atoms(Store *store, const Formula *formula, Symbols *atoms,
                                Symbols *renamed);

/* Its symbols, with a junction of n operands as n - 1. */
size_t formula_length(const Formula *formula);

#endif
