/* A witness that no first-order condition exists, in a few lines that a student can check. */
#ifndef SQEMA_EXPLAIN_WITNESS_H
#define SQEMA_EXPLAIN_WITNESS_H

#include "answer/answer.h"
#include "check/pattern.h"
#include "explain/page.h"

typedef struct {
    const char *label, *text;
} Note;
typedef VEC(Note) Notes;

/* The frames, where the goal is valid and where it fails, and why that settles it. */
Notes witness_notes(const Page *page, const Answer *answer);

/* "rings of 1, 3, 5, … cells" */
const char *family_text(const Page *page, FrameFamily family);

/* A model on member t of the refuted family in which the goal fails at the hub. */
const Model *witness_model(Store *store, const Answer *answer, size_t t);

/* Those notes, and a member as a command to try. */
void show_witness(Page *page, const Answer *answer);

#endif
