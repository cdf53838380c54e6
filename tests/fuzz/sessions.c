/* Well-formed sessions. Every few bytes are the seed of one line, so a mutation keeps the others.
 * Run the target on a crash's file to see its lines. */
#include "tests/support/sessions.h"
#include "tests/fuzz/target.h"
#include "tests/support/rehearsal.h"

#include <stdio.h>

enum { SEED_BYTES = 4, MOST_LINES = 16 };

typedef struct {
    Store store;
    Rehearsal rehearsal;
    const uint8_t *data;
    size_t lines;
} Run;

static void play(void *data) {
    Run *run = data;
    for (size_t place = 0; place < run->lines && place < MOST_LINES; place++) {
        Generator generator = {.arena = &run->store.arena};
        memcpy(&generator.seed, run->data + place * SEED_BYTES, SEED_BYTES);
        const char *line = random_line(&generator, place);
        (void)fprintf(stderr, "%s\n", line);
        REQUIRE(!rehearse(&run->rehearsal, line));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Run run = {.data = data, .lines = size / SEED_BYTES};
    Settings settings = settings_default();
    settings.timeout = 0.25;
    settings.json = size % 2;
    store_init(&run.store);
    REQUIRE(rehearsal_open(&run.rehearsal, settings));
    REQUIRE(budget_run(&run.store.budget, play, &run) == LIMIT_NONE);
    rehearsal_close(&run.rehearsal);
    store_free(&run.store);
    return 0;
}
