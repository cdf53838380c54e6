/* An error as the user sees it: where, why, and the place marked in their own text. */
#ifndef SQEMA_REPL_SESSION_COMPLAINT_H
#define SQEMA_REPL_SESSION_COMPLAINT_H

#include "explain/page.h"

/* Where a line came from. Without a name, the user has just typed it. */
typedef struct {
    const char *name;
    size_t number;
} Origin;

typedef struct {
    Origin origin;
    const char *line;
    Problem problem;
    bool pointed; /* the problem is at one place in the line, not with the command as a whole */
} Complaint;

/* From 1, in characters. */
size_t complaint_column(const Complaint *complaint);

/* "file:line:column: message", or the bare message. */
const char *complaint_message(Arena *arena, const Complaint *complaint);

void show_complaint(Page *page, const Complaint *complaint);

#endif
