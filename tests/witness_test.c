#include "base/bdd.h"
#include "check/lengths.h"
#include "check/truth.h"
#include "semantics/countermodel.h"
#include "tests/support/logic.h"
#include "witness/search.h"

enum { INPUTS = 6, ROWS = 1 << INPUTS };

/* A diagram, and the truth table that it should have. */
typedef struct {
    Bdd bdd;
    uint64_t table;
} Function;

static uint64_t table_of_input(size_t input) {
    uint64_t table = 0;
    for (uint64_t row = 0; row < ROWS; row++) {
        table |= (row >> input & 1U) << row;
    }
    return table;
}

static Bdd bdd_of_table(Bdds *bdds, uint64_t table, uint32_t input, size_t row) {
    if (input == INPUTS) {
        return table >> row & 1U ? BDD_TRUE : BDD_FALSE;
    }
    const Bdd high = bdd_of_table(bdds, table, input + 1, row | (size_t)1 << input);
    return bdd_ite(bdds, bdd_variable(bdds, input), high,
                   bdd_of_table(bdds, table, input + 1, row));
}

/* `inputs` has a bit for each one that is quantified. */
static Function projected(Bdds *bdds, size_t inputs, Function first, Function second) {
    Bdd variables = BDD_TRUE;
    uint64_t table = first.table & second.table;
    for (uint32_t n = 0; n < INPUTS; n++) {
        if (inputs >> n & 1U) {
            const uint64_t high = table_of_input(n);
            table |= (table & high) >> (1U << n) | (table & ~high) << (1U << n);
            variables = bdd_and(bdds, variables, bdd_variable(bdds, n));
        }
    }
    return (Function){bdd_project(bdds, variables, first.bdd, second.bdd), table};
}

TEST(diagrams_agree_with_truth_tables) {
    enum { POOL = 16, TRIALS = 4000 };
    Generator generator = {&store->arena, 1, LANGUAGE_BASIC, 1};
    Bdds *bdds = bdds_new(&store->arena, SIZE_MAX);
    Function pool[POOL] = {{BDD_TRUE, UINT64_MAX}};
    for (size_t trial = 0; trial < TRIALS; trial++) {
        const uint32_t input = (uint32_t)random_below(&generator, INPUTS);
        pool[2 + input] = (Function){bdd_variable(bdds, input), table_of_input(input)};
        const Function a = pool[random_below(&generator, POOL)];
        const Function b = pool[random_below(&generator, POOL)];
        const Function c = pool[random_below(&generator, POOL)];
        const Function made[] = {
            {bdd_ite(bdds, a.bdd, b.bdd, c.bdd), (a.table & b.table) | (~a.table & c.table)},
            {bdd_implies(bdds, a.bdd, b.bdd), ~a.table | b.table},
            {bdd_and(bdds, a.bdd, b.bdd), a.table & b.table},
            {bdd_or(bdds, a.bdd, b.bdd), a.table | b.table},
            projected(bdds, random_below(&generator, ROWS), a, b)};
        for (size_t n = 0; n < COUNT_OF(made); n++) {
            ck_assert(made[n].bdd == bdd_of_table(bdds, made[n].table, 0, 0) &&
                      (made[n].bdd == a.bdd) == (made[n].table == a.table));
        }
        pool[2 + INPUTS + trial % (POOL - 2 - INPUTS)] = made[trial % 3];
    }
    ck_assert_uint_gt(bdds_size(bdds), 1000);
}

static void make_many_nodes(void *data) {
    for (uint32_t n = 0; n < 100; n++) {
        bdd_variable(data, n);
    }
}

TEST(diagrams_stop_at_their_limit) {
    Bdds *bdds = bdds_new(&store->arena, 50);
    ck_assert(!budget_attempt(&store->budget, make_many_nodes, bdds));
    ck_assert_uint_eq(bdds_size(bdds), 50);
}

/* For brute force. */
enum { MOST_WORLDS = 12 };

static size_t member_worlds(const Pattern *pattern, FrameFamily family, size_t t) {
    size_t worlds = pattern->hub;
    for (size_t n = 0; n < family.count; n++) {
        worlds += pattern->cell * (family.chains[n].start + family.chains[n].step * t);
    }
    return worlds;
}

