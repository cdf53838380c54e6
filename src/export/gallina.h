/* Formulas and statements in the language of Coq. World 0 is x, and any other is c with its number.
 */
#ifndef SQEMA_EXPORT_GALLINA_H
#define SQEMA_EXPORT_GALLINA_H

#include "base/text.h"
#include "check/statement.h"

typedef struct {
    Store *store;
    Text out;
    size_t bound; /* variables that are in scope */
} Gallina;

void gallina_relation(Gallina *gallina, const Symbol *relation);

/* A name that cannot be one of Coq's, or of a world. */
void gallina_atom(Gallina *gallina, const Symbol *atom);

void gallina_term(Gallina *gallina, Term term);

/* Writes " y z" for so many new variables. The caller takes them out of scope again. */
void gallina_bind(Gallina *gallina, size_t count);

/* It has no "true at". */
void gallina_statement(Gallina *gallina, const Statement *statement, bool bracket);

/* The set of the worlds that -1 may stand for in such a statement. */
void gallina_set(Gallina *gallina, const Statement *member);

/* That the formula is true at the world. */
void gallina_formula(Gallina *gallina, const Formula *formula, Term world, bool bracket);

#endif
