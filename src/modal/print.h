/* Formulas as text. Whatever is printed reads back as the same formula. */
#ifndef SQEMA_MODAL_PRINT_H
#define SQEMA_MODAL_PRINT_H

#include "modal/formula.h"
#include "modal/notation.h"

/* These bytes enclose a marked subformula, for a view to turn into colour or an underline. */
#define MARK_START "\001"
#define MARK_END "\002"

void formula_print(Text *out, Notation notation, const Formula *formula);
const char *formula_string(Arena *arena, Notation notation, const Formula *formula);

/* The first occurrence of `part` inside the first of `within`. Either may be NULL. */
typedef struct {
    const Formula *part, *within;
    bool with_operator; /* the modality of `within` is marked too */
} Mark;

const char *formula_marked(Arena *arena, Notation notation, const Formula *formula, Mark mark);

#endif
