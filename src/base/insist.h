/* For what an answer's truth rests on. Unlike assert(), no build option removes it. */
#ifndef SQEMA_BASE_INSIST_H
#define SQEMA_BASE_INSIST_H

#include <stdbool.h>
#include <stdlib.h>

static inline void insist(bool holds) {
    if (!holds) {
        abort();
    }
}

#endif
