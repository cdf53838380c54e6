/* The condition reader: what is read prints and reads back, and simplifying keeps its meaning. */
#include "syntax/condition.h"
#include "firstorder/print.h"
#include "semantics/satisfaction.h"
#include "simplify/correspondent.h"
#include "tests/fuzz/target.h"

enum { WORLDS = 3, MOST_WORK = 200000 };

static void compare_meanings(Arena *arena, const Condition *first, const Condition *second,
                             Signature signature) {
    Bundle bundle = bundle_new(arena, signature, WORLDS);
    bundle_sample(&bundle, 1);
    Satisfaction *both[] = {satisfaction_new(arena, first, &bundle),
                            satisfaction_new(arena, second, &bundle)};
    if (satisfaction_cost(both[0]) + satisfaction_cost(both[1]) < MOST_WORK) {
        Lanes holds[2][WORLDS];
        satisfaction_run(both[0], holds[0], WORLDS);
        satisfaction_run(both[1], holds[1], WORLDS);
        REQUIRE(memcmp(holds[0], holds[1], sizeof holds[0]) == 0);
    }
}

static void read_and_simplify(void *data) {
    Attempt *attempt = data;
    Arena *arena = &attempt->store.arena;
    const ParsedCondition parsed = condition_read(&attempt->store, attempt->text);
    Signature signature = {0};
    if (!parsed.condition) {
        REQUIRE(parsed.problem.offset + parsed.problem.length <= strlen(attempt->text));
        return;
    }
    if (condition_signature(arena, parsed.condition, &signature) ||
        slot_count(&signature, WORLDS) > LANES) {
        return;
    }
    const Condition *simplified = simplify_correspondent(arena, parsed.condition).local;
    for (Notation notation = NOTATION_ASCII; notation <= NOTATION_UNICODE; notation++) {
        const char *printed = condition_string(arena, notation, simplified);
        const Condition *again = condition_read(&attempt->store, printed).condition;
        REQUIRE(again);
        compare_meanings(arena, parsed.condition, again, signature);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    return run_trial(read_and_simplify, data, size);
}
