/* The reader of frames: "0>1 1>2>0 a:2>2 f:0>1,2 3", or "R = {(u,v), (v,w)}", with any valuation
 * as "p:1,2", "V(p) = {1,2}" or "V(1) = {p,q}". */
#ifndef SQEMA_SYNTAX_FRAME_H
#define SQEMA_SYNTAX_FRAME_H

#include "base/text.h"
#include "modal/frame.h"

typedef struct {
    const Frame *frame;  /* NULL if there is a problem */
    bool valued;         /* the text gives a valuation, if only an empty one */
    Valuation valuation; /* of the atoms that it names */
    Problem problem;
} ParsedFrame;

/* Over the given relations, and any others that have an edge. The goal's atoms help to tell a
 * variable from a world. */
ParsedFrame frame_read(Store *store, const char *text, Signature signature, const Formula *goal);

#endif
