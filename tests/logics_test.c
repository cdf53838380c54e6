#include "check/truth.h"
#include "semantics/specimens.h"
#include "semantics/survey.h"
#include "semantics/validity.h"
#include "tests/support/logic.h"
#include "tests/support/program.h"

static const char *const replies[][2] = {
    {"assume transitive; []<>p -> <>[]p; auto", "> and 1\n> box 1\n> box 2\n> cofinal p\n"},
    {"assume S4; []([]p -> []q) | []([]q -> []p); auto",
     "global   forall x y z (R(x,y) & R(x,z) -> R(y,z) | R(z,y))\n         connected"},
    {"assume S4; []<>p & []<>q -> <>(p & q); auto", "McKinsey's condition"},
    {"assume KT5; p -> []<>p; auto", "so a theorem of S5"},
    {"assume S4.1; []<>p -> <>[]p; auto", "since it is a theorem of S4.1"},
    {"assume S5; []p | [](p -> q) | [](p & q -> r); auto", "at most two successors"},
    {"[]p -> p; and 1; assume serial", "2 || i -> ~p"},
    {"assume T; goal []p -> p; auto; assume nothing; auto", "local    R(x,x)"},
    {"assume reflexive and irreflexive", "No frame is in this class"},
    {"assume Rxy -> Ryx", "x and y are free"},
    {"assume []p -> p and []p -> [][]p; assume",
     "assuming []p -> p:  forall x (R(x,x))\n         []p -> [][]p:"},
    {"assume R_a and R_b commute, S5 (R_a); assume", "R_a and R_b commute:"},
    {"assume S4; [a]p -> []p", "but nothing of R_a"},
    {"[]([]p -> p); logics", "a theorem of K5 and KT,"},
    {"[]<>p -> <>[]p; logics", "none of the fifteen"},
    {"[]p -> [][]p; auto; frame 0>1 1>2", "missing  the edge 0>2: with x = 0, y = 1 and z = 2"},
    {"[]p -> [][]p; frame 0>1 1>2 p:1", "[]p is false at 1: it sees 2, where p is false"},
    {"[]<>p -> <>[]p; counter", "on a reflexive frame too: at 0 in 0>0 0>1 1>0 1>1"},
    {"assume S4; []p; frame 0>1", "not in the assumed class: S4 fails"},
    {"goal S5; compare reflexive", "The goal is stronger"},
    {"[]p -> <>p; compare T", "The goal is weaker"},
    {"example Loeb; compare transitive and irreflexive", "Different. No small frame"},
    {"example Loeb; compare GL", "Equivalent"},
    {"Grz.2; auto", "conversely weakly well-founded"},
    {"Grz.3; auto", "conversely weakly well-founded"},
    {"p -> <>(p & [](~p -> []~p)); auto", "conversely weakly well-founded"},
    {"assume K4; []([](p -> []p) -> p) -> []p; auto",
     "antisymmetric and conversely weakly well-founded"},
    {"example Grz; auto",
     "reflexive, transitive, antisymmetric and conversely weakly well-founded"},
    {"[]<>[][]p -> <><>[]<>p; auto", "global   forall x (exists y (R(x,y)))\n         serial"},
    {"([]<>p -> <>[]p) & ([]q -> [][]q); auto", "transitive and McKinsey's condition"},
};

TEST_EACH(a_question_about_a_class_is_answered, replies) {
    const Call *call = commands_run(store, replies[index][0]);
    ck_assert_msg(!call->complaint.problem.message, "%s", call->complaint.problem.message);
    ASSERT_HAS(text_string(&call->page.text), replies[index][1]);
}

static const char *const refusals[][2] = {
    {"assume conversely well-founded", "needs a fixed point"},
    {"assume B", "KB or KTB"},
    {"assume transitve", "no property or logic"},
    {"assume <>p -> p and []p", "Write a comma"},
    {"assume transitive; <>(p, q)", "another number of arguments"},
    {"[]<>p -> <>[]p; and 1; box 1; box 2; cofinal p", "Try: assume transitive"},
    {"assume K4; []<>p -> <>[]p; and 1; box 1; cofinal p", "Try: box 2"},
    {"assume K4; <>p -> []p; and 1; cofinal p", "passes on to all successors"},
    {"assume S4; <>([]p | [](p -> q) | [](p & q -> r)); box 1; cofinal p", "three worlds or more"},
    {"assume S4; []p -> p; clusters", "Try: assume Euclidean"},
    {"assume S5; [^]p -> p; clusters", "no nominal, converse"},
    {"[]p -> p; put p true", "not proved to imply"},
};

TEST_EACH(a_refusal_about_a_class_names_the_cause, refusals) {
    ASSERT_HAS(commands_run(store, refusals[index][0])->complaint.problem.message,
               refusals[index][1]);
}

static const FrameClass *class_named(Store *store, const char *name) {
    return call_frames(commands_run(store, format_string(&store->arena, "assume %s", name)));
}

