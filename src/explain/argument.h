/* `proof`: the correspondence, proved in words. */
#ifndef SQEMA_EXPLAIN_ARGUMENT_H
#define SQEMA_EXPLAIN_ARGUMENT_H

#include "answer/answer.h"
#include "explain/page.h"
#include "explain/prose.h"

typedef struct {
    const char *title;
    Sentences sentences;
} Direction;

typedef struct {
    const char *claim;
    VEC(Direction) directions;
    bool checked; /* it is a certificate, told in full */
} Argument;

/* The answer has a local condition. Where there is no certificate, the argument is the
 * derivation's. */
Argument argument_of(const Page *page, const Answer *answer);

/* Whether a direction is long enough for its steps to be numbered. */
bool direction_is_long(const Direction *direction);

void show_argument(Page *page, const Argument *argument);

#endif
