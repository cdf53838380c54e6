/* Finite obstructions. The SAT solver chooses the edges, for each kind and size in turn. */
#include "base/tuning.h"
#include "decide/sat.h"
#include "define/obstruction.h"
#include "semantics/sentence.h"

typedef struct {
    const Quest *quest;
    Arena *arena;
    Effort *effort;
    Sat *sat;
    Literals edges;
} Choosing;

static EdgeLiterals no_edges(const Choosing *work, size_t worlds) {
    const Signature signature = work->quest->signature;
    int **tuples = NEW_ARRAY(work->arena, int *, signature.count);
    for (size_t n = 0; n < signature.count; n++) {
        tuples[n] = NEW_ARRAY(work->arena, int, worlds *worlds);
        for (size_t pair = 0; pair < worlds * worlds; pair++) {
            tuples[n][pair] = -SAT_TRUE;
        }
    }
    return (EdgeLiterals){work->arena, work->sat, signature, worlds, tuples};
}

static int *edge_of(const EdgeLiterals *frame, size_t relation, size_t from, size_t to) {
    return &frame->tuples[relation][from * frame->worlds + to];
}

/* No edge leads out of the worlds below `closed`. */
static EdgeLiterals any_edges(Choosing *work, size_t worlds, size_t closed) {
    const EdgeLiterals frame = no_edges(work, worlds);
    for (size_t n = 0; n < frame.signature.count * worlds; n++) {
        const size_t targets = n % worlds < closed ? closed : worlds;
        for (size_t to = 0; to < targets; to++) {
            const int edge = *edge_of(&frame, n / worlds, n % worlds, to) = sat_input(work->sat);
            VEC_PUSH(work->arena, work->edges, edge);
        }
    }
    return frame;
}

/* The first `count` worlds of one frame become those from `start` of the other. */
static void share_edges(const EdgeLiterals *source, size_t count, const EdgeLiterals *target,
                        size_t start) {
    for (size_t n = 0; n < source->signature.count * count; n++) {
        for (size_t to = 0; to < count; to++) {
            *edge_of(target, n / count, start + n % count, start + to) =
                *edge_of(source, n / count, n % count, to);
        }
    }
}

static void require(const Choosing *work, const EdgeLiterals *frame, bool in_class) {
    const Quest *quest = work->quest;
    sentence_encode(frame,
                    in_class ? quest->sentence : condition_not(work->arena, quest->sentence));
    if (quest->frames) {
        sentence_encode(frame, quest->frames->sentence);
    }
}

/* A solution from which no edge can be left out. */
static bool solve_sparsely(Choosing *work) {
    Literals absent = {0};
    if (!sat_solve_within(work->sat, work->effort, NULL, 0)) {
        return false;
    }
    for (size_t n = work->edges.count; n-- > 0;) {
        VEC_PUSH(work->arena, absent, -work->edges.items[n]);
        absent.count -= !sat_solve_within(work->sat, work->effort, absent.items, absent.count);
    }
    return sat_solve(work->sat, absent.items, absent.count);
}

static RowFrame chosen_frame(const Choosing *work, const EdgeLiterals *edges) {
    const size_t pairs = edges->worlds * edges->worlds;
    const RowFrame frame = row_frame_new(work->arena, edges->signature, edges->worlds, 0);
    for (size_t n = 0; n < edges->signature.count * pairs; n++) {
        frame.sights[n] = sat_holds(work->sat, edges->tuples[n / pairs][n % pairs]) ? SEES_ALL : 0;
    }
    return frame;
}

static void require_morphism(const Choosing *work, const EdgeLiterals *frame,
                             const EdgeLiterals *image, const size_t *map) {
    for (size_t n = 0; n < frame->signature.count * frame->worlds; n++) {
        const size_t relation = n / frame->worlds;
        const size_t from = n % frame->worlds;
        for (size_t target = 0; target < image->worlds; target++) {
            const int seen = *edge_of(image, relation, map[from], target);
            Literals back = {0};
            VEC_PUSH(work->arena, back, -seen);
            for (size_t to = 0; to < frame->worlds; to++) {
                if (map[to] == target) {
                    SAT_CLAUSE(work->sat, -*edge_of(frame, relation, from, to), seen);
                    VEC_PUSH(work->arena, back, *edge_of(frame, relation, from, to));
                }
            }
            sat_clause(work->sat, back.items, back.count);
        }
    }
}

/* The largest frame has `worlds`, and another `fewer`. */
typedef struct {
    ConstructionKind kind;
    size_t worlds, fewer;
    const size_t *map;
} Layout;

static void encode(Choosing *work, Layout layout, EdgeLiterals frames[2]) {
    EdgeLiterals outside;
    if (layout.kind == CONSTRUCTION_UNION) {
        frames[0] = any_edges(work, layout.worlds - layout.fewer, 0);
        frames[1] = any_edges(work, layout.fewer, 0);
        outside = no_edges(work, layout.worlds);
        share_edges(&frames[0], frames[0].worlds, &outside, 0);
        share_edges(&frames[1], frames[1].worlds, &outside, frames[0].worlds);
        require(work, &frames[1], true);
    } else if (layout.kind == CONSTRUCTION_SUBFRAME) {
        frames[0] = any_edges(work, layout.worlds, layout.fewer);
        frames[1] = outside = no_edges(work, layout.fewer);
        share_edges(&frames[0], layout.fewer, &outside, 0);
    } else {
        frames[0] = any_edges(work, layout.worlds, 0);
        frames[1] = outside = any_edges(work, layout.fewer, 0);
        require_morphism(work, &frames[0], &outside, layout.map);
    }
    require(work, &frames[0], true);
    require(work, &outside, false);
}

