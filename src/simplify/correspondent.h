/* A frame condition in its two forms. */
#ifndef SQEMA_SIMPLIFY_CORRESPONDENT_H
#define SQEMA_SIMPLIFY_CORRESPONDENT_H

#include "firstorder/condition.h"

typedef struct {
    const Condition *local;  /* x is free */
    const Condition *global; /* a sentence: the local condition at every world */
} Correspondent;

/* Both as a lecturer would write them. */
Correspondent simplify_correspondent(Arena *arena, const Condition *local);

#endif
