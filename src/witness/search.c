#include "witness/search.h"

#include "base/text.h"
#include "witness/lengths.h"
#include "witness/sketches.h"

/* The solver proposes edges on which the goal is refuted in the one family. Each valuation that
 * refutes it in the other family too becomes a constraint on the next proposal. */

/* In variables of the solver, summed over its calls. */
enum {
    TOTAL_EFFORT = 4000000,
    BRIEF_EFFORT = 400000,
    MOST_REJECTIONS = 6,
    CHECK_EFFORT = 1000000,
    LARGEST_GOAL = 150,
    TESTS = 4
};

/* One pass over all sizes. Patterns whose cells only look ahead are far fewer, and usually enough.
 */
typedef struct {
    bool looks_behind;
    size_t effort; /* for each size */
} Pass;

static const Pass PASSES[] = {{false, 60000}, {true, 20000}, {false, 400000}, {true, 200000}};
enum { GLOBAL_PASSES = 2 };

typedef struct {
    Store *store;
    const Formula *negated;
    const Formula *failure; /* what must not hold at world 0 in the valid family */
    Witness witness;
    PatternEdges slots;
    Effort effort, checking, total; /* the first is for one size */
    Pass pass;
    bool exhausted[2][2][MOST_HUB + 1][MOST_CELL + 1]; /* by looking behind, rings and size */
} Hunt;

static const FrameFamily RING = {{{true, 1, 2}}, 1};
static const FrameFamily TWO_RINGS = {{{true, 2, 2}, {true, 2, 2}}, 2};
static const FrameFamily PATH = {{{false, 1, 1}}, 1};
static const FrameFamily PATH_AND_RING = {{{false, 3, 2}, {true, 2, 2}}, 2};

static MemberSketch sketch_of(const Hunt *hunt, Sat *sat, const int *edges, FrameFamily family,
                              size_t t) {
    const Pattern *pattern = &hunt->witness.pattern;
    return (MemberSketch){
        hunt->store, sat,   pattern,
        hunt->slots, edges, family_member(&hunt->store->scratch, pattern, hunt->slots, family, t),
        {0}};
}

/* A solver in which the formula holds at world 0 of that member. */
static MemberSketch open_sketch(const Hunt *hunt, const Formula *formula, FrameFamily family,
                                size_t t) {
    Sat *sat = sat_open(&hunt->store->scratch);
    int *edges = NEW_ARRAY(&hunt->store->scratch, int, hunt->slots.count);
    for (size_t n = 0; n < hunt->slots.count; n++) {
        edges[n] = sat_variable(sat);
        SAT_CLAUSE(sat, edges[n], SAT_TRUE);
    }
    MemberSketch sketch = sketch_of(hunt, sat, edges, family, t);
    SAT_CLAUSE(sat, sketch_truth(&sketch, formula, 0));
    return sketch;
}

static bool solve(Hunt *hunt, Sat *sat, const int *assumptions, size_t count) {
    effort_spend(&hunt->effort, sat_size(sat));
    return sat_solve(sat, assumptions, count);
}

static void forbid_valuation(const Hunt *hunt, const MemberSketch *proposer, MemberSketch *test) {
    const ArenaMark mark = arena_mark(&hunt->store->scratch);
    MemberSketch fixed = *proposer;
    fixed.member = test->member;
    fixed.truths = (Table){0};
    for (size_t n = 0; n < hunt->negated->atom_count; n++) {
        const Formula *atom = formula_atom(hunt->store, hunt->negated->atoms[n].symbol);
        const TableEntry *found = table_find(&test->truths, atom);
        for (size_t world = 0; world < fixed.member.worlds; world++) {
            const int literal = found ? ((const int *)found->pointer)[world] : 0;
            sketch_values(&fixed, atom)[world] =
                literal && sat_holds(test->sat, literal) ? SAT_TRUE : -SAT_TRUE;
        }
    }
    SAT_CLAUSE(proposer->sat, sketch_truth(&fixed, hunt->failure->negation, 0));
    arena_rewind(&hunt->store->scratch, mark);
}

static bool holds(Hunt *hunt, Witness witness) {
    const bool right = !effort_is_spent(&hunt->checking) &&
                       witness_holds(hunt->store, &hunt->checking, &witness, hunt->negated);
    hunt->witness = right ? witness : hunt->witness;
    return right;
}

