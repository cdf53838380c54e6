/* The reader of conditions, in ASCII, Unicode or LaTeX. */
#ifndef SQEMA_SYNTAX_CONDITION_H
#define SQEMA_SYNTAX_CONDITION_H

#include "base/text.h"
#include "firstorder/condition.h"

typedef struct {
    const Condition *condition; /* NULL if there is a problem */
    bool local;                 /* x is free in it, and nothing else was */
    bool rebinds_x;             /* it is local, but binds an x too, perhaps by a slip of scope */
    Strings closed; /* otherwise the variables that were free, and are now read universally */
    Problem problem;
} ParsedCondition;

ParsedCondition condition_read(Store *store, const char *text);

#endif
