/* How to look for the worlds that make an ∃ true or a ∀ false, one variable at a time. */
#ifndef SQEMA_TABLEAU_AGENDA_H
#define SQEMA_TABLEAU_AGENDA_H

#include "check/proof.h"

/* A relation that must hold between a variable and a world that is known before it. */
typedef struct {
    const Statement *atom; /* NULL if there is none, and any world may do */
    size_t known, sought;  /* places in the atom */
} Guard;

typedef struct {
    Facts *stages; /* what must hold once that many variables are chosen, atoms first */
    Guard *guards; /* for each variable */
    Terms outer;   /* the variables in it that are bound outside, as terms outside */
} Agenda;

const Agenda *agenda_of(Store *store, const Statement *quantified);

#endif
