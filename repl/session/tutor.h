/* The tutorial watches the learner's commands, which work as they always do. */
#ifndef SQEMA_REPL_SESSION_TUTOR_H
#define SQEMA_REPL_SESSION_TUTOR_H

#include "repl/session/call.h"
#include "repl/session/lessons.h"

/* Stages count from 1. NULL if there is none with this number. */
const Stage *tutor_stage_at(size_t number);

/* The lessons that have begun by this stage. */
size_t tutor_lessons_by(size_t stage);

void tutor_tell(Page *page, const char *text);
void tutor_set_task(Call *call);
bool tutor_on_course(const Call *call);

/* After a command has succeeded. `before` was the top of the history. */
void tutor_observe(Call *call, const HistoryEntry *before);

#endif
