#include "firstorder/paths.h"

bool paths_uses_set(const Condition *condition, uint32_t set) {
    if (condition->kind == C_MEMBER ||
        (condition_is_fixed_point(condition) && condition->set == set)) {
        return condition->kind == C_MEMBER && condition->set == set;
    }
    if (set >= condition->set_extent) {
        return false;
    }
    bool uses = false;
    for (size_t n = 0; !uses && n < condition->count; n++) {
        uses = paths_uses_set(condition->parts[n], set);
    }
    return uses;
}

/* What to put for X(v): the negation of X(v) if `value` is NULL, else `value` with v for `bound`.
 */
typedef struct {
    Arena *arena;
    uint32_t set;
    const Condition *value;
    Var bound, next;
} Filling;

static const Condition *fill(const Filling *filling, const Condition *condition) {
    budget_poll(filling->arena->budget);
    if (!paths_uses_set(condition, filling->set)) {
        return condition;
    }
    if (condition->kind == C_MEMBER) {
        return filling->value
                   ? condition_replace_last(filling->arena, filling->value, filling->bound,
                                            condition->vars[0], filling->next)
                   : condition_not(filling->arena, condition);
    }
    const Conditions parts = condition_parts(filling->arena, condition, condition->kind);
    for (size_t n = 0; n < parts.count; n++) {
        parts.items[n] = fill(filling, parts.items[n]);
    }
    return condition_rebuild(filling->arena, condition, parts.items);
}

const Condition *paths_next_stage(Arena *arena, const Condition *least, const Condition *value) {
    return fill(&(Filling){arena, least->set, value, least->vars[0], least->extent},
                least->parts[0]);
}

const Condition *paths_dual(Arena *arena, const Condition *greatest) {
    const Condition *body = condition_not(arena, paths_next_stage(arena, greatest, NULL));
    Condition least = *greatest;
    least.kind = C_LFP;
    least.parts = &body;
    return condition_new(arena, least);
}

static bool is_member(const Condition *condition, uint32_t set, Var var) {
    return condition->kind == C_MEMBER && condition->set == set && condition->vars[0] == var;
}

const Condition *paths_without_loops(Arena *arena, const Condition *body, uint32_t set, Var bound) {
    budget_poll(arena->budget);
    if (is_member(body, set, bound)) {
        return condition_constant(false);
    }
    if (!paths_uses_set(body, set) || body->count == 0) {
        return body;
    }
    const Conditions parts = condition_parts(arena, body, body->kind);
    for (size_t n = 0; n < parts.count; n++) {
        parts.items[n] = paths_without_loops(arena, parts.items[n], set, bound);
    }
    return condition_rebuild(arena, body, parts.items);
}

static bool is_step(const Condition *edge, Var from, Var to, Way *way) {
    *way = (Way){edge->relation, edge->arity && edge->vars[0] == from};
    return edge->kind == C_RELATED && edge->steps == 1 && edge->arity == 2 &&
           edge->vars[!way->forward] == from && edge->vars[way->forward] == to;
}

/* ∀v (Ruv → X(v)) */
static bool is_all_successors(const Condition *condition, const Condition *least, Way *way) {
    const Condition *body = condition->kind == C_FORALL ? condition->parts[0] : condition;
    if (condition->arity != 1 || body->count != 2 ||
        (body->kind != C_OR && body->kind != C_IMPLIES) ||
        (body->kind == C_OR && body->parts[0]->kind != C_NOT)) {
        return false;
    }
    const Condition *edge = body->kind == C_OR ? body->parts[0]->parts[0] : body->parts[0];
    return is_step(edge, least->vars[0], condition->vars[0], way) &&
           is_member(body->parts[1], least->set, condition->vars[0]);
}

bool paths_is_well_foundedness(const Condition *least, Way *way) {
    return least->kind == C_LFP && is_all_successors(least->parts[0], least, way);
}