static void assert_invariant(Store *store, const Derivation *derivation) {
    enum { WORLDS = 4, MOST_ATOMS = 4 };
    const Goal *goal = derivation_goal(derivation);
    const Formula *remaining = remaining_formula(store, derivation);
    const Specimens specimens = specimens_of(
        &store->arena, goal->frame_signature, goal->frames->sentence, goal->frames->traits,
        remaining->atom_count > MOST_ATOMS ? WORLDS - 1 : WORLDS);
    for (size_t n = 0; n < specimens.count; n++) {
        Lanes valid[2][WORLDS];
        validity_run(validity_new(store, goal->formula, &specimens.items[n].bundle), valid[0]);
        validity_run(validity_new(store, remaining, &specimens.items[n].bundle), valid[1]);
        ck_assert_msg(
            !lanes_any(lanes_and(specimens.items[n].members, lanes_xor(valid[0][0], valid[1][0]))),
            "%s: %s", formula_text(store, goal->formula),
            move_string(&store->arena, NOTATION_ASCII, derivation_move(derivation)));
    }
}

static const struct {
    const char *name;
    Rule rule;
} rules[] = {{"K4", RULE_COFINAL},   {"S4", RULE_COFINAL},   {"KD4", RULE_PUT},
             {"KTB", RULE_PUT},      {"S4.3", RULE_PUT},     {"K5", RULE_CLUSTERS},
             {"KD5", RULE_CLUSTERS}, {"K45", RULE_CLUSTERS}, {"KB4", RULE_CLUSTERS},
             {"S5", RULE_CLUSTERS}};

TEST_EACH(a_rule_keeps_the_invariant_on_the_frames_of_its_class, rules) {
    static const char *const preparation[] = {"and 1", "box 1", "box 2"};
    const Rule rule = rules[index].rule;
    Generator generator = {&store->arena, 7 + index, LANGUAGE_BASIC, 2};
    Call *call = commands_run(store, format_string(&store->arena, "assume %s", rules[index].name));
    size_t used = 0;
    for (size_t n = 0; n < 40; n++) {
        const char *first = random_formula(&generator, 4);
        const char *goal = rule == RULE_CLUSTERS
                               ? random_formula(&generator, 10)
                               : format_string(&store->arena, "[]<>(%s) -> <>[](%s)", first,
                                               random_formula(&generator, 3));
        call_try(call, format_string(&store->arena, "goal %s", goal));
        for (size_t k = 0; rule != RULE_CLUSTERS && k < COUNT_OF(preparation); k++) {
            call_try(call, preparation[k]);
        }
        Refusal refusal;
        const Move move = {
            .rule = rule,
            .variable = rule == RULE_CLUSTERS ? NULL : symbol_new(store, SORT_VARIABLE, "p"),
            .formula = rule == RULE_PUT ? normal_of(store, n % 2 ? "<^>i" : "q") : NULL};
        const Derivation *next = derivation_apply(store, call_derivation(call), move, &refusal);
        if (next) {
            assert_invariant(store, next);
            used++;
        }
    }
    ck_assert_uint_ge(used, 5);
}

TEST_WITH(validity_in_the_cube_is_settled_rightly, 15, NULL) {
    size_t count = 0;
    const FrameClass *frames = class_named(store, cube_logics(&count)[index].name);
    Generator generator = {&store->arena, index, LANGUAGE_BASIC, 2};
    ck_assert(frames->is_cube);
    ck_assert_uint_eq(frames->traits->count ? frames->traits->items[0].axioms : 0,
                      cube_logics(&count)[index].axioms);
    for (size_t n = 0; n < 60; n++) {
        const Formula *formula = formula_of(store, random_formula(&generator, 12));
        const Goal *goal = derivation_goal(derivation_start_within(store, formula, frames));
        const Judgement judgement = judgement_of(store, goal);
        const Model *model = judgement.countermodel;
        ck_assert_msg(judgement.valid != TRUTH_UNKNOWN, "%s", formula_text(store, formula));
        if (model) {
            const Bundle bundle = bundle_of_frame(&store->arena, model->frame);
            ck_assert(!(model_truth(store, model, formula) >> model->world & 1U) &&
                      lanes_any(bundle_members(&store->arena, &bundle, frames->sentence)));
        } else {
            ck_assert_ptr_null(
                survey_frames(store, (Question){formula, condition_constant(true), NULL,
                                                goal->frame_signature, 3, frames->sentence,
                                                frames->traits, NULL, false, NULL})
                    .frame);
        }
    }
}

static const char *const classes[] = {"KT",  "KB", "K4", "S4", "K5", "KD45", "partial order",
                                      "S4.3"};