/* The tests tried a few lengths only, so some others may have to be left out. */
static bool is_witness(Hunt *hunt) {
    static const size_t steps[] = {2, 6, 30};
    Witness witness = hunt->witness;
    bool found = false;
    for (size_t n = 0; !found && n < (witness.valid.chains[0].ring ? COUNT_OF(steps) : 1); n++) {
        witness.valid.chains[0].step = witness.valid.chains[0].ring ? steps[n] : 1;
        found = holds(hunt, witness);
    }
    return found;
}

/* The worlds of a cell can be renamed, and so can the hub's other ones: put those that x sees
 * first. */
static void break_symmetry(const Hunt *hunt, const MemberSketch *proposer) {
    for (size_t n = 1; n < hunt->slots.count; n++) {
        const PatternEdge edge = hunt->slots.items[n];
        if (edge.relation == 0 && edge.from == 0 && edge.link == LINK_WITHIN && edge.to > 1 &&
            edge.to != hunt->witness.pattern.hub) {
            SAT_CLAUSE(proposer->sat, -proposer->edges[n], proposer->edges[n - 1]);
        }
    }
}

static bool hunt_pattern(Hunt *hunt) {
    static const size_t members[TESTS] = {0, 1, 3, 6};
    Store *store = hunt->store;
    const ArenaMark mark = arena_mark(&store->scratch);
    const MemberSketch proposer = open_sketch(hunt, hunt->negated, hunt->witness.refuted, 0);
    MemberSketch tests[TESTS];
    int *chosen = NEW_ARRAY(&store->scratch, int, hunt->slots.count);
    size_t opened = 0;
    size_t rejections = 0;
    bool found = false;
    break_symmetry(hunt, &proposer);
    if (!hunt->witness.refuted.chains[0].ring) {
        /* A refutation that uses both ends of a short path may not survive a longer one. */
        MemberSketch longer =
            sketch_of(hunt, proposer.sat, proposer.edges, hunt->witness.refuted, 2);
        SAT_CLAUSE(proposer.sat, sketch_truth(&longer, hunt->negated, 0));
    }
    while (!found && rejections < MOST_REJECTIONS && !effort_is_spent(&hunt->effort) &&
           solve(hunt, proposer.sat, NULL, 0)) {
        /* Every solver numbers the edges alike. */
        for (size_t n = 0; n < hunt->slots.count; n++) {
            chosen[n] =
                sat_holds(proposer.sat, proposer.edges[n]) ? proposer.edges[n] : -proposer.edges[n];
            pattern_set(&hunt->witness.pattern, hunt->slots.items[n], chosen[n] > 0);
        }
        size_t passed = 0;
        for (; passed < TESTS; passed++) {
            if (passed == opened) {
                tests[opened++] =
                    open_sketch(hunt, hunt->failure, hunt->witness.valid, members[passed]);
            }
            if (solve(hunt, tests[passed].sat, chosen, hunt->slots.count)) {
                break;
            }
        }
        if (passed < TESTS) {
            forbid_valuation(hunt, &proposer, &tests[passed]);
        } else if (!(found = is_witness(hunt))) {
            for (size_t n = 0; n < hunt->slots.count; n++) {
                chosen[n] = -chosen[n];
            }
            sat_clause(proposer.sat, chosen, hunt->slots.count);
            rejections++;
        }
    }
    while (opened) {
        sat_close(tests[--opened].sat);
    }
    sat_close(proposer.sat);
    arena_rewind(&store->scratch, mark);
    return found;
}

static void drop_idle_edges(Hunt *hunt) {
    for (bool dropped = true; dropped;) {
        dropped = false;
        for (size_t n = hunt->slots.count; n-- > 0;) {
            Witness fewer = hunt->witness;
            pattern_set(&fewer.pattern, hunt->slots.items[n], false);
            dropped |=
                pattern_has(&hunt->witness.pattern, hunt->slots.items[n]) && holds(hunt, fewer);
        }
    }
}

