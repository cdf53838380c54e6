#include "semantics/satisfaction.h"
#include "base/tuning.h"

typedef struct {
    size_t run; /* the use in which `truth` was worked out */
    Lanes truth;
} Memo;

typedef struct Node {
    const Condition *condition;
    struct Node *parts;
    const Lanes *tuples; /* of an atom; for a path, the ones worked out from `edges` */
    Vars free;           /* of a binder */
    uint32_t outer_set;  /* the lowest set variable that is used here and bound outside */
    Memo *memos;         /* by the values of `free`, where that saves work */
    Lanes *stage;        /* of a fixed point: the set so far, then the next */
} Node;

typedef struct {
    const Condition *atom;
    const Lanes *edges;
    Lanes *tuples;
} Path;

struct Satisfaction {
    Arena *arena;
    const Bundle *bundle;
    Node root;
    VEC(Path) paths;
    size_t *values;
    const Lanes **sets;
    size_t run;
    double cost;
};

static const Lanes *path_tuples(Satisfaction *work, const Condition *atom) {
    for (size_t n = 0; n < work->paths.count; n++) {
        const Condition *known = work->paths.items[n].atom;
        if (known->relation == atom->relation && known->steps == atom->steps) {
            return work->paths.items[n].tuples;
        }
    }
    const size_t worlds = work->bundle->worlds;
    const Path path = {atom, bundle_tuples(work->bundle, atom->relation),
                       NEW_ARRAY(work->arena, Lanes, 2 * worlds * worlds)};
    VEC_PUSH(work->arena, work->paths, path);
    work->cost += (double)(worlds * worlds * worlds) *
                  (atom->steps < STEPS_PLUS ? atom->steps : (double)worlds);
    return path.tuples;
}

static void note_free(Arena *arena, Vars *free, Var var, Var limit) {
    bool known = var >= limit;
    for (size_t n = 0; !known && n < free->count; n++) {
        known = free->items[n] == var;
    }
    if (!known) {
        VEC_PUSH(arena, *free, var);
    }
}

static bool binds(const Condition *condition) {
    return condition->arity && condition->count;
}

/* Adds the node's free variables to `free`, as far as they are below `limit`. */
static void compile(Satisfaction *work, Node *node, const Condition *condition, Vars *free,
                    Var limit) {
    budget_poll(work->arena->budget);
    *node = (Node){.condition = condition,
                   .parts = arena_take(work->arena, condition->count * sizeof(Node)),
                   .outer_set = condition->kind == C_MEMBER ? condition->set : UINT32_MAX};
    if (condition->kind == C_RELATED) {
        node->tuples = condition->steps == 1 ? bundle_tuples(work->bundle, condition->relation)
                                             : path_tuples(work, condition);
    }
    for (size_t n = 0; n < condition->count; n++) {
        if (binds(condition)) {
            compile(work, &node->parts[n], condition->parts[n], &node->free, condition->vars[0]);
        } else {
            compile(work, &node->parts[n], condition->parts[n], free, limit);
        }
        const uint32_t set = node->parts[n].outer_set;
        node->outer_set = set < node->outer_set ? set : node->outer_set;
    }
    if (condition_is_fixed_point(condition)) {
        node->outer_set = node->outer_set < condition->set ? node->outer_set : UINT32_MAX;
        node->stage = NEW_ARRAY(work->arena, Lanes, 2 * work->bundle->worlds);
        note_free(work->arena, &node->free, condition->vars[1], UINT32_MAX);
    }
    for (size_t n = 0; n < node->free.count; n++) {
        note_free(work->arena, free, node->free.items[n], limit);
    }
    if (condition->count == 0) {
        for (size_t n = 0; n < condition->arity; n++) {
            note_free(work->arena, free, condition->vars[n], limit);
        }
    }
}

/* Decides what to remember, and adds up the cost, for a node that is visited so often. */
static void plan_memoisation(Satisfaction *work, Node *node, double visits) {
    const Condition *condition = node->condition;
    const size_t worlds = work->bundle->worlds;
    budget_poll(work->arena->budget);
    work->cost += 4 * visits;
    const size_t cases = binds(condition) ? tuple_count(worlds, node->free.count) : SIZE_MAX;
    if (cases <= SATISFACTION_MOST_REMEMBERED && (double)cases < visits &&
        node->outer_set == UINT32_MAX) {
        node->memos = NEW_ARRAY(work->arena, Memo, cases);
        visits = (double)cases;
    }
    if (binds(condition)) {
        for (size_t n = 0; n < condition->arity; n++) {
            visits *= (double)(worlds + (n == 1 && node->stage));
        }
    }
    for (size_t n = 0; n < condition->count; n++) {
        plan_memoisation(work, &node->parts[n], visits);
    }
}

Satisfaction *satisfaction_new(Arena *arena, const Condition *condition, const Bundle *bundle) {
    Satisfaction *work = NEW(arena, Satisfaction);
    *work = (Satisfaction){.arena = arena,
                           .bundle = bundle,
                           .values = NEW_ARRAY(arena, size_t, condition->extent + 1),
                           .sets = NEW_ARRAY(arena, const Lanes *, condition->set_extent)};
    Vars free = {0};
    compile(work, &work->root, condition, &free, 1);
    plan_memoisation(work, &work->root, free.count ? (double)bundle->worlds : 1);
    return work;
}

double satisfaction_cost(const Satisfaction *satisfaction) {
    return satisfaction->cost;
}

