/* What a command is. One table of them drives dispatch, help, completion and the manual. */
#ifndef SQEMA_REPL_SESSION_COMMAND_H
#define SQEMA_REPL_SESSION_COMMAND_H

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

/* The table itself is in repl/commands, beside the actions. */
const Command *commands(size_t *count);

bool command_is(const Command *command, const char *name);
const char *command_usage(Arena *arena, const Command *command);

/* By name or alias, in any letter case. NULL if there is none. */
const Command *command_named(const char *word, size_t length);

/* False if the command is not a rule. */
bool command_rule(const Command *command, Rule *rule);

#endif
