#include "simplify/powers.h"
#include "base/tuning.h"

/* The edge that leaves a variable which only joins two edges of one relation; or NULL. */
static Atom *edge_from_link(const Graph *graph, const Block *block, Var var) {
    if (!block_uses(graph, block, var, 2, 0)) {
        return NULL;
    }
    Atom *first = &block->atoms.items[graph_info(graph, var)->atom];
    Atom *second = &block->atoms.items[graph_info(graph, var)->other_atom];
    if (!atom_is_edge(first) || !atom_is_edge(second) || first->relation != second->relation ||
        (first->args[0] == var) == (second->args[0] == var)) {
        return NULL;
    }
    return first->args[0] == var ? first : second;
}

/* What the chain that starts with this edge can be written as; 0 if it is better left. */
static uint32_t joined_steps(const Graph *graph, const Block *block, const Atom *edge,
                             uint32_t shortest) {

    uint32_t links = 0;
    uint32_t least = 0;
    bool unbounded = false;
    for (; edge; edge = edge_from_link(graph, block, edge->args[1])) {
        links++;
        least += edge->steps != STEPS_STAR;
        unbounded |= edge->steps >= STEPS_PLUS;
    }
    if (!unbounded) {
        return links >= shortest ? links : 0;
    }
    return links > 1 && least < 2 ? STEPS_STAR - least : 0;
}

static void join_chains(Graph *graph, Block *block, uint32_t shortest) {
    budget_poll(graph->arena->budget);
    for (size_t n = 0; n < block->denials.count; n++) {
        join_chains(graph, block->denials.items[n], shortest);
    }
    if (!block->vars.count || block->atoms.count < 2) {
        return;
    }
    block_count_uses(graph, block);
    Atoms joined = {0};
    bool *gone = NEW_ARRAY(graph->arena, bool, block->atoms.count);
    for (size_t n = 0; n < block->atoms.count; n++) {
        const Atom *edge = &block->atoms.items[n];
        const bool starts = atom_is_edge(edge) && !edge_from_link(graph, block, edge->args[0]);
        Atom path = *edge;
        path.steps = starts ? joined_steps(graph, block, edge, shortest) : 0;
        if (path.steps) {
            path.args = arena_copy(graph->arena, edge->args, 2 * sizeof(Var));
            for (; edge; edge = edge_from_link(graph, block, edge->args[1])) {
                path.args[1] = edge->args[1];
                gone[edge - block->atoms.items] = true;
            }
            VEC_PUSH(graph->arena, joined, path);
        }
    }
    if (!joined.count) {
        return;
    }
    for (size_t n = 0; n < block->atoms.count; n++) {
        if (!gone[n]) {
            VEC_PUSH(graph->arena, joined, block->atoms.items[n]);
        }
    }
    block->atoms = joined;
}

static size_t variables_in(const Block *block) {
    size_t count = block->vars.count;
    for (size_t n = 0; n < block->denials.count; n++) {
        count += variables_in(block->denials.items[n]);
    }
    return count;
}

/* With few worlds, two steps are spelt out, as books do for transitivity and density. */
void graph_join_chains(Graph *graph, Block *block, Var free) {
    size_t most = 0;
    for (size_t n = 0; n < block->denials.count; n++) {
        const size_t count = variables_in(block->denials.items[n]);
        most = count > most ? count : most;
    }
    join_chains(graph, block, free + block->vars.count + most > POWERS_FEW_WORLDS ? 2 : 3);
}
