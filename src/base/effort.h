/* What is left to a bounded search. Work is counted, not timed, so that a result does not
 * depend on the machine's speed. A NULL effort is unbounded. */
#ifndef SQEMA_BASE_EFFORT_H
#define SQEMA_BASE_EFFORT_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    size_t left;
} Effort;

static inline bool effort_is_spent(const Effort *effort) {
    return effort && effort->left == 0;
}

static inline void effort_spend(Effort *effort, size_t amount) {
    if (effort) {
        effort->left -= amount < effort->left ? amount : effort->left;
    }
}

#endif
