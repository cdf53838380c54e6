/* The sets that some facts speak of, from which an induction may be made. */
#ifndef SQEMA_CERTIFY_SETS_H
#define SQEMA_CERTIFY_SETS_H

#include "check/proof.h"

/* That world -1 is in it. The statement has `binds` other variables. */
typedef struct {
    const Statement *statement;
    size_t binds;
} WorldSet;

typedef VEC(WorldSet) WorldSets;

typedef struct {
    WorldSets least;  /* the fixed points */
    WorldSets guards; /* what is said beside one, or in its body */
    Statements named; /* atoms of fixed points that depend on named worlds alone */
} Sets;

void sets_gather(Store *store, const Statement *statement, Sets *sets);

/* Adds it unless it is there. */
bool sets_add(Arena *arena, WorldSets *sets, WorldSet set);

/* Its statement, with so many more variables between its own and -1. */
const Statement *set_moved(Store *store, WorldSet set, size_t room);

const Statement *edge_statement(Store *store, const Symbol *relation, Term from, Term to);

#endif
