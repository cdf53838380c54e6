/* The SAT solver's memory and effort. */
#include "decide/sat.h"
#include "tests/support/harness.h"

#include <sys/resource.h>

/* Twelve pigeons in eleven holes: few clauses, but the solver learns many more. */
static Sat *pigeons(Arena *arena) {
    enum { HOLES = 11 };
    Sat *sat = sat_open(arena, GUESS_FALSE);
    int seats[HOLES + 1][HOLES];
    for (size_t pigeon = 0; pigeon <= HOLES; pigeon++) {
        for (size_t hole = 0; hole < HOLES; hole++) {
            seats[pigeon][hole] = sat_variable(sat);
            for (size_t other = 0; other < pigeon; other++) {
                SAT_CLAUSE(sat, -seats[pigeon][hole], -seats[other][hole]);
            }
        }
        sat_clause(sat, seats[pigeon], HOLES);
    }
    return sat;
}

static void seat_pigeons(void *arena) {
    Sat *sat = pigeons(arena);
    sat_solve(sat, NULL, 0);
    sat_close(sat);
}

TEST(a_hard_question_stops_when_its_effort_is_spent) {
    Sat *sat = pigeons(&store->arena);
    Effort effort = {5000};
    ck_assert(!sat_solve_within(sat, &effort, NULL, 0));
    ck_assert(effort_is_spent(&effort));
    effort = (Effort){5000};
    ck_assert(!sat_solve_within(sat, &effort, (int[]){-SAT_TRUE}, 1));
    ck_assert(!effort_is_spent(&effort));
    sat_close(sat);
}

static void assert_solver_works(Store *store) {
    Sat *sat = sat_open(&store->arena, GUESS_FALSE);
    const int variable = sat_variable(sat);
    SAT_CLAUSE(sat, -SAT_TRUE, variable);
    ck_assert(sat_solve(sat, NULL, 0) && sat_holds(sat, variable));
    sat_close(sat);
}

/* The limit strikes while the solver is made, while it is filled, and while it searches. */
static const size_t rooms[] = {0, 100, 10000, 60000, 400000};

TEST_EACH(the_solver_shares_the_memory_limit_with_the_arenas, rooms) {
    arena_take(&store->arena, 1);
    const size_t used = store->budget.bytes;
    store->budget.bytes = MAX_WORK_BYTES - rooms[index];
    ck_assert_int_eq(budget_run(&store->budget, seat_pigeons, &store->arena), LIMIT_MEMORY);
    ck_assert_uint_eq(store->budget.bytes, MAX_WORK_BYTES - rooms[index]);
    store->budget.bytes = used;
    assert_solver_works(store);
    ck_assert_uint_eq(store->budget.bytes, used);
}

/* AddressSanitizer cannot work under a limit on the address space. */
#if ARENA_FENCE == 0
static void add_variables(void *arena) {
    Sat *sat = sat_open(arena, GUESS_FALSE);
    for (;;) {
        SAT_CLAUSE(sat, sat_variable(sat), sat_variable(sat));
    }
}

TEST(a_solver_that_the_system_refuses_memory_ends_at_the_limit) {
    ck_assert_int_eq(setrlimit(RLIMIT_AS, &(struct rlimit){128 << 20, 128 << 20}), 0);
    ck_assert_int_eq(budget_run(&store->budget, add_variables, &store->arena), LIMIT_MEMORY);
    assert_solver_works(store);
}
#endif
