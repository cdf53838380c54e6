#include "firstorder/condition.h"

const Condition *condition_new(Arena *arena, Condition model) {
    budget_poll(arena->budget);
    Condition *node = arena_take(arena, sizeof *node);
    Var *vars = arena_take(arena, model.arity * sizeof *vars);
    const Condition **parts = arena_take(arena, model.count * sizeof(Condition *));
    *node = model;
    node->vars = vars;
    node->parts = parts;
    const bool has_set = model.kind == C_MEMBER || condition_is_fixed_point(&model);
    node->size = 1 + model.arity;
    node->extent = 0;
    node->set_extent = has_set ? model.set + 1 : 0;
    node->first_order = !has_set && (model.kind != C_RELATED || model.steps < STEPS_PLUS);
    for (size_t n = 0; n < model.arity; n++) {
        vars[n] = model.vars[n];
        node->extent = model.vars[n] < node->extent ? node->extent : model.vars[n] + 1;
    }
    for (size_t n = 0; n < model.count; n++) {
        const Condition *part = parts[n] = model.parts[n];
        node->size += part->size;
        node->extent = part->extent < node->extent ? node->extent : part->extent;
        node->set_extent =
            part->set_extent < node->set_extent ? node->set_extent : part->set_extent;
        node->first_order &= part->first_order;
    }
    if (node->size > MAX_SYMBOLS) {
        budget_exceed(arena->budget, LIMIT_SYMBOLS);
    }
    return node;
}

const Condition *condition_constant(bool value) {
    static const Condition constants[] = {{.kind = C_FALSE, .size = 1, .first_order = true},
                                          {.kind = C_TRUE, .size = 1, .first_order = true}};
    return &constants[value];
}

const Condition *condition_related(Arena *arena, const Symbol *relation, uint32_t steps, Var from,
                                   Var to) {
    return condition_new(arena, (Condition){.kind = C_RELATED,
                                            .relation = relation,
                                            .steps = steps,
                                            .vars = (Var[]){from, to},
                                            .arity = 2});
}

const Condition *condition_binary(Arena *arena, ConditionKind kind, const Condition *left,
                                  const Condition *right) {
    return condition_new(
        arena, (Condition){.kind = kind, .parts = (const Condition *[]){left, right}, .count = 2});
}

static bool is_constant(const Condition *condition) {
    return condition->kind == C_TRUE || condition->kind == C_FALSE;
}

const Condition *condition_not(Arena *arena, const Condition *part) {
    if (is_constant(part)) {
        return condition_constant(part->kind == C_FALSE);
    }
    return part->kind == C_NOT
               ? part->parts[0]
               : condition_new(arena, (Condition){.kind = C_NOT, .parts = &part, .count = 1});
}

const Condition *condition_junction(Arena *arena, ConditionKind kind, const Condition *const *parts,
                                    size_t count) {
    if (count == 1) {
        return parts[0];
    }
    Conditions flat = {0};
    for (size_t n = 0; n < count; n++) {
        if (parts[n]->kind == (kind == C_AND ? C_FALSE : C_TRUE)) {
            return parts[n];
        }
        if (parts[n]->kind == kind) {
            for (size_t k = 0; k < parts[n]->count; k++) {
                VEC_PUSH(arena, flat, parts[n]->parts[k]);
            }
        } else if (!is_constant(parts[n])) {
            VEC_PUSH(arena, flat, parts[n]);
        }
    }
    if (flat.count < 2) {
        return flat.count ? flat.items[0] : condition_constant(kind == C_AND);
    }
    return condition_new(arena,
                         (Condition){.kind = kind, .parts = flat.items, .count = flat.count});
}

const Condition *condition_quantified(Arena *arena, ConditionKind kind, Var first, size_t count,
                                      const Condition *body) {
    if (count == 0 || is_constant(body)) {
        return body;
    }
    const size_t arity = count + (body->kind == kind ? body->arity : 0);
    Var *vars = arena_take(arena, arity * sizeof *vars);
    for (size_t n = 0; n < arity; n++) {
        vars[n] = n < count ? first + (Var)n : body->vars[n - count];
    }
    return condition_new(arena, (Condition){.kind = kind,
                                            .vars = vars,
                                            .arity = arity,
                                            .parts = body->kind == kind ? body->parts : &body,
                                            .count = 1});
}

