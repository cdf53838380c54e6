/* Writing to what cannot be replaced: a device, a pipe, or a descriptor that is open already.
 * Its reader may be slow, so every wait is under the budget. */
#ifndef SQEMA_REPL_SYSTEM_STREAMS_H
#define SQEMA_REPL_SYSTEM_STREAMS_H

#include "base/arena.h"

enum { NO_DESCRIPTOR = -1 };

/* The descriptor that the path stands for, as /dev/fd/3 does, or the file that output goes to. */
int stream_descriptor(const char *path);

/* These two return an errno, or 0. */
int stream_write(Budget *budget, int descriptor, const char *bytes, size_t length);
int stream_write_to(Arena *arena, const char *path, const char *bytes, size_t length);

#endif
