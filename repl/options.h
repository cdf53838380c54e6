/* The command line. */
#ifndef SQEMA_REPL_OPTIONS_H
#define SQEMA_REPL_OPTIONS_H

#include "repl/session/formats.h"
#include "repl/session/settings.h"

enum { MOST_ASSUMED = 64 };

typedef struct {
    Settings settings;
    const char *assumed[MOST_ASSUMED];
    size_t assumed_count;
    const char *formula, *batch;
    Format format;
    bool intuitionistic;
    bool stay; /* in the shell, after the scripts */
    char *const *scripts;
    size_t script_count;
} Options;

typedef enum { OPTIONS_RUN, OPTIONS_ANSWERED, OPTIONS_WRONG } OptionsOutcome;

/* Prints the help, the version or what is wrong, as the case may be. */
OptionsOutcome options_read(int count, char **arguments, Options *options);

#endif
