#include "check/construction.h"

#include "base/insist.h"
#include "check/seal.h"

RowFrame row_frame_new(Arena *arena, Signature signature, size_t worlds, size_t rows) {
    const size_t nodes = worlds + rows;
    return (RowFrame){signature, worlds, nodes,
                      NEW_ARRAY(arena, uint8_t, signature.count * nodes * nodes)};
}

typedef struct {
    size_t node, place;
} RowWorld;

typedef struct {
    Arena *arena;
    Effort *effort;
    const RowFrame *frame;
    size_t widest_gap;
    VEC(RowWorld) bound;
} Valuing;

static size_t rank_of(const Statement *statement) {
    size_t deepest = 0;
    for (size_t n = 0; n < statement->count; n++) {
        const size_t rank = rank_of(statement->parts[n]);
        deepest = rank > deepest ? rank : deepest;
    }
    return statement->binds + deepest;
}

static bool atom_holds(const Valuing *work, const Statement *atom) {
    insist(atom->arity == 2 && !atom->names_world &&
           (atom->kind == S_EQUAL || atom->kind == S_RELATED));
    const RowWorld from = work->bound.items[work->bound.count - (size_t)-atom->terms[0]];
    const RowWorld to = work->bound.items[work->bound.count - (size_t)-atom->terms[1]];
    if (atom->kind == S_EQUAL) {
        return from.node == to.node && from.place == to.place;
    }
    const Relation *relation = signature_find(&work->frame->signature, atom->symbol);
    insist(relation != NULL);
    const uint8_t sight = *row_sight(work->frame, (size_t)(relation - work->frame->signature.items),
                                     from.node, to.node);
    if (from.place == to.place) {
        return sight & SEES_SAME;
    }
    return sight & (from.place < to.place ? SEES_LATER : SEES_EARLIER);
}

static bool holds(Valuing *work, const Statement *statement, size_t places);

/* `places` is above every place that a variable has, and `rank` counts the quantifiers left. */
static bool quantified_holds(Valuing *work, const Statement *statement, size_t binds, size_t places,
                             size_t rank) {
    if (!binds) {
        return holds(work, statement->parts[0], places);
    }
    const bool decisive = statement->kind == S_EXISTS;
    size_t gap = 1;
    for (size_t n = 1; n < rank && gap < work->widest_gap; n++) {
        gap *= 2;
    }
    VEC_PUSH(work->arena, work->bound, (RowWorld){0});
    bool found = false;
    for (size_t place = 0; !found && place < places + gap; place++) {
        if (effort_is_spent(work->effort)) {
            break;
        }
        /* A single world has only the first place. */
        const size_t first = place ? work->frame->worlds : 0;
        for (size_t node = first; !found && node < work->frame->nodes; node++) {
            const bool is_further = node >= work->frame->worlds && place >= places;
            work->bound.items[work->bound.count - 1] = (RowWorld){node, place};
            found = quantified_holds(work, statement, binds - 1, is_further ? place + 1 : places,
                                     rank - 1) == decisive;
        }
    }
    work->bound.count--;
    return found == decisive;
}

static bool holds(Valuing *work, const Statement *statement, size_t places) {
    const Statement *const *parts = statement->parts;
    budget_poll(work->arena->budget);
    effort_spend(work->effort, 1);
    switch (statement->kind) {
    case S_NOT: return !holds(work, parts[0], places);
    case S_IMPLIES: return !holds(work, parts[0], places) || holds(work, parts[1], places);
    case S_IFF: return holds(work, parts[0], places) == holds(work, parts[1], places);
    case S_FORALL:
    case S_EXISTS:
        return quantified_holds(work, statement, statement->binds, places, rank_of(statement));
    case S_AND:
    case S_OR: break;
    default: return atom_holds(work, statement);
    }
    const bool decisive = statement->kind == S_OR;
    for (size_t n = 0; n < statement->count; n++) {
        if (holds(work, parts[n], places) == decisive) {
            return decisive;
        }
    }
    return !decisive;
}

