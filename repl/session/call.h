/* One command being carried out: what it may read and change, and the reply that it builds. */
#ifndef SQEMA_REPL_SESSION_CALL_H
#define SQEMA_REPL_SESSION_CALL_H

#include "define/definability.h"
#include "export/picture.h"
#include "repl/session/complaint.h"
#include "repl/session/history.h"
#include "repl/session/host.h"
#include "repl/session/settings.h"
#include "syntax/frame.h"

typedef struct Command Command;
typedef struct Demo Demo;

typedef struct {
    size_t stage; /* from 1; 0 outside the tutorial */
    const Goal *goal;
    bool waiting; /* the lesson is done, and `next` starts another */
} Tutorial;

/* All that a command can change. It is copied back only if the command succeeds. */
typedef struct {
    History history;
    Settings settings;
    const Picture *picture;   /* of the frame last shown */
    const ParsedFrame *frame; /* the last that was given to `frame` */
    /* What `define` found, which `export` writes while its picture is the last. */
    const Definability *defined;
    const Picture *defined_picture;
    Tutorial tutorial;
    const Demo *demo;
    bool playing;     /* the demo is waiting for a key */
    bool ended_stuck; /* an earlier goal did */
    bool quit;
} Shell;

typedef struct {
    Store *store;
    Arena *arena;
    Catalogue *catalogue;
    const Host *host;
    bool interactive; /* someone is at the keys */
    bool from_saved_file;
    bool class_is_literal; /* in formats 1 and 2, what is assumed of R is not of a goal's R_a */
    Shell shell;
    double started;

    const Command *command;
    const char *usage;
    const char *line; /* without its comment */
    const char *at;   /* the arguments not yet taken */

    Page page;   /* its arena lasts for this turn only, so `shell` must hold nothing from it */
    Truth valid; /* what is known of the goal, to be told even if the command meets a limit */
    Complaint complaint; /* has a message if the command failed */
    Text extras;         /* further JSON fields, after an opening brace */
} Call;

#define NO_GOAL_YET "There is no goal yet. Type a formula, such as []p -> p, or try: example"

/* These fail the command, and return false. The first points at part of the line. */
bool call_fail_at(Call *call, const char *place, size_t length, const char *format, ...)
    PRINTF_LIKE(4);
bool call_fail(Call *call, const char *format, ...) PRINTF_LIKE(2);

/* For a problem that a reader found in `text`, a part of the line. */
bool call_fail_reading(Call *call, const char *text, Problem problem);

/* Taking arguments. Each returns false, having failed the command, if there is no such argument. */
bool call_has_argument(Call *call);
bool call_has_number(Call *call);
const char *call_word(Call *call); /* "" at the end */
bool call_number(Call *call, size_t *number);
bool call_variable(Call *call, const Symbol **variable);
bool call_path(Call *call, const char **path);
bool call_end(Call *call);

static inline const Derivation *call_derivation(const Call *call) {
    return call->shell.history.top ? call->shell.history.top->derivation : NULL;
}

static inline const FrameClass *call_frames(const Call *call) {
    return call->shell.history.top ? call->shell.history.top->frames : NULL;
}

/* Makes a history entry. The answer is worked out and shown if the derivation is finished. */
void call_advance(Call *call, const Derivation *derivation);

/* The same at the end of a search, whose answer is at hand and is shown even if it is stuck. */
void call_conclude(Call *call, const Answer *answer);

/* Keeps a picture of a frame on which the goal is valid, or of a model that refutes it. */
void call_picture_frame(Call *call, const Frame *frame, const Model *model);

/* The answer that the derivation has, or that `auto` would reach from here. */
const Answer *call_answer(Call *call);

/* Keeps what has since been learnt of the answer that the history has on top, if that is this one.
 */
void call_refine_answer(Call *call, const Answer *answer);

#endif
