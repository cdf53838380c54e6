/* The reader of modal formulas. */
#ifndef SQEMA_SYNTAX_FORMULA_H
#define SQEMA_SYNTAX_FORMULA_H

#include "base/text.h"
#include "modal/formula.h"

typedef enum { SYNTAX_STANDARD, SYNTAX_SOFIA } Syntax;

typedef struct {
    Syntax syntax;
    bool fixed_points; /* allowed in systems, but not in a goal */
} ReadOptions;

typedef struct {
    const Formula *formula; /* as written, not in normal form; NULL if there is a problem */
    Problem problem;
    Strings notes; /* about names that were changed */
} Parsed;

Parsed formula_read(Store *store, const char *text, ReadOptions options);

#endif
