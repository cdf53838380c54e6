/* Proofs as data, and their checker. A proof is a tableau: it takes facts apart until every case
 * ends in a contradiction. Trusted code. */
#ifndef SQEMA_CHECK_PROOF_H
#define SQEMA_CHECK_PROOF_H

#include "check/checked.h"
#include "check/statement.h"

/* That a statement is true, or that it is false. */
typedef struct {
    const Statement *statement;
    bool truth;
} Fact;
typedef VEC(Fact) Facts;

typedef enum {
    SHAPE_ATOM,
    SHAPE_ALL_PARTS, /* also a negation or a definition, with one part */
    SHAPE_SOME_PART,
    SHAPE_ALL_WORLDS,
    SHAPE_SOME_WORLD,
} FactShape;

FactShape fact_shape(Fact fact);
size_t fact_part_count(Fact fact);
Fact fact_part(Store *store, Fact fact, size_t index);

static inline Fact fact_instance(Store *store, Fact fact, const Term *worlds) {
    return (Fact){statement_instance(store, fact.statement, worlds), fact.truth};
}

static inline Fact fact_opposite(Fact fact) {
    return (Fact){fact.statement, !fact.truth};
}

static inline bool fact_equal(Fact a, Fact b) {
    return a.statement == b.statement && a.truth == b.truth;
}

static inline bool facts_have(Facts facts, Fact fact) {
    bool found = false;
    for (size_t n = 0; !found && n < facts.count; n++) {
        found = fact_equal(facts.items[n], fact);
    }
    return found;
}

/* For a table. */
static inline const void *fact_key(Fact fact) {
    return (const char *)fact.statement + fact.truth;
}

typedef enum {
    STEP_PART,     /* adds a part of `from` */
    STEP_INSTANCE, /* adds what `from` says of `worlds` */
    STEP_WITNESS,  /* the same, where `worlds` are new names */
    STEP_CASES,    /* a case for each part of `from` */
    STEP_CUT,      /* a case for `from`, and one for its opposite */
    STEP_CLASH,    /* `from` is false, and `against` makes it true */
} StepKind;

typedef struct Proof Proof;
struct Proof {
    StepKind kind;
    Fact from;
    size_t part;
    const Term *worlds;
    Facts against; /* the same statement; or equalities, and an atom that they make the same */
    const Proof *const *next;
    size_t count;
};

/* The fact that a step adds for what comes next, in its case `index`. */
Fact proof_gain(Store *store, const Proof *step, size_t index);

bool proof_uses(const Proof *proof, Fact fact);

/* Counting stops at `room`. */
size_t proof_steps(const Proof *proof, size_t room);

/* That the formula is false at world 0 under some valuation. Its nominals name the worlds from 1
 * up. */
Fact fact_of_failure(Store *store, const Formula *formula);

/* NULL unless the proof shows that the premises cannot all hold. World 0 always exists. */
const Checked *proof_refutes(Store *store, Facts premises, const Proof *proof);

#endif
