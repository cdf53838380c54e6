/* The frame reader: a problem lies inside the text, a valuation inside the frame, and what is read
 * prints and reads back. */
#include "syntax/frame.h"
#include "syntax/formula.h"
#include "tests/fuzz/target.h"

static void read_for(Attempt *attempt, const char *goal_text) {
    Store *store = &attempt->store;
    const Formula *goal = formula_read(store, goal_text, (ReadOptions){0}).formula;
    const Signature signature = signature_of(store, goal);
    const ParsedFrame parsed = frame_read(store, attempt->text, signature, goal);
    const Frame *frame = parsed.frame;
    if (!frame) {
        REQUIRE(parsed.problem.message);
        REQUIRE(parsed.problem.offset + parsed.problem.length <= strlen(attempt->text));
        return;
    }
    REQUIRE(frame->worlds > 0 && frame->worlds <= MAX_WORLDS);
    for (size_t n = 0; n < parsed.valuation.count; n++) {
        REQUIRE(parsed.valuation.items[n].worlds >> (frame->worlds - 1) <= 1);
    }
    const Frame *again =
        frame_read(store, frame_string(&store->arena, frame), signature, goal).frame;
    REQUIRE(again && again->worlds == frame->worlds &&
            frame_edge_count(again) == frame_edge_count(frame));
}

static void read_for_each_goal(void *data) {
    read_for(data, "[]p -> q");
    read_for(data, "<>i & [a]p -> <f>(p, q)");
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    return run_trial(read_for_each_goal, data, size);
}
