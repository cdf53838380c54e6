#include "simplify/present.h"

#include "base/insist.h"
#include "base/tuning.h"
#include "graph/graph.h"

/* From a graph back to a condition: quantifiers as far in as they go, variables named in the order
 * in which their guards reach them, and atoms sorted. */

static const Var UNNAMED = UINT32_MAX;

static const Condition *present(Graph *graph, const Block *block, Var next, bool positive);

static const Condition *present_atom(Graph *graph, const Atom *atom, Var next) {
    Var *names = arena_take(graph->arena, atom->arity * sizeof(Var));
    for (size_t n = 0; n < atom->arity; n++) {
        names[n] = graph_info(graph, atom->args[n])->name;
        insist(names[n] < next); /* in scope, so that no later binder captures it */
    }
    if (atom->kind == C_LFP) {
        return condition_rename(graph->arena, atom->fixed_point, names, atom->arity, next);
    }
    if (atom->kind == C_EQUAL && names[0] > names[1]) {
        const Var first = names[1];
        names[1] = names[0];
        names[0] = first;
    }
    return condition_new(graph->arena, (Condition){.kind = atom->kind,
                                                   .steps = atom->steps,
                                                   .set = atom->set,
                                                   .relation = atom->relation,
                                                   .vars = names,
                                                   .arity = atom->arity});
}

/* Atoms by their highest variable, then by their first; everything else after them, unmoved. */
static uint64_t rank_of(const Condition *condition) {
    const Condition *atom = condition->kind == C_NOT ? condition->parts[0] : condition;
    if (atom->kind != C_RELATED && atom->kind != C_EQUAL) {
        return UINT64_MAX;
    }
    return (uint64_t)atom->extent << 32U | (uint64_t)atom->vars[0] << 1U | (atom->kind == C_EQUAL);
}

static void insert_sorted(Arena *arena, Conditions *parts, size_t first, const Condition *part) {
    VEC_PUSH(arena, *parts, part);
    size_t at = parts->count - 1;
    const uint64_t rank = rank_of(part);
    while (at > first && rank_of(parts->items[at - 1]) > rank) {
        parts->items[at] = parts->items[at - 1];
        at--;
    }
    parts->items[at] = part;
    budget_poll(arena->budget);
}

/* Lower is earlier: a successor of an early variable, in an early place of its guard, which the
 * conclusion mentions early. With nothing named to hang on, a world without predecessors. */
static uint64_t urgency(const Graph *graph, const Block *block, Var var) {
    enum { PLACES = 16 };
    uint64_t link = UINT32_MAX;
    bool has_predecessor = false;
    for (size_t n = 0; n < block->atoms.count; n++) {
        const Atom *atom = &block->atoms.items[n];
        if (atom->kind != C_RELATED || !atom_mentions(atom, var)) {
            continue;
        }
        size_t place = 0;
        while (atom->args[place] != var) {
            place++;
        }
        for (size_t k = 0; k < atom->arity; k++) {
            const uint64_t name = graph_info(graph, atom->args[k])->name;
            const uint64_t rank = PLACES * (2 * name + (k > 0)) + place % PLACES;
            link = rank < link ? rank : link;
            has_predecessor |= place > 0;
        }
    }
    if (link == UINT32_MAX) {
        return link << 32U | has_predecessor;
    }
    uint64_t mention = 0;
    for (size_t n = 0; n < block->denials.count; n++) {
        const Vars free = block->denials.items[n]->free;
        for (size_t k = 0; k < free.count; k++, mention++) {
            if (free.items[k] == var) {
                return link << 32U | mention;
            }
        }
    }
    return link << 32U | mention;
}

static Var most_urgent(const Graph *graph, const Block *block, Vars vars) {
    Var best = UNNAMED;
    uint64_t least = UINT64_MAX;
    for (size_t n = 0; n < vars.count; n++) {
        if (graph_info(graph, vars.items[n])->name != UNNAMED) {
            continue;
        }
        const uint64_t rank = urgency(graph, block, vars.items[n]);
        if (rank < least) {
            best = vars.items[n];
            least = rank;
        }
    }
    return best;
}

