/* What a proof may use beyond first-order logic. Each principle is true on every frame. Trusted
 * code; doc/calculus.md has the arguments. */
#ifndef SQEMA_CHECK_PRINCIPLE_H
#define SQEMA_CHECK_PRINCIPLE_H

#include "check/proof.h"

typedef enum {
    PRINCIPLE_CLOSURE,   /* a least set has every world of which its body holds */
    PRINCIPLE_UNFOLDING, /* and no others */
    PRINCIPLE_INDUCTION, /* it lies within any set that has those worlds */
    /* These two need the axiom of choice. Each says that some set, which it names, is as follows if
     * the relation is transitive. */
    PRINCIPLE_HALVES,      /* a world whose successors, of which it has one, each see another world,
                              sees a world in the set and a world outside it */
    PRINCIPLE_ALTERNATION, /* each of its worlds sees a world outside it that sees one in it; and it
                              has a world if an infinite path of steps to other worlds starts
                              anywhere */
} PrincipleKind;

typedef struct {
    PrincipleKind kind;
    size_t binds;           /* variables besides -1, of which it speaks universally */
    const Statement *least; /* that world -1 is in the least set */
    const Statement *set;   /* for induction: that world -1 is in the other set */
    const Symbol *relation; /* for the last two */
} Principle;

typedef VEC(Principle) Principles;

static inline bool principle_needs_choice(const Principle *principle) {
    return principle->kind >= PRINCIPLE_HALVES;
}

/* The set that one of the last two names. No formula has its symbol. */
const Symbol *principle_set(Store *store, const Principle *principle);

/* It has no statement if the principle is ill-formed. */
Fact principle_fact(Store *store, const Principle *principle);

#endif
