/* Any text as commands: nothing crashes, and every reply stands examination. */
#include "tests/fuzz/target.h"
#include "tests/support/rehearsal.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Rehearsal rehearsal;
    Settings settings = settings_default();
    settings.timeout = 0.25;
    settings.json = size % 2;
    settings.ascii = size % 3 == 0;
    settings.width = size % 5 * 20;
    char *text = calloc(size + 1, 1);
    REQUIRE(text && rehearsal_open(&rehearsal, settings));
    memcpy(text, data, size);
    char *rest = NULL;
    for (char *line = strtok_r(text, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
        REQUIRE(!rehearse(&rehearsal, line));
    }
    rehearsal_close(&rehearsal);
    free(text);
    return 0;
}
