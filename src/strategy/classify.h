/* The syntactic classes of section 5 of the paper, read off the negated goal. A polyadic box
 * counts as a box with side conditions in its other arguments; nominals count as constants. */
#ifndef SQEMA_STRATEGY_CLASSIFY_H
#define SQEMA_STRATEGY_CLASSIFY_H

#include "modal/formula.h"

typedef enum { CLASS_NONE, CLASS_REGULAR, CLASS_INDUCTIVE, CLASS_SAHLQVIST } FormulaClass;

typedef struct {
    const Formula *formula;
    const Symbol *head;
    Symbols needs; /* its inessential variables, with repeats */
    bool boxed_atom;
} BoxFormula;

typedef struct {
    FormulaClass class;
    VEC(BoxFormula) boxes;
    const Formula *spoiler; /* the subformula that keeps it out of the next narrower class */
    const Formula *within;  /* the outermost box round it */
    Symbols cycle;          /* each needs the next, and the last needs the first */
} Classification;

Classification classify(Store *store, const Formula *negated);

/* NULL for CLASS_NONE. */
const char *class_name(FormulaClass class);

#endif
