#include "derive/hitting.h"

typedef struct {
    Arena *arena;
    Effort *effort;
    const Marks *items;
    Numbers holders[MOST_MARKS];
    Numbers chosen;
} Hitting;

static bool cover(Hitting *work, Marks missing, size_t room) {
    if (!missing || !room || effort_is_spent(work->effort)) {
        return !missing;
    }
    budget_poll(work->arena->budget);
    const Numbers *rarest = &work->holders[__builtin_ctzll(missing)];
    for (Marks rest = missing; rest; rest &= rest - 1) {
        const Numbers *holders = &work->holders[__builtin_ctzll(rest)];
        rarest = holders->count < rarest->count ? holders : rarest;
    }
    effort_spend(work->effort, rarest->count);
    for (size_t n = 0; n < rarest->count; n++) {
        if (cover(work, missing & ~work->items[rarest->items[n]], room - 1)) {
            VEC_PUSH(work->arena, work->chosen, rarest->items[n]);
            return true;
        }
    }
    return false;
}

bool hitting_set(Arena *arena, Effort *effort, const Marks *items, size_t count, size_t most,
                 Numbers *chosen) {
    Hitting work = {.arena = arena, .effort = effort, .items = items};
    Numbers useful = {0};
    Marks all = 0;
    for (size_t n = 0; n < count; n++) {
        bool outdone = !items[n];
        for (size_t k = 0; !outdone && k < useful.count; k++) {
            outdone = !(items[n] & ~items[useful.items[k]]);
        }
        if (outdone) {
            continue;
        }
        all |= items[n];
        VEC_PUSH(arena, useful, n);
        for (Marks rest = items[n]; rest; rest &= rest - 1) {
            VEC_PUSH(arena, work.holders[__builtin_ctzll(rest)], n);
        }
    }
    for (size_t room = 0; room <= most; room++) {
        if (cover(&work, all, room)) {
            *chosen = work.chosen;
            return true;
        }
    }
    return false;
}
