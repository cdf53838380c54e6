/* A map from addresses or hashes to a pointer and a number, in an arena. A zeroed table is empty.
 */
#ifndef SQEMA_BASE_TABLE_H
#define SQEMA_BASE_TABLE_H

#include "base/arena.h"

/* It has 64 bits even where an address has 32, since callers trust hashes not to collide. */
typedef uint64_t TableKey;

typedef struct {
    TableKey key;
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
const TableEntry *table_find_key(const Table *table, TableKey key);

/* The key's entry, zeroed if new. It moves when another key is entered. */
TableEntry *table_enter_key(Arena *arena, Table *table, TableKey key);

/* Uses the table as a set; false if the key was there already. */
bool table_add_key(Arena *arena, Table *table, TableKey key);

/* The same three, for an address or for what hash_key() gives. */
#define TABLE_KEY(key) _Generic((key), TableKey : (key), default : (TableKey)(uintptr_t)(key))
#define table_find(table, key) table_find_key(table, TABLE_KEY(key))
#define table_enter(arena, table, key) table_enter_key(arena, table, TABLE_KEY(key))
#define table_add(arena, table, key) table_add_key(arena, table, TABLE_KEY(key))

/* A hash as a key. Two hashes may rarely share one. */
static inline TableKey hash_key(uint64_t hash) {
    return hash | 1U;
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
