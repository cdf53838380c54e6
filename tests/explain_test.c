#include "base/utf8.h"
#include "explain/rulebook.h"
#include "names/axioms.h"
#include "repl/commands/table.h"
#include "tests/support/harness.h"
#include "tests/support/logic.h"

#define DEAD_END "example 3.3; and; box; and; or 2; box 2; ackermann p; "

/* Commands, and part of the reply to the last. */
static const char *const replies[][2] = {
    {"<>[]p -> []<>p; and; dia 1; box",
     "  1 ||    i -> <>j\n* 2 || <^>j -> p\n  3 ||    i -> <>[]~p\n"},
    {"i & j -> p", "i and j are nominals"},
    {"<>p & []<>p -> <>[]p; why", "i -> <>p & []<>p & []<>~p\n                         ^^^^^\n"},
    {"example Loeb; and; box; or; why", "<^>i & []p -> p\n              ^^^^^^^^^^^^^^^\n"},
    {"[](p | []p) -> <>[]p; auto core", "disjunction: p is in two disjuncts"},
    {"[f](p, p) -> <>[]p; auto core", "two arguments of a box"},
    {"[](<>q -> p) & [](<>p -> q) & p -> []q; auto core", "q needs p, which needs q"},
    {"example Loeb; auto core; why", "'fix' would help with p"},
    {"example principle; why", "A first-order condition exists, but the core rules do not find it"},
    {"[]<>p -> <>[]p & []p; why", "sqema cannot tell"},
    {"example Fine; why more", "p is eliminated"},
    {DEAD_END "why", "move 6, 'ackermann p', lost it"},
    {DEAD_END "switch q; branch 1; show; hint", "try      undo 2\n"},
    {"example Loeb; auto core; and; box; or; hint", "try      fix p\n"},
    {"example McKinsey; hint", "No sequence of moves"},
    {"[]p -> p; why", "Not stuck"},
    {"help sahlqvist", "boxed variables"},
    {"goal D", "D is read as a variable. For the axiom, write KD."},
    {"help head", "the head is the last variable"},
    {"help nominal", "exactly one world"},
    {"([]([]p -> p) -> []p) & (q -> <>([]q | <>q & <>~q)); and; box 1; or 1; fix p; why",
     "No local"},
    {"[](p -> []p) & p -> [][]p; auto", "cannot tell whether"},
    {DEAD_END "auto; why", "after 'restart' the core rules suffice"},
    {"example Segerberg; auto", "a finite path leads from x to y"},
    {"example Loeb; auto", "by the extended rule fix"},
    {"example Loeb; auto", "not first-order"},
    {"example K; auto", "valid on every frame"},
    {"example 3.2; classify", "q needs p"},
    {"example 3.2; eliminate p; result", "remains  i -> <>(<>i & <>~q) | <>[][]q"},
    {"[]p -> p; and; moves", "box 1"},
    {"[]p -> p; auto; result", "x does not see itself"},
    {"[a]p -> p; auto; result", "x does not a-see itself"},
    {"[!]p -> p; auto; result", "x is seen only by other worlds that are not x"},
    {"example Loeb; and; box; or; why", "p under a [] on the left counts as ~p under a <> on the"},
    {"[]<>p -> <>[]p; and; box 1; why", "p is under a <> that may need a witness for each of many"},
    {"goal S4.1; hint", "try      and 1\n"},
    {"goal S4.1; auto; hint", "Try: assume transitive"},
    {"[]q -> <>q | <>p; rewrite 1 i -> []q & [](~q | ~q) & []~p; and; box 1; ack q; trivial p; "
     "result",
     "1  x sees only worlds that are not seen by x\n"},
    {"[a]([b]p -> p) -> [a]p; auto",
     "Every frame of the goal has this property: R_a is closed under R_b."},
};

TEST_EACH(an_explanation_says_this, replies) {
    ASSERT_HAS(text_string(&commands_run(store, replies[index][0])->page.text), replies[index][1]);
}

static const char *const repeating[] = {"[]p & [](p -> q) -> []q", "[]p & []p -> p"};