/* Bit n of a lane is a valuation of p: n gives the first worlds, and `rest` the others. */
static void evaluate(const Frame *frame, const Formula *formula, uint64_t rest, uint64_t *lanes) {
    const bool all = formula->kind == F_TRUE || formula->kind == F_AND || formula->kind == F_BOX;
    for (size_t world = 0; world < frame->worlds; world++) {
        lanes[world] = all ? UINT64_MAX : 0;
        if (formula->kind == F_ATOM) {
            lanes[world] =
                world < INPUTS ? table_of_input(world) : -(rest >> (world - INPUTS) & 1U);
        }
    }
    for (size_t n = 0; n < formula->count; n++) {
        uint64_t operand[MOST_WORLDS];
        evaluate(frame, formula->operands[n], rest, operand);
        for (size_t world = 0; world < frame->worlds; world++) {
            const Worlds sight =
                formula_is_modal(formula) ? frame_sight(frame, formula, world) : (Worlds)1 << world;
            for (size_t to = 0; to < frame->worlds; to++) {
                const uint64_t value = formula->kind == F_NOT ? ~operand[to] : operand[to];
                if (sight >> to & 1U) {
                    lanes[world] = all ? lanes[world] & value : lanes[world] | value;
                }
            }
        }
    }
}

/* The worlds at which some valuation of its one variable makes the formula true. */
static Worlds satisfying_worlds(const Frame *frame, const Formula *formula) {
    Worlds found = 0;
    for (uint64_t rest = 0; rest == 0 || (rest * ROWS) >> frame->worlds == 0; rest++) {
        uint64_t lanes[MOST_WORLDS];
        evaluate(frame, formula, rest, lanes);
        for (size_t world = 0; world < frame->worlds; world++) {
            found |= (Worlds)(lanes[world] != 0) << world;
        }
    }
    return found;
}

/* In which of the small members the formula can be true at one of those worlds. */
static Holding tried_in(Store *store, const Pattern *pattern, FrameFamily family,
                        const Formula *formula, Worlds at) {
    ck_assert_uint_le(formula->atom_count, 1);
    size_t satisfying = 0;
    size_t t = 0;
    for (; member_worlds(pattern, family, t) <= MOST_WORLDS; t++) {
        const Frame *frame = family_frame(&store->arena, pattern, family, t);
        satisfying += (satisfying_worlds(frame, formula) & at) != 0;
    }
    ck_assert_uint_gt(t, 0);
    if (satisfying == 0) {
        return HOLDS_IN_NONE;
    }
    return satisfying == t ? HOLDS_IN_ALL : HOLDS_IN_SOME;
}

static const FrameFamily RINGS = {{{true, 1, 1}}, 1};
static const FrameFamily ODD_RINGS = {{{true, 1, 2}}, 1};
static const FrameFamily EVEN_RINGS = {{{true, 2, 2}}, 1};
static const FrameFamily TWO_RINGS = {{{true, 1, 1}, {true, 2, 1}}, 2};
static const FrameFamily PATHS = {{{false, 1, 1}}, 1};
static const FrameFamily PATH_AND_RING = {{{false, 1, 1}, {true, 1, 1}}, 2};
static const FrameFamily RING_AND_PATH = {{{true, 2, 1}, {false, 1, 1}}, 2};

static Pattern random_pattern(Generator *generator, Signature signature, bool with_ends) {
    Pattern pattern = {.signature = signature, .hub = 1 + random_below(generator, 2)};
    pattern.cell = 1 + random_below(generator, 2);
    const PatternEdges slots = pattern_slots(generator->arena, &pattern, with_ends);
    for (size_t n = 0; n < slots.count; n++) {
        pattern_set(&pattern, slots.items[n],
                    random_below(generator, 2 + pattern.cell * pattern.cell) == 0);
    }
    return pattern;
}

/* Most random formulas do not care about length; one that ties each world to the next may. */
static const Formula *random_demand(Store *store, Generator *generator) {
    static const char *const ties[] = {"true", "[U](p <-> []~p)", "[](p <-> <>~p)",
                                       "[U](p -> <^>p) & <>~p", "[]<>p & []<>~p"};
    const char *tie = ties[random_below(generator, COUNT_OF(ties))];
    return normal_of(store,
                     format_string(&store->arena, "%s & (%s)", tie, random_formula(generator, 6)));
}

