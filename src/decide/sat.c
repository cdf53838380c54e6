#include "decide/sat.h"

#include "decide/heap.h"

#include <ccadical.h>
#include <limits.h>
#include <stdlib.h>

enum { SATISFIABLE = 10, UNSATISFIABLE = 20, CONFLICT_EFFORT = 8 };

struct Sat {
    Resource resource;
    Budget *budget;
    CCaDiCaL *solver;
    Heap *heap;     /* every call of the solver is made inside it */
    Effort *effort; /* of the call in progress, or NULL */
    int variables;
};

static void release(void *handle) {
    const Sat *sat = handle;
    if (!sat->heap->torn) {
        ccadical_release(sat->solver);
    }
    heap_free(sat->heap);
}

static int must_stop(void *data) {
    const Sat *sat = data;
    if (sat->effort) {
        effort_spend(sat->effort, 1);
    }
    return (sat->effort && effort_is_spent(sat->effort)) ||
           budget_status(sat->budget) != LIMIT_NONE;
}

/* Each conflict ends in a learnt clause. CaDiCaL copies it to one buffer from realloc, which the
 * heap does not see: a few bytes for each literal of the longest. */
static void count_conflict(void *data, int *clause) { // NOLINT(readability-non-const-parameter)
    (void)clause;
    effort_spend(((const Sat *)data)->effort, CONFLICT_EFFORT);
}

Sat *sat_open(Arena *arena, SatGuess guess) {
    Sat *sat = NEW(arena, Sat);
    sat->budget = arena->budget;
    sat->heap = NEW(arena, Heap);
    sat->heap->budget = sat->budget;
    sat->resource = (Resource){.release = release, .handle = sat};
    budget_hold(sat->budget, &sat->resource);
    heap_enter(sat->heap);
    sat->solver = ccadical_init();
    /* Many small incremental calls: no preprocessing, no timing, and false as the first guess.
     * A release that lacks an option ignores it. */
    static const char *const off[] = {
        "inprocessing", "preprocesslight", "lucky", "phase", "profile",
        /* With this on, CaDiCaL 2.2 refuses undeclared variables. */
        "factor",
        /* These two run an inner solver in C, whose calloc and realloc the heap cannot count. */
        "sweep", "elimdef"};
    for (size_t n = 0; n < COUNT_OF(off); n++) {
        ccadical_set_option(sat->solver, off[n], 0);
    }
    ccadical_set_option(sat->solver, "forcephase", guess == GUESS_FALSE);
    ccadical_set_option(sat->solver, "quiet", 1);
    /* It reads a clock at every call, and this one needs no system call. */
    ccadical_set_option(sat->solver, "realtime", 1);
    ccadical_set_terminate(sat->solver, sat, must_stop);

    heap_leave();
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

/* Leaves the heap, which the caller has entered. */
static void end_clause(Sat *sat, const int *literals, size_t count) {
    for (size_t n = 0; n < count; n++) {
        ccadical_add(sat->solver, literals[n]);
    }
    ccadical_add(sat->solver, 0);
    heap_leave();
}

void sat_clause(Sat *sat, const int *literals, size_t count) {
    budget_poll(sat->budget);
    heap_enter(sat->heap);
    end_clause(sat, literals, count);
}

int sat_input(Sat *sat) {
    const int variable = sat_variable(sat);
    SAT_CLAUSE(sat, variable, SAT_TRUE);
    return variable;
}

int sat_implying(Sat *sat, bool all, const int *literals, size_t count) {
    const int gate = sat_variable(sat);
    if (all) {
        for (size_t n = 0; n < count; n++) {
            SAT_CLAUSE(sat, -gate, literals[n]);
        }
        return gate;
    }
    budget_poll(sat->budget);
    heap_enter(sat->heap);
    ccadical_add(sat->solver, -gate);
    end_clause(sat, literals, count);
    return gate;
}

bool sat_solve_within(Sat *sat, Effort *effort, const int *assumptions, size_t count) {
    budget_check(sat->budget);
    sat->effort = effort;
    heap_enter(sat->heap);
    if (effort) {
        ccadical_set_learn(sat->solver, sat, INT_MAX, count_conflict);
    }
    for (size_t n = 0; n < count; n++) {
        ccadical_assume(sat->solver, assumptions[n]);
    }
    const int outcome = ccadical_solve(sat->solver);
    heap_leave();
    if (outcome != SATISFIABLE && outcome != UNSATISFIABLE &&
        !(effort && effort_is_spent(effort))) {
        const Limit limit = budget_status(sat->budget);
        budget_exceed(sat->budget, limit == LIMIT_NONE ? LIMIT_INTERRUPT : limit);
    }
    return outcome == SATISFIABLE;
}

bool sat_solve(Sat *sat, const int *assumptions, size_t count) {
    return sat_solve_within(sat, NULL, assumptions, count);
}

bool sat_holds(const Sat *sat, int literal) {
    heap_enter(sat->heap);
    const bool value = ccadical_val(sat->solver, abs(literal)) > 0;
    heap_leave();
    return value == (literal > 0);
}

bool sat_blames(const Sat *sat, int assumption) {
    heap_enter(sat->heap);
    const bool blamed = ccadical_failed(sat->solver, assumption);
    heap_leave();
    return blamed;
}
