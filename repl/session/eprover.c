#include "repl/session/eprover.h"

#include "base/tuning.h"
#include "base/utf8.h"
#include "export/provers.h"

static EproverOutcome verdict_in(const char *output) {
    static const char *const marker = "SZS status ";
    static const struct {
        const char *status;
        EproverOutcome outcome;
    } verdicts[] = {
        {"Theorem", EPROVER_PROVED},
        {"ContradictoryAxioms", EPROVER_PROVED},
        {"CounterSatisfiable", EPROVER_NOT_PROVED},
        {"Satisfiable", EPROVER_NOT_PROVED},
        {"GaveUp", EPROVER_NOT_PROVED},
        {"ResourceOut", EPROVER_NOT_PROVED},
        {"MemoryOut", EPROVER_NOT_PROVED},
        {"Timeout", EPROVER_NOT_PROVED},
        {"Unknown", EPROVER_NOT_PROVED},
    };
    const char *found = strstr(output, marker);
    const char *status = found ? found + strlen(marker) : "";
    for (size_t n = 0; n < COUNT_OF(verdicts); n++) {
        if (count_while(status, is_letter) == strlen(verdicts[n].status) &&
            starts_with(status, verdicts[n].status)) {
            return verdicts[n].outcome;
        }
    }
    return EPROVER_BROKEN;
}

EproverOutcome ask_e(Call *call, const Condition *premise, const Condition *conclusion) {
    static const char *const arguments[] = {
        "eprover", "--auto", "--silent", "--cpu-limit=5", "--memory-limit=1024", NULL};
    const Budget *budget = &call->store->budget;
    const double left =
        budget->seconds > 0 ? (budget->deadline - budget_clock()) / 3 : EPROVER_SECONDS;
    Text output = text_new(call->arena);
    const ProcessOutcome outcome =
        call->host->run(arguments, tptp_implication(call->arena, premise, conclusion),
                        left < EPROVER_SECONDS ? left : EPROVER_SECONDS, &output);
    const EproverOutcome verdict = verdict_in(text_string(&output));
    switch (outcome) {
    case PROCESS_SUCCEEDED: return verdict;
    case PROCESS_TOO_SLOW: return verdict == EPROVER_PROVED ? verdict : EPROVER_NOT_PROVED;
    /* E exits with a failure whenever it has no proof, and never when it has one. */
    case PROCESS_FAILED: return verdict == EPROVER_NOT_PROVED ? verdict : EPROVER_BROKEN;
    case PROCESS_MISSING: return EPROVER_MISSING;
    case PROCESS_CRASHED: break;
    }
    return EPROVER_BROKEN;
}
