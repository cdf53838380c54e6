/* A proof as it is told: steps, each with what it claims and the few earlier facts that it uses.
 * The checker accepts only a step that is obvious from those. Trusted code. */
#ifndef SQEMA_CHECK_TOLD_H
#define SQEMA_CHECK_TOLD_H

#include "check/proof.h"

/* A step is obvious if a tableau for it takes at most so many quantifiers and cases apart. */
enum { MOST_OBVIOUS_QUANTIFIERS = 3, MOST_OBVIOUS_CASES = 24 };

/* New names for the worlds that a fact says there are. */
typedef struct {
    Fact fact;
    const Term *worlds;
} Introduction;

/* What a fact gives without any argument: its conjuncts, and what it says of such worlds. */
typedef struct {
    VEC(Introduction) introductions;
    Facts facts;
} Unpacking;

typedef enum {
    TOLD_HAVE,  /* the claim is obvious */
    TOLD_CASES, /* likewise, and a passage for each of its parts reaches the aim */
    TOLD_SHOW,  /* one passage takes the claim's denial apart, and refutes it */
} ToldKind;

typedef struct Passage Passage;

typedef struct {
    ToldKind kind;
    Fact claim;
    Facts uses;
    const Proof *reason; /* refutes those with the claim's denial */
    Unpacking gains;     /* of the claim; they are at hand from here on */
    Passage *passages;
    size_t count;
} ToldStep;

typedef VEC(ToldStep) ToldSteps;

/* Its last step claims its aim or ⊥, or takes cases. */
struct Passage {
    Unpacking given;
    Fact aim;
    ToldSteps steps;
};

Fact fact_absurd(Store *store);

/* The same fact without the negations and the definitions of single atoms in front of it. */
Fact fact_core(Store *store, Fact fact);

/* NULL unless the passage, to which nothing is given, shows its aim from the premises. */
const Checked *told_check(Store *store, Facts premises, const Passage *passage);

#endif
