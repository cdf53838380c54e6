#include "simplify/reduce.h"

#include "prove/context.h"
#include "simplify/powers.h"
#include "simplify/present.h"

#include <assert.h>

enum {
    ROUNDS = 4,
    TEXTBOOK_SIZE = 14,
    FUEL = 20000,
    FUEL_PER_SYMBOL = 150,
    CHECK_FUEL = 120,
    CHECK_FUEL_PER_SYMBOL = 10,
    SECOND_LOOK_FUEL = 60,
    SECOND_LOOK_FUEL_PER_SYMBOL = 3,

};

typedef struct {
    Graph *graph;
    Context *context;
    size_t fuel;
    bool changed;
    bool textbook;   /* small, or within a class: every check is worth its fuel */
    bool first_look; /* later checks mostly fail again, so they get less fuel */
} Reduction;

static bool afford(Reduction *work, size_t fuel) {
    work->fuel -= fuel < work->fuel ? fuel : work->fuel;
    return work->fuel > 0;
}

static bool is_contradictory(Reduction *work, ContextMark since, size_t size, bool in_earnest) {
    const size_t allowed = in_earnest ? CHECK_FUEL + CHECK_FUEL_PER_SYMBOL * size
                                      : SECOND_LOOK_FUEL + SECOND_LOOK_FUEL_PER_SYMBOL * size;
    size_t fuel = allowed;
    const bool refuted = work->fuel && context_refutes_quickly(work->context, since, &fuel);
    afford(work, allowed - fuel);
    return refuted;
}

static bool has_stamp(const Graph *graph, const Var *vars, size_t count) {
    bool found = false;
    for (size_t n = 0; !found && n < count; n++) {
        found = graph_info(graph, vars[n])->stamp == graph->stamp;
    }
    return found;
}

/* Stamps the variables that the candidate takes along: later ones, marked by the stamp before. */
static bool take_along(Graph *graph, const Var *vars, size_t count, Block *group) {
    if (!has_stamp(graph, vars, count)) {
        return false;
    }
    for (size_t n = 0; n < count; n++) {
        if (graph_info(graph, vars[n])->stamp == graph->stamp - 1) {
            graph_info(graph, vars[n])->stamp = graph->stamp;
            VEC_PUSH(graph->arena, group->vars, vars[n]);
        }
    }
    return true;
}

/* What the block says about one variable and the later ones that hang on it. */
static void gather_group(Graph *graph, const Block *block, size_t index, Block *group) {
    graph->stamp += 2;
    for (size_t n = index; n < block->vars.count; n++) {
        graph_info(graph, block->vars.items[n])->stamp = graph->stamp - (n > index);
    }
    group->vars.count = 0;
    VEC_PUSH(graph->arena, group->vars, block->vars.items[index]);
    for (size_t known = 0; known < group->vars.count;) {
        known = group->vars.count;
        group->atoms.count = group->denials.count = 0;
        group->size = known;
        for (size_t n = 0; n < block->atoms.count; n++) {
            const Atom *atom = &block->atoms.items[n];
            if (take_along(graph, atom->args, atom->arity, group)) {
                VEC_PUSH(graph->arena, group->atoms, *atom);
                group->size++;
            }
        }
        for (size_t n = 0; n < block->denials.count; n++) {
            Block *denial = block->denials.items[n];
            if (take_along(graph, denial->free.items, denial->free.count, group)) {
                VEC_PUSH(graph->arena, group->denials, denial);
                group->size += denial->size;
            }
        }
        budget_poll(graph->arena->budget);
    }
}

