/* A move is data: a rule with its arguments. It prints as the command that a user would type. */
#ifndef SQEMA_KERNEL_MOVE_H
#define SQEMA_KERNEL_MOVE_H

#include "modal/formula.h"
#include "modal/notation.h"

typedef enum {
    RULE_AND,
    RULE_OR,
    RULE_BOX,
    RULE_DIA,
    RULE_UNOR,
    RULE_UNBOX,
    RULE_ACKERMANN,
    RULE_SWITCH,
    RULE_TRIVIAL,
    RULE_SIMPLIFY,
    RULE_SPLIT,
    RULE_BRANCH, /* only chooses the current branch */
    RULE_REWRITE,
    RULE_JOIN,
    RULE_MONOTONE,
    RULE_CASES,
    RULE_INSTANCES,
    RULE_NAME,
    RULE_SUBSTITUTE,
    RULE_MERGE,
    RULE_FIX,
    RULE_PUT,
    RULE_COFINAL,
    RULE_CLUSTERS,
    RULE_COUNT, /* not a rule */
} Rule;

/* Numbers start at 1; 0 and NULL mean that an argument is left out. */
typedef struct {
    Rule rule;
    size_t number;   /* an equation, or a branch */
    size_t position; /* an operand, or a second equation */
    const Symbol *variable;
    const Formula *formula; /* in negation normal form; for `rewrite`, an equation */
} Move;

typedef VEC(Move) Moves;

typedef enum {
    REFUSED_NOT,
    REFUSED_NO_EQUATION,
    REFUSED_NO_BRANCH,
    REFUSED_NO_POSITION,
    REFUSED_NEEDS_POSITION,
    REFUSED_SHAPE,
    REFUSED_NOT_NOMINAL,
    REFUSED_ABSENT,
    REFUSED_NOT_ISOLATED,
    REFUSED_NO_DEFINITION,
    REFUSED_SELF_REFERENCE,
    REFUSED_MIXED,
    REFUSED_NO_CHANGE,
    REFUSED_UNPROVED,
    REFUSED_UNPROVED_CONVERSE,
    REFUSED_UNLIKE,
    REFUSED_FOREIGN,
    REFUSED_SCATTERED,
    REFUSED_TOO_MANY,
    REFUSED_CLASS,
    REFUSED_NOT_BASIC,
    REFUSED_NOT_CLOSED,
    REFUSED_NOT_COFINAL,
    REFUSED_LARGE_CLUSTER,
} RefusalKind;

/* Which side condition failed, and where. */
typedef struct {
    RefusalKind kind;
    size_t number;
    const Formula *part;
} Refusal;

/* The arguments that a rule cannot do without. */
typedef struct {
    bool number, variable, formula;
} RuleArguments;

const char *rule_name(Rule rule);
RuleArguments rule_arguments(Rule rule);

bool rule_is_extended(Rule rule);

const char *move_string(Arena *arena, Notation notation, Move move);

#endif
