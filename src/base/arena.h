/* Memory that is freed all at once. Allocation never returns NULL: it exceeds the budget. */
#ifndef SQEMA_BASE_ARENA_H
#define SQEMA_BASE_ARENA_H

#include "base/budget.h"

#include <string.h>

typedef struct Chunk Chunk;

typedef struct {
    Budget *budget;
    Chunk *chunk;
    Chunk *spare;
    size_t spare_count;
    char *next;
    size_t room;
} Arena;

typedef struct {
    Chunk *chunk;
    char *next;
    size_t room;
} ArenaMark;

void arena_grow(Arena *arena, size_t bytes);

/* Uninitialised memory, aligned for pointers and doubles. */
static inline void *arena_take(Arena *arena, size_t bytes) {
    bytes = (bytes + 7U) & ~(size_t)7U;
    if (bytes >= arena->room) {
        arena_grow(arena, bytes);
    }
    void *memory = arena->next;
    arena->next += bytes;
    arena->room -= bytes;
    return memory;
}

static inline void *arena_zeroed(Arena *arena, size_t bytes) {
    return memset(arena_take(arena, bytes), 0, bytes);
}

#define NEW(arena, Type) ((Type *)arena_zeroed(arena, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_zeroed(arena, sizeof(Type) * (count)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

void *arena_copy(Arena *arena, const void *source, size_t bytes);
char *arena_string(Arena *arena, const char *start, size_t length);

ArenaMark arena_mark(const Arena *arena);
void arena_rewind(Arena *arena, ArenaMark mark);
void arena_free(Arena *arena);

#endif
