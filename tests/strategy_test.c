#include "strategy/advice.h"
#include "tests/support/generate.h"
#include "tests/support/harness.h"
#include "tests/support/logic.h"

TEST_WITH(the_core_solves_every_inductive_formula, LANGUAGE_HYBRID + 1, NULL) {
    Generator generator = {&store->arena, 7, (Language)index, 3};
    for (size_t n = 0; n < 120; n++) {
        const Family family = n % 3 ? FAMILY_INDUCTIVE : FAMILY_SAHLQVIST;
        generator.variables = 1 + n % 2 + (n % 5 == 0);
        const Answer *answer = solved(store, random_member(&generator, family), RULES_CORE);
        assert_answer_right(store, answer);
        ck_assert_int_eq(answer->status, STATUS_FIRST_ORDER);
        ck_assert(answer->canonical || index == LANGUAGE_HYBRID);
        ck_assert_int_ge(answer->classification.class,
                         family == FAMILY_SAHLQVIST ? CLASS_SAHLQVIST : CLASS_INDUCTIVE);
    }
}

TEST_WITH(every_regular_formula_has_an_answer, LANGUAGE_TENSE + 1, NULL) {
    Generator generator = {&store->arena, 11, (Language)index, 2};
    size_t fixed_points = 0;
    for (size_t n = 0; n < 200; n++) {
        const Answer *answer =
            solved(store, random_member(&generator, FAMILY_REGULAR), RULES_EXTENDED);
        assert_answer_right(store, answer);
        ck_assert_int_ge(answer->classification.class, CLASS_REGULAR);
        fixed_points += answer->status == STATUS_FIXPOINT;
    }
    ck_assert_uint_gt(fixed_points, 3);
}

TEST_WITH(any_formula_is_answered_rightly_or_has_obstacles, LANGUAGE_HYBRID + 1, NULL) {
    Generator generator = {&store->arena, 13, (Language)index, 2};
    size_t extended = 0;
    for (size_t n = 0; n < 300; n++) {
        const Answer *answer = solved(store, random_formula(&generator, 12), RULES_EXTENDED);
        if (answer->status == STATUS_STUCK) {
            ck_assert_uint_ge(answer->obstacles.count, 2);
        } else {
            assert_answer_right(store, answer);
            extended += derivation_is_extended(answer->derivation);
        }
    }
    ck_assert_uint_gt(extended, 10);
}

static const char *const core_cases[] = {
    "[]([]p <-> q) -> p",
    /* A shift of <>r would make q depend on r, and r on q. */
    "(<>r | []([]r -> q) & ~q) & ([](<>[]r -> p) | ~[]q) & ([]<>r -> []q) & ~((p | r) & <>q) -> "
    "[]q | []r & p",
    /* Each branch needs a polarity of its own. */
    "p & [](p -> q) & (p|a) & (p|b) & (p|c) & (p|d) & ([]<>r & <>~r | []<>~r & <>r) -> <>q",
    /* The disjunct ~i says that the diamond is about one world. */
    "p & [](p -> <>[]q) -> <>[]q",
    /* The trap of the first case, among variables that would make any blind search hopeless. */
    "[]([]a <-> z) & <>[]b & <>[]c & <>[]d & <>[]e & <>[]f & <>[]g & <>[]h & <>[]l & <>[]m & <>[]n "
    "& <>[]o -> "
    "a | <>b & <>c & <>d & <>e & <>f & <>g & <>h & <>l & <>m & <>n & <>o",
};

TEST_EACH(the_core_search_finds_the_order_and_the_polarities, core_cases) {
    ck_assert_int_eq(solved(store, core_cases[index], RULES_CORE)->status, STATUS_FIRST_ORDER);
}

