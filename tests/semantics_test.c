#include "modal/normal.h"
#include "semantics/countermodel.h"
#include "semantics/satisfaction.h"
#include "semantics/survey.h"
#include "semantics/validity.h"
#include "tests/support/generate.h"
#include "tests/support/harness.h"
#include "tests/support/logic.h"

/* Relations on four labelled points, as counted in the literature. */
static const struct {
    const char *formula, *sentence;
    size_t frames;
} counts[] = {
    {"[]p -> p", "forall x (R(x,x))", 4096},
    {"p -> []<>p", "forall x y (R(x,y) -> R(y,x))", 1024},
    {"[^]p -> [^][^]p", "forall x y (R+(x,y) -> R(x,y))", 3994},
    {"([]p -> p) & (<>p -> []<>p)", "forall x y z (R(x,x) & (R(x,y) & R(x,z) -> R(y,z)))", 15},
    {"[]([]p -> p) -> []p",
     "forall x y (R^2(x,y) -> R(x,y) & ~[gfp X(z). exists u (R(z,u) & X(u))](x))", 219},
};

TEST_EACH(both_evaluators_count_the_known_number_of_frames, counts) {
    enum { WORLDS = 4, BUNDLES = 256 };
    const Formula *formula = formula_of(store, counts[index].formula);
    Bundle bundle = bundle_new(&store->arena, signature_of(store, formula), WORLDS);
    Validity *validity = validity_new(store, formula, &bundle);
    Satisfaction *satisfaction =
        satisfaction_new(&store->arena, condition_of(store, counts[index].sentence), &bundle);
    size_t valid_on = 0;
    size_t true_on = 0;
    for (size_t n = 0; n < BUNDLES; n++) {
        Lanes valid[WORLDS];
        Lanes holds;
        bundle_enumerate(&bundle, n);
        validity_run(validity, valid);
        satisfaction_run(satisfaction, &holds, 1);
        for (size_t lane = 0; lane < LANES; lane++) {
            valid_on += lanes_get(
                lanes_and(lanes_and(valid[0], valid[1]), lanes_and(valid[2], valid[3])), lane);
            true_on += lanes_get(holds, lane);
        }
    }
    ck_assert_uint_eq(valid_on, counts[index].frames);
    ck_assert_uint_eq(true_on, counts[index].frames);
}

TEST(a_survey_finds_a_wrong_condition_on_a_smallest_frame) {
    const Formula *goal = formula_of(store, "<>p -> []<>p");
    const Condition *almost =
        condition_of(store, "forall y z (R(x,y) & R(x,z) & y != z -> R(y,z))");
    const Survey survey = survey_frames(
        store, (Question){goal, almost, .signature = signature_of(store, goal), .most_worlds = 4});
    ck_assert_str_eq(frame_string(&store->arena, survey.frame), "0>1");
    ck_assert(survey.condition_only.locally && survey.condition_only.world == 0 &&
              survey.frame == survey.condition_only.frame);
}

TEST_WITH(the_solver_and_brute_force_agree_on_where_a_goal_fails, LANGUAGE_HYBRID + 1, NULL) {
    enum { WORLDS = 3 };
    Generator generator = {&store->arena, 19, (Language)index, 2};
    for (size_t n = 0; n < 150; n++) {
        const Formula *goal = formula_of(store, random_formula(&generator, 10));
        Bundle bundle = bundle_new(&store->arena, signature_of(store, goal), WORLDS);
        Lanes valid[WORLDS];
        bundle_sample(&bundle, n);
        validity_run(validity_new(store, goal, &bundle), valid);
        const Model **models = countermodels_on(store, normal_form(store, goal, NEGATIVE),
                                                bundle_frame(&store->arena, &bundle, n));
        for (size_t world = 0; world < WORLDS; world++) {
            ck_assert_int_eq(models[world] == NULL, lanes_get(valid[world], n));
        }
    }
}

