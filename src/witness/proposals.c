#include "witness/proposals.h"

#include "base/tuning.h"
#include "witness/sketches.h"

/* The solver proposes edges on which the goal is refuted in the one family. Each valuation that
 * refutes it in the other family too becomes a constraint on the next proposal. */

/* Members of the valid family. The shorter the one that refutes a proposal, the smaller the
 * constraint. */
static const size_t TESTED[] = {0, 1, 2, 3, 6};
enum { TESTS = COUNT_OF(TESTED) };

static const FrameFamily RING = {{{true, 1, 2}}, 1};
static const FrameFamily TWO_RINGS = {{{true, 2, 2}, {true, 2, 2}}, 2};
static const FrameFamily PATH = {{{false, 1, 1}}, 1};
static const FrameFamily PATH_AND_RING = {{{false, 3, 2}, {true, 2, 2}}, 2};

typedef struct {
    const Quarry *quarry;
    PatternSize size;
    Effort *effort;
    Witness claim;
    PatternEdges slots;
    MemberSketch proposer, tests[TESTS];
    size_t opened;
    int *chosen; /* a literal for each slot; every solver numbers them alike */
} Proposing;

static PatternEdges slots_of(Arena *arena, const Pattern *pattern, PatternSize size) {
    PatternEdges slots = pattern_slots(arena, pattern, !size.rings);
    for (size_t n = slots.count; n-- > 0;) {
        const PatternEdge edge = slots.items[n];
        const bool at_stem = edge.from < size.stem || edge.to < size.stem;
        if ((edge.link == LINK_BEHIND && !size.looks_behind) ||
            (at_stem && edge.to != edge.from + 1)) {
            VEC_REMOVE(slots, n);
        }
    }
    return slots;
}

static Member member_of(const Proposing *work, FrameFamily family, size_t t) {
    return family_member(&work->quarry->store->scratch, &work->claim.pattern, work->slots, family,
                         t);
}

/* A solver in which the formula holds at world 0 of the member. */
static MemberSketch open_sketch(const Proposing *work, const Formula *formula, Member member) {
    Store *store = work->quarry->store;
    Sat *sat = sat_open(&store->scratch, GUESS_AS_BEFORE);
    int *edges = NEW_ARRAY(&store->scratch, int, work->slots.count);
    for (size_t n = 0; n < work->slots.count; n++) {
        edges[n] = work->slots.items[n].from < work->size.stem ? SAT_TRUE : sat_variable(sat);
        SAT_CLAUSE(sat, edges[n], SAT_TRUE); /* so that the solver gives it a value */
    }
    MemberSketch sketch = {store, sat,    &work->claim.pattern,        work->slots,
                           edges, member, NEW(&store->scratch, Table), {0}};
    SAT_CLAUSE(sat, sketch_truth(&sketch, formula, 0));
    return sketch;
}

static size_t swapped(size_t world, size_t one, size_t other) {
    if (world == one) {
        return other;
    }
    return world == other ? one : world;
}

/* Of two patterns that differ only by swapping these worlds, allows the one with the earlier edge.
 */
static void order_worlds(const Proposing *work, size_t one, size_t other) {
    Sat *sat = work->proposer.sat;
    int alike_so_far = SAT_TRUE;
    for (size_t n = 0; n < work->slots.count; n++) {
        const PatternEdge edge = work->slots.items[n];
        for (size_t k = n + 1; k < work->slots.count; k++) {
            const PatternEdge image = work->slots.items[k];
            if (image.relation == edge.relation && image.link == edge.link &&
                image.from == swapped(edge.from, one, other) &&
                image.to == swapped(edge.to, one, other)) {
                const int early = work->proposer.edges[n];
                const int late = work->proposer.edges[k];
                const int still_alike = sat_variable(sat);
                SAT_CLAUSE(sat, -alike_so_far, early, -late);
                SAT_CLAUSE(sat, -alike_so_far, early, still_alike);
                SAT_CLAUSE(sat, -alike_so_far, -late, still_alike);
                alike_so_far = still_alike;
            }
        }
    }
}

static void open_proposer(Proposing *work) {
    const Pattern *pattern = &work->claim.pattern;
    const Formula *negated = work->quarry->negated;
    work->proposer = open_sketch(work, negated, member_of(work, work->claim.refuted, 0));
    for (size_t other = 0; other < pattern->hub + pattern->cell; other++) {
        const size_t first_alike = other < pattern->hub ? work->size.stem + 1 : pattern->hub;
        for (size_t one = first_alike; one < other; one++) {
            order_worlds(work, one, other);
        }
    }
    if (!work->size.rings) {
        /* A refutation that uses both ends of a short path may not survive a longer one. */
        MemberSketch longer =
            sketch_beside(work->proposer, member_of(work, work->claim.refuted, 2));
        SAT_CLAUSE(longer.sat, sketch_truth(&longer, negated, 0));
    }
}

