/* The readers of formulas and of goals: a problem lies inside the text, and what is read prints and
 * reads back. */
#include "syntax/formula.h"
#include "modal/print.h"
#include "question/goal.h"
#include "tests/fuzz/target.h"

static void check_reading(Attempt *attempt, Parsed parsed) {
    Store *store = &attempt->store;
    if (!parsed.formula) {
        REQUIRE(parsed.problem.message);
        REQUIRE(parsed.problem.offset + parsed.problem.length <= strlen(attempt->text));
        return;
    }
    for (Notation notation = NOTATION_ASCII; notation <= NOTATION_UNICODE; notation++) {
        const char *printed = formula_string(&store->arena, notation, parsed.formula);
        REQUIRE(formula_read(store, printed, (ReadOptions){0}).formula == parsed.formula);
        REQUIRE(goal_read(store, printed, SYNTAX_STANDARD, SETTING_SAVED).parsed.formula ==
                parsed.formula);
    }
}

static void read_both_ways(void *data) {
    Attempt *attempt = data;
    Store *store = &attempt->store;
    for (Syntax syntax = SYNTAX_STANDARD; syntax <= SYNTAX_SOFIA; syntax++) {
        check_reading(attempt, formula_read(store, attempt->text, (ReadOptions){.syntax = syntax}));
        for (GoalSetting setting = SETTING_ALONE; setting <= SETTING_SAVED; setting++) {
            check_reading(attempt, goal_read(store, attempt->text, syntax, setting).parsed);
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    return run_trial(read_both_ways, data, size);
}
