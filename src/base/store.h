/* The owner of everything a computation makes: an arena, its budget and the shared values.
 * Rewinding forgets all that was made since a mark, so failed work leaves no trace. */
#ifndef SQEMA_BASE_STORE_H
#define SQEMA_BASE_STORE_H

#include "base/arena.h"

typedef enum {
    SHARED_SYMBOL,
    SHARED_FORMULA,
    SHARED_VERDICT,
    SHARED_STATEMENT,
    SHARED_JUDGEMENT
} SharedKind;

/* The first member of every value that exists only once. The hash depends on content alone,
 * never on an address, so results that use it are repeatable. */
typedef struct Shared {
    struct Shared *next;
    struct Shared *older;
    uint64_t hash;
    SharedKind kind;
} Shared;

typedef struct {
    Budget budget;
    Arena arena;
    Arena scratch; /* for what a function makes and rewinds before it returns */
    Shared **buckets;
    size_t bucket_count, shared_count;
    Shared *newest;

} Store;

typedef struct {
    ArenaMark arena, scratch;
    Shared *newest;
} StoreMark;

/* A store must not move once it is initialised. */
void store_init(Store *store);
void store_free(Store *store);

/* The chain, linked by `next`, that holds every value with this hash. */
static inline const Shared *store_chain(const Store *store, uint64_t hash) {
    return store->bucket_count ? store->buckets[hash & (store->bucket_count - 1)] : NULL;
}

/* Makes room first, so that the next two store_share() calls cannot be cut short. */
void store_reserve(Store *store);
void store_share(Store *store, Shared *value, SharedKind kind, uint64_t hash);

StoreMark store_mark(const Store *store);
void store_rewind(Store *store, StoreMark mark);

#endif