/* One ring before two, and every length before every second one. */
static void plain_families(Hunt *hunt) {
    Witness plainer = hunt->witness;
    plainer.refuted.count = 1;
    if (plainer.valid.chains[0].ring && holds(hunt, plainer)) {
        return;
    }
    plainer = hunt->witness;
    plainer.valid.chains[0].step = 1;
    if (plainer.valid.chains[0].ring) {
        holds(hunt, plainer);
    }
    for (size_t n = 0; n < hunt->witness.refuted.count; n++) {
        plainer = hunt->witness;
        plainer.refuted.chains[n].start = plainer.refuted.chains[n].step = 1;
        holds(hunt, plainer);
    }
}

static bool hunt_size(Hunt *hunt, size_t hub, size_t cell, bool rings) {
    bool *exhausted = &hunt->exhausted[hunt->pass.looks_behind][rings][hub][cell];
    if (*exhausted || effort_is_spent(&hunt->total)) {
        return false;
    }
    Store *store = hunt->store;
    Witness *witness = &hunt->witness;
    budget_report(
        &store->budget,
        format_string(&store->arena,
                      "Looking for a witness: %s, with %zu world%s in the hub and %zu in a cell",
                      rings ? "rings" : "a path", hub, plural(hub), cell));
    *witness = (Witness){{.signature = witness->pattern.signature, .hub = hub, .cell = cell},
                         rings ? RING : PATH,
                         rings ? TWO_RINGS : PATH_AND_RING,
                         witness->global};
    hunt->slots = pattern_slots(&store->arena, &witness->pattern, !rings);
    for (size_t n = hunt->slots.count; !hunt->pass.looks_behind && n-- > 0;) {
        if (hunt->slots.items[n].link == LINK_BEHIND) {
            VEC_REMOVE(hunt->slots, n);
        }
    }
    hunt->effort = (Effort){hunt->pass.effort};
    hunt->checking = (Effort){CHECK_EFFORT};
    const bool found = hunt_pattern(hunt);
    effort_spend(&hunt->total,
                 hunt->pass.effort - hunt->effort.left + (CHECK_EFFORT - hunt->checking.left) / 4);
    *exhausted = !effort_is_spent(&hunt->effort);
    if (!found) {
        return false;
    }
    hunt->checking = (Effort){CHECK_EFFORT};
    plain_families(hunt);
    drop_idle_edges(hunt);
    plain_families(hunt);
    return true;
}

/* By the number of worlds. */
static bool hunt_sizes(Hunt *hunt, size_t most_worlds) {
    for (size_t worlds = 2; worlds <= most_worlds; worlds++) {
        for (size_t hub = 1; hub < worlds && hub <= MOST_HUB; hub++) {
            if (worlds - hub <= MOST_CELL && (hunt_size(hunt, hub, worlds - hub, true) ||
                                              hunt_size(hunt, hub, worlds - hub, false))) {
                return true;
            }
        }
    }
    return false;
}

static bool hunt_passes(Hunt *hunt, size_t passes, size_t most_worlds) {
    bool found = false;
    memset(hunt->exhausted, 0, sizeof hunt->exhausted);
    for (size_t n = 0; !found && n < passes; n++) {
        hunt->pass = PASSES[n];
        found = hunt_sizes(hunt, most_worlds);
    }
    return found;
}

const Witness *witness_search(Store *store, const Formula *negated, Signature signature,
                              HuntAim aim) {
    Hunt hunt = {.store = store,
                 .negated = negated,
                 .failure = negated,
                 .witness.pattern.signature = signature,
                 .checking = {CHECK_EFFORT},
                 .total = {aim == HUNT_BRIEFLY ? BRIEF_EFFORT : TOTAL_EFFORT}};
    if (negated->size > LARGEST_GOAL || !signature.count || !witness_fits(negated, signature) ||
        !hunt_passes(&hunt, COUNT_OF(PASSES), MOST_PATTERN_WORLDS)) {
        return NULL;
    }
    Witness *best = arena_copy(&store->arena, &hunt.witness, sizeof hunt.witness);
    const size_t worlds = best->pattern.hub + best->pattern.cell;
    hunt.witness.global = true;
    hunt.total = (Effort){BRIEF_EFFORT};
    hunt.failure =
        formula_node(store, F_DIAMOND, symbol_new(store, SORT_RELATION, "U"), 0, &negated, 1);
    if (aim != HUNT_LOCAL &&
        (holds(&hunt, hunt.witness) || hunt_passes(&hunt, GLOBAL_PASSES, worlds + 1))) {
        *best = hunt.witness;
    }
    return best;
}
