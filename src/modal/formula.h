/* Modal formulas: immutable and shared, so that equal formulas are equal pointers. */
#ifndef SQEMA_MODAL_FORMULA_H
#define SQEMA_MODAL_FORMULA_H

#include "modal/symbol.h"

typedef enum {
    F_TRUE,
    F_FALSE,
    F_ATOM, /* a variable, a nominal or the variable of a fixed point */
    F_NOT,
    F_AND,
    F_OR,
    F_BOX,
    F_DIAMOND,
    F_MU,
    F_NU,
    F_IMPLIES,
    F_IFF,
} FormulaKind;

typedef enum { ABSENT = 0, POSITIVE = 1, NEGATIVE = 2, MIXED = 3 } Polarity;

typedef struct {
    const Symbol *symbol;
    Polarity polarity;
} Occurrence;

typedef struct Formula Formula;

struct Formula {
    Shared shared;
    FormulaKind kind;
    bool has_variable;
    bool has_converse;
    bool has_strict;      /* a modality such as ⟨!⟩ */
    bool flipped;         /* `atoms` belongs to the negation: use formula_occurrence() */
    const Symbol *symbol; /* the atom, the relation of a modality, or what a fixed point binds */
    size_t place;         /* of a modality: the place swapped with place 0, or 0 for none */
    size_t size, depth;   /* as a tree; the size stops growing far above any limit */
    uint64_t filter;      /* a bit for each atom, to rule most of them out at once */
    const Occurrence *atoms;
    size_t atom_count;
    /* In negation normal form, as the formula itself is; otherwise NULL. Inside a fixed point it
     * is the dual: the bound variable is its own "negation", as ¬μX.φ(X) is νX.¬φ(¬X). */
    const Formula *negation;
    size_t count;
    const Formula *operands[];
};

typedef VEC(const Formula *) Formulas;

/* A node exactly as given. For negation normal form see normal.h. */
const Formula *formula_node(Store *store, FormulaKind kind, const Symbol *symbol, size_t place,
                            const Formula *const *operands, size_t count);
const Formula *formula_constant(Store *store, bool value);
const Formula *formula_atom(Store *store, const Symbol *symbol);
const Formula *formula_unary(Store *store, FormulaKind kind, const Formula *operand);
const Formula *formula_binary(Store *store, FormulaKind kind, const Formula *left,
                              const Formula *right);

static inline Polarity polarity_flip(Polarity polarity) {
    return polarity == POSITIVE || polarity == NEGATIVE ? (Polarity)(polarity ^ MIXED) : polarity;
}

/* The atoms of a formula in the order of symbol_compare(), for n below atom_count. */
static inline Occurrence formula_occurrence(const Formula *formula, size_t n) {
    Occurrence found = formula->atoms[n];
    found.polarity = formula->flipped ? polarity_flip(found.polarity) : found.polarity;
    return found;
}

Polarity formula_polarity(const Formula *formula, const Symbol *atom);

/* No variable occurs positively. */
bool formula_is_negative(const Formula *formula);

bool formula_has_fixed_point(const Formula *formula);
bool formulas_have_fixed_point(const Formula *const *formulas, size_t count);

typedef VEC(Occurrence) Occurrences;

/* The atoms of several formulas together, in the same order. */
Occurrences formulas_atoms(Arena *arena, const Formula *const *formulas, size_t count);

/* Only those of one sort. */
Symbols formulas_symbols(Arena *arena, const Formula *const *formulas, size_t count, Sort sort);

static inline bool formula_is_nominal(const Formula *formula) {
    return formula->kind == F_ATOM && formula->symbol->sort == SORT_NOMINAL;
}

static inline bool formula_is_junction(const Formula *formula) {
    return formula->kind == F_AND || formula->kind == F_OR;
}

static inline bool formula_is_modal(const Formula *formula) {
    return formula->kind == F_BOX || formula->kind == F_DIAMOND;
}

static inline bool formula_is_fixed_point(const Formula *formula) {
    return formula->kind == F_MU || formula->kind == F_NU;
}

/* An equation is an implication between two formulas in negation normal form. */
static inline const Formula *left_of(const Formula *equation) {
    return equation->operands[0];
}

static inline const Formula *right_of(const Formula *equation) {
    return equation->operands[1];
}

/* Every distinct subformula once, operands before what holds them. */
Formulas formula_parts(Store *store, const Formula *formula);

#endif
