/* What a step of a told proof cites, and the words that cite it. */
#ifndef SQEMA_EXPLAIN_CITATION_H
#define SQEMA_EXPLAIN_CITATION_H

#include "explain/narrator.h"

/* What a step uses, as a reader is told of it. */
typedef struct {
    Strings names;
    Facts recalled; /* that have to be said again */
    bool follows;   /* it uses what was said last */
} Citation;

Citation citation_of(const Narration *work, const ToldStep *step);

/* "By validity and 3, " */
const char *numbered_lead(const Narration *work, const ToldStep *step, const Citation *citation);

/* The words before a step's claim. `gives` says whether a premise may be said to give it. */
const char *narration_lead(Narration *work, const ToldStep *step, bool *gives);

#endif