static const struct {
    const char *formula;
    Rule needed;
    Status status;
} extended_cases[] = {
    {"([]<>p -> <>[]p) | ([]p -> <>p)", RULE_REWRITE, STATUS_FIRST_ORDER},
    {"[]<>(<>q <-> p)", RULE_REWRITE, STATUS_FIRST_ORDER},
    {"[][][]<>p -> []<>[]<>p", RULE_REWRITE, STATUS_FIRST_ORDER},
    {"[](p <-> q) & <>q -> <><>(p <-> q) | []q", RULE_SUBSTITUTE, STATUS_FIRST_ORDER},
    {"<>[](p | q) & <>[](p | ~q) & <>[](~p | q) -> <>[](p & q)", RULE_REWRITE, STATUS_FIRST_ORDER},
    {"(([]p -> p) | []<>q & []<>~q) & (([]p -> p) | <>[]q | <>[]~q)", RULE_MERGE,
     STATUS_FIRST_ORDER},
    {"<>[]<>([]~p <-> []q)", RULE_INSTANCES, STATUS_FIRST_ORDER},
    {"[]<>(~p <-> []<>p)", RULE_PUT, STATUS_FIRST_ORDER},
    {"[]<>(~X <-> []<>X)", RULE_PUT, STATUS_FIRST_ORDER},
    {"<>[]([]<>~q <-> (q | q))", RULE_REWRITE, STATUS_FIRST_ORDER},
    {"<>(p <-> <>[]~<>(<>p -> q))", RULE_INSTANCES, STATUS_FIRST_ORDER},
    {"[]([]p -> p) -> []p", RULE_FIX, STATUS_FIXPOINT},
};

TEST_EACH(an_extended_rule_gets_past_the_core, extended_cases) {
    ck_assert_int_eq(solved(store, extended_cases[index].formula, RULES_CORE)->status,
                     STATUS_STUCK);
    const Answer *answer = solved(store, extended_cases[index].formula, RULES_EXTENDED);
    const Moves moves =
        extended_moves(&store->arena, derivation_stages(&store->arena, answer->derivation));
    ck_assert_int_eq(answer->status, extended_cases[index].status);
    ck_assert_str_eq(rule_name(moves.items[0].rule), rule_name(extended_cases[index].needed));
    assert_answer_right(store, answer);
}

/* An odd ring has no set that is the complement of its own box. */
TEST(no_fixed_point_is_put_where_the_equation_is_not_monotone) {
    ck_assert_int_eq(solved(store, "<>(p <-> []p)", RULES_EXTENDED)->status, STATUS_STUCK);
}

static const Derivation *wander(Store *store, Generator *generator, const Derivation *derivation) {
    for (size_t n = 0; n < 6; n++) {
        const Moves moves = legal_moves(store, derivation, RULES_CORE);
        Refusal refusal;
        const Move move = moves.count ? moves.items[random_below(generator, moves.count)]
                                      : (Move){.rule = RULE_SWITCH};
        derivation = moves.count ? derivation_apply(store, derivation, move, &refusal) : derivation;
    }
    return derivation;
}

TEST_WITH(advice_finishes_a_solvable_goal_after_any_detour, LANGUAGE_POLYADIC + 1, NULL) {
    Generator generator = {&store->arena, 17, (Language)index, 2};
    for (size_t n = 0; n < 12; n++) {
        const Formula *goal = formula_of(store, random_member(&generator, FAMILY_INDUCTIVE));
        const Derivation *derivation = wander(store, &generator, derivation_start(store, goal));
        for (size_t hints = 0; !derivation_is_finished(derivation); hints++) {
            const Advice advice = advice_for(store, derivation, RULES_CORE);
            ck_assert_uint_lt(hints, 1000);
            ck_assert(advice.misstep || advice.route.outlook == OUTLOOK_CORE);
            derivation =
                advice.misstep ? derivation_earlier(advice.misstep) : advice.route.ahead.items[0];
        }
        assert_answer_right(store, answer_for(store, derivation));
    }
}