static const struct {
    const FrameFamily *family;
    bool with_ends;
} families[] = {{&RINGS, false}, {&EVEN_RINGS, false},   {&TWO_RINGS, false},
                {&PATHS, true},  {&PATH_AND_RING, true}, {&RING_AND_PATH, true}};

TEST_EACH(the_checker_of_lengths_agrees_with_brute_force, families) {
    enum { TRIALS = 150 };
    const FrameFamily family = *families[index].family;
    Generator generator = {&store->arena, 1 + index, LANGUAGE_BASIC, 1};
    size_t seen[HOLDS_UNKNOWN + 1] = {0};
    size_t unconfirmed = 0;
    for (size_t trial = 0; trial < TRIALS; trial++) {
        const StoreMark mark = store_mark(store);
        generator.language = trial % 2 ? LANGUAGE_TENSE : LANGUAGE_BASIC;
        const Formula *formula = random_demand(store, &generator);
        const Pattern pattern =
            random_pattern(&generator, signature_of(store, formula), families[index].with_ends);
        const Holding claimed = family_satisfies(store, NULL, &pattern, family, formula);
        const Holding tried = tried_in(store, &pattern, family, formula, 1);
        ck_assert_msg(
            claimed == tried || claimed == HOLDS_IN_SOME || claimed == HOLDS_UNKNOWN, "%s on %s",
            formula_text(store, formula),
            frame_string(&store->arena, family_frame(&store->arena, &pattern, family, 1)));
        seen[claimed]++;
        unconfirmed += claimed != tried;
        store_rewind(store, mark);
    }
    /* The checker may give up, and "in some" may rest on a member too large to try; both are rare.
     */
    ck_assert_uint_le(unconfirmed, TRIALS / 50);
    ck_assert_uint_gt(seen[HOLDS_IN_NONE], TRIALS / 10);
    ck_assert_uint_gt(seen[HOLDS_IN_ALL], TRIALS / 10);
}

/* The hub is x, and the edges are written as pattern_edge_string() does, between blanks. */
static Pattern pattern_of(Store *store, const Formula *formula, size_t cell, const char *edges) {
    Arena *arena = &store->arena;
    Pattern pattern = {.signature = signature_of(store, formula), .hub = 1, .cell = cell};
    const PatternEdges slots = pattern_slots(arena, &pattern, true);
    for (size_t n = 0; n < slots.count; n++) {
        const char *edge = pattern_edge_string(arena, &pattern, slots.items[n]);
        pattern_set(
            &pattern, slots.items[n],
            strstr(format_string(arena, " %s ", edges), format_string(arena, " %s ", edge)));
    }
    return pattern;
}

static const Formula *negation_of(Store *store, const char *goal) {
    return normal_of(store, goal)->negation;
}

static const char MCKINSEY[] = "[]<>p -> <>[]p";
static const char LOEB[] = "[]([]p -> p) -> []p";
static const char SEGERBERG[] = "[2](p -> [1]p) -> (p -> [2]p)";
static const FrameFamily ONE_RING = {{{true, 2, 0}}, 1};
static const FrameFamily PATH_AND_LOOP = {{{false, 1, 1}, {true, 1, 0}}, 2};
static const FrameFamily TWO_PATHS = {{{false, 1, 1}, {false, 1, 1}}, 2};
static const FrameFamily NO_CHAINS = {.count = 0};

static const struct {
    const char *goal;
    size_t cell;
    const char *edges;
    const FrameFamily *valid, *refuted;
    bool global, holds;
} claims[] = {
    {MCKINSEY, 2, "x>a a>b a>b+ b>b", &ODD_RINGS, &EVEN_RINGS, true, true},
    {LOEB, 1, "x>a a>a+", &PATHS, &PATH_AND_RING, false, true},
    {SEGERBERG, 1, "2:x>x 2:x>a 1:x>a.first 1:a>a+", &PATHS, &PATH_AND_RING, false, true},
    /* What is said of one family is false. */
    {MCKINSEY, 2, "x>a a>b a>b+ b>b", &EVEN_RINGS, &ODD_RINGS, false, false},
    {MCKINSEY, 2, "x>a a>b a>b+ b>b", &RINGS, &EVEN_RINGS, false, false},
    {MCKINSEY, 2, "x>a a>b a>b+ b>b", &ODD_RINGS, &RINGS, false, false},
    {MCKINSEY, 2, "x>a a>b a>b+", &ODD_RINGS, &EVEN_RINGS, true, false},
    {LOEB, 1, "x>a a>a+", &PATHS, &PATH_AND_RING, true, false},
    /* All that is said is true, but a first-order formula sees an end, or a chain that is short. */
    {LOEB, 1, "x>a a>a+", &PATHS, &RINGS, false, false},
    {"<>[]false", 1, "x>a a>a+", &PATHS, &RINGS, false, false},
    {LOEB, 1, "x>a a>a+", &PATHS, &PATH_AND_LOOP, false, false},
    {MCKINSEY, 2, "x>a a>b a>b+ b>b", &ODD_RINGS, &ONE_RING, false, false},
    {"<>([]false & p) -> []([]false -> p)", 1, "x>a a>a+", &PATHS, &TWO_PATHS, false, false},
    {"[]false", 1, "x>a", &NO_CHAINS, &RINGS, false, false},
};

