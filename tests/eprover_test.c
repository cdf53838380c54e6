/* What is made of each way in which the E prover can end. */
#include "repl/session/eprover.h"
#include "tests/support/logic.h"
#include "tests/support/program.h"

static const struct {
    const char *script; /* NULL if there is no prover */
    EproverOutcome outcome;
} provers[] = {
    {"echo '# SZS status Theorem'", EPROVER_PROVED},
    {"echo '% SZS status ContradictoryAxioms'", EPROVER_PROVED},
    {"echo '# SZS status CounterSatisfiable'; exit 1", EPROVER_NOT_PROVED},
    {"echo '# SZS status ResourceOut'; exit 8", EPROVER_NOT_PROVED},
    {NULL, EPROVER_MISSING},
    {"exit 0", EPROVER_BROKEN},
    {"exit 3", EPROVER_BROKEN},
    {"echo garbage", EPROVER_BROKEN},
    {"echo '# SZS status InputError'; exit 3", EPROVER_BROKEN},
    {"echo '# SZS status Theorems'", EPROVER_BROKEN},
    {"echo '# SZS status Theorem'; exit 3", EPROVER_BROKEN},
    {"echo '# SZS status GaveUp'; kill -KILL $$", EPROVER_BROKEN},
};

TEST_EACH(a_broken_prover_is_told_from_one_without_a_proof, provers) {
    Call *call = commands_run(store, "[]p -> p; auto");
    const Condition *condition = call_answer(call)->condition.local;
    fake_program(provers[index].script ? "eprover" : "other",
                 provers[index].script ? provers[index].script : "");
    ck_assert_int_eq(ask_e(call, condition, condition), provers[index].outcome);
}
