/* The working form of the prover and the simplifier, after Peirce's existential graphs. A block
 * says:
 *
 *     there are `vars` such that all `atoms` hold and none of the `denials` does.
 *
 * With that one shape, ∀y (A → B ∨ C) is the denial of the block [y | A | B, C]; premises, guards
 * and conclusions need no rules of their own. Blocks are changed in place, and each variable is
 * bound in one place only. */
#ifndef SQEMA_GRAPH_GRAPH_H
#define SQEMA_GRAPH_GRAPH_H

#include "base/insist.h"
#include "firstorder/condition.h"

typedef struct {
    ConditionKind kind; /* C_RELATED, C_EQUAL, C_MEMBER or C_LFP */
    uint32_t steps;     /* of C_RELATED */
    uint32_t set;       /* of C_MEMBER */
    union {
        const Symbol *relation;
        const Condition *fixed_point; /* its free variables, from 0, stand for the arguments */
        const void *key;
    };
    Var *args;
    size_t arity;
} Atom;

typedef VEC(Atom) Atoms;
typedef struct Block Block;
typedef VEC(Block *) Blocks;

struct Block {
    Vars vars;
    Atoms atoms;
    Blocks denials;
    /* Set by graph_normalise(). Removing things leaves them too large, which is safe. */
    Vars free;
    size_t size;
    bool settled; /* the simplifier found nothing to remove in it last time */
};

/* Scratch space for each variable. */
typedef struct {
    Var alias;
    const Block *owner;
    size_t stamp;
    size_t atom_uses, denial_uses;
    size_t atom, other_atom, denial; /* where it was last seen */
    size_t component; /* leads to the first variable of the block that it is linked to */
    Var name;
} VarInfo;

typedef struct {
    Arena *arena;
    VEC(VarInfo) vars;
    Conditions fixed_points; /* each once, so that atoms can compare pointers */
    size_t copied;           /* symbols that were doubled to spell out ↔ */
    bool has_closure;
    size_t stamp;
} Graph;

/* graph.c */

/* The first `free` variables of the graph are the free ones of its conditions. */
Graph graph_new(Arena *arena, Var free);
Var graph_variable(Graph *graph);

/* Adds the condition, or its negation, to what the block says. */
void graph_add(Graph *graph, Block *block, const Condition *condition, Var free, bool positive);
Block *graph_deny(Graph *graph, Block *block);

static inline VarInfo *graph_info(const Graph *graph, Var var) {
    insist(var < graph->vars.count);
    return &graph->vars.items[var];
}

bool atom_mentions(const Atom *atom, Var var);
bool atom_equal(const Atom *a, const Atom *b);

bool block_has_free(const Block *block, Var var);

/* Fills in the uses of the block's own variables. Its denials' free variables must be known. */
void block_count_uses(Graph *graph, const Block *block);

static inline bool atom_is_edge(const Atom *atom) {
    return atom->kind == C_RELATED && atom->arity == 2 && atom->args[0] != atom->args[1];
}

/* Whether the variable is the block's own, and was counted in so many atoms and denials. */
static inline bool block_uses(const Graph *graph, const Block *block, Var var, size_t atoms,
                              size_t denials) {
    const VarInfo *uses = graph_info(graph, var);
    return uses->owner == block && uses->atom_uses == atoms && uses->denial_uses == denials;
}

/* The one atom of a block that has nothing else; or NULL. */
static inline Atom *block_sole_atom(const Block *block) {
    return !block->vars.count && !block->denials.count && block->atoms.count == 1
               ? block->atoms.items
               : NULL;
}

/* normalise.c */

/* Removes equalities, double negations and unused variables. False if the block is ⊥. */
bool graph_normalise(Graph *graph, Block *block);

/* scope.c */

/* Moves one variable into the disjunction that alone speaks of it, where that helps. */
bool block_narrow_scope(Graph *graph, Block *block);

/* closure.c */

/* Rewrites one use of R*, R+ or well-foundedness in plainer terms. */
bool block_unfold_closure(Graph *graph, Block *block);

#endif
