/* One line of -e or of a list, from its text to its reply. */
#ifndef SQEMA_REPL_JOB_H
#define SQEMA_REPL_JOB_H

#include "repl/session/formats.h"
#include "repl/session/session.h"
#include "repl/system/input.h"

typedef struct {
    Session *session;
    Origin origin; /* has a name in a list */
    InputLine line;
    Format format;
    Style style;
    double started;
    const FrameClass *frames; /* the session's, unless the line names a logic */
    Limit limit;
    Outcome outcome;
    bool unwatched; /* one of a list that goes to a file or a pipe */
    bool is_title;  /* set if it may be one, and cleared if it is a goal */
} Job;

/* Nothing that it makes outlives it. */
Outcome job_run(Job *job);

#endif