TEST_EACH(a_witness_holds_only_if_all_that_it_claims_is_so, claims) {
    const Formula *negated = negation_of(store, claims[index].goal);
    const Witness witness = {
        .pattern = pattern_of(store, negated, claims[index].cell, claims[index].edges),
        .valid = *claims[index].valid,
        .refuted = *claims[index].refuted,
        .global = claims[index].global};
    ck_assert_int_eq(witness_check(store, NULL, &witness, negated) != NULL, claims[index].holds);
}

TEST(an_edge_to_an_end_needs_exactly_one_path) {
    const Formula *formula = normal_of(store, "<>true");
    const Pattern pattern = pattern_of(store, formula, 1, "x>a.first a>a+");
    ck_assert_int_eq(family_satisfies(store, NULL, &pattern, PATHS, formula), HOLDS_IN_ALL);
    ck_assert_int_eq(family_satisfies(store, NULL, &pattern, RINGS, formula), HOLDS_UNKNOWN);
    ck_assert_int_eq(family_satisfies(store, NULL, &pattern, TWO_PATHS, formula), HOLDS_UNKNOWN);
}

static const struct {
    const char *formula, *edges;
    Holding holding;
} on_paths[] = {
    {"<>(p & <><^>~p)", "x>a a>a+", HOLDS_IN_SOME},
    {"<>(p & <><^>~p)", "x>a.first a>a+", HOLDS_IN_NONE},
    {"<><^>[^]false", "x>a.first a>a+", HOLDS_IN_ALL},
    {"<^>(p & <^>~p)", "a.last>x a>a+", HOLDS_IN_SOME},
    {"<^>(p & <^>~p)", "a.last>x a+>a", HOLDS_IN_NONE},
};

TEST_EACH(a_converse_looks_back_along_a_path, on_paths) {
    const Formula *formula = normal_of(store, on_paths[index].formula);
    const Pattern pattern = pattern_of(store, formula, 1, on_paths[index].edges);
    ck_assert_int_eq(tried_in(store, &pattern, PATHS, formula, 1), on_paths[index].holding);
    ck_assert_int_eq(family_satisfies(store, NULL, &pattern, PATHS, formula),
                     on_paths[index].holding);
}

static const char *const foreign[] = {"<>i & <>~i", "<f>(p, ~p)",
                                      "<1>p & <2>p & <3>p & <4>p & <5>p & <6>p"};

TEST_EACH(the_checker_says_nothing_of_a_formula_outside_its_language, foreign) {
    const Formula *formula = normal_of(store, foreign[index]);
    const Pattern pattern = {.signature = signature_of(store, formula), .hub = 1, .cell = 1};
    ck_assert_int_eq(family_satisfies(store, NULL, &pattern, RINGS, formula), HOLDS_UNKNOWN);
}

/* That p holds at some cell, and from there at exactly every `period`-th. */
static const Formula *periodic(Store *store, size_t period) {
    const char *next = "[]p";
    for (size_t n = 1; n < period; n++) {
        next = format_string(&store->arena, "[](~p & %s)", next);
    }
    return normal_of(store, format_string(&store->arena, "<>p & [](p -> %s)", next));
}

static const size_t periods[] = {13, 17};

