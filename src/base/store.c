#include "base/store.h"

#include <stdlib.h>

void store_init(Store *store) {
    *store = (Store){.arena.budget = &store->budget, .scratch.budget = &store->budget};
}

void store_free(Store *store) {
    arena_free(&store->arena);
    arena_free(&store->scratch);
    free((void *)store->buckets);
}

static Shared **bucket_of(const Store *store, uint64_t hash) {
    return &store->buckets[hash & (store->bucket_count - 1)];
}

static void link_value(Store *store, Shared *value) {
    Shared **bucket = bucket_of(store, value->hash);
    value->next = *bucket;
    *bucket = value;
}

void store_reserve(Store *store) {
    if (store->shared_count < store->bucket_count) {
        return;
    }
    const size_t count = store->bucket_count ? 4 * store->bucket_count : 1024;
    Shared **buckets = calloc(count, sizeof(Shared *));
    if (!buckets) {
        budget_exceed(&store->budget, LIMIT_MEMORY);
    }
    free((void *)store->buckets);
    store->buckets = buckets;
    store->bucket_count = count;
    for (Shared *value = store->newest; value; value = value->older) {
        link_value(store, value);
    }
}

void store_share(Store *store, Shared *value, SharedKind kind, uint64_t hash) {
    *value = (Shared){.older = store->newest, .hash = hash, .kind = kind};
    link_value(store, value);
    store->newest = value;
    store->shared_count++;
}

StoreMark store_mark(const Store *store) {
    return (StoreMark){arena_mark(&store->arena), arena_mark(&store->scratch), store->newest};
}

void store_rewind(Store *store, StoreMark mark) {
    while (store->newest != mark.newest) {
        const Shared *value = store->newest;
        Shared **link = bucket_of(store, value->hash);
        while (*link != value) {
            link = &(*link)->next;
        }
        *link = value->next;
        store->newest = value->older;
        store->shared_count--;
    }
    arena_rewind(&store->arena, mark.arena);
    arena_rewind(&store->scratch, mark.scratch);
}
