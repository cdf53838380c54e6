/* What options and `set` can change. */
#ifndef SQEMA_REPL_SETTINGS_H
#define SQEMA_REPL_SETTINGS_H

#include "explain/page.h"
#include "modal/read.h"
#include "strategy/solve.h"

typedef enum { COLOUR_AUTO, COLOUR_ALWAYS, COLOUR_NEVER } Colour;

typedef struct {
    bool json, ascii, steps, echo;
    Colour colour;
    RuleSet rules;
    Syntax syntax;
    double timeout;
    size_t width; /* 0: the terminal's, and no wrapping elsewhere */
} Settings;

/* The defaults for this locale. */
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

/* How to write for this file descriptor. */
Style settings_style(const Settings *settings, int descriptor);

#endif
