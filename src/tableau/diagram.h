/* The model that some atomic facts describe: worlds that are said to be equal are one, and every
 * atom that is not said to be true is false. */
#ifndef SQEMA_TABLEAU_DIAGRAM_H
#define SQEMA_TABLEAU_DIAGRAM_H

#include "base/table.h"
#include "check/proof.h"

typedef struct {
    Arena *arena;
    Facts atoms;
    Term *same; /* for each world below `worlds`, the lowest that it equals */
    size_t worlds;
    Table truths;
} Diagram;

Diagram diagram_of(Arena *arena, Facts atoms, size_t worlds);

/* Of an atom, with these worlds for its terms. */
bool diagram_holds(const Diagram *diagram, const Statement *atom, const Term *worlds);

/* Finds an atom that is said to be false and yet holds, with the few facts that make it hold. */
bool diagram_clash(const Diagram *diagram, Fact *denied, Facts *against);

#endif
