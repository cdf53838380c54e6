/* What published theorems say about whether a goal has a local first-order equivalent.
 * Trusted code: what it says is reported without further proof. */
#ifndef SQEMA_ANSWER_THEOREMS_H
#define SQEMA_ANSWER_THEOREMS_H

#include "kernel/system.h"

typedef enum { ELEMENTARY_UNKNOWN, ELEMENTARY_YES, ELEMENTARY_NO } Elementary;

typedef struct {
    Elementary verdict;
    const char *grounds; /* a clause that can follow "since"; NULL if nothing is known */
    bool global_too;     /* no first-order sentence defines its frames either */
} Knowledge;

Knowledge theorems_about(Store *store, const Goal *goal);

/* The same for a goal whose global condition, with a fixed point, is proved to be a famous axiom's.
 */
Knowledge theorems_about_frames(Store *store, const Goal *goal, const Condition *global);

#endif
