/* Running programs as a user would: through files, or in a pseudo-terminal. */
#ifndef SQEMA_TESTS_PROGRAM_H
#define SQEMA_TESTS_PROGRAM_H

#include "tests/support/harness.h"

#include <sys/types.h>

/* The name "sqema" means the program under test. */
#define ARGUMENTS(...) ((const char *const[]){__VA_ARGS__, NULL})

typedef struct {
    const char *const *arguments;
    const char *input; /* may be NULL */
    size_t length;     /* of the input, if it holds a NUL */
    bool merged;       /* errors go to the output */
    int output;        /* a descriptor to write to instead, or 0 */
} Invocation;

typedef struct {
    int status;
    const char *output, *errors;
} Ran;

Ran run_program(Store *store, Invocation invocation);

#define SQEMA(store, given, ...) \
    run_program(store, (Invocation){.arguments = ARGUMENTS("sqema", __VA_ARGS__), .input = (given)})

/* Makes a shell script of that name the only program on the PATH. */
void fake_program(const char *name, const char *script);

typedef struct {
    pid_t child;
    int descriptor;
    Text screen;
    size_t seen;
} Terminal;

Terminal terminal_open(Store *store, const char *const *arguments);
void terminal_resize(const Terminal *terminal, unsigned short columns, unsigned short rows);
void terminal_type(const Terminal *terminal, const char *keys);

/* Waits for the text to appear after what was awaited last, and returns all that came up to it. */
const char *terminal_await(Terminal *terminal, const char *text);

/* Waits for the program to end, and returns its exit status. */
int terminal_close(Terminal *terminal);

#endif
