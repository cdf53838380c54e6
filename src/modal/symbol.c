#include "modal/symbol.h"

#include "base/table.h"
#include "base/text.h"
#include "base/utf8.h"

/* One byte each: the sort, the initial, the length, then the next five letters. */
static uint64_t rank_of(Sort sort, const char *name, size_t length) {
    uint64_t rank = (uint64_t)sort << 8U | (unsigned char)name[0];
    rank = rank << 8U | (length < 255 ? length : 255);
    for (size_t n = 1; n <= 5; n++) {
        rank = rank << 8U | (n < length ? (unsigned char)name[n] : 0U);
    }
    return rank;
}

const Symbol *symbol_new(Store *store, Sort sort, const char *name) {
    const size_t length = strlen(name);
    uint64_t hash = hash_mix(1, sort);
    for (size_t n = 0; n < length; n++) {
        hash = hash_mix(hash, (unsigned char)name[n]);
    }
    for (const Shared *old = store_chain(store, hash); old; old = old->next) {
        const Symbol *symbol = (const Symbol *)old;
        if (old->hash == hash && old->kind == SHARED_SYMBOL && symbol->sort == sort &&
            strcmp(symbol->name, name) == 0) {
            return symbol;
        }
    }
    const Symbol *with_loops =
        length && name[length - 1] == '!'
            ? symbol_new(store, sort, arena_string(&store->arena, name, length - 1))
            : NULL;
    Symbol *symbol = arena_take(&store->arena, sizeof(Symbol) + length + 1);
    symbol->sort = sort;
    symbol->with_loops = with_loops;
    symbol->rank = rank_of(sort, name, length);
    memcpy(symbol->name, name, length + 1);
    store_reserve(store);
    store_share(store, &symbol->shared, SHARED_SYMBOL, hash);
    return symbol;
}

const Symbol *relation_without_loops(Store *store, const Symbol *relation) {
    return symbol_new(store, SORT_RELATION, format_string(&store->arena, "%s!", relation->name));
}

bool name_is_nominal(const char *name) {
    return name[0] >= 'i' && name[0] <= 'k' && !name[1 + count_while(name + 1, is_digit)];
}
