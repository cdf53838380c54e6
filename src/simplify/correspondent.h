/* A frame condition in its two forms. */
#ifndef SQEMA_SIMPLIFY_CORRESPONDENT_H
#define SQEMA_SIMPLIFY_CORRESPONDENT_H

#include "firstorder/condition.h"
#include "kernel/frame_class.h"

typedef struct {
    const Condition *local;  /* x is free */
    const Condition *global; /* a sentence: the local condition at every world */
} Correspondent;

/* Both as a lecturer would write them. */
Correspondent simplify_correspondent(Arena *arena, const Condition *local);

/* Its local form alone. */
const Condition *simplify_local(Arena *arena, const Condition *local);

/* Both, made as short as can be found on the frames of the class, or on all frames for NULL. */
Correspondent shorten_correspondent(Store *store, const FrameClass *frames, const Condition *local);

/* A sentence alone, likewise. */
const Condition *shorten_sentence(Store *store, const FrameClass *frames,
                                  const Condition *sentence);

#endif
