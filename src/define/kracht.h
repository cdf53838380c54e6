/* Kracht's method, and its extension to inductive formulas. Where a sentence fails there are some
 * worlds, and sets that can be described from them. A variable stands for each such set. What comes
 * out is only a candidate. */
#ifndef SQEMA_DEFINE_KRACHT_H
#define SQEMA_DEFINE_KRACHT_H

#include "define/language.h"
#include "firstorder/condition.h"

/* What an atom stands for. */
typedef struct {
    const Symbol *atom;
    bool outside;         /* it is true exactly outside the set */
    const Formula *set;   /* over the nominals of named worlds */
    const Condition *has; /* that the set has the world `member`, in the sentence's variables */
    Var member;
} Meaning;

typedef struct {
    const Formula *formula; /* NULL if the method does not apply */
    VEC(Meaning) legend;
} Conjunct;

/* One for each way in which the sentence can fail. */
typedef VEC(Conjunct) Conjuncts;

Conjuncts kracht_conjuncts(Store *store, const Condition *sentence, Extras extras);

#endif
