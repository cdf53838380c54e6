#include "base/table.h"

static TableEntry *slot_of(const Table *table, TableKey key) {
    size_t index = (size_t)hash_mix(0, key) & (table->capacity - 1);
    while (table->entries[index].key && table->entries[index].key != key) {
        index = (index + 1) & (table->capacity - 1);
    }
    return &table->entries[index];
}

const TableEntry *table_find_key(const Table *table, TableKey key) {
    const TableEntry *entry = table->count ? slot_of(table, key) : NULL;
    return entry && entry->key ? entry : NULL;
}

static void grow(Arena *arena, Table *table) {
    Table larger = {.count = table->count, .capacity = table->capacity ? 2 * table->capacity : 16};
    larger.entries = NEW_ARRAY(arena, TableEntry, larger.capacity);
    for (size_t n = 0; n < table->capacity; n++) {
        if (table->entries[n].key) {
            *slot_of(&larger, table->entries[n].key) = table->entries[n];
        }
    }
    *table = larger;
}

TableEntry *table_enter_key(Arena *arena, Table *table, TableKey key) {
    if (3 * table->count >= 2 * table->capacity) {
        grow(arena, table);
    }
    TableEntry *entry = slot_of(table, key);
    if (!entry->key) {
        entry->key = key;
        table->count++;
    }
    return entry;
}

bool table_add_key(Arena *arena, Table *table, TableKey key) {
    const size_t before = table->count;
    table_enter_key(arena, table, key);
    return table->count > before;
}
