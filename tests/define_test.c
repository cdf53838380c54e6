/* From a class to a formula, or to a proof that there is none. */
#include "define/definability.h"
#include "semantics/survey.h"
#include "tests/support/logic.h"
#include "tests/support/program.h"

static const char *const replies[][2] = {
    {"define Euclidean", "formula  <>p -> []<>p\n"},
    {"define Euclidean", "Its usual name is 5."},
    {"define Euclidean", "p names z"},
    {"define serial", "The usual axiom for it is D"},
    {"define functional", "formula  <>p <-> []p\n"},
    {"define forall x y z (R(x,y) & R(y,z) -> R(z,x))", "next     goal p -> [][]<>p\n"},
    {"define forall x y (R_2(x,y) -> R_1(y,x))", "formula  p -> [2]<1>p\n"},
    {"define forall x (exists y (R(x,y) & forall z (R^2(y,z) -> exists u (R(x,u) & R(u,z) & "
     "R(u,x)))))",
     "It defines the class"},
    {"assume K4; define forall x (exists y (R(x,y) & forall z (R(y,z) -> y = z)))",
     "[]<>p -> <>[]p"},
    {"define irreflexive", "Send a and b to u."},
    {"define irreflexive", "With nominals, i -> ~<>i defines it."},
    {"define antisymmetric", "a sees b; b sees c; c sees d; d sees a."},
    {"define universal", "disjoint union"},
    {"define surjective", "generated subframe"},
    {"define surjective", "With converse modalities, <^>true defines it."},
    {"define exists x y (x != y)", "<U>~i defines it"},
    {"define partial order", "(N, <=), with the even numbers as a"},
    {"define forall x (exists y (R(x,y) & R(y,y)))", "(N, <). This one is not."},
    {"assume transitive; define irreflexive", "(N, <). This frame is in the class."},
    {"assume GL; define irreflexive", "formula  true\n"},
    {"assume S5; [a]p -> p; define forall x (~R(x,x))", "formula  false\n"},
    {"assume S5; []p -> p; define forall x (~R_a(x,x))", "formula  false\n"},
    {"assume S4; define symmetric", "p -> []<>p"},
};

TEST_EACH(a_class_gets_a_formula_or_an_obstruction, replies) {
    const Call *call = commands_run(store, replies[index][0]);
    ck_assert_pstr_eq(call->complaint.problem.message, NULL);
    ASSERT_HAS(text_string(&call->page.text), replies[index][1]);
}

static const char *const refusals[][2] = {
    {"define", "Give a class"},
    {"assume KC", "intermediate logic"},
    {"assume KW", "no property or logic"},
    {"assume Kt", "no property or logic"},
    {"define GL", "modal formula already"},
    {"define well-founded", "needs a fixed point"},
    {"define forall x y z (R_f(x,y,z) -> R_f(x,z,y))", "two places"},
    {"define irreflexive; export coq", "latex, html or dot"},
    {"export dot", "There is no goal yet"},
};

TEST_EACH(what_cannot_be_defined_is_refused, refusals) {
    ASSERT_HAS(commands_run(store, refusals[index][0])->complaint.problem.message,
               refusals[index][1]);
}

TEST(defining_leaves_the_session_as_it_is) {
    Call *call = commands_run(store, "[]p -> p; and 1");
    const HistoryEntry *top = call->shell.history.top;
    ck_assert(call_try(call, "define irreflexive"));
    ck_assert_ptr_eq(call->shell.history.top, top);
    ck_assert(call_try(call, "export latex"));
    ASSERT_HAS(text_string(&call->page.text), "bounded morphism");
    ck_assert(call_try(call, "box 1") && call_try(call, "export latex"));
    ASSERT_HAS(text_string(&call->page.text), "Consider the formula");
}

TEST(a_definition_is_given_as_data) {
    const Ran ran =
        SQEMA(store, "irreflexive\nreflexive\nnonsense\n", "--json", "--define", "--batch", "-");
    ASSERT_HAS(
        ran.output,
        "\"definition\":{\"sentence\":\"forall x (~R(x,x))\",\"definable\":false,\"formula\":null,"
        "\"richer\":\"i -> "
        "~<>i\",\"obstruction\":{\"kind\":\"image\",\"frames\":[{\"worlds\":[\"a\",\"b\"],"
        "\"edges\":[\"a>b\",\"b>a\"]},{\"worlds\":[\"u\"],\"edges\":[\"u>u\"]}],\"map\":{\"a\":"
        "\"u\",\"b\":\"u\"}}}");
    ASSERT_HAS(ran.output, "\"definable\":true,\"formula\":\"[]p -> p\"");
    ASSERT_HAS(ran.output, "\"status\":\"error\"");
    ck_assert_int_eq(ran.status, 2);
}

static const char *random_literal(Generator *generator, size_t variables) {
    const char first = "xyzu"[random_below(generator, variables)];
    const char second = "xyzu"[random_below(generator, variables)];
    const char *sign = random_below(generator, 6) ? "" : "~";
    if (first != second && random_below(generator, 5) == 0) {
        return format_string(generator->arena, "%s(%c = %c)", sign, first, second);
    }
    return format_string(generator->arena, "%sR(%c,%c)", sign, first, second);
}

/* Half of them start like a tree, as the definable ones do. */
static const char *random_sentence(Generator *generator) {
    const char *premise = random_below(generator, 2) ? "R(x,y)" : random_literal(generator, 2);
    const char *second = random_below(generator, 2) ? "R(y,z)" : random_literal(generator, 3);
    const char *left = random_literal(generator, 4);
    const char *right = random_literal(generator, 4);
    return format_string(generator->arena, "forall x y z (%s & %s -> exists u (%s %c %s))", premise,
                         second, left, "&|"[random_below(generator, 2)], right);
}

