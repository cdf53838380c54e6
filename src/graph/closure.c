/* Rules about R+, R* and well-foundedness. */
#include "firstorder/paths.h"
#include "graph/graph.h"

/* Some path leaves a set exactly when some single step does. */
static bool leaves_set(const Graph *graph, const Block *block, const Atom *path, size_t outward) {
    const Var inside = path->args[1 - outward];
    const Var outside = path->args[outward];
    if (!block_uses(graph, block, inside, 2, 0) || !block_uses(graph, block, outside, 1, 1)) {
        return false;
    }
    const VarInfo *uses = graph_info(graph, inside);
    const Atom *member = &block->atoms.items[uses->atom];
    member = member == path ? &block->atoms.items[uses->other_atom] : member;
    const Atom *denied = block_sole_atom(block->denials.items[graph_info(graph, outside)->denial]);
    Atom moved = *member;
    moved.args = arena_copy(graph->arena, member->args, member->arity * sizeof(Var));
    for (size_t n = 0; n < moved.arity; n++) {
        moved.args[n] = moved.args[n] == inside ? outside : moved.args[n];
    }
    return denied && atom_equal(denied, &moved);
}

/* An infinite path starts at some successor of x exactly when one starts at x. */
static bool steps_back(const Graph *graph, Block *block, size_t index, size_t outward) {
    const Atom *edge = &block->atoms.items[index];
    if (!block_uses(graph, block, edge->args[outward], 1, 1)) {
        return false;
    }
    Atom *denied =
        block_sole_atom(block->denials.items[graph_info(graph, edge->args[outward])->denial]);
    Way way;
    if (!denied || denied->kind != C_LFP || denied->arity != 1 ||
        !paths_is_well_foundedness(denied->fixed_point, &way) || way.relation != edge->relation ||
        way.forward != (outward == 1)) {
        return false;
    }
    denied->args[0] = edge->args[1 - outward];
    VEC_REMOVE(block->atoms, index);
    return true;
}

bool block_unfold_closure(Graph *graph, Block *block) {
    if (!graph->has_closure) {
        return false;
    }
    for (size_t n = 0; n < block->atoms.count; n++) {
        Atom *atom = &block->atoms.items[n];
        if (!atom_is_edge(atom)) {
            continue;
        }
        for (size_t outward = 0; outward < 2; outward++) {
            if (atom->steps >= STEPS_PLUS && leaves_set(graph, block, atom, outward)) {
                atom->steps = 1;
                return true;
            }
            if (atom->steps == 1 && steps_back(graph, block, n, outward)) {
                return true;
            }
        }
    }
    return false;
}
