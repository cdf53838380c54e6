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
    {"[!]p -> p; auto; result", "x is seen by only other worlds that are not x"},
};

TEST_EACH(an_explanation_says_this, replies) {
    ASSERT_HAS(text_string(&commands_run(store, replies[index][0])->page.text), replies[index][1]);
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
