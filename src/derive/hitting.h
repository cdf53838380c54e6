/* A smallest choice of items that together have every one of up to 64 marks. */
#ifndef SQEMA_DERIVE_HITTING_H
#define SQEMA_DERIVE_HITTING_H

#include "base/effort.h"
#include "derive/lemmas.h"

typedef uint64_t Marks;

enum { MOST_MARKS = 64 };

/* Earlier items are preferred. False if it takes more than `most` items, or too much effort. */
bool hitting_set(Arena *arena, Effort *effort, const Marks *items, size_t count, size_t most,
                 Numbers *chosen);

#endif
