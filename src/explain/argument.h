/* `proof`: the correspondence, proved in words. */
#ifndef SQEMA_EXPLAIN_ARGUMENT_H
#define SQEMA_EXPLAIN_ARGUMENT_H

#include "answer/answer.h"
#include "explain/narration.h"
#include "explain/page.h"

typedef struct {
    const char *title;
    Sentences sentences;
    bool numbered;
} Direction;

typedef struct {
    const char *claim;
    VEC(Direction) directions;
    bool checked; /* a proof was found and checked, though it may be too long to tell */
} Argument;

/* Of the answer's local condition; or if it has none, of its global one. */
Argument argument_of(const Page *page, const Answer *answer);

void show_argument(Page *page, const Argument *argument);

#endif