TEST_WITH(no_sentence_gets_both_a_formula_and_an_obstruction, 4, NULL) {
    enum { TRIALS = 8 };
    Generator generator = {.arena = &store->arena, .seed = index + 1};
    size_t formulas = 0;
    size_t obstructions = 0;
    for (size_t n = 0; n < TRIALS; n++) {
        const char *text = random_sentence(&generator);
        const Quest quest = quest_of(store, condition_of(store, text), NULL);
        Trial trial = trial_for(quest);
        const Formula *formula = defining_formula(&trial, 0, BY_ANY_MEANS).formula;
        const Obstruction obstruction = usual_obstruction(&quest);
        ck_assert_msg(!formula || !obstruction.checked, "%s", text);
        if (formula) {
            const Question question = {.formula = formula,
                                       .global = quest.sentence,
                                       .signature = quest.signature,
                                       .most_worlds = 4};
            ck_assert_msg(!survey_frames(store, question).frame, "%s", text);
        }
        formulas += formula != NULL;
        obstructions += obstruction.checked != NULL;
    }
    ck_assert(formulas > 0 && obstructions > 0);
}

static const Statement *statement_of(Store *store, const char *sentence) {
    return statement_of_condition(store, condition_of(store, sentence), NULL, 0);
}

static const char *const obstructed[] = {
    [CONSTRUCTION_UNION] = "forall x y (R(x,y))",
    [CONSTRUCTION_SUBFRAME] = "forall x (exists y (R(y,x)))",
    [CONSTRUCTION_IMAGE] = "forall x y (R(x,y) & R(y,x) -> x = y)",
    [CONSTRUCTION_ULTRAFILTER] = "forall x (exists y (R(x,y) & R(y,y)))"};

TEST_EACH(the_checker_rejects_a_falsified_construction, obstructed) {
    Arena *arena = &store->arena;
    const Quest quest = quest_of(store, condition_of(store, obstructed[index]), NULL);
    const Construction right = usual_obstruction(&quest).construction;
    const Statement *sentence = statement_of(store, obstructed[index]);
    const Statement *all = statement_of(store, "true");
    ck_assert_uint_eq(right.kind, index);
    ck_assert_ptr_nonnull(construction_check(arena, NULL, &right, sentence, all));
    ck_assert_ptr_null(
        construction_check(arena, NULL, &right, statement_of(store, "forall x (R(x,x))"), all));
    ck_assert_ptr_null(construction_check(arena, NULL, &right, sentence, sentence));
    ck_assert_ptr_null(construction_check(arena, &(Effort){1}, &right, sentence, all));
    /* An edge from the first node to itself, or for a subframe to the last. */
    const RowFrame *frame = &right.frames[0];
    *row_sight(frame, 0, 0, index == CONSTRUCTION_SUBFRAME ? frame->nodes - 1 : 0) ^= SEES_ALL;
    ck_assert_ptr_null(construction_check(arena, NULL, &right, sentence, all));
}

TEST(a_map_must_be_onto_and_go_forth_and_back) {
    Arena *arena = &store->arena;
    const Signature signature = signature_of(store, formula_of(store, "[]p"));
    const RowFrame row = row_frame_new(arena, signature, 0, 1);
    const RowFrame loop = row_frame_new(arena, signature, 1, 0);
    const Construction onto_loop = {CONSTRUCTION_IMAGE, {row, loop}, &(size_t){0}};
    row.sights[0] = SEES_LATER;
    ck_assert_uint_eq(construction_transfer(arena, &onto_loop).count, 0);
    loop.sights[0] = SEES_ALL;
    ck_assert_uint_eq(construction_transfer(arena, &onto_loop).count, 1);
    /* The first place would be a dead end. */
    row.sights[0] = SEES_EARLIER;
    ck_assert_uint_eq(construction_transfer(arena, &onto_loop).count, 0);
    row.sights[0] = 0;
    const Construction into_two = {
        CONSTRUCTION_IMAGE, {row, row_frame_new(arena, signature, 2, 0)}, &(size_t){0}};
    ck_assert_uint_eq(construction_transfer(arena, &into_two).count, 0);
}

static const struct {
    const char *sentence;
    bool holds;
} of_natural_numbers[] = {
    {"forall x (exists y (R(x,y)))", true},
    {"forall x (exists y (R(y,x)))", false},
    {"forall x y (R(x,y) -> R^2(x,y))", false},
    {"exists x y (R^3(y,x))", true},
    {"exists x (exists y (R(y,x) & exists z (R(z,y))) & exists y (R(x,y) & ~R^2(x,y)))", true},
    {"exists x (forall y (x = y | R(y,x)))", false},
};

TEST_EACH(a_sentence_is_evaluated_exactly_on_a_row, of_natural_numbers) {
    const RowFrame frame =
        row_frame_new(&store->arena, signature_of(store, formula_of(store, "[]p")), 0, 1);
    frame.sights[0] = SEES_LATER;
    const Statement *sentence = statement_of(store, of_natural_numbers[index].sentence);
    ck_assert_int_eq(rows_satisfy(&store->arena, NULL, &frame, sentence, EXACTLY),
                     of_natural_numbers[index].holds);
}

TEST_WITH(graphviz_draws_each_kind_of_construction, COUNT_OF(obstructed), "dot") {
    const Ran ran = SQEMA(
        store, format_string(&store->arena, "define %s\nexport dot a.svg\n", obstructed[index]),
        "--ascii");
    ck_assert_str_eq(ran.errors, "");
    ASSERT_HAS(read_file(store, "a.svg"), "not in the class");
}