static bool solve(const Proposing *work, const MemberSketch *sketch, size_t assumptions) {
    effort_spend(work->effort, WITNESS_CALL_EFFORT);
    return !effort_is_spent(work->effort) &&
           sat_solve_within(sketch->sat, work->effort, work->chosen, assumptions);
}

static void forbid_valuation(const Proposing *work, const MemberSketch *test) {
    Store *store = work->quarry->store;
    const Formula *negated = work->quarry->negated;
    const ArenaMark mark = arena_mark(&store->scratch);
    MemberSketch fixed = sketch_beside(work->proposer, test->member);
    for (size_t n = 0; n < negated->atom_count; n++) {
        const Formula *atom = formula_atom(store, negated->atoms[n].symbol);
        const TableEntry *found = table_find(&test->truths, atom);
        for (size_t world = 0; world < fixed.member.worlds; world++) {
            const int literal = found ? ((const int *)found->pointer)[world] : 0;
            sketch_values(&fixed, atom)[world] =
                literal && sat_holds(test->sat, literal) ? SAT_TRUE : -SAT_TRUE;
        }
    }
    SAT_CLAUSE(fixed.sat, sketch_truth(&fixed, work->quarry->failure->negation, 0));
    arena_rewind(&store->scratch, mark);
}

/* Whether the goal is valid on the tested members with the chosen edges. */
static bool passes_tests(Proposing *work) {
    for (size_t n = 0; n < TESTS; n++) {
        if (effort_is_spent(work->effort)) {
            return false;
        }
        if (n == work->opened) {
            work->tests[work->opened++] = open_sketch(
                work, work->quarry->failure, member_of(work, work->claim.valid, TESTED[n]));
        }
        if (solve(work, &work->tests[n], work->slots.count)) {
            forbid_valuation(work, &work->tests[n]);
            return false;
        }
    }
    return !effort_is_spent(work->effort);
}

/* The checker's work grows steeply with the edges, so those that the tests do not miss go first.
 * That has an allowance of its own, or a pattern found at the last moment would be lost. */
static void thin_out(Proposing *work) {
    Effort *const effort = work->effort;
    Effort thinning = {WITNESS_THINNING_EFFORT};
    work->effort = &thinning;
    for (size_t n = work->slots.count; n-- > 0;) {
        const int edge = work->chosen[n];
        if (edge > SAT_TRUE) {
            work->chosen[n] = -edge;
            const bool idle = solve(work, &work->proposer, work->slots.count) && passes_tests(work);
            work->chosen[n] = idle ? -edge : edge;
        }
    }
    work->effort = effort;
}

static bool is_accepted(Proposing *work) {
    for (size_t n = 0; n < work->slots.count; n++) {
        pattern_set(&work->claim.pattern, work->slots.items[n], work->chosen[n] > 0);
    }
    return work->quarry->accepts(work->quarry->data, work->claim);
}

static void forbid_choice(const Proposing *work) {
    for (size_t n = 0; n < work->slots.count; n++) {
        work->chosen[n] = -work->chosen[n];
    }
    sat_clause(work->proposer.sat, work->chosen, work->slots.count);
}

bool propose_patterns(const Quarry *quarry, PatternSize size, Effort *effort) {
    Store *store = quarry->store;
    const StoreMark mark = store_mark(store);
    Proposing work = {.quarry = quarry,
                      .size = size,
                      .effort = effort,
                      .claim = {.pattern = {.signature = quarry->signature,
                                            .hub = size.stem + size.hub,
                                            .cell = size.cell},
                                .valid = PATH,
                                .refuted = PATH_AND_RING,
                                .global = quarry->failure != quarry->negated}};
    if (size.rings) {
        work.claim.valid = RING;
        work.claim.refuted = TWO_RINGS;
    }
    work.slots = slots_of(&store->scratch, &work.claim.pattern, size);
    work.chosen = NEW_ARRAY(&store->scratch, int, work.slots.count);
    open_proposer(&work);
    bool accepted = false;
    size_t rejections = 0;
    while (!accepted && rejections < WITNESS_MOST_REJECTIONS && solve(&work, &work.proposer, 0)) {
        for (size_t n = 0; n < work.slots.count; n++) {
            const int edge = work.proposer.edges[n];
            work.chosen[n] = sat_holds(work.proposer.sat, edge) ? edge : -edge;
        }
        if (passes_tests(&work)) {
            thin_out(&work);
            accepted = is_accepted(&work);
            forbid_choice(&work);
            rejections++;
        }
    }
    while (work.opened) {
        sat_close(work.tests[--work.opened].sat);
    }
    sat_close(work.proposer.sat);
    store_rewind(store, mark);
    return accepted;
}
