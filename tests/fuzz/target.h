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
} Trial;

/* Runs the work on the input as a string, in a store of its own. Meeting a limit is no fault. */
static inline int run_trial(Work *work, const uint8_t *data, size_t size) {
    Trial trial;
    char *text = calloc(size + 1, 1);
    REQUIRE(text);
    store_init(&trial.store);
    trial.store.budget.seconds = 1;
    trial.text = memcpy(text, data, size);
    REQUIRE(budget_run(&trial.store.budget, work, &trial) != LIMIT_FAULT);
    store_free(&trial.store);
    free(text);
    return 0;
}

#endif
