/* The reader of modal formulas. */
#ifndef SQEMA_SYNTAX_FORMULA_H
#define SQEMA_SYNTAX_FORMULA_H

#include "base/text.h"
#include "modal/formula.h"

typedef enum { SYNTAX_STANDARD, SYNTAX_SOFIA } Syntax;

typedef struct {
    Syntax syntax;
    bool fixed_points; /* allowed in systems, but not in a goal */
    bool premises;     /* the text is "A, B |= C", for A ∧ B → C */
} ReadOptions;

typedef struct {
    const Formula *formula; /* as written, not in normal form; NULL if there is a problem */
    Problem problem;
    Strings notes; /* about names that were changed, and readings that may surprise */
    Formulas premises;
} Parsed;

#define CONDITION_ADVICE                                                                     \
    "Give a condition to 'define' for a formula that expresses it, to 'compare' to test it " \
    "against the goal, or to 'assume'."

Parsed formula_read(Store *store, const char *text, ReadOptions options);

#endif
