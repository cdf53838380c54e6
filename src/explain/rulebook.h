/* Each rule in words, for help, hints and exports. */
#ifndef SQEMA_EXPLAIN_RULEBOOK_H
#define SQEMA_EXPLAIN_RULEBOOK_H

#include "kernel/move.h"

typedef struct {
    const char *title;
    const char *from, *to; /* its schema */
    const char *proviso;   /* may be NULL */
    const char *effect;    /* what the move achieves, as a clause */
    const char *remarks;   /* for help */
    const char *example;   /* commands, a line each; the last one uses the rule */
} RuleText;

const RuleText *rule_text(Rule rule);

#endif
