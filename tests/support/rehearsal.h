/* A whole session on a host in memory, with every reply examined. It needs no test library, so the
 * fuzz targets use it too. Only one may be open at a time. */
#ifndef SQEMA_TESTS_REHEARSAL_H
#define SQEMA_TESTS_REHEARSAL_H

#include "repl/session/session.h"

typedef struct {
    Session session;
    Host host;
    Store notes;       /* what the host has heard, and its files */
    double timeout;    /* which no command may change */
    const char *reply; /* to the last line, from both streams */
    const char *state; /* the goal, the branches and the result in the last JSON reply */
    bool accepted;     /* the last line was */
} Rehearsal;

/* It must not move once it is open. False if there is no memory. */
bool rehearsal_open(Rehearsal *rehearsal, Settings settings);
void rehearsal_close(Rehearsal *rehearsal);

/* Runs the line, and says what was wrong with its reply or its effect; NULL if nothing was. */
const char *rehearse(Rehearsal *rehearsal, const char *line);

/* One JSON object on one line. */
bool is_json_line(const char *text);

#endif
