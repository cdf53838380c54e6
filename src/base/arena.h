/* Memory that is freed all at once. Allocation never returns NULL: it exceeds the budget. */
#ifndef SQEMA_BASE_ARENA_H
#define SQEMA_BASE_ARENA_H

#include "base/budget.h"

#include <string.h>

/* Under AddressSanitizer, each allocation is fenced and rewound memory is off limits. */
#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define ARENA_FENCE 16
#endif
#elif defined(__SANITIZE_ADDRESS__)
#define ARENA_FENCE 16
#endif
#ifdef ARENA_FENCE
#include <sanitizer/asan_interface.h>
#define ARENA_OPEN(memory, bytes) ASAN_UNPOISON_MEMORY_REGION(memory, bytes)
#define ARENA_SHUT(memory, bytes) ASAN_POISON_MEMORY_REGION(memory, bytes)
#else
#define ARENA_FENCE 0
#define ARENA_OPEN(memory, bytes) ((void)0)
#define ARENA_SHUT(memory, bytes) ((void)0)
#endif

typedef struct Chunk Chunk;

typedef struct {
    Budget *budget;
    Chunk *chunk;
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
    const size_t taken = (bytes + ARENA_FENCE + 7U) & ~(size_t)7U;
    if (taken >= arena->room) {
        arena_grow(arena, taken);
    }
    void *memory = arena->next;
    arena->next += taken;
    arena->room -= taken;
    ARENA_OPEN(memory, bytes);
    return memory;
}

static inline void *arena_zeroed(Arena *arena, size_t bytes) {
    return memset(arena_take(arena, bytes), 0, bytes);
}

#define NEW(arena, Type) ((Type *)arena_zeroed(arena, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_zeroed(arena, sizeof(Type) * (count)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

static inline size_t smaller_of(size_t first, size_t second) {
    return first < second ? first : second;
}

void *arena_copy(Arena *arena, const void *source, size_t bytes);
char *arena_string(Arena *arena, const char *start, size_t length);

ArenaMark arena_mark(const Arena *arena);
void arena_rewind(Arena *arena, ArenaMark mark);
/* Also gives up the spare chunks of its budget. */
void arena_free(Arena *arena);

#endif
