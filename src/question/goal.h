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
} ParsedGoal;

ParsedGoal goal_read(Store *store, const char *text, Syntax syntax, GoalSetting setting);

/* Whether the row only names the columns of a list, such as "label,formula". */
bool goal_is_heading(const char *text);

#endif
