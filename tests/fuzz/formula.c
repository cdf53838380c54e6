/* The modal reader: a problem lies inside the text, and what is read prints and reads back. */
#include "syntax/formula.h"
#include "modal/print.h"
#include "tests/fuzz/target.h"

static void read_both_ways(void *data) {
    Trial *trial = data;
    Store *store = &trial->store;
    for (Syntax syntax = SYNTAX_STANDARD; syntax <= SYNTAX_SOFIA; syntax++) {
        const Parsed parsed = formula_read(store, trial->text, (ReadOptions){.syntax = syntax});
        if (!parsed.formula) {
            REQUIRE(parsed.problem.message);
            REQUIRE(parsed.problem.offset + parsed.problem.length <= strlen(trial->text));
            continue;
        }
        for (Notation notation = NOTATION_ASCII; notation <= NOTATION_UNICODE; notation++) {
            const char *printed = formula_string(&store->arena, notation, parsed.formula);
            REQUIRE(formula_read(store, printed, (ReadOptions){0}).formula == parsed.formula);
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    return run_trial(read_both_ways, data, size);
}
