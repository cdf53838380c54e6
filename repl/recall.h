/* The lines that were typed, kept between runs under XDG_STATE_HOME. */
#ifndef SQEMA_REPL_RECALL_H
#define SQEMA_REPL_RECALL_H

#include <limits.h>

typedef struct {
    char path[PATH_MAX]; /* empty once the file has proved unwritable */
} Recall;

void recall_open(Recall *recall);
void recall_add(Recall *recall, const char *line);

#endif