/* The one part that uses the set, with the others in `rest`; NULL if there are several. */
static const Condition *recursive_part(Arena *arena, const Condition *condition, ConditionKind kind,
                                       uint32_t set, const Condition **rest) {
    Conditions parts = condition_parts(arena, condition, kind);
    size_t at = 0;
    while (at + 1 < parts.count && !paths_uses_set(parts.items[at], set)) {
        at++;
    }
    const Condition *part = parts.items[at];
    VEC_REMOVE(parts, at);
    *rest = condition_junction(arena, kind, parts.items, parts.count);
    return paths_uses_set(*rest, set) ? NULL : part;
}

/* B(u) ∨ ∃v (S(v,u) ∧ (X(v) ∨ C)) */
bool paths_is_walk(Arena *arena, const Condition *least, Walk *walk) {
    const Condition *rest = NULL;
    const Condition *part = recursive_part(arena, least->parts[0], C_OR, least->set, &rest);
    if (least->kind != C_LFP || !part || part->kind != C_EXISTS || part->arity != 1) {
        return false;
    }
    walk->from = part->vars[0];
    part = recursive_part(arena, part->parts[0], C_AND, least->set, &walk->step);
    part = part ? recursive_part(arena, part, C_OR, least->set, &rest) : NULL;
    walk->start = paths_next_stage(arena, least, condition_constant(false));
    return part && is_member(part, least->set, walk->from);
}

static const Condition *closure_edge(Arena *arena, const Condition *least, Way way) {
    return condition_related(arena, way.relation, STEPS_STAR, least->vars[way.forward],
                             least->vars[!way.forward]);
}

/* μX.(B ∨ ◇X) is "B somewhere along R*". */
static const Condition *as_reachability(Arena *arena, const Condition *least) {
    Walk walk;
    Way way;
    if (!paths_is_walk(arena, least, &walk) ||
        !is_step(walk.step, least->vars[0], walk.from, &way)) {
        return NULL;
    }
    const Condition *parts[] = {closure_edge(arena, least, way), walk.start};
    return condition_quantified(arena, C_EXISTS, least->vars[0], 1,
                                condition_junction(arena, C_AND, parts, 2));
}

/* μX.(A ∧ □X) is "A all along R*, and no infinite path". */
static const Condition *as_invariant(Arena *arena, const Condition *least) {
    const Condition *rest = NULL;
    const Condition *part = recursive_part(arena, least->parts[0], C_AND, least->set, &rest);
    Way way;
    if (!part || rest->kind == C_TRUE || !is_all_successors(part, least, &way)) {
        return NULL;
    }
    const Condition *all_along =
        condition_binary(arena, C_IMPLIES, closure_edge(arena, least, way), rest);
    return condition_binary(arena, C_AND,
                            condition_quantified(arena, C_FORALL, least->vars[0], 1, all_along),
                            condition_rebuild(arena, least, &part));
}

const Condition *paths_unfold(Arena *arena, const Condition *least) {
    const Condition *plainer = as_reachability(arena, least);
    return plainer ? plainer : as_invariant(arena, least);
}

const Condition *paths_stage_at(Arena *arena, const Condition *least, const Condition *stage) {
    return condition_replace_last(arena, stage, least->vars[0], least->vars[1], least->vars[0] + 1);
}

const Condition *paths_closed(Arena *arena, const Condition *least, Vars *arguments) {
    const Var bound = least->vars[0];
    *arguments = condition_free(arena, least->parts[0], bound);
    const Var argument = (Var)arguments->count;
    Var *map = NEW_ARRAY(arena, Var, bound);
    for (Var n = 0; n < argument; n++) {
        map[arguments->items[n]] = n;
    }
    VEC_PUSH(arena, *arguments, least->vars[1]);
    const Condition *body = condition_rename(arena, least->parts[0], map, bound, argument + 1);
    Condition closed = *least;
    closed.vars = (Var[]){argument + 1, argument};
    closed.parts = &body;
    return condition_new(arena, closed);
}
