/* The named axioms of `example`. */
#ifndef SQEMA_NAMES_AXIOMS_H
#define SQEMA_NAMES_AXIOMS_H

#include <stddef.h>

typedef struct {
    const char *topic; /* NULL for the same as the one before */
    const char *name;
    const char *alias; /* may be NULL */
    const char *formula;
    const char *interest;
} Axiom;

const Axiom *axioms(size_t *count);

/* By its name or alias, in any letter case. NULL if there is none. */
const Axiom *axiom_named(const char *name);

#endif