bool rows_satisfy(Arena *arena, Effort *effort, const RowFrame *frame, const Statement *sentence,
                  size_t widest_gap) {
    insist(!sentence->open);
    const ArenaMark mark = arena_mark(arena);
    Valuing work = {arena, effort, frame, frame->nodes > frame->worlds ? widest_gap : 1, {0}};
    const bool truth = holds(&work, sentence, 0);
    arena_rewind(arena, mark);
    return truth;
}

static bool is_well_formed(const RowFrame *frame) {
    bool formed =
        frame->nodes > 0 && frame->worlds <= frame->nodes && signature_is_binary(frame->signature);
    for (size_t n = 0; formed && n < frame->signature.count * frame->nodes * frame->nodes; n++) {
        const bool between_rows =
            n % frame->nodes >= frame->worlds && n / frame->nodes % frame->nodes >= frame->worlds;
        formed = between_rows || frame->sights[n] == 0 || frame->sights[n] == SEES_ALL;
    }
    return formed;
}

static bool is_alike(const RowFrame *first, const RowFrame *second) {
    bool alike = is_well_formed(second) && first->signature.count == second->signature.count;
    for (size_t n = 0; alike && n < first->signature.count; n++) {
        alike = first->signature.items[n].symbol == second->signature.items[n].symbol;
    }
    return alike;
}

static const size_t NOWHERE = SIZE_MAX;

/* Adds the edges between the nodes that have a place in the target. */
static void copy_edges(const RowFrame *source, const size_t *places, const RowFrame *target) {
    for (size_t relation = 0; relation < source->signature.count; relation++) {
        for (size_t from = 0; from < source->nodes; from++) {
            for (size_t to = 0; places[from] != NOWHERE && to < source->nodes; to++) {
                if (places[to] != NOWHERE) {
                    *row_sight(target, relation, places[from], places[to]) |=
                        *row_sight(source, relation, from, to);
                }
            }
        }
    }
}

static Transfer by_union(Arena *arena, const RowFrame *first, const RowFrame *second) {
    const size_t worlds = first->worlds + second->worlds;
    const RowFrame both =
        row_frame_new(arena, first->signature, worlds, first->nodes + second->nodes - worlds);
    size_t next_world = 0;
    size_t next_row = worlds;
    for (size_t n = 0; n < 2; n++) {
        const RowFrame *part = n ? second : first;
        size_t *places = NEW_ARRAY(arena, size_t, part->nodes);
        for (size_t node = 0; node < part->nodes; node++) {
            places[node] = node < part->worlds ? next_world++ : next_row++;
        }
        copy_edges(part, places, &both);
    }
    return (Transfer){{*first, *second}, 2, both};
}

static Transfer by_subframe(Arena *arena, const RowFrame *frame, const size_t *kept) {
    size_t *places = NEW_ARRAY(arena, size_t, frame->nodes);
    size_t nodes = 0;
    size_t worlds = 0;
    bool closed = true;
    for (size_t from = 0; from < frame->nodes; from++) {
        places[from] = kept[from] ? nodes++ : NOWHERE;
        worlds += kept[from] && from < frame->worlds;
        for (size_t n = 0; kept[from] && n < frame->signature.count * frame->nodes; n++) {
            closed &= kept[n % frame->nodes] ||
                      !*row_sight(frame, n / frame->nodes, from, n % frame->nodes);
        }
    }
    const RowFrame part = row_frame_new(arena, frame->signature, worlds, nodes - worlds);
    copy_edges(frame, places, &part);
    return (Transfer){{*frame}, closed && nodes, part};
}

/* Each edge has an image, and each edge from an image is the image of one. The first place of a row
 * has no earlier one, so those edges do not count for the second. */
