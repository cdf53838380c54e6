/* Whole command sequences: nothing crashes, and every answer is right on the small frames of its
 * class. */
#include "repl/commands/table.h"
#include "repl/session/dispatch.h"
#include "repl/session/session.h"
#include "repl/session/turn.h"
#include "repl/system/posix.h"
#include "semantics/survey.h"
#include "tests/fuzz/target.h"

#include <stdlib.h>

typedef struct {
    Session session;
    const char *line;
    bool harmless;
} Run;

/* Commands that name a file are left out, so that the fuzzer writes nowhere. */
static void screen(void *data) {
    Run *run = data;
    Store *store = &run->session.store;
    Call call = {.store = store, .arena = &store->arena, .shell = run->session.shell};
    if (dispatch_find(&call, run->line) && strstr(call.command->arguments, "FILE")) {
        run->harmless = call.command->action == do_export && !strchr(call_word(&call), '.') &&
                        !call_has_argument(&call);
    } else {
        run->harmless =
            !call.command || call.command->action != do_set || !strcasestr(run->line, "timeout");
    }
}

static void check_answer(void *data) {
    Run *run = data;
    const Answer *answer = run->session.shell.history.top->answer;
    const Goal *goal = derivation_goal(answer->derivation);
    const Question question = {.formula = goal->formula,
                               .local = answer->condition.local,
                               .global = answer->condition.global,
                               .signature = goal->frame_signature,
                               .most_worlds = 3,
                               .within = class_sentence(goal->frames),
                               .traits = class_traits(goal->frames)};
    REQUIRE(!survey_frames(&run->session.store, question).frame);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Run run;
    Settings settings = settings_default();
    settings.timeout = 0.25;
    settings.json = size % 2;
    settings.ascii = size % 3 == 0;
    settings.width = size % 5 * 20;
    char *text = calloc(size + 1, 1);
    REQUIRE(text && session_open(&run.session, posix_host(), settings) &&
            setenv("PATH", "/nowhere", 1) == 0);
    memcpy(text, data, size);
    char *rest = NULL;
    for (run.line = strtok_r(text, "\n", &rest); run.line; run.line = strtok_r(NULL, "\n", &rest)) {
        const HistoryEntry *before = run.session.shell.history.top;
        run.harmless = false;
        budget_run(&run.session.store.budget, screen, &run);
        if (run.harmless && session_run(&run.session, NULL, (InputLine){.text = run.line})) {
            const HistoryEntry *top = run.session.shell.history.top;
            if (top && top != before && top->answer && top->answer->condition.global) {
                budget_run(&run.session.store.budget, check_answer, &run);
            }
        }
    }
    session_close(&run.session);
    free(text);
    return 0;
}
