/* What is assumed at a place in a graph, and a bounded search for a contradiction in it.
 *
 * The search picks a denied block and matches its atoms against the facts. One of that block's own
 * denials must then hold; each in turn is assumed, and the search goes on. Failing to find a
 * contradiction proves nothing. */
#ifndef SQEMA_GRAPH_CONTEXT_H
#define SQEMA_GRAPH_CONTEXT_H

#include "graph/graph.h"

typedef struct Context Context;

typedef struct {
    size_t facts, cells, denials, worlds, merges;
} ContextMark;

/* The graph gets no more variables while the context is in use. */
Context *context_new(Graph *graph, Var free);

ContextMark context_mark(const Context *context);
void context_rewind(Context *context, ContextMark mark);

void context_add_world(Context *context, Var var);
void context_add_fact(Context *context, const Atom *atom);
void context_add_denial(Context *context, const Block *block);

/* All that a block says, with its variables as worlds. */
void context_add_block(Context *context, const Block *block);

/* Denials are numbered as they are added. One that is being changed must be set aside. */
void context_set_aside(Context *context, size_t denial, bool aside);

bool context_knows(const Context *context, const Atom *atom);

/* False only if no fact has the variable as its first argument. */
bool context_may_lead_from(const Context *context, Var var);

/* How many denials may open cases along one path of a search, and how many of those may be older
 * than the mark. A redundant part is usually made so by just one other. */
typedef struct {
    size_t depth, older;
} Reach;

/* Looks only for contradictions that involve something added since the mark, and uses a denial
 * again on a path only where that invents no world. Every step takes one from `fuel`. */
bool context_refutes_quickly(Context *context, ContextMark since, Reach reach, size_t *fuel);

/* Looks for any contradiction, in rounds of growing depth. */
bool context_refutes(Context *context, size_t *fuel);

#endif
