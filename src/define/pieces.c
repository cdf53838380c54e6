#include "define/pieces.h"

#include "modal/normal.h"

static const Piece *piece_new(Store *store, Piece model) {
    budget_poll(&store->budget);
    model.worlds = 0;
    for (size_t n = 0; n < model.parts.count; n++) {
        model.worlds |= model.parts.items[n]->worlds;
    }
    if (model.kind == PIECE_AT || model.kind == PIECE_LINK) {
        model.worlds =
            world_bit(model.from) | world_bit(model.kind == PIECE_LINK ? model.to : model.from);
    } else if (model.kind == PIECE_SOME || model.kind == PIECE_ALL) {
        model.worlds &= ~world_bit(model.from);
    }
    return arena_copy(&store->arena, &model, sizeof model);
}

static const Piece *constant(Store *store, bool value) {
    return piece_new(store, (Piece){.kind = value ? PIECE_AND : PIECE_OR});
}

const Piece *piece_at(Store *store, size_t world, const Formula *formula) {
    if (formula->kind == F_TRUE || formula->kind == F_FALSE) {
        return constant(store, formula->kind == F_TRUE);
    }
    return piece_new(store, (Piece){.kind = PIECE_AT, .from = world, .formula = formula});
}

Pieces piece_parts(Store *store, const Piece *piece, PieceKind kind) {
    Pieces parts = {0};
    if (piece->kind != kind) {
        VEC_PUSH(&store->arena, parts, piece);
        return parts;
    }
    for (size_t n = 0; n < piece->parts.count; n++) {
        VEC_PUSH(&store->arena, parts, piece->parts.items[n]);
    }
    return parts;
}

static void add_part(Store *store, PieceKind kind, Pieces *parts, const Piece *part) {
    for (size_t n = 0; part->kind == PIECE_AT && n < parts->count; n++) {
        const Piece *old = parts->items[n];
        if (old->kind == PIECE_AT && old->from == part->from) {
            const Formula *both[] = {old->formula, part->formula};
            const Formula *joined = normal_junction(store, kind == PIECE_AND ? F_AND : F_OR, both,
                                                    1 + (both[0] != both[1]));
            parts->items[n] = piece_at(store, part->from, joined);
            return;
        }
    }
    VEC_PUSH(&store->arena, *parts, part);
}

const Piece *piece_junction(Store *store, PieceKind kind, Pieces parts) {
    const PieceKind other = kind == PIECE_AND ? PIECE_OR : PIECE_AND;
    Pieces flat = {0};
    for (size_t n = 0; n < parts.count; n++) {
        const Pieces inner = piece_parts(store, parts.items[n], kind);
        for (size_t k = 0; k < inner.count; k++) {
            if (inner.items[k]->kind == other && !inner.items[k]->parts.count) {
                return inner.items[k];
            }
            add_part(store, kind, &flat, inner.items[k]);
        }
    }
    return flat.count == 1 ? flat.items[0] : piece_new(store, (Piece){.kind = kind, .parts = flat});
}

const Piece *piece_binary(Store *store, PieceKind kind, const Piece *first, const Piece *second) {
    return piece_junction(store, kind, (Pieces){(const Piece *[]){first, second}, 2, 0});
}

const Piece *piece_negation(Store *store, const Piece *piece) {
    static const PieceKind duals[] = {
        [PIECE_AT] = PIECE_AT,  [PIECE_LINK] = PIECE_LINK, [PIECE_AND] = PIECE_OR,
        [PIECE_OR] = PIECE_AND, [PIECE_SOME] = PIECE_ALL,  [PIECE_ALL] = PIECE_SOME};
    Piece model = *piece;
    model.kind = duals[piece->kind];
    model.denied = !piece->denied;
    model.formula = piece->formula ? piece->formula->negation : NULL;
    model.parts = (Pieces){0};
    for (size_t n = 0; n < piece->parts.count; n++) {
        const Piece *part = piece_negation(store, piece->parts.items[n]);
        VEC_PUSH(&store->arena, model.parts, part);
    }
    return piece_new(store, model);
}