TEST_EACH(a_pattern_that_fails_only_on_long_rings_is_rejected, periods) {
    const size_t period = periods[index];
    const Formula *negated = periodic(store, period);
    Witness witness = {.pattern = pattern_of(store, negated, 1, "x>a a>a+"),
                       .valid = ODD_RINGS,
                       .refuted = {{{true, 2 * period, 2 * period}}, 1}};
    ck_assert_int_eq(tried_in(store, &witness.pattern, ODD_RINGS, negated, 1), HOLDS_IN_NONE);
    ck_assert_int_eq(family_satisfies(store, NULL, &witness.pattern, ODD_RINGS, negated),
                     HOLDS_IN_SOME);
    ck_assert(!witness_check(store, NULL, &witness, negated));
    witness.valid.chains[0].step = period;
    ck_assert(witness_check(store, NULL, &witness, negated));
}

/* Löb's axiom is first-order on finite frames, so its witness can only be local. */
static const struct {
    const char *goal;
    bool global;
} elusive[] = {{MCKINSEY, true}, {LOEB, false}, {"[]([](p -> []p) -> p) -> p", false}};

TEST_EACH(a_witness_is_found_and_its_small_members_bear_it_out, elusive) {
    const Formula *negated = negation_of(store, elusive[index].goal);
    const Witness *witness =
        witness_search(store, negated, signature_of(store, negated), HUNT_GLOBAL);
    ck_assert_ptr_nonnull(witness);
    ck_assert_int_eq(witness->global, elusive[index].global);
    ck_assert(witness_check(store, NULL, witness, negated));
    ck_assert_int_eq(tried_in(store, &witness->pattern, witness->refuted, negated, 1),
                     HOLDS_IN_ALL);
    ck_assert_int_eq(tried_in(store, &witness->pattern, witness->valid, negated,
                              witness->global ? ~(Worlds)0 : 1),
                     HOLDS_IN_NONE);
}

/* Each needs one of the later passes: a stem, or a long search. */
static const char *const demanding[] = {"[][][]<>[](~<>q -> (q <-> <>[]p))",
                                        "[]<>[][]p -> []<>[]p"};

static void assert_nothing_is_idle(Store *store, const Witness *witness, const Formula *negated) {
    const Pattern *pattern = &witness->pattern;
    const PatternEdges slots = pattern_slots(&store->arena, pattern, true);
    bool joined[MOST_PATTERN_WORLDS] = {false};
    for (size_t n = 0; n < slots.count; n++) {
        if (pattern_has(pattern, slots.items[n])) {
            joined[slots.items[n].from] = joined[slots.items[n].to] = true;
            Witness fewer = *witness;
            pattern_set(&fewer.pattern, slots.items[n], false);
            ck_assert(!witness_check(store, NULL, &fewer, negated));
        }
    }
    ck_assert_ptr_null(memchr(joined, false, pattern->hub + pattern->cell));
}

TEST_EACH(a_larger_witness_is_found_and_checked, demanding) {
    const Formula *negated = negation_of(store, demanding[index]);
    const Witness *witness =
        witness_search(store, negated, signature_of(store, negated), HUNT_LOCAL);
    ck_assert_ptr_nonnull(witness);
    ck_assert(witness_check(store, NULL, witness, negated));
    assert_nothing_is_idle(store, witness, negated);
    for (size_t t = 0; t < 2; t++) {
        const Frame *valid = family_frame(&store->arena, &witness->pattern, witness->valid, t);
        const Frame *refuted = family_frame(&store->arena, &witness->pattern, witness->refuted, t);
        ck_assert_ptr_null(countermodels_on(store, negated, valid)[0]);
        ck_assert_ptr_nonnull(countermodels_on(store, negated, refuted)[0]);
    }
}

static const char *const elementary[] = {"[]p -> p", "[]p -> [][]p", "p -> []<>p"};

TEST_EACH(a_first_order_axiom_has_no_witness, elementary) {
    const Formula *negated = negation_of(store, elementary[index]);
    ck_assert_ptr_null(witness_search(store, negated, signature_of(store, negated), HUNT_GLOBAL));
}

TEST(no_witness_is_claimed_within_a_class) {
    Call *call = commands_run(store, "goal []([]p -> p) -> []p; auto");
    ck_assert_ptr_nonnull(answer_with_witness(store, call_answer(call))->witness);
    call = commands_run(store, "assume transitive; goal []([]p -> p) -> []p; auto");
    ck_assert_ptr_null(answer_with_witness(store, call_answer(call))->witness);
}