/* The first world not yet taken that `from` sees, or else the first not yet taken. */
static size_t next_on_walk(const RowFrame *frame, const bool *taken, size_t from) {
    size_t next = frame->nodes;
    for (size_t to = frame->nodes; to-- > 0;) {
        const bool better = next == frame->nodes || *row_sight(frame, 0, from, to) ||
                            !*row_sight(frame, 0, from, next);
        if (!taken[to] && better) {
            next = to;
        }
    }
    return next;
}

/* So that a ring reads, and is drawn, as a, b, c, d. */
static void renumber_along_edges(Arena *arena, Construction *construction) {
    const RowFrame old = construction->frames[0];
    const RowFrame frame = row_frame_new(arena, old.signature, old.worlds, 0);
    size_t *order = NEW_ARRAY(arena, size_t, old.worlds);
    size_t *map = NEW_ARRAY(arena, size_t, old.worlds);
    bool *taken = NEW_ARRAY(arena, bool, old.worlds);
    for (size_t n = 0; n < old.worlds; n++) {
        order[n] = n ? next_on_walk(&old, taken, order[n - 1]) : 0;
        taken[order[n]] = true;
        map[n] = construction->map[order[n]];
    }
    for (size_t relation = 0; relation < old.signature.count; relation++) {
        for (size_t from = 0; from < old.worlds; from++) {
            for (size_t to = 0; to < old.worlds; to++) {
                *row_sight(&frame, relation, from, to) =
                    *row_sight(&old, relation, order[from], order[to]);
            }
        }
    }
    construction->frames[0] = frame;
    construction->map = map;
}

static Obstruction try_layout(const Quest *quest, Effort *effort, Layout layout) {
    Store *store = quest->store;
    const StoreMark mark = store_mark(store);
    Choosing work = {quest, &store->arena, effort, sat_open(&store->arena, GUESS_FALSE), {0}};
    EdgeLiterals frames[2];
    encode(&work, layout, frames);
    Construction construction = {.kind = layout.kind};
    const bool found = solve_sparsely(&work);
    for (size_t n = 0; found && n < 2; n++) {
        construction.frames[n] = chosen_frame(&work, &frames[n]);
    }
    sat_close(work.sat);
    if (!found) {
        store_rewind(store, mark);
        return (Obstruction){0};
    }
    construction.map = arena_copy(&store->arena, layout.map, layout.worlds * sizeof(size_t));
    if (layout.kind == CONSTRUCTION_IMAGE) {
        renumber_along_edges(&store->arena, &construction);
    }
    return obstruction_checked(quest, construction);
}

/* Up to a renaming, a map is given by how many worlds go to each image, from the most down. */
static Obstruction try_maps(const Quest *quest, Effort *effort, Layout layout, size_t *map,
                            size_t mapped, size_t most) {
    const size_t image = mapped ? map[mapped - 1] + 1 : 0;
    if (mapped == layout.worlds) {
        return image == layout.fewer ? try_layout(quest, effort, layout) : (Obstruction){0};
    }
    if (image >= layout.fewer) {
        return (Obstruction){0};
    }
    const size_t unmapped = layout.worlds - mapped;
    const size_t largest = most < unmapped ? most : unmapped;
    Obstruction found = {0};
    for (size_t count = 1; !found.checked && count <= largest; count++) {
        for (size_t n = 0; n < count; n++) {
            map[mapped + n] = image;
        }
        found = try_maps(quest, effort, layout, map, mapped + count, count);
    }
    return found;
}

Obstruction finite_obstruction(const Quest *quest, Effort *effort, size_t worlds,
                               size_t *searched) {
    Obstruction found = {0};
    const size_t literals =
        sentence_encoding_size(quest->sentence, worlds) +
        (quest->frames ? sentence_encoding_size(quest->frames->sentence, worlds) : 0);
    if (literals > DEFINE_MOST_LITERALS || effort_is_spent(effort)) {
        return found;
    }
    size_t *map = NEW_ARRAY(&quest->store->arena, size_t, worlds);
    for (size_t fewer = 1; !found.checked && 2 * fewer <= worlds; fewer++) {
        found = try_layout(quest, effort, (Layout){CONSTRUCTION_UNION, worlds, fewer, map});
    }
    for (size_t fewer = 1; !found.checked && fewer < worlds; fewer++) {
        map[fewer - 1] = true;
        found = try_layout(quest, effort, (Layout){CONSTRUCTION_SUBFRAME, worlds, fewer, map});
    }
    for (size_t fewer = 1; !found.checked && fewer < worlds; fewer++) {
        found = try_maps(quest, effort, (Layout){CONSTRUCTION_IMAGE, worlds, fewer, map}, map, 0,
                         worlds);
    }
    if (!effort_is_spent(effort)) {
        *searched = worlds;
    }
    return found;
}
