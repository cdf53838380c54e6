/* What the libFuzzer targets share. */
#ifndef SQEMA_TESTS_FUZZ_TARGET_H
#define SQEMA_TESTS_FUZZ_TARGET_H

#include "base/store.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define REQUIRE(condition) ((condition) ? (void)0 : abort())

typedef struct {
    Store store;
    const char *text;
} Attempt;

/* Runs the work on the input as a string, in a store of its own. Meeting a limit is no fault. */
static inline int run_trial(Work *work, const uint8_t *data, size_t size) {
    Attempt attempt;
    char *text = calloc(size + 1, 1);
    REQUIRE(text);
    store_init(&attempt.store);
    attempt.store.budget.seconds = 1;
    attempt.text = memcpy(text, data, size);
    REQUIRE(budget_run(&attempt.store.budget, work, &attempt) != LIMIT_FAULT);
    store_free(&attempt.store);
    free(text);
    return 0;
}

#endif
