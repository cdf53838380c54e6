/* The relations that a formula or a condition speaks of. */
#ifndef SQEMA_MODAL_SIGNATURE_H
#define SQEMA_MODAL_SIGNATURE_H

#include "modal/formula.h"

typedef struct {
    const Symbol *symbol;
    size_t places; /* 2 for an ordinary modality */
} Relation;

/* In the order of symbol_compare(). The universal relation is never listed. */
typedef VEC(Relation) Signature;

/* NULL if absent. */
const Relation *signature_find(const Signature *signature, const Symbol *symbol);

/* False if the relation is there with another number of places. */
bool signature_add(Arena *arena, Signature *signature, Relation relation);

/* False if a relation of `more` is there with another number of places. */
bool signature_merge(Arena *arena, Signature *signature, Signature more);

Signature signature_of(Store *store, const Formula *formula);

/* The formula with the modalities of one relation turned into those of another. */
const Formula *formula_with_relation(Store *store, const Formula *formula, const Symbol *from,
                                     const Symbol *to);

bool signature_is_binary(Signature signature);

#endif
