/* Seeded, well-formed sessions as text. They are made from the command table, so a new row is
 * tried as soon as its `arguments` use known words. */
#ifndef SQEMA_TESTS_SESSIONS_H
#define SQEMA_TESTS_SESSIONS_H

#include "repl/session/command.h"
#include "tests/support/generate.h"

typedef enum {
    GIVEN_NONE,
    GIVEN_CUBE,
    GIVEN_LOGIC, /* beyond the cube, and maybe not first-order */
    GIVEN_PROPERTY,
    GIVEN_INDEXED,
    GIVEN_FORMULA,
    GIVEN_SENTENCE,
    GIVEN_LOCAL,       /* a condition with x free */
    GIVEN_INFINITE,    /* it has no finite frame, or none at all */
    GIVEN_UNEXPRESSED, /* axioms that no sentence matches, even on finite frames */
    GIVEN_FORCING,     /* intuitionistic logic */
    CLASS_KINDS
} ClassKind;

/* The command that assumes a class of that kind. */
const char *random_assumption(Generator *generator, ClassKind kind);

const char *random_goal(Generator *generator);

/* The command with arguments of the kinds that it takes. */
const char *random_call(Generator *generator, const Command *command);

/* The line at that place of a session: an assumption, a goal, and then any command but `quit`. */
const char *random_line(Generator *generator, size_t place);

#endif
