/* The history stack. It is a value, so a command that fails simply does not keep the new one. */
#ifndef SQEMA_REPL_SESSION_HISTORY_H
#define SQEMA_REPL_SESSION_HISTORY_H

#include "answer/answer.h"

typedef struct HistoryEntry {
    const struct HistoryEntry *earlier;
    size_t depth; /* from 1 */
    const char *command;
    const FrameClass *frames;     /* that are assumed, or NULL */
    const Derivation *derivation; /* NULL before the first goal */
    const Answer *answer;         /* once finished, or after a stuck `auto` */
    double seconds;
} HistoryEntry;

typedef struct Undone {
    const HistoryEntry *entry;
    const struct Undone *next;
} Undone;

typedef struct {
    const HistoryEntry *top;
    const Undone *undone;
} History;

void history_push(Arena *arena, History *history, HistoryEntry entry);

size_t history_undoable(History history);
size_t history_redoable(History history);
void history_undo(Arena *arena, History *history);
void history_redo(History *history);

/* The command that returns to a stage of the present derivation, or to one before it. */
const char *history_way_back(Arena *arena, History history, const Derivation *stage);

#endif
