/* The facts of a proof in words. */
#ifndef SQEMA_EXPLAIN_PROSE_H
#define SQEMA_EXPLAIN_PROSE_H

#include "check/principle.h"
#include "explain/paths.h"

typedef struct {
    Term world;
    Var name;
} NamedWorld;

typedef VEC(NamedWorld) NamedWorlds;

typedef struct {
    const Page *page;
    NamedWorlds scope;
    Statements *sets; /* an atom of each fixed point that has been given a letter */
    PathsUsed *paths;
} Prose;

/* "□p is true at x", or "Rxy" */
const char *prose_fact(const Prose *prose, Fact fact);

/* The same after "with", as in "□p true at x"; NULL if it cannot stand there. */
const char *prose_attribute(const Prose *prose, Fact fact);

/* "A, B and C" */
const char *prose_list(const Prose *prose, Strings items, const char *joint);

const char *prose_world(const Prose *prose, Term world);

/* That world -1 is in the set which a "true at" gives one of its defined variables. */
const Statement *value_in(Store *store, const Statement *said, size_t index);

/* "p true exactly at the successors of x", for the valuation of a "true at" that has one. */
const char *prose_valuation(const Prose *prose, const Statement *said);

/* What the set of a fixed point is called; NULL if the fact is put in other words. */
const char *prose_set_name(const Prose *prose, const Statement *atom);

/* The same, but R⁺ or R* for a path. */
const char *prose_defined_name(const Prose *prose, const Statement *atom);

/* "along R", or "on F" */
const char *prose_induction(const Prose *prose, const Statement *atom);

/* A sentence that defines a set that has been given a letter. */
const char *prose_definition(const Prose *prose, const Statement *atom);

/* A lemma that needs choice, in full. */
const char *prose_lemma(const Page *page, const Principle *principle);

#endif
