/* The text of the tutorial. A lesson is one or more stages, each with a task. */
#ifndef SQEMA_REPL_SESSION_LESSONS_H
#define SQEMA_REPL_SESSION_LESSONS_H

#include <stddef.h>

typedef enum {
    TASK_SEPARATE, /* no conjunction is left on the right */
    TASK_ISOLATE,  /* a variable stands alone on the right */
    TASK_FINISH,   /* with the core rules */
    TASK_GET_STUCK,
    TASK_ASK_WHY,
    TASK_ASSUME,
    TASK_FINISH_ANYHOW,
    TASK_ASK_VALID,
    TASK_DERIVE,
    TASK_COMPARE,
    TASK_DEFINE,
    TASK_FIND_UNDEFINABLE,
} Task;

typedef struct {
    const char *title;  /* NULL if it continues the lesson */
    const char *text;   /* paragraphs, a line each */
    const char *setup;  /* commands, a line each; NULL if it continues */
    const char *prompt; /* the task in words */
    Task task;
    const char *moral; /* said when a lesson's last task is done */
} Stage;

const Stage *tutorial_stages(size_t *count);

/* The scripts in examples/, which `demo` finds by name. */
#define EXAMPLE_SCRIPTS                                                           \
    "lecture-correspondence lecture-definability lecture-failure lecture-logics " \
    "paper-3.1 paper-3.2 paper-3.3"

#endif
