/* What options and `set` can change. */
#ifndef SQEMA_REPL_SESSION_SETTINGS_H
#define SQEMA_REPL_SESSION_SETTINGS_H

#include "strategy/solve.h"
#include "syntax/formula.h"

typedef enum { COLOUR_AUTO, COLOUR_ALWAYS, COLOUR_NEVER } Colour;

/* What -e and lists ask of each line. */
typedef enum { REQUEST_SOLVE, REQUEST_VALID, REQUEST_DERIVE, REQUEST_DEFINE } Request;

typedef struct {
    bool json, ascii, steps, echo;
    bool proof, why; /* for -e and lists */
    Request request;
    Colour colour;
    RuleSet rules;
    Syntax syntax;
    double timeout;
    size_t width; /* 0: the terminal's, and no wrapping elsewhere */
} Settings;

Settings settings_default(void);

/* Returns what is wrong with the name or the value, or NULL. */
const char *settings_set(Settings *settings, const char *name, const char *value);

typedef struct {
    const char *name;
    const char *values; /* separated by blanks */
    const char *meaning;
} SettingInfo;

const SettingInfo *settings_list(size_t *count);
const char *settings_value(Arena *arena, const Settings *settings, size_t index);

#endif