TEST_EACH(a_valuation_says_nothing_twice, repeating) {
    const char *script = format_string(&store->arena, "%s; auto", repeating[index]);
    const char *reply = text_string(&commands_run(store, script)->page.text);
    ASSERT_HAS(reply, ":= <^>i\n");
    ck_assert_ptr_null(strstr(reply, ":= <^>i "));
}

TEST(a_refusal_does_not_advise_a_way_into_a_cycle) {
    const Call *call = commands_run(store, "example 3.3; and; box; and; or 1; ack q; ack p");
    ASSERT_HAS(call->complaint.problem.message, "Try: simplify");
}

static bool core_finishes(Call *call) {
    return derivation_is_finished(solve_all(call->store, call_derivation(call), RULES_CORE));
}

TEST(the_move_that_a_refusal_advises_is_legal_and_loses_nothing) {
    static const char *const guesses[] = {"ackermann p", "ackermann q", "dia 1", "split 1",
                                          "box 2"};
    Generator generator = {&store->arena, 3, LANGUAGE_BASIC, 2};
    size_t followed = 0;
    for (size_t n = 0; n < 60; n++) {
        Call *call = commands_run(
            store, format_string(&store->arena, "goal %s", random_formula(&generator, 10)));
        for (size_t k = 0; k < 12 && core_finishes(call); k++) {
            if (call_try(call, guesses[(n + k) % COUNT_OF(guesses)])) {
                continue;
            }
            const char *advice = strstr(call->complaint.problem.message, "Try: ");
            if (advice) {
                advice += strlen("Try: ");
                ck_assert_msg(call_try(call, advice) && core_finishes(call), "%s", advice);
                followed++;
            }
        }
    }
    ck_assert_uint_ge(followed, 100);
}

TEST(a_long_equation_is_wrapped_before_an_outer_connective) {
    Page page = page_new(store, (Style){NOTATION_UNICODE, INK_PLAIN, 36});
    page_hang(&page, "1 ‖ ", "□(p ∨ q ∨ r) ∧ ◇(" MARK_START "p ∨ q ∨ r ∨ s ∨ t" MARK_END ") ∧ p",
              true);
    ck_assert_str_eq(text_string(&page.text), "1 ‖ □(p ∨ q ∨ r)\n"
                                              "    ∧ ◇(p ∨ q ∨ r ∨ s ∨ t) ∧ p\n"
                                              "        ‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾\n");
}

static void assert_ascii(const char *text) {
    ck_assert_msg(*text && utf8_count(text, strlen(text)) == strlen(text), "%.1500s", text);
}

TEST(help_on_every_command_is_ascii_where_it_must_be) {
    size_t count = 0;
    const Command *all = commands(&count);
    for (size_t n = 0; n < count; n++) {
        assert_ascii(text_string(
            &commands_run(store, format_string(&store->arena, "help %s", all[n].name))->page.text));
    }
}

TEST_WITH(the_example_of_a_rule_ends_by_using_it, RULE_COUNT, NULL) {
    const char *example = rule_text((Rule)index)->example;
    char *script = arena_string(&store->arena, example, strlen(example));
    for (char *end = script; (end = strchr(end, '\n'));) {
        *end = ';';
    }
    const Call *call = commands_run(store, script);
    ck_assert_pstr_eq(call->complaint.problem.message, NULL);
    ck_assert_int_eq(derivation_move(call_derivation(call)).rule, (int)index);
}

TEST(every_named_axiom_is_answered_or_explained) {
    size_t count = 0;
    const Axiom *all = axioms(&count);
    ck_assert_uint_ge(count, 40);
    for (size_t n = 0; n < count; n++) {
        Call *call =
            commands_run(store, format_string(&store->arena, "example %s; auto", all[n].name));
        const Answer *answer = call->shell.history.top->answer;
        assert_ascii(text_string(&call->page.text));
        if (answer->status != STATUS_STUCK) {
            assert_answer_right(store, answer);
        }
        ck_assert(call_try(call, "why"));
        assert_ascii(text_string(&call->page.text));
    }
}
