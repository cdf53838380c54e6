/* Whole files, read and written under the budget. */
#ifndef SQEMA_REPL_SYSTEM_FILES_H
#define SQEMA_REPL_SYSTEM_FILES_H

#include "base/vector.h"

/* Returns an errno, or 0. */
int file_read_lines(Arena *arena, const char *path, Strings *lines);

/* Replaces the file all at once, or not at all, and keeps its owner and permissions. A link is
 * followed. A device, a pipe or a stream of this program is written to. Returns an errno, or 0. */
int file_replace(Arena *arena, const char *path, const char *bytes, size_t length);

/* Returns EEXIST if the name is taken, another errno, or 0. */
int file_create(Arena *arena, const char *path, const char *bytes, size_t length);

#endif
