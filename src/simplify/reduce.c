#include "simplify/reduce.h"

#include "base/insist.h"
#include "base/tuning.h"
#include "graph/context.h"
#include "simplify/powers.h"
#include "simplify/present.h"

/* For one search for a contradiction. */
typedef struct {
    size_t fuel, fuel_per_symbol;
    Reach reach;
} Check;

/* For one round. Most checks fail, and those that succeed mostly do so early. */
typedef struct {
    Check of_block, of_variable;
    bool skips_settled;
} Care;

/* For a condition that is small, or within a class: every check is worth its fuel. */
static const Care FULL_CARE = {{120, 10, {3, 3}}, {120, 10, {3, 3}}, false};

/* For a large one: first the plain repeats go, which makes the later rounds cheaper. */
static const Care FIRST_ROUND = {{60, 10, {2, 0}}, {60, 10, {2, 0}}, false};
static const Care LATER_ROUND = {{120, 20, {4, 1}}, {60, 5, {3, 2}}, true};

/* For parts that have been reduced once already. */
static const Care SECOND_LOOK = {{60, 5, {3, 2}}, {30, 2, {2, 0}}, true};

typedef struct {
    Graph *graph;
    Context *context;
    size_t fuel;
    size_t changes;
    const Care *care;
} Reduction;

static bool afford(Reduction *work, size_t fuel) {
    work->fuel -= fuel < work->fuel ? fuel : work->fuel;
    return work->fuel > 0;
}

static bool is_contradictory(Reduction *work, ContextMark since, size_t size, const Check *check) {
    const size_t allowed = check->fuel + check->fuel_per_symbol * size;
    size_t fuel = allowed;
    const bool refuted =
        work->fuel && context_refutes_quickly(work->context, since, check->reach, &fuel);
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

/* Whether it is the only known successor of an earlier world, so that another witness is unlikely.
 */
static bool is_only_child(const Reduction *work, const Block *block, Var var) {
    const Atom *edge = NULL;
    for (size_t n = 0; n < block->atoms.count; n++) {
        const Atom *atom = &block->atoms.items[n];
        if (atom->kind != C_RELATED || atom->steps != 1) {
            return false;
        }
        edge = !edge && atom->args[0] < var && atom_mentions(atom, var) ? atom : edge;
    }
    bool only = edge && !context_may_lead_from(work->context, edge->args[0]);
    for (size_t n = 0; only && n < block->atoms.count; n++) {
        only = block->atoms.items[n].args[0] != edge->args[0] || &block->atoms.items[n] == edge;
    }
    return only;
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
    if (is_contradictory(work, since, group->size, &work->care->of_variable)) {
        block->atoms = rest->atoms;
        block->denials = rest->denials;
        *rest = (Block){0};
        VEC_REMOVE(block->vars, index);
        work->changes++;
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
            work->changes++;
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

static bool reduce(Reduction *work, Block *block);

/* From the last to the first, so that of two alike the first one stays. The context holds the
 * block from the mark on. */
static void reduce_denials(Reduction *work, Block *block, ContextMark mark) {
    for (size_t n = block->denials.count; n-- > 0;) {
        if (!work->fuel) {
            return;
        }
        context_set_aside(work->context, mark.denials + n, true);
        if (reduce(work, block->denials.items[n])) {
            context_set_aside(work->context, mark.denials + n, false);
        } else {
            VEC_REMOVE(block->denials, n);
            work->changes++;
        }
    }
}

static void drop_redundant_variables(Reduction *work, Block *block) {
    Block group = {0};
    Block rest = {0};
    for (size_t n = block->vars.count; n-- > 0;) {
        if (!afford(work, block->atoms.count + block->denials.count)) {
            return;
        }
        if (work->care == &FULL_CARE || !is_only_child(work, block, block->vars.items[n])) {
            drop_if_redundant(work, block, n, &group, &rest);
        }
    }
}

/* Removes what the context makes idle. False if the context rules the block out. */
static bool reduce(Reduction *work, Block *block) {
    const size_t changes = work->changes;
    const bool skipped = block->settled && work->care->skips_settled;
    Context *context = work->context;
    const ContextMark mark = context_mark(context);
    budget_poll(work->graph->arena->budget);
    assume(work, block);
    /* The block's denials are set aside by their numbers in the context. */
    insist(context_mark(context).denials == mark.denials + block->denials.count);
    const bool possible = !is_contradictory(
        work, mark, block->size, skipped ? &FIRST_ROUND.of_block : &work->care->of_block);
    if (possible && !skipped) {
        reduce_denials(work, block, mark);
    }
    context_rewind(context, mark);
    if (possible && !skipped) {
        drop_redundant_variables(work, block);
    }
    block->settled = work->changes == changes && work->care != &FIRST_ROUND;
    return possible;
}

/* False if the block turns out to be ⊥. */
static bool simplify_block(Graph *graph, Block *block, Var free, const Block *given,
                           const Care *care) {
    if (!graph_normalise(graph, block)) {
        return false;
    }
    Reduction work = {.graph = graph, .fuel = REDUCE_FUEL + REDUCE_FUEL_PER_SYMBOL * block->size};
    const bool in_class = given->atoms.count || given->denials.count;
    for (size_t round = 0; round < REDUCE_ROUNDS; round++) {
        work.care = block->size <= REDUCE_TEXTBOOK_SIZE || in_class ? &FULL_CARE : care;
        work.context = context_new(graph, free);
        context_add_block(work.context, given);
        work.changes = 0;
        if (!reduce(&work, block) || (work.changes && !graph_normalise(graph, block))) {
            return false;
        }
        if (!work.fuel || (!work.changes && work.care != &FIRST_ROUND)) {
            break;
        }
        care = care == &FIRST_ROUND ? &LATER_ROUND : care;
    }
    return true;
}

static const Condition *reduced(Arena *arena, const Condition *condition, Var free,
                                const Condition *within, const Care *care) {
    Graph graph = graph_new(arena, free);
    Block block = {0};
    graph_add(&graph, &block, condition, free, true);
    Block given = {0};
    if (within) {
        graph_add(&graph, &given, within, 0, true);
    }
    if (!graph_normalise(&graph, &given) || !simplify_block(&graph, &block, free, &given, care)) {
        return condition_constant(false);
    }
    for (size_t n = 0; n < block.free.count; n++) {
        insist(block.free.items[n] < free); /* no bound variable has escaped its block */
    }
    graph_join_chains(&graph, &block, free);
    return graph_present(&graph, &block, free);
}

const Condition *condition_reduced(Arena *arena, const Condition *condition, Var free,
                                   const Condition *within) {
    return reduced(arena, condition, free, within, &FIRST_ROUND);
}

const Condition *closure_reduced(Arena *arena, const Condition *sentence) {
    return reduced(arena, sentence, 0, NULL, &SECOND_LOOK);
}
