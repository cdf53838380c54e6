/* Hilbert derivations, and their checker. Trusted code. */
#ifndef SQEMA_CHECK_HILBERT_H
#define SQEMA_CHECK_HILBERT_H

#include "base/table.h"
#include "check/checked.h"
#include "modal/formula.h"

typedef struct {
    const Formula *formula;
    const char *name; /* its usual one, or NULL */
} Schema;

/* A normal modal logic, by the axioms that it adds to K. */
typedef VEC(Schema) Logic;

typedef enum {
    BY_AXIOM, /* an instance of one */
    BY_PL,    /* a tautological consequence of the lines cited */
    BY_RK, /* □A₁ ∧ … ∧ □Aₙ → □B, from A₁ ∧ … ∧ Aₙ → B; or that with diamonds */
} Justification;

typedef struct {
    const Formula *formula;
    Justification rule;
    size_t axiom;     /* its place in the logic */
    Formulas values;  /* for the axiom's variables, in their order */
    bool dual;        /* the instance is written in the axiom's dual form */
    VEC(size_t) from; /* earlier lines, counted from 0 */
} HilbertLine;

typedef VEC(HilbertLine) HilbertLines;

/* The negation normal form by which two spellings count as one formula. Unlike normal_form(), it
 * uses no modal law but ◇ = ¬□¬. `known` remembers the forms found. */
const Formula *hilbert_normal(Store *store, Table *known, const Formula *formula);

const Formula *schema_instance(Store *store, const Formula *schema, Formulas values);

/* NULL unless each line follows as it says, and the last is the goal. */
const Checked *hilbert_check(Store *store, Logic logic, HilbertLines lines, const Formula *goal);

#endif
