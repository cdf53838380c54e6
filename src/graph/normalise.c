/* The structural rules, which need no search. */
#include "graph/graph.h"

static Var resolve(const Graph *graph, Var var) {
    while (graph_info(graph, var)->alias != var) {
        var = graph_info(graph, var)->alias;
    }
    return var;
}

static void resolve_atom(const Graph *graph, Atom *atom) {
    for (size_t n = 0; n < atom->arity; n++) {
        atom->args[n] = resolve(graph, atom->args[n]);
    }
}

/* ∃y (y = t ∧ A(y)) is A(t). */
static void eliminate_own_equalities(Graph *graph, Block *block) {
    for (size_t n = 0; n < block->vars.count; n++) {
        graph_info(graph, block->vars.items[n])->owner = block;
    }
    for (size_t n = 0; n < block->atoms.count; n++) {
        Atom *atom = &block->atoms.items[n];
        if (atom->kind != C_EQUAL) {
            continue;
        }
        resolve_atom(graph, atom);
        const bool second = graph_info(graph, atom->args[1])->owner == block;
        const bool first = graph_info(graph, atom->args[0])->owner == block;
        if (first || second) {
            const size_t going = first && second ? atom->args[1] > atom->args[0] : second;
            graph_info(graph, atom->args[going])->alias = atom->args[1 - going];
        }
    }
}

/* Beside x = y, with both bound further out, y is written x. Returns the variables to restore. */
static Vars rewrite_atoms(Graph *graph, Block *block) {
    Vars identified = {0};
    for (size_t n = 0; n < block->atoms.count; n++) {
        Atom *atom = &block->atoms.items[n];
        if (atom->kind == C_EQUAL) {
            resolve_atom(graph, atom);
            const Var low = atom->args[atom->args[1] < atom->args[0]];
            const Var high = atom->args[atom->args[1] >= atom->args[0]];
            atom->args[0] = low;
            atom->args[1] = high;
            if (low != high) {
                graph_info(graph, high)->alias = low;
                VEC_PUSH(graph->arena, identified, high);
            }
        }
    }
    size_t kept = 0;
    for (size_t n = 0; n < block->atoms.count; n++) {
        Atom *atom = &block->atoms.items[n];
        budget_poll(graph->arena->budget);
        if (atom->kind != C_EQUAL) {
            resolve_atom(graph, atom);
        }
        const bool reflexive =
            atom->kind == C_EQUAL || (atom->kind == C_RELATED && atom->steps == STEPS_STAR);
        bool idle = reflexive && atom->args[0] == atom->args[1];
        for (size_t k = 0; !idle && k < kept; k++) {
            idle = atom->args[0] == block->atoms.items[k].args[0] &&
                   atom_equal(atom, &block->atoms.items[k]);
        }
        block->atoms.items[kept] = *atom;
        kept += !idle;
    }
    block->atoms.count = kept;
    return identified;
}

typedef enum { SETTLED, AGAIN, IMPOSSIBLE } Progress;

/* ¬¬B puts the contents of B in this block; its atoms must then be looked at again. */
static Progress absorb(Graph *graph, Block *block, const Block *inner, Blocks *denials) {
    for (size_t n = 0; n < inner->vars.count; n++) {
        VEC_PUSH(graph->arena, block->vars, inner->vars.items[n]);
    }
    for (size_t n = 0; n < inner->atoms.count; n++) {
        VEC_PUSH(graph->arena, block->atoms, inner->atoms.items[n]);
    }
    for (size_t n = 0; n < inner->denials.count; n++) {
        VEC_PUSH(graph->arena, *denials, inner->denials.items[n]);
    }
    return inner->atoms.count || inner->vars.count ? AGAIN : SETTLED;
}

static Progress normalise_denials(Graph *graph, Block *block) {
    Progress progress = SETTLED;
    const Blocks old = block->denials;
    bool in_place = true;
    block->denials.count = 0;
    for (size_t n = 0; n < old.count; n++) {
        Block *denial = old.items[n];
        if (!graph_normalise(graph, denial)) {
            continue;
        }
        const bool bare = !denial->vars.count && !denial->atoms.count;
        if (bare && denial->denials.count == 0) {
            return IMPOSSIBLE;
        }
        if (!bare || denial->denials.count > 1) {
            VEC_PUSH(graph->arena, block->denials, denial);
            continue;
        }
        /* The list may now outgrow the old one, so it moves. */
        if (in_place) {
            block->denials.capacity = 0;
            in_place = false;
        }
        if (absorb(graph, block, denial->denials.items[0], &block->denials) == AGAIN) {
            progress = AGAIN;
        }
    }
    return progress;
}

static void drop_unused_variables(Graph *graph, Block *block) {
    block_count_uses(graph, block);
    size_t kept = 0;
    for (size_t n = 0; n < block->vars.count; n++) {
        const VarInfo *info = graph_info(graph, block->vars.items[n]);
        block->vars.items[kept] = block->vars.items[n];
        kept += info->atom_uses || info->denial_uses;
    }
    block->vars.count = kept;
}

static void note_free(Graph *graph, Block *block, const Var *vars, size_t count) {
    for (size_t n = 0; n < count; n++) {
        VarInfo *info = graph_info(graph, vars[n]);
        if (info->stamp != graph->stamp) {
            info->stamp = graph->stamp;
            VEC_PUSH(graph->arena, block->free, vars[n]);
        }
    }
}

static void measure(Graph *graph, Block *block) {
    graph->stamp++;
    block->free.count = 0;
    block->size = 1 + block->vars.count + block->atoms.count;
    for (size_t n = 0; n < block->vars.count; n++) {
        graph_info(graph, block->vars.items[n])->stamp = graph->stamp;
    }
    for (size_t n = 0; n < block->atoms.count; n++) {
        note_free(graph, block, block->atoms.items[n].args, block->atoms.items[n].arity);
    }
    for (size_t n = 0; n < block->denials.count; n++) {
        const Block *denial = block->denials.items[n];
        note_free(graph, block, denial->free.items, denial->free.count);
        block->size += denial->size;
    }
}

bool graph_normalise(Graph *graph, Block *block) {
    Progress progress = AGAIN;
    while (progress == AGAIN) {
        budget_poll(graph->arena->budget);
        eliminate_own_equalities(graph, block);
        const Vars identified = rewrite_atoms(graph, block);
        progress = normalise_denials(graph, block);
        for (size_t n = 0; n < identified.count; n++) {
            graph_info(graph, identified.items[n])->alias = identified.items[n];
        }
        if (progress == SETTLED && block->vars.count) {
            drop_unused_variables(graph, block);
            if (block_narrow_scope(graph, block) || block_unfold_closure(graph, block)) {
                progress = AGAIN;
            }
        }
    }
    if (progress == SETTLED) {
        measure(graph, block);
    }
    return progress == SETTLED;
}
