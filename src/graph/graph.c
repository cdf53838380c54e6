#include "graph/graph.h"

#include "base/insist.h"
#include "base/tuning.h"
#include "firstorder/paths.h"

Var graph_variable(Graph *graph) {
    const Var var = (Var)graph->vars.count;
    VEC_PUSH(graph->arena, graph->vars, (VarInfo){.alias = var, .name = var});
    return var;
}

Graph graph_new(Arena *arena, Var free) {
    Graph graph = {.arena = arena};
    graph.vars.items = arena_take(arena, GRAPH_USUAL_VARIABLES * sizeof(VarInfo));
    graph.vars.capacity = GRAPH_USUAL_VARIABLES;
    /* A sentence gets a variable too, since there is always some world. */
    while (graph.vars.count < free || graph.vars.count == 0) {
        graph_variable(&graph);
    }
    return graph;
}

Block *graph_deny(Graph *graph, Block *block) {
    Block *denial = NEW(graph->arena, Block);
    VEC_PUSH(graph->arena, block->denials, denial);
    return denial;
}

/* `scope` maps the condition's variables to the graph's. */
static void add(Graph *graph, Block *block, const Condition *condition, Var *scope, bool positive);

static void add_atom(Graph *graph, Block *block, Atom atom, const Var *vars, const Var *scope) {
    atom.args = arena_take(graph->arena, atom.arity * sizeof(Var));
    for (size_t n = 0; n < atom.arity; n++) {
        atom.args[n] = scope ? scope[vars[n]] : vars[n];
    }
    VEC_PUSH(graph->arena, block->atoms, atom);
}

static void add_path(Graph *graph, Block *block, const Condition *path, const Var *scope) {
    Var ends[] = {0, scope[path->vars[0]]};
    const Var last = scope[path->vars[1]];
    if (path->steps == 0) {
        add_atom(graph, block, (Atom){.kind = C_EQUAL, .arity = 2}, path->vars, scope);
    }
    for (uint32_t step = 1; step <= path->steps; step++) {
        ends[0] = ends[1];
        ends[1] = step < path->steps ? graph_variable(graph) : last;
        if (step < path->steps) {
            VEC_PUSH(graph->arena, block->vars, ends[1]);
        }
        add_atom(graph, block,
                 (Atom){.kind = C_RELATED, .steps = 1, .relation = path->relation, .arity = 2},
                 ends, NULL);
    }
}

static const Condition *shared_fixed_point(Graph *graph, const Condition *fixed_point) {
    for (size_t n = 0; n < graph->fixed_points.count; n++) {
        budget_poll(graph->arena->budget);
        if (condition_equal(graph->fixed_points.items[n], fixed_point)) {
            return graph->fixed_points.items[n];
        }
    }
    VEC_PUSH(graph->arena, graph->fixed_points, fixed_point);
    return fixed_point;
}

/* A fixed point is an atom about its parameters and its argument. */
static void add_fixed_point(Graph *graph, Block *block, const Condition *least, const Var *scope) {
    Vars args;
    const Condition *closed = shared_fixed_point(graph, paths_closed(graph->arena, least, &args));
    add_atom(graph, block, (Atom){.kind = C_LFP, .fixed_point = closed, .arity = args.count},
             args.items, scope);
}

static void add_atomic(Graph *graph, Block *block, const Condition *atomic, const Var *scope) {
    if (atomic->kind == C_LFP) {
        add_fixed_point(graph, block, atomic, scope);
    } else if (atomic->kind == C_RELATED && atomic->steps != 1 && atomic->steps < STEPS_PLUS) {
        add_path(graph, block, atomic, scope);
    } else {
        const Atom atom = {.kind = atomic->kind,
                           .steps = atomic->steps,
                           .set = atomic->set,
                           .relation = atomic->relation,
                           .arity = atomic->arity};
        add_atom(graph, block, atom, atomic->vars, scope);
    }
}