/* A variable goes, with all that is said of it, if the rest provides another witness. */
static void drop_if_redundant(Reduction *work, Block *block, size_t index, Block *group,
                              Block *rest) {
    Graph *graph = work->graph;
    Context *context = work->context;
    const Var var = block->vars.items[index];
    const ContextMark mark = context_mark(context);
    rest->atoms.count = rest->denials.count = 0;
    for (size_t n = 0; n < block->vars.count; n++) {
        if (n != index) {
            context_add_world(context, block->vars.items[n]);
        }
    }
    for (size_t n = 0; n < block->atoms.count; n++) {
        if (!atom_mentions(&block->atoms.items[n], var)) {
            context_add_fact(context, &block->atoms.items[n]);
            VEC_PUSH(graph->arena, rest->atoms, block->atoms.items[n]);
        }
    }
    for (size_t n = 0; n < block->denials.count; n++) {
        if (!block_has_free(block->denials.items[n], var)) {
            context_add_denial(context, block->denials.items[n]);
            VEC_PUSH(graph->arena, rest->denials, block->denials.items[n]);
        }
    }
    gather_group(graph, block, index, group);
    const ContextMark since = context_mark(context);
    context_add_denial(context, group);
    if (is_contradictory(work, since, group->size, work->textbook)) {
        block->atoms = rest->atoms;
        block->denials = rest->denials;
        *rest = (Block){0};
        VEC_REMOVE(block->vars, index);
        work->changed = true;
    }
    context_rewind(context, mark);
}

static void assume(Reduction *work, Block *block) {
    Context *context = work->context;
    for (size_t n = 0; n < block->vars.count; n++) {
        context_add_world(context, block->vars.items[n]);
    }
    size_t kept = 0;
    for (size_t n = 0; n < block->atoms.count; n++) {
        const Atom atom = block->atoms.items[n];
        if (afford(work, 1 + context_mark(context).facts / 16) && context_knows(context, &atom)) {
            work->changed = true;
        } else {
            context_add_fact(context, &atom);
            block->atoms.items[kept++] = atom;
        }
    }
    block->atoms.count = kept;
    for (size_t n = 0; n < block->denials.count; n++) {
        context_add_denial(context, block->denials.items[n]);
    }
}

/* Removes what the context makes idle. False if the context rules the block out. */
static bool reduce(Reduction *work, Block *block) {
    Context *context = work->context;
    const ContextMark mark = context_mark(context);
    budget_poll(work->graph->arena->budget);
    assume(work, block);
    /* The block's denials are set aside by their numbers in the context. */
    assert(context_mark(context).denials == mark.denials + block->denials.count);
    const bool possible =
        !is_contradictory(work, mark, block->size, work->textbook || work->first_look);
    /* From the last to the first, so that of two alike the first one stays. */
    for (size_t n = block->denials.count; possible && work->fuel && n-- > 0;) {
        context_set_aside(context, mark.denials + n, true);
        if (reduce(work, block->denials.items[n])) {
            context_set_aside(context, mark.denials + n, false);
        } else {
            VEC_REMOVE(block->denials, n);
            work->changed = true;
        }
    }
    context_rewind(context, mark);
    Block group = {0};
    Block rest = {0};
    for (size_t n = block->vars.count;
         possible && n-- > 0 && afford(work, block->atoms.count + block->denials.count);) {
        drop_if_redundant(work, block, n, &group, &rest);
    }
    return possible;
}

/* False if the block turns out to be ⊥. */
static bool simplify_block(Graph *graph, Block *block, Var free, const Block *given) {
    bool possible = graph_normalise(graph, block);
    Reduction work = {graph,
                      NULL,
                      FUEL + FUEL_PER_SYMBOL * block->size,
                      true,
                      block->size <= TEXTBOOK_SIZE || given->size > 0,
                      free > 0};
    for (size_t round = 0; possible && work.changed && work.fuel && round < ROUNDS; round++) {
        work.context = context_new(graph, free);
        context_add_block(work.context, given);
        work.changed = false;
        possible = reduce(&work, block) && (!work.changed || graph_normalise(graph, block));
        work.first_look = false;
    }
    return possible;
}

const Condition *condition_reduced(Arena *arena, const Condition *condition, Var free,
                                   const Condition *within) {
    Graph graph = graph_new(arena, free);
    Block block = {0};
    graph_add(&graph, &block, condition, free, true);
    Block given = {0};
    if (within) {
        graph_add(&graph, &given, within, 0, true);
    }
    if (!graph_normalise(&graph, &given) || !simplify_block(&graph, &block, free, &given)) {
        return condition_constant(false);
    }
    for (size_t n = 0; n < block.free.count; n++) {
        assert(block.free.items[n] < free); /* no bound variable has escaped its block */
    }
    graph_join_chains(&graph, &block, free);
    return graph_present(&graph, &block, free);
}