TEST_WITH(large_goals_are_solved_without_a_search, GROWTH_HOPELESS + 1, NULL) {
    const Answer *answer =
        solved(store, scaled_formula(&store->arena, (Growth)index, 300), RULES_EXTENDED);
    ck_assert_int_eq(answer->status, index == GROWTH_HOPELESS ? STATUS_STUCK : STATUS_FIRST_ORDER);
    ck_assert_uint_eq(answer->obstacles.count, index == GROWTH_HOPELESS ? 2 : 0);
}

TEST_WITH(an_answer_too_long_to_print_is_avoided_by_a_rewrite, 2, NULL) {
    Text goal = text_new(&store->arena);
    text_add(&goal, index ? "(p0 | []p0)" : "p0");
    for (size_t n = 0; n < 22; n++) {
        text_add(&goal,
                 format_string(&store->arena, " & [](<>p%zu & []p%zu -> p%zu)", n, n, n + 1));
    }
    text_add(&goal, " -> <>(<>true | []p22)");
    const Answer *answer = solved(store, text_string(&goal), RULES_EXTENDED);
    ck_assert_str_eq(condition_text(store, answer->condition.local), "exists y (R(x,y))");
}

static const struct {
    const char *formula, *spoiler;
    FormulaClass class;
} classes[] = {
    {"<>[]p & ~<>q -> []<>p", NULL, CLASS_SAHLQVIST},
    {"[]([a^]p -> q) | [U]([f](false, q) -> p)", NULL, CLASS_SAHLQVIST},
    {"p & [](<>p -> []q) -> <>[][]q", "[]([]~p | []q)", CLASS_INDUCTIVE},
    {"p & [f](~p, q) -> q", "[f](~p, q)", CLASS_INDUCTIVE},
    {"[]([]p -> p) -> []p", "[](<>~p | p)", CLASS_REGULAR},
    {"[](p -> q) & [](q -> p) -> p", "[](~q | p)", CLASS_REGULAR},
    {"[]<>p -> <>[]p", "<>p", CLASS_NONE},
    {"[](p | q) -> []p | []q", "p | q", CLASS_NONE},
};

TEST_EACH(the_narrowest_class_is_found_with_what_breaks_the_next, classes) {
    const Classification found = solved(store, classes[index].formula, RULES_CORE)->classification;
    ck_assert_int_eq(found.class, classes[index].class);
    ck_assert_pstr_eq(found.spoiler ? formula_text(store, found.spoiler) : NULL,
                      classes[index].spoiler);
}

static const struct {
    const char *formula;
    Elementary verdict;
} theorems[] = {
    {"[]<>p -> <>[]p", ELEMENTARY_NO},
    {"<a^>([a^]rain | [a^]~rain)", ELEMENTARY_NO},
    {"<>q -> <>(q & ~<>q)", ELEMENTARY_NO},
    {"example Grz", ELEMENTARY_NO},
    {"p & [b](p -> [a]p) -> [b]p", ELEMENTARY_NO},
    {"[]<>p -> []<>[]p", ELEMENTARY_NO},
    {"[][][]<>p -> []<>[]<>p", ELEMENTARY_YES},
    {"example vanBenthem", ELEMENTARY_YES},
    {"[U]<U>p -> <U>[U]p", ELEMENTARY_UNKNOWN},
    {"[a]<b>p -> <a>[b]p", ELEMENTARY_UNKNOWN},
    {"[]<^>p -> <>[^]p", ELEMENTARY_UNKNOWN},
    {"p & [](p -> []p) -> []p", ELEMENTARY_UNKNOWN},
    {"[]<>p -> <>[]q", ELEMENTARY_UNKNOWN},
};

TEST_EACH(a_theorem_is_applied_only_where_it_holds, theorems) {
    const Goal *goal =
        derivation_goal(call_derivation(commands_run(store, theorems[index].formula)));
    ck_assert_int_eq(theorems_about(store, goal).verdict, theorems[index].verdict);
}
