/* A claim is one thing that sqema asserts, and its grounds are why. Whatever words a claim decides
 * nothing. */
#ifndef SQEMA_ANSWER_CLAIMS_H
#define SQEMA_ANSWER_CLAIMS_H

#include "check/checked.h"

#include <stdbool.h>
#include <stddef.h>

typedef enum {
    CLAIM_LOCAL,      /* the goal is valid at exactly the worlds with the local condition */
    CLAIM_GLOBAL,     /* and on exactly the frames with the global one */
    CLAIM_NECESSARY,  /* all its frames satisfy a first-order sentence */
    CLAIM_NAMES,      /* the global condition is that of the names */
    CLAIM_CANONICAL,  /* the goal is canonical */
    CLAIM_VALID,      /* on every frame of the class */
    CLAIM_NOT_VALID,  /* on some frame of it */
    CLAIM_THEOREM,    /* of the class's logic */
    CLAIM_NO_THEOREM, /* of that */
    CLAIM_ELEMENTARY, /* a local first-order condition exists, though none was found */
    CLAIM_NO_LOCAL,   /* none exists */
    CLAIM_NO_GLOBAL,  /* nor does a global one */
    CLAIM_COUNT,
} Claim;

typedef enum {
    GROUNDS_NONE, /* the claim is not made */
    GROUNDS_CHECKED,
    GROUNDS_CITED,       /* a published theorem */
    GROUNDS_ELIMINATION, /* the kernel and the simplifier */
    GROUNDS_PROVER,      /* a prover that leaves nothing to check */
} GroundsKind;

typedef struct {
    GroundsKind kind;
    const Checked *checked;
    const char *citation; /* a clause that can follow "since" */
} Grounds;

/* None, if the checker did not accept. */
static inline Grounds grounds_checked(const Checked *checked) {
    return (Grounds){checked ? GROUNDS_CHECKED : GROUNDS_NONE, checked, NULL};
}

static inline Grounds grounds_cited(const char *citation) {
    return (Grounds){citation ? GROUNDS_CITED : GROUNDS_NONE, NULL, citation};
}

static inline Grounds grounds_if(bool holds, GroundsKind kind) {
    return (Grounds){holds ? kind : GROUNDS_NONE, NULL, NULL};
}

#endif