static bool is_bounded_at(const RowFrame *frame, const RowFrame *image, const size_t *map,
                          size_t relation, size_t from) {
    for (size_t target = 0; target < image->nodes; target++) {
        unsigned sights = 0;
        for (size_t to = 0; to < frame->nodes; to++) {
            sights |= map[to] == target ? *row_sight(frame, relation, from, to) : 0U;
        }
        const bool seen = *row_sight(image, relation, map[from], target);
        if (seen ? !(sights & (SEES_LATER | SEES_SAME)) : sights != 0) {
            return false;
        }
    }
    return true;
}

static Transfer by_image(const RowFrame *frame, const RowFrame *image, const size_t *map) {
    bool bounded = image->worlds == image->nodes;
    for (size_t node = 0; node < frame->nodes; node++) {
        bounded &= map[node] < image->nodes;
    }
    for (size_t target = 0; bounded && target < image->nodes; target++) {
        bounded = false;
        for (size_t node = 0; node < frame->nodes; node++) {
            bounded |= map[node] == target;
        }
    }
    for (size_t n = 0; bounded && n < frame->signature.count * frame->nodes; n++) {
        bounded = is_bounded_at(frame, image, map, n / frame->nodes, n % frame->nodes);
    }
    return (Transfer){{*frame}, bounded, *image};
}

/* As far as first-order logic can tell, each row gains a row of limits: its free ultrafilters. */
static Transfer by_ultrafilters(Arena *arena, const RowFrame *frame) {
    const size_t rows = frame->nodes - frame->worlds;
    const RowFrame larger = row_frame_new(arena, frame->signature, frame->worlds, 2 * rows);
    for (size_t n = 0; n < frame->signature.count * frame->nodes * frame->nodes; n++) {
        const size_t relation = n / frame->nodes / frame->nodes;
        const size_t from = n / frame->nodes % frame->nodes;
        const size_t to = n % frame->nodes;
        const size_t from_limit = from < frame->worlds ? from : from + rows;
        const size_t to_limit = to < frame->worlds ? to : to + rows;
        const uint8_t sight = frame->sights[n];
        *row_sight(&larger, relation, from, to) |= sight;
        *row_sight(&larger, relation, from_limit, to_limit) |=
            sight & (SEES_LATER | SEES_EARLIER) ? SEES_ALL : sight;
        *row_sight(&larger, relation, from, to_limit) |= sight & SEES_LATER ? SEES_ALL : 0;
        *row_sight(&larger, relation, from_limit, to) |= sight & SEES_EARLIER ? SEES_ALL : 0;
    }
    return (Transfer){{larger}, 1, *frame};
}

Transfer construction_transfer(Arena *arena, const Construction *construction) {
    const RowFrame *first = &construction->frames[0];
    const RowFrame *second = &construction->frames[1];
    const Transfer none = {0};
    if (!is_well_formed(first)) {
        return none;
    }
    switch (construction->kind) {
    case CONSTRUCTION_UNION: return is_alike(first, second) ? by_union(arena, first, second) : none;
    case CONSTRUCTION_SUBFRAME: return by_subframe(arena, first, construction->map);
    case CONSTRUCTION_IMAGE:
        return is_alike(first, second) ? by_image(first, second, construction->map) : none;
    case CONSTRUCTION_ULTRAFILTER: return by_ultrafilters(arena, first);
    }
    return none;
}

const Checked *construction_check(Arena *arena, Effort *effort, const Construction *construction,
                                  const Statement *sentence, const Statement *within) {
    const Transfer transfer = construction_transfer(arena, construction);
    bool leaves = transfer.count &&
                  !rows_satisfy(arena, effort, &transfer.outside, sentence, EXACTLY) &&
                  rows_satisfy(arena, effort, &transfer.outside, within, EXACTLY);
    for (size_t n = 0; leaves && n < transfer.count; n++) {
        leaves = rows_satisfy(arena, effort, &transfer.inside[n], sentence, EXACTLY) &&
                 rows_satisfy(arena, effort, &transfer.inside[n], within, EXACTLY);
    }
    return checked_if(leaves && !effort_is_spent(effort), EVIDENCE_CONSTRUCTION);
}
