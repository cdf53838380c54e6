/* Conditions on frames: first-order logic with paths and fixed points.
 *
 * Variables are numbers, and the number decides the name: 0 is x, 1 is y, and so on. A binder's
 * variables are higher than any that is in scope around it. Set variables are numbered likewise. */
#ifndef SQEMA_FIRSTORDER_CONDITION_H
#define SQEMA_FIRSTORDER_CONDITION_H

#include "modal/signature.h"

typedef uint32_t Var;
typedef VEC(Var) Vars;

/* The length of a path: a number of steps, or one of these. */
enum { STEPS_PLUS = 0x7FFFFFFE, STEPS_STAR = 0x7FFFFFFF };

typedef enum {
    C_TRUE,
    C_FALSE,
    C_RELATED, /* relation, steps; vars are the arguments */
    C_EQUAL,
    C_MEMBER, /* set; one argument */
    C_NOT,
    C_AND,
    C_OR,
    C_IMPLIES,
    C_IFF,
    C_FORALL, /* vars are bound in the one part */
    C_EXISTS,
    C_LFP, /* set; vars[0] is bound in the one part, and vars[1] is the argument */
    C_GFP,
} ConditionKind;

typedef struct Condition Condition;

struct Condition {
    ConditionKind kind;
    uint32_t steps;
    uint32_t set;
    const Symbol *relation;
    const Var *vars;
    size_t arity;
    const Condition *const *parts;
    size_t count;
    /* Worked out by condition_new(): */
    size_t size;
    Var extent; /* above every variable in it */
    uint32_t set_extent;
    bool first_order;
};

typedef VEC(const Condition *) Conditions;

/* Copies the model, with its variables and its list of parts. */
const Condition *condition_new(Arena *arena, Condition model);

const Condition *condition_constant(bool value);
const Condition *condition_related(Arena *arena, const Symbol *relation, uint32_t steps, Var from,
                                   Var to);
static inline const Condition *condition_same(Arena *arena, Var first, Var second) {
    return condition_new(arena,
                         (Condition){.kind = C_EQUAL, .vars = (Var[]){first, second}, .arity = 2});
}

const Condition *condition_binary(Arena *arena, ConditionKind kind, const Condition *left,
                                  const Condition *right);

/* These three absorb ⊤ and ⊥, and flatten what they can. */
const Condition *condition_not(Arena *arena, const Condition *part);
const Condition *condition_junction(Arena *arena, ConditionKind kind, const Condition *const *parts,
                                    size_t count);
/* Binds `count` variables, from `first` up. */
const Condition *condition_quantified(Arena *arena, ConditionKind kind, Var first, size_t count,
                                      const Condition *body);

/* A node like `model`, with other parts. */
const Condition *condition_rebuild(Arena *arena, const Condition *model,
                                   const Condition *const *parts);

/* Variable v becomes map[v] if it is below `count`; the others are renumbered from `next` up. */
const Condition *condition_rename(Arena *arena, const Condition *condition, const Var *map,
                                  size_t count, Var next);

/* The last variable in scope, `last`, becomes `other`; those bound inside start from `next`. */
const Condition *condition_replace_last(Arena *arena, const Condition *condition, Var last,
                                        Var other, Var next);

/* A sentence that has left x unused, with its variables renumbered from x. */
static inline const Condition *condition_from_x(Arena *arena, const Condition *sentence) {
    return condition_rename(arena, sentence, &(Var){0}, 1, 0);
}

/* The variables below `limit` that occur, in order of appearance. */
Vars condition_free(Arena *arena, const Condition *condition, Var limit);

const Condition *condition_with_relation(Arena *arena, const Condition *condition,
                                         const Symbol *from, const Symbol *to);

/* What a reader has to take in: its atoms and its bound variables, with Rⁿ as n atoms. */
size_t condition_weight(const Condition *condition);

bool condition_equal(const Condition *a, const Condition *b);

static inline bool condition_is_fixed_point(const Condition *condition) {
    return condition->kind == C_LFP || condition->kind == C_GFP;
}

static inline bool condition_is_quantified(const Condition *condition) {
    return condition->kind == C_FORALL || condition->kind == C_EXISTS;
}

/* The parts of a condition read as a conjunction or a disjunction, of one part if need be. */
Conditions condition_parts(Arena *arena, const Condition *condition, ConditionKind kind);

/* Adds its relations. Returns an atom whose relation has other places there, or NULL. */
const Condition *condition_signature(Arena *arena, const Condition *condition,
                                     Signature *signature);

#endif
