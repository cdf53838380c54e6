#include "decide/sat.h"

#include <ccadical.h>
#include <stdlib.h>

enum { SATISFIABLE = 10, UNSATISFIABLE = 20 };

struct Sat {
    Resource resource;
    Budget *budget;
    CCaDiCaL *solver;
    int variables, declared;
    size_t bytes;
};

static void release(void *solver) {
    ccadical_release(solver);
}

static int must_stop(void *budget) {
    return budget_status(budget) != LIMIT_NONE;
}

Sat *sat_open(Arena *arena) {
    Sat *sat = NEW(arena, Sat);
    sat->budget = arena->budget;
    sat->solver = ccadical_init();
    sat->resource = (Resource){.release = release, .handle = sat->solver};
    budget_hold(sat->budget, &sat->resource);
    /* Many small incremental calls: no preprocessing, no timing, and always false as the guess. */
    static const char *const off[] = {"inprocessing", "lucky", "phase", "profile"};
    for (size_t n = 0; n < COUNT_OF(off); n++) {
        ccadical_set_option(sat->solver, off[n], 0);
    }
    ccadical_set_option(sat->solver, "forcephase", 1);
    ccadical_set_option(sat->solver, "quiet", 1);
    ccadical_set_terminate(sat->solver, sat->budget, must_stop);
    sat->variables = SAT_TRUE;
    SAT_CLAUSE(sat, SAT_TRUE);
    return sat;
}

void sat_close(Sat *sat) {
    budget_let_go(sat->budget, &sat->resource);
}

int sat_variable(Sat *sat) {
    return ++sat->variables;
}

/* The solver's memory is outside the arena, so it is charged by a generous estimate. */
static void charge(Sat *sat, size_t literals) {
    const size_t bytes = 64 + 16 * literals + 256 * (size_t)(sat->variables - sat->declared);
    sat->declared = sat->variables;
    sat->bytes += bytes;
    if (sat->bytes > MAX_WORK_BYTES) {
        budget_exceed(sat->budget, LIMIT_MEMORY);
    }
    budget_poll(sat->budget);
}

void sat_clause(Sat *sat, const int *literals, size_t count) {
    charge(sat, count);
    for (size_t n = 0; n < count; n++) {
        ccadical_add(sat->solver, literals[n]);
    }
    ccadical_add(sat->solver, 0);
}

bool sat_solve(Sat *sat, const int *assumptions, size_t count) {
    budget_check(sat->budget);
    for (size_t n = 0; n < count; n++) {
        ccadical_assume(sat->solver, assumptions[n]);
    }
    const int outcome = ccadical_solve(sat->solver);
    if (outcome != SATISFIABLE && outcome != UNSATISFIABLE) {
        const Limit limit = budget_status(sat->budget);
        budget_exceed(sat->budget, limit == LIMIT_NONE ? LIMIT_INTERRUPT : limit);
    }
    return outcome == SATISFIABLE;
}

bool sat_holds(const Sat *sat, int literal) {
    return (ccadical_val(sat->solver, abs(literal)) > 0) == (literal > 0);
}

bool sat_blames(const Sat *sat, int assumption) {
    return ccadical_failed(sat->solver, assumption);
}