TEST_EACH(answers_within_a_class_are_right_there, classes) {
    const FrameClass *frames = class_named(store, classes[index]);
    Generator generator = {&store->arena, 20 + index, LANGUAGE_BASIC, 2};
    size_t answered = 0;
    for (size_t n = 0; n < 30; n++) {
        const Formula *formula = formula_of(store, random_formula(&generator, 10));
        const Answer *answer =
            answer_for(store, solve_all(store, derivation_start_within(store, formula, frames),
                                        RULES_EXTENDED));
        if (answer->status != STATUS_STUCK) {
            assert_answer_right(store, answer);
            answered++;
        }
    }
    ck_assert_uint_ge(
        answered, traits_of(frames->traits, frames->signature.items[0].symbol) & AXIOM_5 ? 30 : 25);
}

/* Translations of intuitionistic axioms, and their conditions on partial orders. */
static const char *const intermediate[][2] = {
    {"[]([]([]~[]p -> []q | []r) -> []([]~[]p -> []q) | []([]~[]p -> []r))",
     "forall x y z (R(x,y) & R(x,z) -> exists u (R(x,u) & R(u,y) & R(u,z) & "
     "forall v (R(u,v) -> exists w (R(v,w) & (R(y,w) | R(z,w))))))"},
    {"[]([]([]~[]q -> []p) -> []([]([]([]p -> []q) -> []p) -> []p))",
     "forall x y z (R(x,y) & R(x,z) -> R(y,x) | R(z,y))"},
    {"[]([]([]~[]~[]p -> []p) -> []p | []~[]p)",
     "forall x y z (R(x,y) & R(x,z) -> exists u (R(y,u) & R(z,u)))"},
    {"[]([]([]([]p -> []q) -> []r) -> []([]([]([]q -> []p) -> []r) -> []r))",
     "forall x y z (R(x,y) & R(x,z) -> R(y,z) | R(z,y))"},
    {"[]([]([]([]p -> []q) -> []q) & []([]([]q -> []p) -> []p) -> []p | []q)",
     "forall x y z (R(x,y) & R(x,z) -> R(y,z) | R(z,y))"},
};

TEST_EACH(an_intermediate_axiom_gets_its_condition_on_partial_orders, intermediate) {
    const Derivation *start = derivation_start_within(
        store, formula_of(store, intermediate[index][0]), class_named(store, "partial order"));
    const Answer *answer = answer_for(store, solve_all(store, start, RULES_EXTENDED));
    ck_assert_int_eq(answer->status, STATUS_FIRST_ORDER);
    ck_assert_str_eq(condition_text(store, answer->condition.global), intermediate[index][1]);
    assert_answer_right(store, answer);
}

TEST(a_result_under_an_assumption_has_its_verdict_and_countermodel) {
    const Ran ran =
        SQEMA(store, NULL, "--json", "--assume=reflexive", "--assume=4", "-e", "p -> []<>p");
    ASSERT_HAS(ran.output,
               "\"assume\":\"forall x (R(x,x)) & forall x y z (R(x,y) & R(y,z) -> "
               "R(x,z))\",\"valid\":false,\"countermodel\":{\"frame\":\"0>0 0>1 "
               "1>1\",\"world\":\"0\",\"valuation\":{\"p\":[\"0\"]},\"smallest\":true}");
    ck_assert_int_eq(SQEMA(store, NULL, "--assume=well-founded", "-e", "p").status, 2);
}

TEST(loading_replaces_what_is_assumed) {
    const Call *call = commands_run(store, "[]p -> p; save plain.sq; assume S4; load plain.sq");
    ck_assert_ptr_null(call_frames(call));
    ASSERT_HAS(read_file(store, "plain.sq"), "# sqema session 1\n");
}

TEST(a_fixed_point_among_the_instances_needs_the_second_format) {
    const Call *call = commands_run(
        store, "<>(~q <-> []<>(p <-> (p <-> <>q))); auto; save f.sq; goal p; load f.sq");
    ck_assert(derivation_is_finished(call_derivation(call)));
    ASSERT_HAS(read_file(store, "f.sq"), "# sqema session 2\n");
    ASSERT_HAS(read_file(store, "f.sq"), "\ninstances mu X");
}

TEST(a_rewrite_needs_the_second_format_only_if_it_unfolds) {
    commands_run(store, "[]([]p -> p) -> []p; and; box; or; fix p; "
                        "rewrite 1 i -> <>true & <>nu X ([^]~i | <>X); save same.sq; "
                        "rewrite 1 i -> <>([^]~i | <>nu X ([^]~i | <>X)); save unfolded.sq");
    ASSERT_HAS(read_file(store, "same.sq"), "# sqema session 1\n");
    ASSERT_HAS(read_file(store, "unfolded.sq"), "# sqema session 2\n");
}

TEST(a_local_guess_is_compared_within_a_class) {
    const Call *call = commands_run(
        store, "assume KT; []p -> [][]p; compare forall y,z (R(x,y) & R(y,z) -> R(x,z))");
    ASSERT_HAS(text_string(&call->extras), "\"verdict\":\"equivalent\"");
}