const Condition *condition_rebuild(Arena *arena, const Condition *model,
                                   const Condition *const *parts) {
    if (model->kind == C_AND || model->kind == C_OR) {
        return condition_junction(arena, model->kind, parts, model->count);
    }
    if (model->kind == C_NOT) {
        return condition_not(arena, parts[0]);
    }
    if (model->count == 1 && is_constant(parts[0])) {
        return parts[0];
    }
    Condition node = *model;
    node.parts = parts;
    return condition_new(arena, node);
}

const Condition *condition_rename(Arena *arena, const Condition *condition, const Var *map,
                                  size_t count, Var next) {
    budget_poll(arena->budget);
    Var *vars = NEW_ARRAY(arena, Var, condition->arity);
    for (size_t n = 0; n < condition->arity; n++) {
        const Var old = condition->vars[n];
        vars[n] = old < count ? map[old] : old - (Var)count + next;
    }
    const Condition **parts = NEW_ARRAY(arena, const Condition *, condition->count);
    for (size_t n = 0; n < condition->count; n++) {
        parts[n] = condition_rename(arena, condition->parts[n], map, count, next);
    }
    Condition node = *condition;
    node.vars = vars;
    node.parts = parts;
    return condition_new(arena, node);
}

const Condition *condition_replace_last(Arena *arena, const Condition *condition, Var last,
                                        Var other, Var next) {
    Var *map = NEW_ARRAY(arena, Var, last + 1);
    for (Var var = 0; var <= last; var++) {
        map[var] = var < last ? var : other;
    }
    return condition_rename(arena, condition, map, last + 1, next);
}

static void collect_free(Arena *arena, const Condition *condition, Var limit, bool *seen,
                         Vars *found) {
    budget_poll(arena->budget);
    for (size_t n = 0; n < condition->arity; n++) {
        const Var var = condition->vars[n];
        if (var < limit && !seen[var]) {
            seen[var] = true;
            VEC_PUSH(arena, *found, var);
        }
    }
    for (size_t n = 0; n < condition->count; n++) {
        collect_free(arena, condition->parts[n], limit, seen, found);
    }
}

Vars condition_free(Arena *arena, const Condition *condition, Var limit) {
    Vars found = {0};
    collect_free(arena, condition, limit, NEW_ARRAY(arena, bool, limit), &found);
    return found;
}

const Condition *condition_with_relation(Arena *arena, const Condition *condition,
                                         const Symbol *from, const Symbol *to) {
    const Conditions parts = condition_parts(arena, condition, condition->kind);
    for (size_t n = 0; n < parts.count; n++) {
        parts.items[n] = condition_with_relation(arena, parts.items[n], from, to);
    }
    Condition node = *condition;
    node.parts = parts.items;
    node.relation = node.relation == from ? to : node.relation;
    return condition_new(arena, node);
}

size_t condition_weight(const Condition *condition) {
    size_t weight = condition->count ? condition->arity : condition->arity > 0;
    weight =
        condition->kind == C_RELATED && condition->steps < STEPS_PLUS ? condition->steps : weight;
    for (size_t n = 0; n < condition->count; n++) {
        weight += condition_weight(condition->parts[n]);
    }
    return weight;
}

bool condition_equal(const Condition *a, const Condition *b) {
    bool equal = a->size == b->size && a->kind == b->kind && a->relation == b->relation &&
                 a->steps == b->steps && a->set == b->set && a->arity == b->arity &&
                 a->count == b->count;
    for (size_t n = 0; equal && n < a->arity; n++) {
        equal = a->vars[n] == b->vars[n];
    }
    for (size_t n = 0; equal && n < a->count; n++) {
        equal = condition_equal(a->parts[n], b->parts[n]);
    }
    return equal;
}

Conditions condition_parts(Arena *arena, const Condition *condition, ConditionKind kind) {
    const size_t count = condition->kind == kind ? condition->count : 1;
    const Condition *const *parts = condition->kind == kind ? condition->parts : &condition;
    return (Conditions){arena_copy(arena, parts, count * sizeof(Condition *)), count, count};
}

const Condition *condition_signature(Arena *arena, const Condition *condition,
                                     Signature *signature) {
    budget_poll(arena->budget);
    if (condition->kind == C_RELATED &&
        !signature_add(arena, signature, (Relation){condition->relation, condition->arity})) {
        return condition;
    }
    const Condition *misfit = NULL;
    for (size_t n = 0; !misfit && n < condition->count; n++) {
        misfit = condition_signature(arena, condition->parts[n], signature);
    }
    return misfit;
}
