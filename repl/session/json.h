/* The JSON view: one object a line, with formulas in ASCII. */
#ifndef SQEMA_REPL_SESSION_JSON_H
#define SQEMA_REPL_SESSION_JSON_H

#include "answer/answer.h"

/* Each of these puts a comma first where one is needed. A NULL string is null. */
void json_key(Text *out, const char *key);
void json_string(Text *out, const char *string);
void json_field(Text *out, const char *key, const char *string);
void json_truth(Text *out, const char *key, Truth truth);
void json_witness(Text *out, const Witness *witness);
void json_formula(Text *out, const char *key, const Formula *formula);
void json_condition(Text *out, const char *key, const Condition *condition);
void json_countermodel(Text *out, const Judgement *judgement);
void json_hilbert(Text *out, const Deduction *deduction);
void json_strings(Text *out, const char *key, Strings strings);

/* The fields of a result, from "formula" to "ms". Without an answer, `status` and `error` say why.
 */
typedef struct {
    const Formula *formula; /* NULL if it could not be read */
    const char *label;
    const FrameClass *frames;
    const Answer *answer;
    const Judgement *judgement; /* what is known without an answer; may be NULL */
    const char *status, *error;
    double seconds;
} Result;

void json_result(Text *out, Result result);

/* The fields "goal", "here", "branches" and "branch"; the derivation may be NULL. */
void json_state(Text *out, const Derivation *derivation);

#endif
