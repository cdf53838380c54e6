/* Names, each held once, so that equal names are equal pointers. */
#ifndef SQEMA_MODAL_SYMBOL_H
#define SQEMA_MODAL_SYMBOL_H

#include "base/store.h"
#include "base/vector.h"

typedef enum {
    SORT_NOMINAL,
    SORT_VARIABLE,
    SORT_BOUND,    /* the variable of a fixed point */
    SORT_RELATION, /* named by its index: "" for R, "U" for the universal relation */
} Sort;

typedef struct Symbol {
    Shared shared;
    Sort sort;
    uint64_t rank; /* decides most comparisons without reading the name */
    const struct Symbol
        *with_loops; /* of a relation such as "a!", which is R_a without its loops: "a" */
    char name[];
} Symbol;

typedef VEC(const Symbol *) Symbols;

const Symbol *symbol_new(Store *store, Sort sort, const char *name);

const Symbol *relation_without_loops(Store *store, const Symbol *relation);

/* The relation of a frame that a modality speaks of. */
static inline const Symbol *relation_of(const Symbol *modality) {
    return modality->with_loops ? modality->with_loops : modality;
}

/* By sort, then as people order names: p, p2, p10, q. */
static inline int symbol_compare(const Symbol *a, const Symbol *b) {
    if (a->rank != b->rank) {
        return a->rank < b->rank ? -1 : 1;
    }
    return a == b ? 0 : strcmp(a->name, b->name);
}

static inline bool symbol_is_universal(const Symbol *relation) {
    return strcmp(relation->name, "U") == 0;
}

/* i, j or k, then digits only. */
bool name_is_nominal(const char *name);

#endif