/* The sign with which a condition is a conjunction, and so fits in a block without a denial. */
static bool is_conjunctive(ConditionKind kind) {
    return kind != C_FALSE && kind != C_OR && kind != C_IMPLIES && kind != C_FORALL &&
           kind != C_GFP;
}

static void add(Graph *graph, Block *block, const Condition *condition, Var *scope, bool positive) {
    budget_poll(graph->arena->budget);
    const ConditionKind kind = condition->kind;
    if (kind == C_NOT) {
        add(graph, block, condition->parts[0], scope, !positive);
        return;
    }
    if (positive != is_conjunctive(kind)) {
        block = graph_deny(graph, block);
        positive = !positive;
    }
    if (kind == C_GFP) {
        add_fixed_point(graph, block, paths_dual(graph->arena, condition), scope);
    } else if (kind == C_IFF) {
        if (graph->copied > MAX_SYMBOLS) {
            budget_exceed(graph->arena->budget, LIMIT_SYMBOLS);
        }
        graph->copied += condition->size;
        for (size_t n = 0; n < 2; n++) {
            Block *half = graph_deny(graph, block);
            add(graph, half, condition->parts[n], scope, true);
            add(graph, half, condition->parts[1 - n], scope, false);
        }
    } else if (condition->arity && !condition_is_quantified(condition)) {
        add_atomic(graph, block, condition, scope);
    } else {
        /* A sentence binds x too, and may stand beside a part in which x is free. */
        const Var outer_x = condition->arity ? scope[0] : 0;
        for (size_t n = 0; n < condition->arity; n++) {
            insist(n == 0 || condition->vars[n - 1] < condition->vars[n]);
            scope[condition->vars[n]] = graph_variable(graph);
            VEC_PUSH(graph->arena, block->vars, scope[condition->vars[n]]);
        }
        for (size_t n = 0; n < condition->count; n++) {
            add(graph, block, condition->parts[n], scope,
                positive != (kind == C_IMPLIES && n == 0));
        }
        if (condition->arity) {
            scope[0] = outer_x;
        }
    }
}

void graph_add(Graph *graph, Block *block, const Condition *condition, Var free, bool positive) {
    Var *scope = NEW_ARRAY(graph->arena, Var, condition->extent + free);
    for (Var var = 0; var < free; var++) {
        scope[var] = var;
    }
    graph->has_closure |= !condition->first_order;
    add(graph, block, condition, scope, positive);
}

bool atom_mentions(const Atom *atom, Var var) {
    bool found = false;
    for (size_t n = 0; n < atom->arity; n++) {
        found |= atom->args[n] == var;
    }
    return found;
}

bool atom_equal(const Atom *a, const Atom *b) {
    bool equal = a->args[0] == b->args[0] && a->key == b->key && a->kind == b->kind &&
                 a->steps == b->steps && a->set == b->set && a->arity == b->arity;
    for (size_t n = 1; equal && n < a->arity; n++) {
        equal = a->args[n] == b->args[n];
    }
    return equal;
}

bool block_has_free(const Block *block, Var var) {
    bool found = false;
    for (size_t n = 0; !found && n < block->free.count; n++) {
        found = block->free.items[n] == var;
    }
    return found;
}

void block_count_uses(Graph *graph, const Block *block) {
    if (!block->vars.count) {
        return;
    }
    for (size_t n = 0; n < block->vars.count; n++) {
        VarInfo *info = graph_info(graph, block->vars.items[n]);
        info->atom_uses = info->denial_uses = 0;
    }
    for (size_t n = 0; n < block->atoms.count; n++) {
        for (size_t k = 0; k < block->atoms.items[n].arity; k++) {
            VarInfo *info = graph_info(graph, block->atoms.items[n].args[k]);
            info->atom_uses++;
            info->other_atom = info->atom;
            info->atom = n;
        }
    }
    for (size_t n = 0; n < block->denials.count; n++) {
        const Vars free = block->denials.items[n]->free;
        for (size_t k = 0; k < free.count; k++) {
            graph_info(graph, free.items[k])->denial_uses++;
            graph_info(graph, free.items[k])->denial = n;
        }
    }
}
