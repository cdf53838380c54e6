/* What stands around a formula. It is blanked out, so that every other byte keeps its place. */
#ifndef SQEMA_QUESTION_SURROUNDINGS_H
#define SQEMA_QUESTION_SURROUNDINGS_H

#include "base/store.h"

typedef struct {
    Arena *arena;
    const char *text;
    const char *label; /* the first that was found, or NULL */
    bool defines;      /* it stands before := */
    bool doubtful;     /* a label was a bare word, which only a modal formula can bear out */
} Surroundings;

/* Takes what can never be part of a formula: LaTeX's tags and environments, a label before a colon
 * or in a column of its own, a bullet and a closing question mark. */
Surroundings surroundings_of(Store *store, const char *text, bool in_list);

/* These take what may be a label, as in "(4) …", "D …", "5 = …" and "… (T)". False if there is
 * none. */
bool surroundings_take_leading_label(Surroundings *around);
bool surroundings_take_trailing_label(Surroundings *around);

#endif
