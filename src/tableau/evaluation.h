/* Statements evaluated in a diagram, to find the instances that it does not yet satisfy. */
#ifndef SQEMA_TABLEAU_EVALUATION_H
#define SQEMA_TABLEAU_EVALUATION_H

#include "base/effort.h"
#include "base/table.h"
#include "check/proof.h"
#include "check/statement.h"
#include "tableau/diagram.h"

/* Set `store` and `effort`, and leave the rest zero. What it learns of statements lasts. */
typedef struct {
    Store *store;
    Effort *effort;
    Table unfolded, agendas;
    Terms bound; /* the values of the variables in scope */
    const Diagram *diagram;
    Terms domain;
    size_t *ranks; /* of each world in the domain, from 1; 0 for the others */
    Table tuples;  /* the true atoms with a given relation, and a given world in a given place */
    Table truths;
} Evaluation;

/* Until the next call, or until the diagram's arena is rewound. */
void evaluation_use(Evaluation *evaluation, const Diagram *diagram, Terms domain);

/* Returns true to stop. */
typedef bool Exception(void *data, const Term *worlds);

/* Reports each choice among the first `among` worlds of the domain at which the universal fact
 * fails; or, if `doubting`, at which its atoms alone do not make it hold. */
void evaluation_exceptions(Evaluation *evaluation, Fact universal, size_t among, bool doubting,
                           Exception *report, void *data);

#endif
