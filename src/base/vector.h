/* Growable arrays in an arena. A zeroed vector is empty. */
#ifndef SQEMA_BASE_VECTOR_H
#define SQEMA_BASE_VECTOR_H

#include "base/arena.h"

#define VEC(Type)               \
    struct {                    \
        Type *items;            \
        size_t count, capacity; \
    }

static inline void *vector_grown(Arena *arena, const void *items, size_t count, size_t *capacity,
                                 size_t item_bytes) {
    *capacity = count < 2 ? 4 : 2 * count;
    void *larger = arena_take(arena, *capacity * item_bytes);
    return count && items ? memcpy(larger, items, count * item_bytes) : larger;
}

/* The value must not itself push onto the same vector. */
#define VEC_PUSH(arena, vector, ...)                                                   \
    do {                                                                               \
        if ((vector).count >= (vector).capacity) {                                     \
            (vector).items = vector_grown(arena, (vector).items, (vector).count,       \
                                          &(vector).capacity, sizeof *(vector).items); \
        }                                                                              \
        (vector).items[(vector).count] = (__VA_ARGS__);                                \
        (vector).count++;                                                              \
    } while (0)

#define VEC_REMOVE(vector, index)                                       \
    do {                                                                \
        (vector).count--;                                               \
        memmove((vector).items + (index), (vector).items + (index) + 1, \
                ((vector).count - (index)) * sizeof *(vector).items);   \
    } while (0)

typedef VEC(const char *) Strings;

#endif
