#include "repl/session/history.h"

void history_push(Arena *arena, History *history, HistoryEntry entry) {
    entry.earlier = history->top;
    entry.depth = history_undoable(*history) + 1;
    *history = (History){arena_copy(arena, &entry, sizeof entry), NULL};
}

size_t history_undoable(History history) {
    return history.top ? history.top->depth : 0;
}

size_t history_redoable(History history) {
    size_t count = 0;
    for (const Undone *undone = history.undone; undone; undone = undone->next) {
        count++;
    }
    return count;
}

void history_undo(Arena *arena, History *history) {
    const Undone undone = {history->top, history->undone};
    *history = (History){history->top->earlier, arena_copy(arena, &undone, sizeof undone)};
}

void history_redo(History *history) {
    *history = (History){history->undone->entry, history->undone->next};
}

const char *history_way_back(Arena *arena, History history, const Derivation *stage) {
    const Derivations stages = derivation_stages(arena, stage);
    size_t count = 0;
    for (const HistoryEntry *entry = history.top; entry; entry = entry->earlier, count++) {
        if (!entry->derivation) {
            break;
        }
        const size_t length = derivation_length(entry->derivation);
        if (length < stages.count && stages.items[length] == entry->derivation) {
            return count == 1 ? "undo" : format_string(arena, "undo %zu", count);
        }
    }
    return "restart";
}
