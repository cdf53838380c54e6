/* R², R⁺ and R* are not in every textbook, so a proof says what those that it uses mean. */
#ifndef SQEMA_EXPLAIN_PATHS_H
#define SQEMA_EXPLAIN_PATHS_H

#include "explain/page.h"

typedef enum { PATH_POWER, PATH_PLUS, PATH_STAR, PATH_KINDS } PathKind;

typedef struct {
    const Condition *examples[PATH_KINDS]; /* the first atom of each kind, or NULL */
    bool others;                           /* with another power or relation */
} PathsUsed;

void paths_notice(PathsUsed *used, const Condition *condition);

/* A sentence for each kind; "" if there is none. */
const char *paths_text(const Page *page, const PathsUsed *used);

#endif
