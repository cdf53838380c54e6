/* ∃y (G ∧ (A ∨ B)) is ∃y (G ∧ A) ∨ ∃y (G ∧ B). This is worth doing where there is no guard G to
 * copy, and for a disjunct that says which world y is. */
#include "base/insist.h"
#include "graph/graph.h"

static void rename_in_atom(Atom *atom, Var from, Var to) {
    for (size_t n = 0; n < atom->arity; n++) {
        atom->args[n] = atom->args[n] == from ? to : atom->args[n];
    }
}

static void rename_in_block(Graph *graph, Block *block, Var from, Var to) {
    budget_poll(graph->arena->budget);
    for (size_t n = 0; n < block->atoms.count; n++) {
        rename_in_atom(&block->atoms.items[n], from, to);
    }
    for (size_t n = 0; n < block->denials.count; n++) {
        rename_in_block(graph, block->denials.items[n], from, to);
    }
}

/* Gives the block its own copy of the variable and of the guard, both placed first. */
static void bind_copy(Graph *graph, Block *block, Var var, const Atom *guard) {
    const Var copy = graph_variable(graph);
    VEC_PUSH(graph->arena, block->vars, copy);
    memmove(block->vars.items + 1, block->vars.items, (block->vars.count - 1) * sizeof(Var));
    block->vars.items[0] = copy;
    if (guard) {
        Atom own = *guard;
        own.args = arena_copy(graph->arena, guard->args, guard->arity * sizeof(Var));
        VEC_PUSH(graph->arena, block->atoms, own);
        memmove(block->atoms.items + 1, block->atoms.items, (block->atoms.count - 1) * sizeof own);
        block->atoms.items[0] = own;
    }
    rename_in_block(graph, block, var, copy);
}

/* A path from the variable counts too, so that block_unfold_closure() can see its guard. */
static bool pins_down(const Block *disjunct, Var var) {
    bool pins = false;
    for (size_t n = 0; !pins && n < disjunct->atoms.count; n++) {
        const Atom *atom = &disjunct->atoms.items[n];
        pins = (atom->kind == C_EQUAL ||
                (atom->kind == C_RELATED && atom->steps >= STEPS_PLUS && disjunct->vars.count)) &&
               atom_mentions(atom, var);
    }
    return pins;
}

/* `none` is the block that says that none of the disjuncts holds. */
static void spread_unguarded(Graph *graph, Block *none, Var var) {
    for (size_t n = 0; n < none->denials.count; n++) {
        if (block_has_free(none->denials.items[n], var)) {
            bind_copy(graph, none->denials.items[n], var, NULL);
        }
    }
    size_t kept = 0;
    Blocks first = {0};
    for (size_t n = 0; n < none->atoms.count; n++) {
        const Atom atom = none->atoms.items[n];
        if (atom_mentions(&atom, var)) {
            Block *disjunct = NEW(graph->arena, Block);
            Block *negated = graph_deny(graph, disjunct);
            VEC_PUSH(graph->arena, negated->atoms, atom);
            bind_copy(graph, disjunct, var, NULL);
            VEC_PUSH(graph->arena, first, disjunct);
        } else {
            none->atoms.items[kept++] = atom;
        }
    }
    none->atoms.count = kept;
    for (size_t n = 0; n < none->denials.count; n++) {
        VEC_PUSH(graph->arena, first, none->denials.items[n]);
    }
    none->denials = first;
}

static bool spread_guarded(Graph *graph, Block *none, Var var, const Atom *guard) {
    size_t first = 0;
    while (first < none->denials.count && !pins_down(none->denials.items[first], var)) {
        first++;
    }
    if (first == none->denials.count) {
        return false;
    }
    const Block old = *none;
    Block *rest = NEW(graph->arena, Block);
    rest->atoms = old.atoms;
    *none = (Block){0};
    for (size_t n = 0; n < old.denials.count; n++) {
        Block *disjunct = old.denials.items[n];
        if (pins_down(disjunct, var)) {
            bind_copy(graph, disjunct, var, guard);
            VEC_PUSH(graph->arena, none->denials, disjunct);
        } else {
            VEC_PUSH(graph->arena, rest->denials, disjunct);
        }
    }
    Block *others = graph_deny(graph, none);
    VEC_PUSH(graph->arena, others->denials, rest);
    bind_copy(graph, others, var, guard);
    return true;
}

bool block_narrow_scope(Graph *graph, Block *block) {
    for (size_t n = block->vars.count; n-- > 0;) {
        const Var var = block->vars.items[n];
        const VarInfo uses = *graph_info(graph, var);
        Block *none = uses.denial_uses == 1 ? block->denials.items[uses.denial] : NULL;
        if (!none || uses.atom_uses > 1 || none->vars.count ||
            none->atoms.count + none->denials.count < 2) {
            continue;
        }
        /* The counts are fresh: one denial alone speaks of the variable. */
        insist(uses.owner == block && block_has_free(none, var));
        if (uses.atom_uses == 0) {
            spread_unguarded(graph, none, var);
        } else if (spread_guarded(graph, none, var, &block->atoms.items[uses.atom])) {
            VEC_REMOVE(block->atoms, uses.atom);
        } else {
            continue;
        }
        VEC_REMOVE(block->vars, n);
        return true;
    }
    return false;
}
