#include "base/insist.h"
#include "base/table.h"
#include "base/utf8.h"
#include "tests/support/generate.h"
#include "tests/support/harness.h"
#include "tests/support/logic.h"

TEST(rewinding_forgets_what_was_shared_since_the_mark) {
    const Formula *kept = formula_of(store, "[]p & q");
    const StoreMark mark = store_mark(store);
    const size_t shared = store->shared_count;
    formula_of(store, scaled_formula(&store->arena, GROWTH_WIDE, 2000));
    store_rewind(store, mark);
    ck_assert_uint_eq(store->shared_count, shared);
    ck_assert_ptr_eq(formula_of(store, "[]p & q"), kept);
}

static void count_release(void *releases) {
    ++*(int *)releases;
}

typedef struct {
    Store *store;
    Resource resource;
    int releases;
} Holding;

static void hold_and_overspend(void *data) {
    Holding *holding = data;
    holding->resource = (Resource){.release = count_release, .handle = &holding->releases};
    budget_hold(&holding->store->budget, &holding->resource);
    arena_take(&holding->store->arena, (size_t)MAX_WORK_BYTES + 1);
}

TEST(a_limit_lets_go_of_what_was_held) {
    Holding holding = {.store = store};
    ck_assert_int_eq(budget_run(&store->budget, hold_and_overspend, &holding), LIMIT_MEMORY);
    ck_assert_int_eq(holding.releases, 1);
}

static void poll_for_ever(void *budget) {
    for (;;) {
        budget_poll(budget);
    }
}

/* Like a write to a pipe that no one reads for a while. */
static bool linger(double now) {
    while (budget_clock() < now + 0.002) {
    }
    return true;
}

static void check_once(void *budget) {
    budget_check(budget);
}

TEST(time_in_a_pulse_is_not_taken_from_the_work) {
    Budget budget = {.seconds = 100, .pulse = linger};
    ck_assert_int_eq(budget_run(&budget, check_once, &budget), LIMIT_NONE);
    ck_assert_double_gt(budget.deadline - budget.started, 100.001);
}

static void break_a_promise(void *budget) {
    insist(!budget);
}

static void attempt_a_broken_promise(void *budget) {
    budget_attempt(budget, break_a_promise, budget);
}

TEST(a_failed_internal_check_ends_the_whole_work_and_says_whose_fault_it_is) {
    Budget budget = {0};
    ck_assert_int_eq(budget_run(&budget, attempt_a_broken_promise, &budget), LIMIT_FAULT);
    ASSERT_HAS(limit_message(LIMIT_FAULT), "a fault in sqema");
    ASSERT_HAS(limit_message(LIMIT_FAULT), "break_a_promise");
}

TEST(an_interrupt_stops_a_loop) {
    const sig_atomic_t interrupted = 1;
    Budget budget = {.interrupt = &interrupted};
    ck_assert_int_eq(budget_run(&budget, poll_for_ever, &budget), LIMIT_INTERRUPT);
}

TEST(utf8_refuses_overlong_surrogate_and_cut_sequences) {
    ck_assert(utf8_valid("□🡒é", strlen("□🡒é")));
    ck_assert(!utf8_valid("\xC0\x80", 2));
    ck_assert(!utf8_valid("\xED\xA0\x80", 3));
    ck_assert(!utf8_valid("\xE2\x96", 2));
    ck_assert_uint_eq(utf8_width("\033[1m◇⁻¹j\033[0m", strlen("\033[1m◇⁻¹j\033[0m")), 4);
}

TEST(hashes_that_differ_only_in_their_upper_half_are_different_keys) {
    Table table = {0};
    ck_assert(table_add(&store->arena, &table, hash_key(1ULL << 40U)));
    ck_assert(table_add(&store->arena, &table, hash_key(1ULL << 41U)));
    ck_assert(!table_add(&store->arena, &table, hash_key(1ULL << 40U)));
}

static void check_for_ever(void *data) {
    for (;;) {
        budget_check(data);
    }
}

static void leave_all_the_time(void *data) {
    ck_assert_int_eq(budget_attempt_leaving(data, 1, check_for_ever, data), LIMIT_TIME);
    budget_check(data);
}

TEST(an_attempt_leaves_its_caller_time_to_go_on) {
    Budget budget = {.seconds = 1000};
    ck_assert_int_eq(budget_run(&budget, leave_all_the_time, &budget), LIMIT_NONE);
}
