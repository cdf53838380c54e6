/* The prover's solver, against truth tables. */
#include "base/table.h"
#include "decide/circuit.h"
#include "tests/support/harness.h"

#include <stdlib.h>

enum { INPUTS = 6, GATES = 40, ROUNDS = 60, MOST_LITERALS = 3, SEEDS = 20 };

/* Bit n of a table is the value under assignment n of the six inputs. */
typedef struct {
    Circuit *circuit;
    uint64_t seed;
    uint64_t tables[CIRCUIT_TRUE + INPUTS + GATES + 1];
    int last;
} Trial;

static uint64_t table_of(const Trial *trial, int literal) {
    return literal > 0 ? trial->tables[literal] : ~trial->tables[-literal];
}

/* Returns the table of their conjunction. */
static uint64_t pick(Trial *trial, int *literals, size_t count) {
    uint64_t all = UINT64_MAX;
    for (size_t n = 0; n < count; n++) {
        const int variable = 1 + (int)(random_next(&trial->seed) % (uint64_t)trial->last);
        literals[n] = random_next(&trial->seed) % 2 ? variable : -variable;
        all &= table_of(trial, literals[n]);
    }
    return all;
}

static Trial trial_new(Store *store, size_t seed) {
    Trial trial = {
        .circuit = circuit_new(&store->arena), .seed = seed, .tables[CIRCUIT_TRUE] = UINT64_MAX};
    for (size_t input = 0; input < INPUTS; input++) {
        trial.last = circuit_input(trial.circuit);
        for (uint64_t row = 0; row < 64; row++) {
            trial.tables[trial.last] |= (row >> input & 1U) << row;
        }
    }
    for (size_t n = 0; n < GATES; n++) {
        int operands[2];
        const uint64_t table = pick(&trial, operands, COUNT_OF(operands));
        trial.last = circuit_conjunction(trial.circuit, operands, COUNT_OF(operands));
        trial.tables[trial.last] = table;
    }
    return trial;
}

/* The assignments that agree with the proposal, where it says anything. */
static uint64_t proposed(const Trial *trial) {
    uint64_t rows = UINT64_MAX;
    for (int literal = -(CIRCUIT_TRUE + INPUTS); literal <= CIRCUIT_TRUE + INPUTS; literal++) {
        rows &= literal && circuit_rests_on(trial->circuit, literal) ? table_of(trial, literal)
                                                                     : UINT64_MAX;
    }
    return rows;
}

TEST_WITH(a_proposal_suffices_and_a_refusal_is_right, SEEDS, NULL) {
    Trial trial = trial_new(store, index);
    uint64_t required = UINT64_MAX;
    size_t outcomes[CIRCUIT_GAVE_UP + 1] = {0};
    for (size_t round = 0; round < ROUNDS; round++) {
        int literals[MOST_LITERALS];
        const uint64_t wanted = required & pick(&trial, literals, MOST_LITERALS);
        const CircuitOutcome outcome =
            circuit_solve(trial.circuit, &(Effort){SIZE_MAX}, literals, MOST_LITERALS);
        ck_assert_int_eq(outcome, wanted ? CIRCUIT_PROPOSAL : CIRCUIT_IMPOSSIBLE);
        outcomes[outcome]++;
        uint64_t blamed = required;
        for (size_t n = 0; n < MOST_LITERALS; n++) {
            blamed &= circuit_blames(trial.circuit, literals[n]) ? table_of(&trial, literals[n])
                                                                 : UINT64_MAX;
        }
        ck_assert(wanted ? proposed(&trial) && !(proposed(&trial) & ~wanted) : !blamed);
        if (wanted && round % (ROUNDS / 4) == 0) {
            circuit_require(trial.circuit, literals[0]);
            required &= table_of(&trial, literals[0]);
        }
    }
    ck_assert(outcomes[CIRCUIT_PROPOSAL] && outcomes[CIRCUIT_IMPOSSIBLE]);
}

/* Five pigeons in four holes take many conflicts. */
TEST(pigeons_are_refuted_unless_the_effort_runs_out) {
    enum { HOLES = 4 };
    Circuit *circuit = circuit_new(&store->arena);
    int absent[HOLES + 1][HOLES];
    for (size_t pigeon = 0; pigeon <= HOLES; pigeon++) {
        for (size_t hole = 0; hole < HOLES; hole++) {
            absent[pigeon][hole] = circuit_input(circuit);
            for (size_t other = 0; other < pigeon; other++) {
                circuit_learn(circuit, (const int[]){absent[pigeon][hole], absent[other][hole]}, 2);
            }
        }
        circuit_require(circuit, -circuit_conjunction(circuit, absent[pigeon], HOLES));
    }
    ck_assert_int_eq(circuit_solve(circuit, &(Effort){1}, NULL, 0), CIRCUIT_GAVE_UP);
    ck_assert_int_eq(circuit_solve(circuit, &(Effort){SIZE_MAX}, NULL, 0), CIRCUIT_IMPOSSIBLE);
}
