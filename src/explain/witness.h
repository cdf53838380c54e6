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

/* "an odd ring" */
const char *family_text(const Page *page, FrameFamily family);

/* The one member of a family that is drawn and offered to try. */
size_t shown_member(FrameFamily family);

/* A model on that member of the refuted family, in which the goal is false at x. */
const Model *witness_model(Store *store, const Answer *answer);

/* Those notes, and both members as commands to try. */
void show_witness(Page *page, const Answer *answer);

#endif
