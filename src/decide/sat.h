/* CaDiCaL under the shared budget. A literal is a non-zero number, negative when negated. */
#ifndef SQEMA_DECIDE_SAT_H
#define SQEMA_DECIDE_SAT_H

#include "base/effort.h"
#include "base/vector.h"

typedef struct Sat Sat;
typedef VEC(int) Literals;

/* What the solver tries first for a variable. False gives small models; the value in the last one
 * is quicker where each question differs little from the one before. */
typedef enum { GUESS_FALSE, GUESS_AS_BEFORE } SatGuess;

/* Solvers are closed in the reverse order of opening; a limit closes them too. */
Sat *sat_open(Arena *arena, SatGuess guess);
void sat_close(Sat *sat);

enum { SAT_TRUE = 1 };

int sat_variable(Sat *sat);

void sat_clause(Sat *sat, const int *literals, size_t count);

#define SAT_CLAUSE(sat, ...) \
    sat_clause(sat, (const int[]){__VA_ARGS__}, sizeof((const int[]){__VA_ARGS__}) / sizeof(int))

/* A variable to which every solution gives a value, though no clause may mention it. */
int sat_input(Sat *sat);

/* A one-way (Plaisted-Greenbaum) gate: a new literal that implies all of these, or one of them. */
int sat_implying(Sat *sat, bool all, const int *literals, size_t count);

bool sat_solve(Sat *sat, const int *assumptions, size_t count);

/* The same, but decisions and conflicts cost effort, and it is also false when that runs out. */
bool sat_solve_within(Sat *sat, Effort *effort, const int *assumptions, size_t count);

/* These two read the last solution, so call them before adding anything. */
bool sat_holds(const Sat *sat, int literal);
bool sat_blames(const Sat *sat, int assumption);

#endif
