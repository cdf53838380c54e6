/* The reader of frames. */
#ifndef SQEMA_SYNTAX_FRAME_H
#define SQEMA_SYNTAX_FRAME_H

#include "base/text.h"
#include "modal/frame.h"

const Frame *frame_read(Store *store, const char *text, Signature signature, Problem *problem);

#endif
