#include "base/insist.h"
#include "base/tuning.h"
#include "witness/reasons.h"
#include "witness/sketches.h"

enum { SAMPLED_MEMBER = 2 };

/* The world of the colouring's own frame that stands for this one of member t. */
static size_t colouring_place(const Witness *witness, const Colouring *colouring, size_t t,
                              size_t world) {
    const size_t hub = witness->pattern.hub;
    const size_t cell = witness->pattern.cell;
    const size_t second = hub + cell * chain_length(witness->refuted.chains[0], t);
    if (world < hub) {
        return world;
    }
    insist(cell * colouring->periods[0] > 0 && cell * colouring->periods[1] > 0);
    if (world < second) {
        return hub + (world - hub) % (cell * colouring->periods[0]);
    }
    return hub + cell * colouring->periods[0] + (world - second) % (cell * colouring->periods[1]);
}

/* A literal for each variable at each world of the colouring's own frame. */
typedef struct {
    int *literals;
    size_t worlds;
} Palette;

static void demand_refutation(MemberSketch sketch, const Witness *witness, const Formula *negated,
                              const Colouring *colouring, Palette palette, size_t t) {
    Store *store = sketch.store;
    sketch = sketch_beside(
        sketch, family_member(&store->scratch, sketch.pattern, sketch.slots, witness->refuted, t));
    for (size_t n = 0; n < negated->atom_count; n++) {
        int *values = sketch_values(&sketch, formula_atom(store, negated->atoms[n].symbol));
        for (size_t world = 0; world < sketch.member.worlds; world++) {
            values[world] =
                palette
                    .literals[n * palette.worlds + colouring_place(witness, colouring, t, world)];
        }
    }
    SAT_CLAUSE(sketch.sat, sketch_truth(&sketch, negated, 0));
}

/* Each variable is made false wherever it can be, the last worlds first. */
static Valuation sparse_valuation(Store *store, Sat *sat, const Formula *negated, Palette palette) {
    Valuation valuation = {0};
    for (size_t n = 0; n < negated->atom_count; n++) {
        Assignment values = {negated->atoms[n].symbol, 0};
        for (size_t world = palette.worlds; world-- > 0;) {
            const int falsity = -palette.literals[n * palette.worlds + world];
            const bool needed = !sat_solve(sat, &falsity, 1);
            SAT_CLAUSE(sat, needed ? -falsity : falsity);
            values.worlds |= (Worlds)needed << world;
        }
        VEC_PUSH(&store->arena, valuation, values);
    }
    return valuation;
}

static bool try_periods(Store *store, const Witness *witness, const Formula *negated,
                        Colouring *colouring) {
    const Pattern *pattern = &witness->pattern;
    const ArenaMark mark = arena_mark(&store->scratch);
    const MemberSketch sketch = sketch_of_pattern(store, pattern);
    Palette palette = {.worlds = pattern->hub +
                                 pattern->cell * (colouring->periods[0] + colouring->periods[1])};
    palette.literals = NEW_ARRAY(&store->scratch, int, negated->atom_count *palette.worlds);
    for (size_t n = 0; n < negated->atom_count * palette.worlds; n++) {
        palette.literals[n] = sat_variable(sketch.sat);
    }
    demand_refutation(sketch, witness, negated, colouring, palette, 0);
    demand_refutation(sketch, witness, negated, colouring, palette, SAMPLED_MEMBER);
    const bool found = sat_solve(sketch.sat, NULL, 0);
    if (found) {
        colouring->valuation = sparse_valuation(store, sketch.sat, negated, palette);
    }
    sat_close(sketch.sat);
    arena_rewind(&store->scratch, mark);
    return found &&
           colouring_holds(store, &(Effort){COLOURING_CHECK_EFFORT}, witness, negated, colouring);
}

const Colouring *colouring_search(Store *store, const Witness *witness, const Formula *negated) {
    static const Colouring plainest[] = {
        {.periods = {1, 1}}, {.periods = {2, 1}}, {.periods = {1, 2}}, {.periods = {2, 2}}};
    for (size_t n = 0; n < COUNT_OF(plainest); n++) {
        Colouring colouring = plainest[n];
        if (try_periods(store, witness, negated, &colouring)) {
            return arena_copy(&store->arena, &colouring, sizeof colouring);
        }
    }
    return NULL;
}

const Model *colouring_model(Arena *arena, const Witness *witness, size_t t) {
    const Frame *frame = family_frame(arena, &witness->pattern, witness->refuted, t);
    Model *model = NEW(arena, Model);
    model->frame = frame;
    for (size_t n = 0; n < witness->colouring->valuation.count; n++) {
        const Assignment period = witness->colouring->valuation.items[n];
        Assignment whole = {period.atom, 0};
        for (size_t world = 0; world < frame->worlds; world++) {
            const size_t place = colouring_place(witness, witness->colouring, t, world);
            whole.worlds |= (period.worlds >> place & 1U) << world;
        }
        VEC_PUSH(arena, model->valuation, whole);
    }
    return model;
}
