/* A goal as it stands in notes, tables and questions: a formula, with whatever is around it. */
#ifndef SQEMA_QUESTION_GOAL_H
#define SQEMA_QUESTION_GOAL_H

#include "syntax/formula.h"

typedef enum {
    SETTING_ALONE,
    SETTING_LIST,  /* it may be a row from a spreadsheet */
    SETTING_SAVED, /* it is as sqema printed it, so a lone name is a variable */
} GoalSetting;

typedef struct {
    Parsed parsed;
    const char *label; /* NULL if it has none; set even if the formula cannot be read */
    const char *logic; /* that a turnstile names, as `assume` takes it; or NULL */
    Problem logic_place;
    bool defines;  /* the label stands before := */
    bool mistaken; /* the problem says what the text is instead */
} ParsedGoal;

#define ASSIGNMENT_ADVICE                                                                          \
    "This gives a variable a value, so it is no goal. The rules 'ackermann', 'trivial' and 'put' " \
    "replace a variable, and 'frame' takes a valuation."

ParsedGoal goal_read(Store *store, const char *text, Syntax syntax, GoalSetting setting);

#endif
