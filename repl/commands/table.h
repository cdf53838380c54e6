/* The one table of commands, which drives dispatch, help, completion and the manual. */
#ifndef SQEMA_REPL_COMMANDS_TABLE_H
#define SQEMA_REPL_COMMANDS_TABLE_H

#include "repl/session/call.h"

typedef enum {
    GROUP_START,
    GROUP_RULES,
    GROUP_EXTENDED,
    GROUP_LOGICS,
    GROUP_AUTOMATIC,
    GROUP_HISTORY,
    GROUP_EXPLAIN,
    GROUP_FRAMES,
    GROUP_FILES,
    GROUP_SHELL,
} Group;

typedef enum {
    EFFECT_LOOKS,   /* `load` passes over it */
    EFFECT_DERIVES, /* `load` carries it out */
    EFFECT_OUTSIDE, /* it touches files or the shell itself, so `load` refuses it */
} Effect;

/* False if the command failed; then nothing that it changed is kept. */
typedef bool Action(Call *call);

struct Command {
    const char *name;
    const char *alias; /* may be NULL */
    const char *arguments;
    const char *summary;
    Group group;
    Effect effect;
    bool needs_goal;
    Action *action;
    const char *details; /* for help; a rule has these in the rulebook */
};

const Command *commands(size_t *count);
const char *command_usage(Arena *arena, const Command *command);

/* By name or alias, in any letter case. NULL if there is none. */
const Command *command_named(const char *word, size_t length);

/* False if the command is not a rule. */
bool command_rule(const Command *command, Rule *rule);

Action do_rule, do_branch;                                           /* rules.c */
Action do_auto, do_eliminate, do_step;                               /* automatic.c */
Action do_undo, do_redo, do_restart, do_history, do_show, do_result; /* derivation.c */
Action do_hint, do_moves, do_why, do_proof, do_classify;             /* explanations.c */
Action do_check, do_counter, do_frame;                               /* frames.c */
Action do_assume, do_logics;                                         /* logics.c */
Action do_compare;                                                   /* compare.c */
Action do_save, do_load;                                             /* files.c */
Action do_export;                                                    /* export.c */
Action do_goal, do_example;                                          /* start.c */
Action do_tutorial, do_next;                                         /* tutorial.c */
Action do_demo;                                                      /* demo.c */
Action do_help, do_set, do_quit;                                     /* shell.c */

#endif
