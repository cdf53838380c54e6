#include "base/arena.h"
#include "base/tuning.h"

#include <stdlib.h>

struct Chunk {
    Chunk *older;
    size_t bytes;
    char memory[];
};

void arena_grow(Arena *arena, size_t bytes) {
    Budget *budget = arena->budget;
    bytes = bytes < ARENA_CHUNK_BYTES ? ARENA_CHUNK_BYTES : bytes;
    if (bytes > MAX_WORK_BYTES - budget->bytes) {
        budget_exceed(budget, LIMIT_MEMORY);
    }
    Chunk *chunk = bytes == ARENA_CHUNK_BYTES ? budget->spare : NULL;
    if (chunk) {
        arena->budget->spare = chunk->older;
        arena->budget->spare_count--;
    } else {
        budget_check(budget);
        chunk = malloc(sizeof(Chunk) + bytes);
    }
    if (!chunk) {
        budget_exceed(budget, LIMIT_MEMORY);
    }
    budget->bytes += bytes;
    chunk->older = arena->chunk;
    chunk->bytes = bytes;
    arena->chunk = chunk;
    arena->next = chunk->memory;
    arena->room = bytes;
    ARENA_SHUT(arena->next, arena->room);
}

void *arena_copy(Arena *arena, const void *source, size_t bytes) {
    void *copy = arena_take(arena, bytes);
    return bytes ? memcpy(copy, source, bytes) : copy;
}

char *arena_string(Arena *arena, const char *start, size_t length) {
    char *copy = memcpy(arena_take(arena, length + 1), start, length);
    copy[length] = '\0';
    return copy;
}

ArenaMark arena_mark(const Arena *arena) {
    return (ArenaMark){arena->chunk, arena->next, arena->room};
}

void arena_rewind(Arena *arena, ArenaMark mark) {
    ARENA_SHUT(mark.next, arena->chunk == mark.chunk ? mark.room - arena->room : mark.room);
    while (arena->chunk != mark.chunk) {
        Chunk *chunk = arena->chunk;
        arena->chunk = chunk->older;
        arena->budget->bytes -=
            chunk->bytes < arena->budget->bytes ? chunk->bytes : arena->budget->bytes;
        /* A few chunks are kept, so that a list of ordinary formulas never calls malloc. */
        if (arena->budget->spare_count < ARENA_MOST_SPARE && chunk->bytes == ARENA_CHUNK_BYTES) {
            chunk->older = arena->budget->spare;
            arena->budget->spare = chunk;
            arena->budget->spare_count++;
            ARENA_SHUT(chunk->memory, chunk->bytes);
        } else {
            free(chunk);
        }
    }
    arena->next = mark.next;
    arena->room = mark.room;
}

void arena_free(Arena *arena) {
    arena_rewind(arena, (ArenaMark){0});
    for (; arena->budget->spare_count; arena->budget->spare_count--) {
        Chunk *chunk = arena->budget->spare;
        arena->budget->spare = chunk->older;
        free(chunk);
    }
}
