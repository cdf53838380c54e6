/* The search for a short formula that defines a class. */
#ifndef SQEMA_DEFINE_FORMULAS_H
#define SQEMA_DEFINE_FORMULAS_H

#include "define/kracht.h"
#include "define/trial.h"

typedef struct {
    const Formula *formula; /* NULL if none was found */
    Grounds grounds;
    const Formula *usual;  /* a named axiom that defines the class, perhaps the same; or NULL */
    const char *name;      /* of that */
    const Formula *made;   /* what Kracht's method gives, perhaps the same; or NULL */
    Conjuncts conjuncts;   /* of that */
    const Condition *form; /* of the sentence from which it was made */
} Defining;

typedef enum {
    BY_CONSTRUCTION, /* it guesses only to shorten what Kracht's method gives */
    BY_ANY_MEANS,
} Means;

Defining defining_formula(Trial *trial, Extras extras, Means means);

#endif