static Lanes evaluate(Satisfaction *work, const Node *node);

static Lanes quantify(Satisfaction *work, const Node *node, size_t index) {
    const Condition *condition = node->condition;
    if (index == condition->arity) {
        return evaluate(work, node->parts);
    }
    budget_poll(work->arena->budget);
    const Lanes flip = lanes_all(condition->kind == C_FORALL);
    Lanes found = lanes_all(false);
    for (size_t world = 0; world < work->bundle->worlds; world++) {
        work->values[condition->vars[index]] = world;
        found = lanes_or(found, lanes_xor(flip, quantify(work, node, index + 1)));
    }
    return lanes_xor(flip, found);
}

static Lanes iterate(Satisfaction *work, const Node *node) {
    const Condition *condition = node->condition;
    const size_t worlds = work->bundle->worlds;
    const Lanes *shadowed = work->sets[condition->set];
    Lanes *next = node->stage + worlds;
    for (size_t world = 0; world < worlds; world++) {
        next[world] = lanes_all(condition->kind == C_GFP);
    }
    work->sets[condition->set] = node->stage;
    do {
        memcpy(node->stage, next, worlds * sizeof *next);
        for (size_t world = 0; world < worlds; world++) {
            budget_poll(work->arena->budget);
            work->values[condition->vars[0]] = world;
            next[world] = evaluate(work, node->parts);
        }
    } while (memcmp(node->stage, next, worlds * sizeof *next) != 0);
    work->sets[condition->set] = shadowed;
    return next[work->values[condition->vars[1]]];
}

static size_t tuple_of(const Satisfaction *work, const Var *vars, size_t count) {
    size_t tuple = 0;
    for (size_t n = 0; n < count; n++) {
        tuple = tuple * work->bundle->worlds + work->values[vars[n]];
    }
    return tuple;
}

static Lanes evaluate_binder(Satisfaction *work, const Node *node) {
    Memo *memo =
        node->memos ? &node->memos[tuple_of(work, node->free.items, node->free.count)] : NULL;
    if (memo && memo->run == work->run) {
        return memo->truth;
    }
    const Lanes truth = node->stage ? iterate(work, node) : quantify(work, node, 0);
    if (memo) {
        *memo = (Memo){work->run, truth};
    }
    return truth;
}

static Lanes evaluate(Satisfaction *work, const Node *node) {
    const Condition *condition = node->condition;
    Lanes truth = lanes_all(condition->kind == C_TRUE || condition->kind == C_AND);
    switch (condition->kind) {
    case C_RELATED: return node->tuples[tuple_of(work, condition->vars, condition->arity)];
    case C_EQUAL:
        return lanes_all(work->values[condition->vars[0]] == work->values[condition->vars[1]]);
    case C_MEMBER: return work->sets[condition->set][work->values[condition->vars[0]]];
    case C_NOT: return lanes_not(evaluate(work, node->parts));
    case C_IMPLIES:
        truth = lanes_not(evaluate(work, node->parts));
        return lanes_any(lanes_not(truth)) ? lanes_or(truth, evaluate(work, node->parts + 1))
                                           : truth;
    case C_IFF:
        truth = lanes_not(evaluate(work, node->parts));
        return lanes_xor(truth, evaluate(work, node->parts + 1));
    case C_FORALL:
    case C_EXISTS:
    case C_LFP:
    case C_GFP: return evaluate_binder(work, node);
    default:
        for (size_t n = 0; n < condition->count; n++) {
            const Lanes part = evaluate(work, &node->parts[n]);
            truth = condition->kind == C_AND ? lanes_and(truth, part) : lanes_or(truth, part);
        }
        return truth;
    }
}

/* Each round adds one step; a closure keeps the shorter paths as well. */
static void work_out_path(const Satisfaction *work, const Path *path) {
    const size_t worlds = work->bundle->worlds;
    const uint32_t steps = path->atom->steps;
    Lanes *shorter = path->tuples + worlds * worlds;
    for (size_t from = 0; from < worlds; from++) {
        for (size_t to = 0; to < worlds; to++) {
            path->tuples[from * worlds + to] =
                steps == STEPS_PLUS ? path->edges[from * worlds + to] : lanes_all(from == to);
        }
    }
    const size_t rounds = steps < STEPS_PLUS ? steps : worlds;
    for (size_t round = 0; round < rounds; round++) {
        memcpy(shorter, path->tuples, worlds * worlds * sizeof *shorter);
        for (size_t from = 0; from < worlds; from++) {
            for (size_t to = 0; to < worlds; to++) {
                budget_poll(work->arena->budget);
                Lanes found = steps < STEPS_PLUS ? lanes_all(false) : shorter[from * worlds + to];
                for (size_t via = 0; via < worlds; via++) {
                    found = lanes_or(found, lanes_and(shorter[from * worlds + via],
                                                      path->edges[via * worlds + to]));
                }
                path->tuples[from * worlds + to] = found;
            }
        }
    }
}

void satisfaction_run(Satisfaction *satisfaction, Lanes *holds, size_t count) {
    satisfaction->run++;
    for (size_t n = 0; n < satisfaction->paths.count; n++) {
        work_out_path(satisfaction, &satisfaction->paths.items[n]);
    }
    for (size_t world = 0; world < count; world++) {
        satisfaction->values[0] = world;
        holds[world] = evaluate(satisfaction, &satisfaction->root);
    }
}
