/* Answers do not grow with the way the goal is put, and are named. */
#include "kernel/conclusion.h"
#include "tests/support/logic.h"

/* Commands, and part of the reply to the last. */
static const char *const replies[][2] = {
    {"((<>[]p <-> (p -> q)) <-> (p -> q)) -> []<>p; auto",
     "local    forall y z (R(x,y) & R(x,z) -> exists u (R(y,u) & R(z,u)))\n"},
    {"[](p <-> q) | [](p <-> r) | [](p <-> s) | [](q <-> r) | [](q <-> s) | [](r <-> s); auto",
     "at most"},
    {"<><>[][]p -> [][]<><>p; auto", "(R^2(x,y) & R^2(x,z) -> exists u (R^2(y,u) & R^2(z,u)))"},
    {"(p -> []p) & (<>q -> []q); auto", "local    forall y (R(x,y) -> x = y)\n"},

    {"[]p -> [][]p; auto", "(R(x,y) & R(y,z) -> R(x,z))"},
    {"([]([]p -> p) -> []p) & ([]q -> q); auto", "local    false\n"},
    {"[]<>true -> []([]([]p -> p) -> p); auto",
     "local    exists y (R(x,y) & forall z (~R(y,z))) | forall y (~R(x,y))\n"},
    {"example Henkin; auto", "transitive and conversely well-founded"},
    {"([c]p -> p & [][c]p) & ([c](p -> []p) -> p -> [c]p); auto",
     "R_c is the reflexive and transitive closure of R"},
    {"[U](p -> []p) & p -> [U]p; auto", "strongly connected"},
    {"[]p | [](p -> q) | [](p & q -> r) | [](p & q & r -> s); auto", "at most 3 successors"},
    {"[][][]false; auto", "no path of 3 steps"},
    {"assume S4; example bd3; auto", "depth at most 3"},
    {"assume S4; example bw2; auto", "width at most 2"},
};

TEST_EACH(a_short_answer_says_this_and_is_right, replies) {
    const Call *call = commands_run(store, replies[index][0]);
    ASSERT_HAS(text_string(&call->page.text), replies[index][1]);
    if (!call_frames(call)) {
        assert_answer_right(store, call->shell.history.top->answer);
    }
}

TEST(the_core_rules_alone_are_kept_to_on_request) {
    const Call *call =
        commands_run(store, "((<>[]p <-> (p -> q)) <-> (p -> q)) -> []<>p; auto core");
    ck_assert(!derivation_is_extended(call_derivation(call)));
}

/* Of equal branches one stays, and one with more equations than another goes. */
static const char *const covered[][2] = {
    {"([]p -> p) & ([]q -> q) & ([]r -> r)", "[]p -> p"},
    {"([]p & <>true -> p) & ([]q -> q)", "[]p -> p"},
};

TEST_EACH(a_branch_that_another_covers_is_not_translated, covered) {
    const Derivation *many = solved(store, covered[index][0], RULES_CORE)->derivation;
    const Derivation *one = solved(store, covered[index][1], RULES_CORE)->derivation;
    ck_assert_uint_gt(derivation_branch_count(many), 1);
    ck_assert_str_eq(condition_text(store, translate_derivation(store, many)),
                     condition_text(store, translate_derivation(store, one)));
}