static void name_variables(Graph *graph, const Block *block, Vars vars, Var next) {
    if (vars.count == 1 || vars.count > PRESENT_MOST_ORDERED) {
        for (size_t n = 0; n < vars.count; n++) {
            graph_info(graph, vars.items[n])->name = next + (Var)n;
        }
        return;
    }
    for (size_t n = 0; n < vars.count; n++) {
        graph_info(graph, vars.items[n])->name = UNNAMED;
    }
    for (size_t n = 0; n < vars.count; n++) {
        graph_info(graph, most_urgent(graph, block, vars))->name = next + (Var)n;
    }
}

/* A denial [shared, others | A | B] with B the only one to use `shared`: ∀shared (∃others A → B).
 */
typedef struct {
    size_t shared;
    const Condition *premise, *conclusion;
} Inclusion;

static bool is_inclusion(const Block *block) {
    return block->denials.count == 1 && block->atoms.count &&
           !block->denials.items[0]->denials.count;
}

static Inclusion as_inclusion(Graph *graph, const Block *block, Var next) {
    Block premise = {.atoms = block->atoms};
    Vars shared = {0};
    for (size_t n = 0; n < block->vars.count; n++) {
        const Var var = block->vars.items[n];
        if (block_has_free(block->denials.items[0], var)) {
            graph_info(graph, var)->name = next + (Var)shared.count;
            VEC_PUSH(graph->arena, shared, var);
        } else {
            VEC_PUSH(graph->arena, premise.vars, var);
        }
    }
    next += (Var)shared.count;
    return (Inclusion){shared.count, present(graph, &premise, next, true),
                       present(graph, block->denials.items[0], next, true)};
}

static const Condition *as_equivalence(Graph *graph, const Block *first, const Block *second,
                                       Var next) {
    if (!is_inclusion(first) || !is_inclusion(second) ||
        first->atoms.count != second->denials.items[0]->atoms.count ||
        second->atoms.count != first->denials.items[0]->atoms.count) {
        return NULL;
    }
    const Inclusion one = as_inclusion(graph, first, next);
    const Inclusion other = as_inclusion(graph, second, next);
    if (one.shared != other.shared || !condition_equal(one.premise, other.conclusion) ||
        !condition_equal(other.premise, one.conclusion)) {
        return NULL;
    }
    return condition_quantified(graph->arena, C_FORALL, next, one.shared,
                                condition_binary(graph->arena, C_IFF, one.premise, one.conclusion));
}

/* The atoms and denials of a block whose variables are named. */
static void present_items(Graph *graph, const Block *block, Var next, bool positive,
                          Conditions *parts) {
    Arena *arena = graph->arena;
    size_t first = parts->count;
    for (size_t n = 0; n < block->atoms.count; n++) {
        const Condition *atom = present_atom(graph, &block->atoms.items[n], next);
        insert_sorted(arena, parts, first, positive ? atom : condition_not(arena, atom));
    }
    first = parts->count;
    const Blocks denials = block->denials;
    bool paired[PRESENT_MOST_PAIRED] = {false};
    const size_t pairable = positive && denials.count <= PRESENT_MOST_PAIRED ? denials.count : 0;
    for (size_t n = 0; n < denials.count; n++) {
        if (n < pairable && paired[n]) {
            continue;
        }
        const Condition *part = NULL;
        for (size_t k = n + 1; !part && k < pairable; k++) {
            if (!paired[k]) {
                part = as_equivalence(graph, denials.items[n], denials.items[k], next);
                paired[k] = part != NULL;
            }
        }
        insert_sorted(arena, parts, first,
                      part ? part : present(graph, denials.items[n], next, !positive));
    }
}

