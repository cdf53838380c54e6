/* The checked reason why the goal is valid on a witness's first family, in words. */
#ifndef SQEMA_EXPLAIN_REASON_H
#define SQEMA_EXPLAIN_REASON_H

#include "check/reason.h"
#include "explain/page.h"

typedef enum {
    INDEX_ANY,
    INDEX_NEXT,
    INDEX_AFTER_NEXT,
    INDEX_THIRD_NEXT,
    INDEX_PREVIOUS,
    INDEX_FIRST,
    INDEX_LAST
} CopyIndex;

/* "aₖ₊₁". A world of the hub has no index. */
const char *copy_text(const Page *page, const Pattern *pattern, size_t world, CopyIndex index);

/* An argument by contradiction, in whole sentences. The witness has a reason. */
const char *reason_text(const Page *page, const Witness *witness, const Formula *goal);

#endif
