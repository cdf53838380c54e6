/* Short cuts through the library. Formulas go in and come out as ASCII text. */
#ifndef SQEMA_TESTS_LOGIC_H
#define SQEMA_TESTS_LOGIC_H

#include "answer/answer.h"
#include "repl/session/call.h"
#include "strategy/solve.h"
#include "tests/support/generate.h"
#include "tests/support/harness.h"

const Formula *formula_of(Store *store, const char *text);
const Formula *normal_of(Store *store, const char *text);
const Condition *condition_of(Store *store, const char *text);
const char *formula_text(Store *store, const Formula *formula);
const char *condition_text(Store *store, const Condition *condition);

/* The current branch, as "i -> p; i -> ~p". */
const char *system_text(Store *store, const Derivation *derivation);

const Answer *answer_for(Store *store, const Derivation *derivation);
const Answer *solved(Store *store, const char *formula, RuleSet rules);

/* Carries out commands separated by semicolons. All but the last must succeed. */
Call *commands_run(Store *store, const char *script);
bool call_try(Call *call, const char *command);

/* By Kripke semantics, on every frame of up to three worlds or a sample of them. */
void assert_answer_right(Store *store, const Answer *answer);
void assert_same_validity(Store *store, const Formula *first, const Formula *second,
                          const char *about);

#endif
