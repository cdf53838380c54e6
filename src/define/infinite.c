/* Infinite obstructions: every frame with a few rows and worlds is tried, the sparsest first. */
#include "base/tuning.h"
#include "define/obstruction.h"

/* Enough to tell the first place of a row from the others, which settles nearly every case. */
enum { GUESSED_GAP = 2, MOST_NODES = 3 };

typedef struct {
    const Quest *quest;
    Arena *arena;
    const Statement *sentence, *within;
    Effort effort;
} Roaming;

static bool seems(Roaming *work, const RowFrame *frame, bool in_class) {
    return rows_satisfy(work->arena, &work->effort, frame, work->sentence, GUESSED_GAP) ==
               in_class &&
           rows_satisfy(work->arena, &work->effort, frame, work->within, GUESSED_GAP);
}

static Obstruction attempt(Roaming *work, Construction construction) {
    const Transfer transfer = construction_transfer(work->arena, &construction);
    bool promising = transfer.count && seems(work, &transfer.outside, false);
    for (size_t n = 0; promising && n < transfer.count; n++) {
        promising = seems(work, &transfer.inside[n], true);
    }
    if (!promising) {
        return (Obstruction){0};
    }
    const Obstruction found = obstruction_checked(work->quest, construction);
    effort_spend(&work->effort, found.checked ? 0 : DEFINE_ROWS_EFFORT / 32);
    return found;
}

/* The edges that the map must preserve are all that its image can have. */
static Obstruction attempt_image(Roaming *work, const RowFrame *frame, const size_t *map) {
    size_t worlds = 0;
    for (size_t node = 0; node < frame->nodes; node++) {
        if (map[node] > worlds) {
            return (Obstruction){0};
        }
        worlds += map[node] == worlds;
    }
    const RowFrame image = row_frame_new(work->arena, frame->signature, worlds, 0);
    for (size_t n = 0; n < frame->signature.count * frame->nodes * frame->nodes; n++) {
        const size_t pair = n % (frame->nodes * frame->nodes);
        *row_sight(&image, n / frame->nodes / frame->nodes, map[pair / frame->nodes],
                   map[pair % frame->nodes]) |= frame->sights[n] ? SEES_ALL : 0;
    }
    return attempt(work, (Construction){CONSTRUCTION_IMAGE, {*frame, image}, map});
}

static const size_t *digits_of(Arena *arena, size_t number, size_t base, size_t count) {
    size_t *digits = NEW_ARRAY(arena, size_t, count);
    for (size_t n = count; n-- > 0; number /= base) {
        digits[n] = number % base;
    }
    return digits;
}

static Obstruction attempt_all(Roaming *work, const RowFrame *frame) {
    const size_t nodes = frame->nodes;
    Obstruction found = {0};
    if (!rows_satisfy(work->arena, &work->effort, frame, work->within, GUESSED_GAP)) {
        return found;
    }
    if (!rows_satisfy(work->arena, &work->effort, frame, work->sentence, GUESSED_GAP)) {
        return attempt(work, (Construction){.kind = CONSTRUCTION_ULTRAFILTER, .frames = {*frame}});
    }
    size_t maps = 1;
    for (size_t n = 1; n < nodes; n++) {
        maps *= nodes;
    }
    for (size_t n = 0; !found.checked && n < maps; n++) {
        found = attempt_image(work, frame, digits_of(work->arena, n, nodes, nodes));
    }
    for (size_t n = 1; !found.checked && n + 1 < (size_t)1 << nodes; n++) {
        found = attempt(
            work,
            (Construction){CONSTRUCTION_SUBFRAME, {*frame}, digits_of(work->arena, n, 2, nodes)});
    }
    if (!found.checked && nodes < MOST_NODES) {
        found =
            attempt(work, (Construction){.kind = CONSTRUCTION_UNION, .frames = {*frame, *frame}});
    }
    return found;
}

/* Three bits of the number for a pair of rows, and one for any other pair. */
static void set_edges(const RowFrame *frame, size_t number) {
    for (size_t n = 0; n < frame->signature.count * frame->nodes * frame->nodes; n++) {
        if (n % frame->nodes >= frame->worlds && n / frame->nodes % frame->nodes >= frame->worlds) {
            frame->sights[n] = (uint8_t)(number & SEES_ALL);
            number >>= 3U;
        } else {
            frame->sights[n] = number & 1U ? SEES_ALL : 0;
            number >>= 1U;
        }
    }
}

/* (ℕ, <) and (ℕ, ≤) as their even and their odd numbers, which a reader knows. */
static Obstruction try_natural_numbers(Roaming *work) {
    Obstruction found = {0};
    for (unsigned loops = 0; !found.checked && loops <= SEES_SAME; loops += SEES_SAME) {
        const RowFrame frame = row_frame_new(work->arena, work->quest->signature, 0, 2);
        *row_sight(&frame, 0, 0, 0) = *row_sight(&frame, 0, 1, 1) = (uint8_t)(SEES_LATER | loops);
        *row_sight(&frame, 0, 0, 1) = SEES_LATER | SEES_SAME;
        *row_sight(&frame, 0, 1, 0) = SEES_LATER;
        found = attempt_all(work, &frame);
    }
    return found;
}

static Obstruction try_shape(Roaming *work, size_t worlds, size_t rows) {
    const Signature signature = work->quest->signature;
    const size_t bits = signature.count * ((worlds + rows) * (worlds + rows) + 2 * rows * rows);
    if (bits >= 32 || (size_t)1 << bits > DEFINE_MOST_ROW_FRAMES) {
        return (Obstruction){0};
    }
    const RowFrame frame = row_frame_new(work->arena, signature, worlds, rows);
    for (size_t edges = 0; edges <= bits; edges++) {
        for (size_t number = 0; number < (size_t)1 << bits && !effort_is_spent(&work->effort);
             number++) {
            if ((size_t)__builtin_popcountll(number) != edges) {
                continue;
            }
            const StoreMark mark = store_mark(work->quest->store);
            set_edges(&frame, number);
            const Obstruction found = attempt_all(work, &frame);
            if (found.checked) {
                return found;
            }
            store_rewind(work->quest->store, mark);
        }
    }
    return (Obstruction){0};
}

Obstruction infinite_obstruction(const Quest *quest, size_t nodes) {
    static const struct {
        size_t worlds, rows;
    } shapes[] = {{0, 1}, {1, 1}, {0, 2}, {2, 1}, {1, 2}};
    Store *store = quest->store;
    const Condition *within = quest->frames ? quest->frames->sentence : condition_constant(true);
    Roaming work = {quest,
                    &store->arena,
                    statement_of_condition(store, quest->sentence, NULL, 0),
                    statement_of_condition(store, within, NULL, 0),
                    {DEFINE_ROWS_EFFORT}};
    Obstruction found = {0};
    for (size_t n = 0; !found.checked && n < COUNT_OF(shapes); n++) {
        if ((shapes[n].worlds + shapes[n].rows == MOST_NODES) == (nodes == MOST_NODES)) {
            found = try_shape(&work, shapes[n].worlds, shapes[n].rows);
        }
        if (!found.checked && n == 0 && nodes < MOST_NODES) {
            found = try_natural_numbers(&work);
        }
    }
    return found;
}
