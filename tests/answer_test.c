#include "answer/neighbours.h"
#include "tests/support/generate.h"
#include "tests/support/harness.h"
#include "tests/support/logic.h"

static const char *names_of(Store *store, const Naming *naming) {
    Text text = text_new(&store->arena);
    for (size_t n = 0; naming->complete && n < naming->names.count; n++) {
        text_format(&text, "%s%s", n ? ", " : "",
                    name_string(&store->arena, NOTATION_ASCII, naming, n));
    }
    return text_string(&text);
}

static const char *const names[][2] = {
    {"<><>q -> <>q", "transitive"},
    {"[my_var^]p -> [my_var^][my_var^]p", "transitive"},
    {"<><>i -> <>i", "transitive"},
    {"~[]p -> []~[]p", "Euclidean"},
    {"<>p <-> []p", "functional"},
    {"<^><>p -> <^>p | p | <>p", "weakly connected"},
    {"<>true & ([]p -> [][]p) & (<>p -> []<>p)", "transitive, Euclidean, serial"},
    {"[]p -> p & [][]p", "reflexive, transitive"},

    {"<>true & ([][]p -> [][][]p)", ""},
    {"([a]p -> p) & ([b]p -> <b>p)", "reflexive (R_a), serial (R_b)"},
    {"[k]p -> [b]p", "R_b is included in R_k"},
    {"[1][2]p <-> [2][1]p", "R_1 and R_2 commute"},
    {"[]([]p -> p) -> []p", "transitive, conversely well-founded"},
    {"[b](p -> [a]p) -> p -> [b]p",
     "each R_b-successor is at the end of an R_a-path through R_b-successors"},
    /* On three worlds these cannot be told from ⊤, or from seriality. */
    {"[]p | [](p -> q) | [](p & q -> r) | [](p & q & r -> s)", "at most 3 successors"},
    {"<>true & ([]p | [](p -> q) | [](p & q -> r) | [](p & q & r -> s))",
     "at most 3 successors, serial"},
};

TEST_EACH(a_name_is_given_on_a_proved_match_only, names) {
    ck_assert_str_eq(names_of(store, &solved(store, names[index][0], RULES_EXTENDED)->naming),
                     names[index][1]);
}

TEST(every_property_is_recognised_as_itself) {
    size_t count = 0;
    const Property *all = properties(&count);
    Catalogue *catalogue = catalogue_new();
    for (size_t n = 0; n < count; n++) {
        const Condition *global =
            simplify_correspondent(&store->arena, condition_of(store, all[n].sentence)).global;
        const Naming naming = naming_of(store, catalogue, global);
        ck_assert_msg(naming.complete && naming.names.count == 1 &&
                          naming.names.items[0].property == &all[n],
                      "%s is named '%s'", all[n].name, names_of(store, &naming));
    }
    catalogue_free(catalogue);
}

/* The sample of frames treats its two relations differently. */
TEST(a_property_is_recognised_with_its_relations_in_either_order) {
    size_t count = 0;
    const Property *all = properties(&count);
    Catalogue *catalogue = catalogue_new();
    const Symbol *first = symbol_new(store, SORT_RELATION, "1");
    const Symbol *last = symbol_new(store, SORT_RELATION, "3");
    for (size_t n = 0; n < count; n++) {
        const Condition *turned = condition_with_relation(
            &store->arena, condition_of(store, all[n].sentence), first, last);
        const Naming naming =
            naming_of(store, catalogue, simplify_correspondent(&store->arena, turned).global);
        ck_assert_msg(naming.complete && naming.names.count == 1, "%s is named '%s'", all[n].name,
                      names_of(store, &naming));
    }
    catalogue_free(catalogue);
}

TEST_WITH(what_remains_is_valid_where_the_goal_is, LANGUAGE_HYBRID + 1, NULL) {
    Generator generator = {&store->arena, 23, (Language)index, 2};
    for (size_t n = 0; n < 60; n++) {
        const Derivation *end =
            solved(store, random_formula(&generator, 10), RULES_CORE)->derivation;
        const Derivations stages = derivation_stages(&store->arena, end);
        const Formula *goal = derivation_goal(end)->formula;
        assert_same_validity(store, goal, remaining_formula(store, stages.items[stages.count / 2]),
                             formula_text(store, goal));
    }
}

TEST(neighbours_succeed_and_are_not_trivial) {
    Catalogue *catalogue = catalogue_new();
    const Neighbours neighbours =
        neighbours_of(store, catalogue, NULL, formula_of(store, "[]<>p -> <>[]p"));
    ck_assert_uint_eq(neighbours.count, 3);
    for (size_t n = 0; n < neighbours.count; n++) {
        assert_answer_right(store, neighbours.items[n].answer);
        ck_assert_uint_gt(neighbours.items[n].answer->condition.global->count, 0);
    }
    catalogue_free(catalogue);
}
