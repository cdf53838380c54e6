/* Proofs as they are told, and proofs that use induction or choice. */
#include "answer/certify.h"
#include "tell/tell.h"
#include "tests/support/logic.h"
#include "tests/support/program.h"

static const char *const replies[][2] = {
    {"<>p <-> []p", "(<-) Suppose that []p is true at x. The condition gives y with R(x,y)."},
    {"[](p & []p -> q) | [](q & []q -> p)", "As q is true at y and q is false at z, y != z."},
    {"[]([]p <-> q) -> p", "Case 2: q is true at y and []p is false at y."},
    {"[]([]p <-> q) -> p", "As R(x,y), the valuation gives z with R(y,z)."},
    {"[](p -> []p) -> (<>p -> [][]p)", "By the definition of F, y is in F(y, x)."},
    {"<>p <-> ~[]~p", "(->) Suppose that <>p is true at x. Then there is y with R(x,y)"},
    {"<>p -> []<>p", "The condition gives R(y,z)."},
    {"[][]p -> []p", "That is, R^2(x,y)."},
    {"i -> ~<>i", "Let i name x."},
    {"[]([]p -> p) -> []p", "The proof is by induction along R."},
    {"[]([]p -> p) -> []p", "Make p true everywhere but at y and z."},
    {"[2](q -> [1]q) -> (q -> [2]q)", "F(y) is the least set that contains every world z"},
    {"Grz", "The induction hypothesis gives"},
    {"Grz", "The axiom of choice is needed"},
    {"Grz", "The fixed point in the claim says that no infinite strict path starts at x."},
    {"Grz", "As no infinite strict path starts at x and R(x,x), claim 1 shows"},
    {"[]([]p -> p) -> (<>[]p -> []p)", "The fixed point in the claim says that z is in F(y, x)."},
    {"[]([]p -> p) -> (<>[]p -> []p)", "p is true at w, it follows that p is true at v."},
    {"[]([]p -> p) -> (<>[]p -> []p)", "Claim 3: for every v such that R(u,v), v is in F(y, x)."},
    {"[U](p -> []p) -> (<U>p -> [U]p)", "By the definition of R*, R*(y,y)."},
    {"[U](p -> []p) -> (<U>p -> [U]p)", "p is true at y, so <U>p is true at x."},
    {"([a]([a]p -> p) -> [a]p) & ([b]([b]q -> q) -> [b]q)",
     "say that no infinite R_a-path starts at x, and that no infinite R_b-path starts at x."},
    {"Grz", "by induction along the strict steps of R. Take y, and assume as induction hypothesis"},
    {"Grz", "By the valuation and 7, x = u."},
    {"[a][b]p <-> [b][a]p", "(->) Suppose that there is z with R_b(x,z) and R_a(z,y)."},
    {"[]([]p -> q) | []([]q -> p)", "By the valuation, []p is true at z."},
    {"(p -> <>q) -> [](q | ~p)", "p -> <>q is false at x, so p is true at x. That is, x = y."},
    {"[][]p -> []p", "R^2(x,y) says that 2 steps along R lead from x to y."},
    {"[][]p -> [][][]p", "Other superscripts are read likewise."},
    {"p & p -> <>p", "Suppose that p is true at x. "},
    {"<><><>[][]([]q -> q) -> []<><>q", "By the definition of R* and "},
    {"[a]([b]p -> p) -> [a]p", "The proof is by induction along R_b."},
    {"([]([]p -> p) -> []p) & ([^]([^]p -> p) -> [^]p)", "The proof is by induction back along R."},
    {"S4.1", "is valid on a frame exactly when"},
    {"S4.1", "The lemma applies, since R is transitive."},
};

TEST_EACH(a_proof_says_each_step, replies) {
    const Call *call =
        commands_run(store, format_string(&store->arena, "goal %s; proof", replies[index][0]));
    ASSERT_HAS(text_string(&call->page.text), replies[index][1]);
    ASSERT_HAS(text_string(&call->extras), "\"proved\":true");
}

typedef struct {
    Facts premises; /* without the denial of the aim */
    Passage *passage;
} Told;

static Told told(Store *store, const Certificate *certificate, bool sufficient) {
    const Facts premises = (sufficient ? certificate_sufficient_premises
                                       : certificate_necessary_premises)(store, certificate);
    const Passage *passage =
        tell_proof(store, premises, sufficient ? certificate->sufficient : certificate->necessary);
    ck_assert_ptr_nonnull(passage);
    return (Told){{premises.items + 1, premises.count - 1, 0},
                  arena_copy(&store->arena, passage, sizeof *passage)};
}

