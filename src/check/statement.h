/* What a proof speaks of: first-order formulas over relations and least fixed points, in which "φ
 * is true at w" may stand for a modal φ. Statements are shared, so equal statements are equal
 * pointers. Trusted code. */
#ifndef SQEMA_CHECK_STATEMENT_H
#define SQEMA_CHECK_STATEMENT_H

#include "firstorder/condition.h"

/* A world that has a name, from 0 up; or a bound variable, -1 for the one bound last. */
typedef int32_t Term;
typedef VEC(Term) Terms;

typedef struct Statement Statement;

/* The value's variables stand for the interpretation's nominals, and the last for the member of the
 * set. It has no "true at". */
typedef struct {
    const Symbol *variable;
    const Statement *value;
} Definition;

/* How to read the atoms of a modal formula. A variable without a definition is any set. */
typedef struct {
    Symbols nominals; /* they name the terms of a statement, after the first */
    VEC(Definition) definitions;
} Interpretation;

typedef enum {
    S_RELATED,
    S_EQUAL,
    S_MEMBER, /* of the set that a variable stands for; without one, of the set that a body defines
               */
    S_LEAST,  /* the last term is in the least set that has every world of which `body` holds */
    S_NOT,
    S_AND, /* of no parts, ⊤ */
    S_OR,  /* of no parts, ⊥ */
    S_IMPLIES,
    S_IFF,
    S_FORALL,
    S_EXISTS,
    S_TRUE_AT, /* `formula`, at the first term */
} StatementKind;

struct Statement {
    Shared shared;
    StatementKind kind;
    const Symbol
        *symbol; /* a relation or a variable; for S_LEAST, the relation if it is R⁺ or R* */
    const Formula *formula;
    const Interpretation *interpretation;
    const Statement *body; /* it has a variable for each term */
    const Term *terms;
    size_t arity;
    size_t binds; /* variables, of a quantifier */
    const Statement *const *parts;
    size_t count;
    size_t open;      /* how many variables must be bound around it */
    bool names_world; /* a body and the value of a definition must not */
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

/* Whether it has no greatest fixed point, and none that speaks of the set of another. */
bool condition_is_statable(const Condition *condition);

/* Such a condition, whose first `free` variables become the terms `named`. */
const Statement *statement_of_condition(Store *store, const Condition *condition, const Term *named,
                                        Var free);

/* The statement with these terms for its last `count` variables, which are all that it has. */
const Statement *statement_with(Store *store, const Statement *statement, const Term *terms,
                                size_t count);

/* The body of a fixed point, said of the atom's terms. The set that it defines is taken to be that
 * of the worlds -1 of which `set` holds, where any other variables are those around the atom. */
const Statement *statement_stage(Store *store, const Statement *atom, const Statement *set);

/* What ↔ or "true at" means, by one step of its definition. */
const Statement *statement_unfolded(Store *store, const Statement *statement);

/* The body of a closed quantifier, with these worlds for its variables. */
const Statement *statement_instance(Store *store, const Statement *quantified, const Term *worlds);

/* Adds the worlds that it names and the list lacks. */
void statement_worlds(Store *store, const Statement *statement, Terms *worlds);

#endif