static size_t representative(const Graph *graph, const Block *block, size_t index) {
    while (graph_info(graph, block->vars.items[index])->component != index) {
        index = graph_info(graph, block->vars.items[index])->component;
    }
    return index;
}

/* Joins the components of these variables. Returns the joint one, or the count if none is own. */
static size_t unite(Graph *graph, const Block *block, const Var *vars, size_t count) {
    size_t joint = block->vars.count;
    for (size_t n = 0; n < count; n++) {
        VarInfo *info = graph_info(graph, vars[n]);
        if (info->stamp == graph->stamp) {
            const size_t other = representative(graph, block, info->component);
            const size_t later = other > joint ? other : joint;
            joint = other < joint ? other : joint;
            info->component = joint;
            if (later < block->vars.count) {
                graph_info(graph, block->vars.items[later])->component = joint;
            }
        }
    }
    return joint;
}

/* One block for each variable that represents a component, and a last one for what has no variable.
 */
static Block *components_of(Graph *graph, const Block *block) {
    Block *components = NEW_ARRAY(graph->arena, Block, block->vars.count + 1);
    graph->stamp++;
    for (size_t n = 0; n < block->vars.count; n++) {
        graph_info(graph, block->vars.items[n])->stamp = graph->stamp;
        graph_info(graph, block->vars.items[n])->component = n;
    }
    bool *used = NEW_ARRAY(graph->arena, bool, block->vars.count + 1);
    for (size_t sorting = 0; sorting < 2; sorting++) {
        for (size_t n = 0; n < block->atoms.count; n++) {
            const Atom *atom = &block->atoms.items[n];
            const size_t index = unite(graph, block, atom->args, atom->arity);
            if (sorting) {
                used[index] = true;
                VEC_PUSH(graph->arena, components[index].atoms, *atom);
            }
        }
        for (size_t n = 0; n < block->denials.count; n++) {
            Block *denial = block->denials.items[n];
            const size_t index = unite(graph, block, denial->free.items, denial->free.count);
            if (sorting) {
                used[index] = true;
                VEC_PUSH(graph->arena, components[index].denials, denial);
            }
        }
    }
    for (size_t n = 0; n < block->vars.count; n++) {
        const size_t index = representative(graph, block, n);
        if (used[index]) {
            VEC_PUSH(graph->arena, components[index].vars, block->vars.items[n]);
        }
    }
    return components;
}

static const Condition **fixed_points_last(Arena *arena, Conditions parts) {
    Conditions ordered = {0};
    Conditions last = {0};
    for (size_t n = 0; n < parts.count; n++) {
        Conditions *list = parts.items[n]->set_extent ? &last : &ordered;
        VEC_PUSH(arena, *list, parts.items[n]);
    }
    for (size_t n = 0; n < last.count; n++) {
        VEC_PUSH(arena, ordered, last.items[n]);
    }
    return ordered.items;
}

static const Condition *present(Graph *graph, const Block *block, Var next, bool positive) {
    Arena *arena = graph->arena;
    const ConditionKind junction = positive ? C_AND : C_OR;
    budget_poll(arena->budget);
    const Block *components = block->vars.count ? components_of(graph, block) : block;
    Conditions parts = {0};
    present_items(graph, &components[block->vars.count], next, positive, &parts);
    for (size_t n = 0; n < block->vars.count; n++) {
        const Vars vars = components[n].vars;
        if (vars.count) {
            Conditions inner = {0};
            name_variables(graph, &components[n], vars, next);
            present_items(graph, &components[n], next + (Var)vars.count, positive, &inner);
            const Condition *body = condition_junction(arena, junction, inner.items, inner.count);
            VEC_PUSH(arena, parts,
                     condition_quantified(arena, positive ? C_EXISTS : C_FORALL, next, vars.count,
                                          body));
        }
    }
    return condition_junction(
        arena, junction, positive ? fixed_points_last(arena, parts) : parts.items, parts.count);
}

const Condition *graph_present(Graph *graph, const Block *block, Var free) {
    return present(graph, block, free, true);
}
