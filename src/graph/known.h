/* The inside of a context, for context.c and contradiction.c alone. */
#ifndef SQEMA_GRAPH_KNOWN_H
#define SQEMA_GRAPH_KNOWN_H

#include "base/tuning.h"
#include "graph/context.h"

/* Worlds that the search invents are numbered from here; below are the graph's variables. */
static const Var FIRST_INVENTED = 0x80000000U;
static const Var UNBOUND = UINT32_MAX;

enum { INDEXED_FACTS = 64, BUCKETS = 64 };

/* For the first or the last argument: which of the oldest facts may have a given world there. A bit
 * stays until another fact takes its place. */
typedef struct {
    uint64_t facts[BUCKETS];
    uint8_t buckets[INDEXED_FACTS];
} FactIndex;

/* Values for the variables of one block, stored in `cells`. */
typedef struct Binding {
    const struct Binding *outer;
    const Block *block;
    size_t first;
} Binding;

typedef struct {
    const void *key;
    ConditionKind kind;
    uint32_t steps, set;
    Var source, target; /* its first and last argument */
    size_t middle;      /* where any others are in `cells` */
} KnownAtom;

typedef struct {
    const Block *block;
    const Binding *binding;
    bool aside;
} Denial;

typedef struct {
    Var from, to;
} Merge;

struct Context {
    Arena *arena;
    VEC(KnownAtom) facts;
    FactIndex sources, targets;
    Vars cells;
    VEC(Denial) denials;
    Vars worlds;
    VEC(Merge) merges;
    Var *values; /* of the graph's variables: themselves, but for the active bindings */
    const Binding *active;
    size_t fuel;
    size_t older_denials;                          /* than the mark of this search */
    size_t nodes;                                  /* of the search, so far */
    uint64_t open_cases[CONTEXT_REMEMBERED_CASES]; /* hashes of some that could not be refuted */
    bool thorough;
};

static inline Var merged(const Context *context, Var world) {
    for (size_t n = 0; n < context->merges.count; n++) {
        world = world == context->merges.items[n].from ? context->merges.items[n].to : world;
    }
    return world;
}

static inline Var value_of(const Context *context, Var var) {
    return merged(context, context->values[var]);
}

static inline uint8_t bucket_of(Var world) {
    return (uint8_t)((world >= FIRST_INVENTED ? ~world : world) % BUCKETS);
}

/* R is part of R+, and R+ of R*. */
static inline bool can_serve(const KnownAtom *fact, const Atom *atom) {
    return fact->key == atom->key && fact->kind == atom->kind && fact->set == atom->set &&
           (fact->steps == atom->steps || (atom->steps >= STEPS_PLUS && fact->steps < atom->steps));
}

static inline bool is_reflexive_case(const Context *context, const Atom *atom) {
    return (atom->kind == C_EQUAL || atom->steps == STEPS_STAR) &&
           context->values[atom->args[0]] != UNBOUND &&
           value_of(context, atom->args[0]) == value_of(context, atom->args[1]);
}

#endif
