/* What a proof speaks of: first-order formulas, in which "φ is true at w" may stand for a modal φ.
 * Statements are shared, so equal statements are equal pointers. Trusted code. */
#ifndef SQEMA_CHECK_STATEMENT_H
#define SQEMA_CHECK_STATEMENT_H

#include "firstorder/condition.h"

/* A world that has a name, from 0 up; or a bound variable, -1 for the one bound last. */
typedef int32_t Term;
typedef VEC(Term) Terms;

/* The value is first-order. Its free variables stand for the interpretation's nominals, and then
 * for the member of the set. */
typedef struct {
    const Symbol *variable;
    const Condition *value;
} Definition;

/* How to read the atoms of a modal formula. A variable without a definition is any set. */
typedef struct {
    Symbols nominals; /* they name the terms of a statement, after the first */
    VEC(Definition) definitions;
} Interpretation;

typedef enum {
    S_RELATED,
    S_EQUAL,
    S_MEMBER, /* of the set that a variable stands for */
    S_NOT,
    S_AND, /* of no parts, ⊤ */
    S_OR,  /* of no parts, ⊥ */
    S_IMPLIES,
    S_IFF,
    S_FORALL,
    S_EXISTS,
    S_TRUE_AT, /* `formula`, at the first term */
} StatementKind;

typedef struct Statement Statement;
struct Statement {
    Shared shared;
    StatementKind kind;
    const Symbol *symbol; /* a relation or a variable */
    const Formula *formula;
    const Interpretation *interpretation;
    const Term *terms;
    size_t arity;
    size_t binds; /* variables, of a quantifier */
    const Statement *const *parts;
    size_t count;
    size_t open; /* how many variables must be bound around it */
};

typedef VEC(const Statement *) Statements;

/* Copies the model, with its terms and its list of parts. */
const Statement *statement_new(Store *store, Statement model);

const Statement *statement_binary(Store *store, StatementKind kind, const Statement *left,
                                  const Statement *right);

/* The body itself if it binds nothing. */
const Statement *statement_quantified(Store *store, StatementKind kind, size_t binds,
                                      const Statement *body);

/* `named` has a term for each nominal of the interpretation. */
const Statement *statement_true_at(Store *store, const Formula *formula,
                                   const Interpretation *interpretation, Term world,
                                   const Term *named);

/* A first-order condition, whose first `free` variables become the terms `named`. */
const Statement *statement_of_condition(Store *store, const Condition *condition, const Term *named,
                                        Var free);

/* What ↔ or "true at" means, by one step of its definition. */
const Statement *statement_unfolded(Store *store, const Statement *statement);

/* The body of a closed quantifier, with these worlds for its variables. */
const Statement *statement_instance(Store *store, const Statement *quantified, const Term *worlds);

/* Adds the worlds that it names and the list lacks. */
void statement_worlds(Store *store, const Statement *statement, Terms *worlds);

#endif