static void assert_rejected(Store *store, Told whole) {
    ck_assert_ptr_null(told_check(store, whole.premises, whole.passage));
}

static void *without(Arena *arena, const void *items, size_t count, size_t bytes, size_t dropped) {
    char *copy = arena_copy(arena, items, count * bytes);
    memmove(copy + dropped * bytes, copy + (dropped + 1) * bytes, (count - dropped - 1) * bytes);
    return copy;
}

static void drop_each_case_and_use(Store *store, Told whole, ToldStep *step) {
    const ToldStep intact = *step;
    for (size_t n = 0; n < intact.uses.count; n++) {
        step->uses.items =
            without(&store->arena, intact.uses.items, intact.uses.count, sizeof(Fact), n);
        step->uses.count = intact.uses.count - 1;
        if (proof_uses(intact.reason, intact.uses.items[n])) {
            assert_rejected(store, whole);
        }
    }
    *step = intact;
    if (step->count) {
        step->count--;
        assert_rejected(store, whole);
    }
    *step = intact;
}

static size_t drop_each_step(Store *store, Told whole, Passage *passage) {
    const ToldSteps intact = passage->steps;
    size_t dropped = 0;
    for (size_t n = 0; n < intact.count; n++, dropped++) {
        passage->steps.items =
            without(&store->arena, intact.items, intact.count, sizeof(ToldStep), n);
        passage->steps.count = intact.count - 1;
        assert_rejected(store, whole);
        passage->steps = intact;
        drop_each_case_and_use(store, whole, &intact.items[n]);
        for (size_t k = 0; k < intact.items[n].count; k++) {
            dropped += drop_each_step(store, whole, &intact.items[n].passages[k]);
        }
    }
    return dropped;
}

static const char *const goals[] = {"<>[]p -> []<>p", "<>p <-> []p", "[]([]p -> p) -> []p",
                                    "[](p & []p -> q) | [](q & []q -> p)",
                                    "<>p & <>q -> <>(p & q) | <>(p & <>q) | <>(q & <>p)"};

static Certificate certificate_for(Store *store, const char *goal) {
    const Certification found = certify(store, solved(store, goal, RULES_EXTENDED), CERTIFY_FULLY);
    ck_assert_msg(found.checked, "%s: %s", goal, found.gap);
    return found.certificate;
}

TEST_EACH(dropping_any_step_of_a_told_proof_is_caught, goals) {
    const Certificate certificate = certificate_for(store, goals[index]);
    for (size_t sufficient = 0; sufficient < 2; sufficient++) {
        const Told whole = told(store, &certificate, sufficient);
        ck_assert_uint_eq(drop_each_step(store, whole, whole.passage),
                          passage_length(whole.passage));
        ck_assert_ptr_nonnull(told_check(store, whole.premises, whole.passage));
    }
}

TEST(a_sound_step_that_is_not_obvious_is_rejected) {
    const Certificate certificate = certificate_for(store, "<>[]p -> []<>p");
    const Facts premises = certificate_sufficient_premises(store, &certificate);
    const Fact aim = fact_opposite(certificate.failure);
    ToldStep leap = {.kind = TOLD_HAVE,
                     .claim = aim,
                     .uses = {premises.items + 1, 1, 0},
                     .reason = certificate.sufficient};
    ck_assert_ptr_nonnull(proof_refutes(store, (Facts){premises.items, 2, 0}, leap.reason));
    assert_rejected(store, (Told){leap.uses, &(Passage){.aim = aim, .steps = {&leap, 1, 1}}});
}

TEST(a_world_that_is_taken_must_be_new) {
    const Certificate certificate = certificate_for(store, "[]p -> [][]p");
    const Told whole = told(store, &certificate, false);
    Unpacking *given = &whole.passage->steps.items[0].passages->given;
    given->introductions.items[0].worlds = (const Term[]){0, 0};
    assert_rejected(store, whole);
}

TEST_WITH(generated_answers_are_told_in_full, 4, NULL) {
    enum { TRIALS = 10 };
    Generator generator = {&store->arena, index + 1, (Language)index, 2};
    for (size_t n = 0; n < TRIALS; n++) {
        const Answer *answer = solved(store, random_formula(&generator, 9), RULES_EXTENDED);
        if (answer->status == STATUS_FIRST_ORDER) {
            const Certification found = certify(store, answer, CERTIFY_FULLY);
            ck_assert_ptr_nonnull(found.checked);
            told(store, &found.certificate, true);
            told(store, &found.certificate, false);
        }
    }
}