/* Commands, and part of the reply to the last. */
static const char *const replies[][2] = {
    {"<>[]p -> []<>p; check",
     "all 66,066 frames with up to 4 worlds and a random sample of 16,384 with 5"},
    {"[a][b]p -> [b][a]p; check", "all 262,404 frames with up to 3 worlds, a random sample"},
    {"example Segerberg; auto; check", "Agreed"},
    {"example Alt2; counter", "has 3 worlds.\nframe    0>0 0>1 0>2\n"},
    {"[]p -> p; counter", "at 0, with p true nowhere"},
    {"example K; counter", "valid on every frame"},
    {"@i p & @i q -> @i (p & q); counter", "no countermodel of any size"},
    {"assume strict order, serial; goal p; counter", "up to 8 worlds"},
    {"[]p -> [][]p; frame a>b>c, d",
     "valid    at b, c and d, under every valuation\nfails    at a, with p true at b\n"},
    {"[a]p -> <f>(p, p); frame a:0>1 f:0>1,1 f:1>0,0", "valid    at 0, under"},
    {"example Loeb; auto; frame 0>1 1>1 2", "condition holds at 2\n"},
    {"p -> []<>p; compare ∀y(Rxy → Ryx)", "Equivalent. Your condition is the local"},
    {"[]([]p -> p); compare forall x y (R(x,y) -> R(y,y))",
     "Equivalent. Your condition is the global"},
    {"[a]p -> [a][a]p; compare Transitive", "Equivalent"},
    {"[]p -> p; compare dense", "Different"},
    {"[a]p -> p; compare Rxx", "no modality over R."},
    {"[]([]p -> p); compare R(x,x)", "the goal is valid but your condition fails.\nframe    0\n"},
    {"[]p -> p; compare forall y (R(y,y))", "Equivalent"},
    {"[]p -> <>p; compare forall y (exists z (R(y,z))) | R(x,x)", "Different"},
    {"example Loeb; compare forall y z (R(x,y) & R(y,z) -> R(x,z)) & ~exists y (R*(x,y) & R+(y,y))",
     "evidence, not a proof"},
};

TEST_EACH(a_command_on_frames_says_what_it_found, replies) {
    ASSERT_HAS(text_string(&commands_run(store, replies[index][0])->page.text), replies[index][1]);
}

static const char *const complaints[][2] = {
    {"[]p; frame", "No frame has been given"},
    {"[]p; frame 0>", "Expected a world"},
    {"[]p; frame wRv", "with an arrow"},
    {"[]p; frame a:0>1", "no modality over R_a"},
    {"[a]p; frame 0>1", "as in a:0>1"},
    {"[]p; frame 0>1,2", "one edge for each successor"},
    {"[f](p, p); frame f:0>1", "has 3 places"},
    {"[]p -> p; compare R(x,x,x)", "R has 3 places here, but 2"},
    {"example McKinsey; check", "no answer to check"},
};

TEST_EACH(a_command_on_frames_refuses_what_does_not_fit, complaints) {
    ASSERT_HAS(commands_run(store, complaints[index][0])->complaint.problem.message,
               complaints[index][1]);
}

TEST(one_bundle_holds_every_frame_of_three_worlds_up_to_renaming) {
    static const size_t orders[][3] = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2},
                                       {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
    Bundle bundle = bundle_new(&store->arena, signature_of(store, formula_of(store, "[]p")), 3);
    bundle_all_shapes(&bundle);
    bool seen[1U << 9U] = {false};
    for (size_t lane = 0; lane < LANES; lane++) {
        for (size_t n = 0; n < COUNT_OF(orders); n++) {
            size_t edges = 0;
            for (size_t tuple = 0; tuple < 9; tuple++) {
                edges |= (size_t)lanes_get(bundle.tuples[0][tuple], lane)
                         << (3 * orders[n][tuple / 3] + orders[n][tuple % 3]);
            }
            seen[edges] = true;
        }
    }
    ck_assert_ptr_null(memchr(seen, false, sizeof seen));
}
