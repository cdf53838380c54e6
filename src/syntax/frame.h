/* The reader of frames: "0>1 1>2>0 a:2>2 f:0>1,2 3", or "R = {(u,v), (v,w)}", with any valuation
 * as "p:1,2" or "V(p) = {1,2}". */
#ifndef SQEMA_SYNTAX_FRAME_H
#define SQEMA_SYNTAX_FRAME_H

#include "base/text.h"
#include "modal/frame.h"

typedef struct {
    const Frame *frame;  /* NULL if there is a problem */
    Valuation valuation; /* of the atoms that the text gives one */
    Problem problem;
} ParsedFrame;

/* Over the given relations, and the atoms of the goal. */
ParsedFrame frame_read(Store *store, const char *text, Signature signature, const Formula *goal);

#endif
