/* A map from addresses to a pointer and a number, in an arena. A zeroed table is empty. */
#ifndef SQEMA_BASE_TABLE_H
#define SQEMA_BASE_TABLE_H

#include "base/arena.h"

typedef struct {
    const void *key;
    union {
        const void *pointer;
        void *mutable;
    };
    size_t number;
} TableEntry;

typedef struct {
    TableEntry *entries;
    size_t count, capacity;
} Table;

/* NULL if the key is absent. */
const TableEntry *table_find(const Table *table, const void *key);

/* The key's entry, zeroed if new. It moves when another key is entered. */
TableEntry *table_enter(Arena *arena, Table *table, const void *key);

/* Uses the table as a set; false if the key was there already. */
bool table_add(Arena *arena, Table *table, const void *key);

/* A hash as a key. Two hashes may rarely share one. */
static inline const void *hash_key(uint64_t hash) {
    return (const void *)(uintptr_t)(hash | 1U); // NOLINT(performance-no-int-to-ptr): never read
}

static inline uint64_t hash_mix(uint64_t hash, uint64_t value) {
    hash = (hash ^ value) * 0x9E3779B97F4A7C15U;
    return hash ^ (hash >> 29U);
}

/* The next number of a repeatable pseudo-random sequence. */
static inline uint64_t random_next(uint64_t *state) {
    *state += 0x632BE59BD9B4E019U;
    return hash_mix(hash_mix(*state, 1), 2);
}

#endif
