#include "strategy/extend.h"

#include "base/tuning.h"
#include "strategy/tactics.h"

/* A system to solve. It is solved when all the nodes of one of its options are. */
typedef struct Node Node;

typedef struct {
    Opening opening;
    Node *nodes;
} Option;

struct Node {
    const Node *parent;
    size_t depth;
    Tactic reached_by;
    Line line; /* tidying, once prepared */
    uint64_t content;
    bool prepared, expanded, dead;
    VEC(Option) options;
    const Plan *solution;
};

typedef struct {
    Store *store;
    Aim aim;
    size_t nodes, deepest;
    bool cut_off; /* a deeper round might find more */
} Exploration;

static uint64_t content_of(const System *system) {
    const Equations equations = system_equations(system);
    uint64_t content = 0;
    for (size_t n = 0; n < equations.count; n++) {
        content += equations.items[n]->shared.hash;
    }
    return content;
}

static bool core_finishes(const Exploration *work, Node *node) {
    const Plan *plan = search_plan(work->store, node->line.system, work->aim);
    node->solution = plan->left ? NULL : plan_after(node->line, plan);
    return node->solution != NULL;
}

/* A substitution is judged by what it leaves, so it is tidied before the core sees it. */
static void prepare(Exploration *work, Node *node) {
    Store *store = work->store;
    const System *given = node->line.system;
    const bool substituted = node->reached_by == TACTIC_SUBSTITUTE;
    const size_t before = substituted ? system_bulk(node->parent->line.system) : 0;
    node->prepared = true;
    work->nodes++;
    effort_spend(work->aim.effort, EXTEND_NODE_EFFORT + system_bulk(given) / 4);
    if (!substituted && core_finishes(work, node)) {
        return;
    }
    tactic_tidy(&node->line, false);
    if ((substituted || node->line.steps.count) && core_finishes(work, node)) {
        return;
    }
    if (substituted && system_bulk(node->line.system) > 2 * before) {
        node->dead = true;
        return;
    }
    const uint64_t lightly_tidied = content_of(node->line.system);
    node->line = line_within(store, work->aim.effort, given);
    tactic_tidy(&node->line, true);
    node->content = content_of(node->line.system);
    if (node->content != lightly_tidied && core_finishes(work, node)) {
        return;
    }
    node->dead = substituted && system_bulk(node->line.system) >= before;
    for (const Node *above = node->parent; above; above = above->parent) {
        node->dead |= above->content == node->content;
    }
}

static bool is_repeat(const Node *node, Tactic tactic) {
    if (tactic == TACTIC_NAME) {
        while (node && node->reached_by != TACTIC_NAME) {
            node = node->parent;
        }
        return node != NULL;
    }
    return tactic == TACTIC_CLAUSES && node->reached_by == TACTIC_CLAUSES;
}

static void expand(Exploration *work, Node *node) {
    Store *store = work->store;
    const Openings openings = tactics_for(store, node->line.system, work->aim);
    node->expanded = true;
    for (size_t n = 0; n < openings.count; n++) {
        const Opening *opening = &openings.items[n];
        if (is_repeat(node, opening->tactic)) {
            continue;
        }
        const size_t count = line_end_count(&opening->line);
        Node *nodes = NEW_ARRAY(&store->arena, Node, count);
        for (size_t k = 0; k < count; k++) {
            nodes[k] =
                (Node){.parent = node,
                       .depth = node->depth + 1,
                       .reached_by = opening->tactic,
                       .line = line_within(store, work->aim.effort, line_end(&opening->line, k))};
        }
        VEC_PUSH(&store->arena, node->options, (Option){*opening, nodes});
    }
}

typedef bool Method(Exploration *work, Node *node);

static bool try_option(Exploration *work, Node *node, const Option *option, Method *method) {
    Plans sequels = {0};
    for (size_t n = 0; n < line_end_count(&option->opening.line); n++) {
        if (!method(work, &option->nodes[n])) {
            return false;
        }
        VEC_PUSH(&work->store->arena, sequels, option->nodes[n].solution);
    }
    node->solution = plan_after(node->line, plan_new(option->opening.line, sequels));
    return true;
}

static bool solve(Exploration *work, Node *node) {
    if (node->solution || node->dead || effort_is_spent(work->aim.effort)) {
        return node->solution != NULL;
    }
    if (!node->prepared) {
        if (work->nodes == EXTEND_MOST_NODES) {
            return false;
        }
        prepare(work, node);
        return solve(work, node);
    }
    if (node->depth == work->deepest) {
        work->cut_off = true;
        return false;
    }
    if (!node->expanded) {
        expand(work, node);
    }
    for (size_t n = 0; n < node->options.count; n++) {
        if (try_option(work, node, &node->options.items[n], solve)) {
            return true;
        }
    }
    return false;
}

/* Goes over the nodes that are there already, and makes no more. */
static bool solve_by_instances(Exploration *work, Node *node) {
    if (node->solution || !node->prepared || node->dead || effort_is_spent(work->aim.effort)) {
        return node->solution != NULL;
    }
    Line line = line_within(work->store, work->aim.effort, node->line.system);
    if (tactic_instances(&line)) {
        node->solution = plan_after(node->line, plan_new(line, (Plans){0}));
        return true;
    }
    for (size_t n = 0; n < node->options.count; n++) {
        const Option *option = &node->options.items[n];
        const Tactic tactic = option->opening.tactic;
        if ((tactic == TACTIC_SPLIT || tactic == TACTIC_ELIMINATE) &&
            try_option(work, node, option, solve_by_instances)) {
            return true;
        }
    }
    return false;
}

const Plan *extended_plan(Store *store, const System *system, Aim aim) {
    const size_t reserve = aim.effort->left / 4;
    aim.probing = true;
    Exploration work = {.store = store, .aim = aim};
    Node root = {.line = line_within(store, aim.effort, system)};
    for (work.deepest = 1; work.deepest <= EXTEND_DEEPEST; work.deepest++) {
        work.cut_off = false;
        if (solve(&work, &root) || !work.cut_off) {
            break;
        }
    }
    if (!aim.only && !aim.fixed_points) {
        aim.effort->left = reserve;
        solve_by_instances(&work, &root);
    }
    return root.solution;
}
