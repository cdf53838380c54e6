/* The frames of a construction, in words. */
#ifndef SQEMA_EXPLAIN_ROWS_H
#define SQEMA_EXPLAIN_ROWS_H

#include "check/construction.h"
#include "explain/page.h"
#include "modal/frame.h"

/* A frame with a name for each of its worlds and rows. */
typedef struct {
    RowFrame frame;
    Strings names;
} NamedFrame;

/* The frames between which validity passes, as a reply and a picture name them. */
typedef struct {
    NamedFrame inside[2];
    size_t count;
    NamedFrame outside;
} NamedTransfer;

NamedTransfer named_transfer(Arena *arena, const Construction *construction);

/* "a sees b; b sees nothing", or "(ℕ, <): …" */
const char *named_frame_text(const Page *page, const NamedFrame *named);

/* Of a frame without rows. */
const Frame *finite_frame_of(Arena *arena, const NamedFrame *named);

#endif
