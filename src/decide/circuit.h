/* A small clause-learning solver for the modal prover, whose questions are many and easy. It
 * assigns only what a question rests on, so a call costs little however much has been defined.
 * Trusted code. */
#ifndef SQEMA_DECIDE_CIRCUIT_H
#define SQEMA_DECIDE_CIRCUIT_H

#include "base/arena.h"
#include "base/effort.h"

/* A literal is a variable's number, or its negative. Everything lives in the arena. */
typedef struct Circuit Circuit;

enum { CIRCUIT_TRUE = 1 };

Circuit *circuit_new(Arena *arena);

int circuit_input(Circuit *circuit);

/* A new variable that is true exactly when all the operands are. To make it false, earlier operands
 * are tried first. */
int circuit_conjunction(Circuit *circuit, const int *operands, size_t count);

/* A new variable that implies the literal. */
int circuit_implicant(Circuit *circuit, int literal);

void circuit_require(Circuit *circuit, int literal);

/* Rules out every proposal that rests on the negations of all these literals. */
void circuit_learn(Circuit *circuit, const int *literals, size_t count);

typedef enum { CIRCUIT_PROPOSAL, CIRCUIT_IMPOSSIBLE, CIRCUIT_GAVE_UP } CircuitOutcome;

/* Looks for values that make the assumptions and the requirements true. Conflicts cost effort. */
CircuitOutcome circuit_solve(Circuit *circuit, Effort *effort, const int *assumptions,
                             size_t count);

/* Whether the last proposal rests on the literal. If it does, it rests on all operands of a true
 * conjunction, and on the negation of some operand of a false one. */
bool circuit_rests_on(const Circuit *circuit, int literal);

/* Whether the assumption was needed to show the last question impossible. */
bool circuit_blames(const Circuit *circuit, int assumption);

#endif