static const Piece *link_or_constant(Store *store, Piece link) {
    return !link.steps && link.from == link.to ? constant(store, !link.denied)
                                               : piece_new(store, link);
}

const Piece *piece_renamed(Store *store, const Piece *piece, size_t from, size_t to) {
    if (!(piece->worlds & world_bit(from))) {
        return piece;
    }
    Piece model = *piece;
    model.from = piece->from == from ? to : piece->from;
    model.to = piece->to == from ? to : piece->to;
    model.parts = (Pieces){0};
    for (size_t n = 0; n < piece->parts.count; n++) {
        const Piece *part = piece_renamed(store, piece->parts.items[n], from, to);
        VEC_PUSH(&store->arena, model.parts, part);
    }
    if (piece->kind == PIECE_AND || piece->kind == PIECE_OR) {
        return piece_junction(store, piece->kind, model.parts);
    }
    return piece->kind == PIECE_LINK ? link_or_constant(store, model) : piece_new(store, model);
}

typedef struct {
    Store *store;
    Vars *names;
    size_t *worlds; /* of each variable that is in scope */
    bool overflowed;
} Converting;

static const Piece *convert(Converting *work, const Condition *condition, bool truth);

static const Piece *convert_quantified(Converting *work, const Condition *condition, size_t index,
                                       bool truth) {
    if (index == condition->arity) {
        return convert(work, condition->parts[0], truth);
    }
    work->overflowed |= work->names->count == MOST_PIECE_WORLDS;
    if (work->overflowed) {
        return constant(work->store, true);
    }
    Piece model = {.kind = (condition->kind == C_EXISTS) == truth ? PIECE_SOME : PIECE_ALL,
                   .from = work->names->count};
    work->worlds[condition->vars[index]] = model.from;
    VEC_PUSH(&work->store->arena, *work->names, condition->vars[index]);
    const Piece *body = convert_quantified(work, condition, index + 1, truth);
    VEC_PUSH(&work->store->arena, model.parts, body);
    return piece_new(work->store, model);
}

static const Piece *convert(Converting *work, const Condition *condition, bool truth) {
    Store *store = work->store;
    const ConditionKind kind = condition->kind;
    if (work->overflowed) {
        return constant(store, true);
    }
    if (kind == C_RELATED || kind == C_EQUAL) {
        return link_or_constant(store, (Piece){.kind = PIECE_LINK,
                                               .from = work->worlds[condition->vars[0]],
                                               .to = work->worlds[condition->vars[1]],
                                               .relation = condition->relation,
                                               .steps = kind == C_EQUAL ? 0 : condition->steps,
                                               .denied = !truth});
    }
    if (kind == C_NOT) {
        return convert(work, condition->parts[0], !truth);
    }
    if (condition_is_quantified(condition)) {
        return convert_quantified(work, condition, 0, truth);
    }
    Pieces parts = {0};
    for (size_t n = 0; n < condition->count; n++) {
        const Condition *part = condition->parts[n];
        if (kind == C_IFF) {
            part = condition_binary(&store->arena, C_IMPLIES, part, condition->parts[1 - n]);
        }
        const Piece *piece = convert(work, part, truth != (kind == C_IMPLIES && n == 0));
        VEC_PUSH(&store->arena, parts, piece);
    }
    const bool conjunctive = kind == C_AND || kind == C_TRUE || kind == C_IFF;
    return piece_junction(store, conjunctive == truth ? PIECE_AND : PIECE_OR, parts);
}

const Piece *piece_of_failure(Store *store, const Condition *sentence, Vars *names) {
    Converting work = {store, names, NEW_ARRAY(&store->arena, size_t, sentence->extent), false};
    const Piece *failure = convert(&work, sentence, false);
    return work.overflowed ? NULL : failure;
}
