/* Rules about paths: Rⁿ, R+, R* and well-foundedness. */
#include "firstorder/graph.h"
#include "firstorder/paths.h"

static bool is_edge(const Atom *atom) {
    return atom->kind == C_RELATED && atom->arity == 2 && atom->args[0] != atom->args[1];
}

static bool is_used(const Graph *graph, const Block *block, Var var, size_t atoms, size_t denials) {
    const VarInfo *uses = graph_info(graph, var);
    return uses->owner == block && uses->atom_uses == atoms && uses->denial_uses == denials;
}

/* Some path leaves a set exactly when some single step does. */
static bool leaves_set(const Graph *graph, const Block *block, const Atom *path, size_t outward) {
    const Var inside = path->args[1 - outward];
    const Var outside = path->args[outward];
    if (!is_used(graph, block, inside, 2, 0) || !is_used(graph, block, outside, 1, 1)) {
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
    if (!is_used(graph, block, edge->args[outward], 1, 1)) {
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
    for (size_t n = 0; graph->has_closure && n < 2 * block->atoms.count; n++) {
        Atom *atom = &block->atoms.items[n / 2];
        if (is_edge(atom) && atom->steps >= STEPS_PLUS && leaves_set(graph, block, atom, n % 2)) {
            atom->steps = 1;
            return true;
        }
        if (is_edge(atom) && atom->steps == 1 && steps_back(graph, block, n / 2, n % 2)) {
            return true;
        }
    }
    return false;
}

/* The edge that leaves a variable which only joins two edges of one relation; or NULL. */
static Atom *edge_from_link(const Graph *graph, const Block *block, Var var) {
    if (!is_used(graph, block, var, 2, 0)) {
        return NULL;
    }
    Atom *first = &block->atoms.items[graph_info(graph, var)->atom];
    Atom *second = &block->atoms.items[graph_info(graph, var)->other_atom];
    if (!is_edge(first) || !is_edge(second) || first->relation != second->relation ||
        (first->args[0] == var) == (second->args[0] == var)) {
        return NULL;
    }
    return first->args[0] == var ? first : second;
}

/* What the chain that starts with this edge can be written as; 0 if it is better left. */
static uint32_t joined_steps(const Graph *graph, const Block *block, const Atom *edge) {
    enum { SHORTEST_POWER = 3 };
    uint32_t links = 0;
    uint32_t least = 0;
    bool unbounded = false;
    for (; edge; edge = edge_from_link(graph, block, edge->args[1])) {
        links++;
        least += edge->steps != STEPS_STAR;
        unbounded |= edge->steps >= STEPS_PLUS;
    }
    if (!unbounded) {
        return links >= SHORTEST_POWER ? links : 0;
    }
    return links > 1 && least < 2 ? STEPS_STAR - least : 0;
}

void graph_join_chains(Graph *graph, Block *block) {
    budget_poll(graph->arena->budget);
    for (size_t n = 0; n < block->denials.count; n++) {
        graph_join_chains(graph, block->denials.items[n]);
    }
    if (!block->vars.count || block->atoms.count < 2) {
        return;
    }
    block_count_uses(graph, block);
    Atoms joined = {0};
    bool *gone = NEW_ARRAY(graph->arena, bool, block->atoms.count);
    for (size_t n = 0; n < block->atoms.count; n++) {
        const Atom *edge = &block->atoms.items[n];
        const bool starts = is_edge(edge) && !edge_from_link(graph, block, edge->args[0]);
        Atom path = *edge;
        path.steps = starts ? joined_steps(graph, block, edge) : 0;
        if (path.steps) {
            path.args = arena_copy(graph->arena, edge->args, 2 * sizeof(Var));
            for (; edge; edge = edge_from_link(graph, block, edge->args[1])) {
                path.args[1] = edge->args[1];
                gone[edge - block->atoms.items] = true;
            }
            VEC_PUSH(graph->arena, joined, path);
        }
    }
    for (size_t n = 0; joined.count && n < block->atoms.count; n++) {
        if (!gone[n]) {
            VEC_PUSH(graph->arena, joined, block->atoms.items[n]);
        }
    }
    block->atoms = joined.count ? joined : block->atoms;
}