static const Statement *least_set(Store *store, const char *body) {
    const Condition *condition =
        condition_of(store, format_string(&store->arena, "[lfp X(y). %s](x)", body));
    return statement_of_condition(store, condition, &(Term){-1}, 1);
}

TEST(an_ill_formed_principle_is_refused) {
    const Statement *grounded = least_set(store, "forall z (R(y,z) -> X(z))");
    ck_assert_ptr_nonnull(principle_fact(store, &(Principle){.least = grounded}).statement);
    Statement denied = *grounded;
    denied.body =
        statement_new(store, (Statement){.kind = S_NOT, .parts = &grounded->body, .count = 1});
    const Principle wrong[] = {
        {.kind = PRINCIPLE_CLOSURE, .least = statement_new(store, denied)},
        {.kind = PRINCIPLE_UNFOLDING, .least = statement_new(store, denied)},
        {.kind = PRINCIPLE_CLOSURE, .least = grounded->body},
        {.kind = PRINCIPLE_INDUCTION, .least = grounded},
        /* The set would depend on its own member. */
        {.kind = PRINCIPLE_INDUCTION, .least = least_set(store, "R(x,y)"), .set = grounded},
        {.kind = PRINCIPLE_HALVES}};
    for (size_t n = 0; n < COUNT_OF(wrong); n++) {
        ck_assert_ptr_null(principle_fact(store, &wrong[n]).statement);
    }
}

TEST(a_proof_by_induction_needs_its_principles) {
    Certificate certificate = certificate_for(store, "[]([]p -> p) -> []p");
    const Principles all = certificate.principles;
    ck_assert_uint_gt(all.count, 1);
    for (size_t n = 0; n < all.count; n++) {
        certificate.principles = (Principles){
            without(&store->arena, all.items, all.count, sizeof(Principle), n), all.count - 1, 0};
        ck_assert_ptr_null(certificate_holds(store, &certificate));
    }
}

TEST(a_global_proof_is_no_local_one) {
    Certificate certificate = certificate_for(store, "[]<>[][]p -> <><>[]<>p");
    ck_assert(certificate.global);
    certificate.global = false;
    ck_assert_ptr_null(certificate_holds(store, &certificate));
}

TEST(grzegorczyks_axiom_gets_its_exact_frames) {
    const char *reply = text_string(&commands_run(store, "goal Grz; auto")->page.text);
    ASSERT_HAS(reply,
               "reflexive, transitive, antisymmetric and conversely weakly well-founded - checked");
    ck_assert_ptr_null(strstr(reply, "Stuck"));
}

static const char *const exported[] = {
    "[]([]p -> p) -> []p", "[2](q -> [1]q) -> (q -> [2]q)",
    "([a]([a]p -> p) -> [a]p) & ([b]([b]q -> q) -> [b]q)", "[]<>[][]p -> <><>[]<>p",
    "p & [U](p -> []p) -> [a]p",
    /* It equates two worlds on which a fixed point depends. */
    "[](<>(<>p & <>((p & p) & <>p -> [](<><>p -> p))) -> <>(p & p) | ((p & p) | []p))",
    "<><><>[][]([]q -> q) -> []<><>q", "([]<>p -> [][]p) & <><>[][]([]<>p -> p) -> []<><>p"};

TEST_WITH(coq_accepts_a_proof_with_a_fixed_point_or_for_whole_frames, COUNT_OF(exported), "coqc") {
    const Ran made = SQEMA(store, NULL, "--format=coq", "-e", exported[index]);
    write_file("answer.v", format_string(&store->arena, "%s\nPrint Assumptions correspondence.\n",
                                         made.output));
    const Ran ran = run_program(
        store, (Invocation){.arguments = ARGUMENTS("coqc", "-q", "answer.v"), .merged = true});
    ck_assert_str_eq(ran.output, "Axioms:\nclassic : forall P : Prop, P \\/ ~ P\n");
}

TEST(a_proof_that_needs_choice_does_not_go_to_coq) {
    ASSERT_HAS(
        commands_run(store, "assume K4; []<>p -> <>[]p; export coq")->complaint.problem.message,
        "axiom of choice");
}
