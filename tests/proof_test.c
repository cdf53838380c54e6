#include "answer/certify.h"
#include "export/coq.h"
#include "tests/support/logic.h"
#include "tests/support/program.h"

static const char *reply_to(Store *store, const char *script) {
    const Call *call = commands_run(store, script);
    ck_assert_msg(!call->complaint.problem.message, "%s", call->complaint.problem.message);
    return text_string(&call->page.text);
}

/* With a phrase from each direction, and what the second one ends with. */
static const struct {
    const char *goal, *use, *valuation, *conclusion;
} exercises[] = {
    {"[]p -> p", "gives R(x,x)", "p true exactly at the successors of x", "R(x,x)."},
    {"p -> []<>p", "gives R(y,x)", "p true only at x", "R(y,x)."},
    {"[]p -> [][]p", "gives R(x,z)", "p true exactly at the successors of x", "R(x,z)."},
    {"<>p -> []<>p", "gives R(y,z)", "p true only at z", "R(y,z)."},
    {"<>[]p -> []<>p", "gives u with R(y,u) and R(z,u)", "p true exactly at the successors of y",
     "R(y,u)"},
    {"[]([]p -> q) | []([]q -> p)", "gives R(z,y)",
     "p true exactly at the successors of z, and q true exactly at the successors of y",
     "R(y,z), as required."},
};

TEST_EACH(a_textbook_axiom_is_proved_in_both_directions, exercises) {
    const char *proof = reply_to(
        store, format_string(&store->arena, "goal %s; auto; proof", exercises[index].goal));
    const char *sufficient = strstr(proof, "\nif ");
    const char *necessary = strstr(proof, "\nonly if ");
    ck_assert_msg(sufficient && necessary && sufficient < necessary, "%s", proof);
    ASSERT_HAS(arena_string(&store->arena, sufficient, (size_t)(necessary - sufficient)),
               exercises[index].use);
    ASSERT_HAS(necessary, exercises[index].valuation);
    ASSERT_HAS(strstr(necessary, exercises[index].valuation), exercises[index].conclusion);
    ck_assert_msg(!strstr(proof, "outline"), "%s", proof);
}

static const char *const replies[][2] = {
    {"[]p -> [][]p; auto; check", "Proved."},
    {"[](p -> q) -> ([]p -> []q); auto; check", "Proved."},
    {"assume S4; []([]p -> []q) | []([]q -> []p); auto; check", "on all frames of the class"},
    {"assume S4; []([]p -> []q) | []([]q -> []p); auto; proof", "Transitivity gives"},
    {"assume S4; []<>p -> <>[]p; auto; check", "Proved."},
    {"assume S4; []<>p -> <>[]p; auto; proof", "axiom of choice"},
    {"<>p & <>q -> <>(p & q) | <>(p & <>q) | <>(q & <>p); auto; proof", "Case 1: R(y,z)."},
    {"p & [][]p -> [][]<>p; auto; proof", "Case 1: R(y,x). As p is true at x, <>p is true at y."},
    {"example Loeb; auto; check", "Proved."},
};

TEST_EACH(a_reply_says_how_far_the_answer_is_proved, replies) {
    ASSERT_HAS(reply_to(store, replies[index][0]), replies[index][1]);
}

static const Statement *sentence_of(Store *store, const char *text) {
    return statement_of_condition(store, condition_of(store, text), &(Term){0}, 1);
}

static Fact related(Store *store, Term from, Term to, bool truth) {
    const Term terms[] = {from, to};
    Statement model = *sentence_of(store, "R(x,x)");
    model.terms = terms;
    return (Fact){statement_new(store, model), truth};
}

static Fact equal(Store *store, Term first, Term second, bool truth) {
    const Term terms[] = {first, second};
    return (Fact){statement_new(store, (Statement){.kind = S_EQUAL, .terms = terms, .arity = 2}),
                  truth};
}

#define FACTS(...) ((Facts){(Fact[]){__VA_ARGS__}, sizeof((Fact[]){__VA_ARGS__}) / sizeof(Fact), 0})

static const Proof *clash(Store *store, Fact from, Facts against) {
    against.items = arena_copy(&store->arena, against.items, against.count * sizeof(Fact));
    const Proof step = {.kind = STEP_CLASH, .from = from, .against = against};
    return arena_copy(&store->arena, &step, sizeof step);
}

static bool clash_refutes(Store *store, Facts premises, Fact from, Facts against) {
    return proof_refutes(store, premises, clash(store, from, against));
}

TEST(a_clash_needs_opposite_facts_that_are_at_hand) {
    const Fact edge = related(store, 0, 1, true);
    const Fact gap = fact_opposite(edge);
    const Fact back = related(store, 1, 0, false);
    ck_assert(clash_refutes(store, FACTS(edge, gap), gap, FACTS(edge)));
    ck_assert(!clash_refutes(store, FACTS(edge), gap, FACTS(edge)));
    ck_assert(!clash_refutes(store, FACTS(gap), gap, FACTS(edge)));
    ck_assert(!clash_refutes(store, FACTS(gap), gap, FACTS(gap)));
    ck_assert(!clash_refutes(store, FACTS(edge), edge, FACTS(edge)));
    ck_assert(!clash_refutes(store, FACTS(edge, back), back, FACTS(edge)));
    const Fact loop = related(store, 0, 0, true);
    const Fact other = {sentence_of(store, "R_a(x,x)"), false};
    ck_assert(!clash_refutes(store, FACTS(loop, other), other, FACTS(loop)));
}

TEST(a_clash_uses_only_equalities_that_hold) {
    const Fact edge = related(store, 0, 1, true);
    const Fact gap = related(store, 0, 3, false);
    const Fact first = equal(store, 2, 1, true);
    const Fact second = equal(store, 2, 3, true);
    const Fact apart = fact_opposite(second);
    ck_assert(
        clash_refutes(store, FACTS(edge, gap, first, second), gap, FACTS(first, second, edge)));
    ck_assert(!clash_refutes(store, FACTS(edge, gap, first), gap, FACTS(first, edge)));
    ck_assert(!clash_refutes(store, FACTS(edge, gap, first), gap, FACTS(first, second, edge)));
    ck_assert(
        !clash_refutes(store, FACTS(edge, gap, first, apart), gap, FACTS(first, apart, edge)));
    ck_assert(!clash_refutes(store, FACTS(first, apart), apart, FACTS(first)));
}

TEST(a_witness_must_be_a_new_world) {
    const Fact serial = {sentence_of(store, "exists y (R(x,y))"), true};
    const Fact gap = related(store, 0, 1, false);
    const Proof *end = clash(store, gap, FACTS(fact_opposite(gap)));
    Proof step = {
        .kind = STEP_WITNESS, .from = serial, .worlds = &(Term){1}, .next = &end, .count = 1};
    ck_assert(!proof_refutes(store, FACTS(serial, gap), &step));
    step.kind = STEP_INSTANCE;
    ck_assert(!proof_refutes(store, FACTS(serial, gap), &step));
    step.from.statement = sentence_of(store, "forall y (R(x,y))");
    ck_assert(proof_refutes(store, FACTS(step.from, gap), &step));
}

/* Otherwise "all y have some z" would give a y that is its own z. */
TEST(an_instance_must_be_of_a_world_that_has_a_name) {
    const Fact serial = {sentence_of(store, "forall y (exists z (R(y,z)))"), true};
    const Fact irreflexive = {sentence_of(store, "exists y (R(y,y))"), false};
    const Term world = 1;
    const Proof *end = clash(store, related(store, 1, 1, false), FACTS(related(store, 1, 1, true)));
    const Proof steps[] = {
        {STEP_INSTANCE, serial, .worlds = &world, .next = (const Proof *[]){&steps[1]}, .count = 1},
        {STEP_WITNESS, fact_instance(store, serial, &world), .worlds = &world,
         .next = (const Proof *[]){&steps[2]}, .count = 1},
        {STEP_INSTANCE, irreflexive, .worlds = &world, .next = &end, .count = 1}};
    ck_assert(!proof_refutes(store, FACTS(serial, irreflexive), steps));
}

TEST(every_case_is_closed_by_its_own_facts) {
    const Fact either = {sentence_of(store, "R(x,x) | R_a(x,x)"), true};
    const Fact first = fact_part(store, either, 0);
    const Fact second = fact_part(store, either, 1);
    const Facts premises = FACTS(either, fact_opposite(first), fact_opposite(second));
    const Proof *ends[] = {clash(store, fact_opposite(first), FACTS(first)),
                           clash(store, fact_opposite(second), FACTS(second))};
    Proof step = {.kind = STEP_CASES, .from = either, .next = ends, .count = 2};
    ck_assert(proof_refutes(store, premises, &step));
    ends[1] = ends[0];
    ck_assert(!proof_refutes(store, premises, &step));
    step.count = 1;
    ck_assert(!proof_refutes(store, premises, &step));
    step.kind = STEP_PART;
    ck_assert(!proof_refutes(store, premises, &step));
    step = (Proof){.kind = STEP_CUT, .from = first, .next = ends, .count = 1};
    ck_assert(!proof_refutes(store, premises, &step));
    step.count = 2;
    ck_assert(!proof_refutes(store, premises, &step));
}

static Certificate certificate_for(Store *store, const char *goal) {
    const Certification found = certify(store, solved(store, goal, RULES_EXTENDED), CERTIFY_FULLY);
    ck_assert_msg(!found.gap, "%s: %s", goal, found.gap);
    ck_assert(certificate_holds(store, &found.certificate));
    return found.certificate;
}

/* In the first three, a world without successors seems to be a witness until it is given some. The
 * last has too many tuples of worlds to try them all. */
static const char *const hard_to_certify[] = {
    "[]q <-> []<>q",
    "[a^]r | [b][b]p -> <a^>[U]p | <a^><U>r",
    "<b>((q | [U][U]p) & [U]p) -> <U>(p & [a^]q)",
    "[](<f>(<f>([][]p | [f](false, [f]([]false, [f](p, false))), []p), []p) -> [f](<>p, p | []p))",
};

TEST_EACH(the_search_for_a_proof_is_not_led_astray, hard_to_certify) {
    certificate_for(store, hard_to_certify[index]);
}

typedef enum { DAMAGE_STOP, DAMAGE_FLIP, DAMAGE_LAST_CASE, DAMAGE_COUNT } Damage;

/* A copy with one step damaged: the one that `*skip` others come before. */
static const Proof *damaged(Arena *arena, const Proof *proof, Damage damage, ptrdiff_t *skip) {
    Proof *copy = arena_copy(arena, proof, sizeof *proof);
    if ((*skip)-- != 0) {
        const Proof **next = NEW_ARRAY(arena, const Proof *, proof->count);
        for (size_t n = 0; n < proof->count; n++) {
            next[n] = damaged(arena, proof->next[n], damage, skip);
        }
        copy->next = next;
    } else if (damage == DAMAGE_FLIP || !(proof->count || proof->against.count)) {
        copy->from = fact_opposite(proof->from);
    } else if (damage == DAMAGE_LAST_CASE && proof->count) {
        copy->count--;
    } else {
        *copy = (Proof){.kind = STEP_CLASH, .from = proof->from};
    }
    return copy;
}

static void assert_damage_is_seen(Store *store, Certificate *certificate, const Proof **direction) {
    const Proof *whole = *direction;
    for (Damage damage = 0; damage < DAMAGE_COUNT; damage++) {
        for (ptrdiff_t step = 0;; step++) {
            ptrdiff_t skip = step;
            *direction = damaged(&store->arena, whole, damage, &skip);
            if (skip >= 0) {
                break;
            }
            ck_assert_msg(!certificate_holds(store, certificate), "step %td, damage %d", step,
                          (int)damage);
        }
    }
    ck_assert(certificate_holds(store, certificate));
    *direction = NULL;
    ck_assert(!certificate_holds(store, certificate));
    *direction = whole;
}

TEST_EACH(a_proof_with_any_step_damaged_is_rejected, exercises) {
    Certificate certificate = certificate_for(store, exercises[index].goal);
    assert_damage_is_seen(store, &certificate, &certificate.sufficient);
    assert_damage_is_seen(store, &certificate, &certificate.necessary);
}

TEST_EACH(a_proof_does_not_serve_for_another_condition, exercises) {
    Certificate certificate = certificate_for(store, exercises[index].goal);
    certificate.condition =
        certificate_for(store, exercises[(index + 1) % COUNT_OF(exercises)].goal).condition;
    ck_assert(!certificate_holds(store, &certificate));
}

TEST(only_instances_of_the_goal_at_its_world_may_be_assumed) {
    const Certificate whole = certificate_for(store, "[]p -> p");
    const Statement *instance = whole.instances.items[0].statement;
    const Term *named = instance->terms + 1;
    const Fact intruders[] = {
        {whole.condition, true},
        {instance, false},
        {statement_true_at(store, whole.formula, instance->interpretation, 100, named), true},
        {statement_true_at(store, formula_of(store, "p"), instance->interpretation, 0, named),
         true}};
    for (size_t n = 0; n < COUNT_OF(intruders); n++) {
        Certificate certificate = whole;
        certificate.instances = FACTS(whole.instances.items[0], intruders[n]);
        ck_assert(proof_refutes(store, certificate_necessary_premises(store, &certificate),
                                certificate.necessary));
        ck_assert(!certificate_holds(store, &certificate));
    }
}

static const char *coq_file(Store *store, const char *assumed, const char *goal) {
    return reply_to(store, format_string(&store->arena, "%s%s%sgoal %s; auto; export coq",
                                         assumed ? "assume " : "", assumed ? assumed : "",
                                         assumed ? "; " : "", goal));
}

static Ran run_coq(Store *store, const char *text) {
    write_file("answer.v", text);
    return run_program(
        store, (Invocation){.arguments = ARGUMENTS("coqc", "-q", "answer.v"), .merged = true});
}

/* Without a goal, a seeded inductive formula of the language. */
static const struct {
    const char *assumed, *goal;
    Language language;
} samples[] = {{NULL, NULL, LANGUAGE_BASIC},
               {NULL, NULL, LANGUAGE_TENSE},
               {NULL, "<f>(p, q) -> <f^1>(q, <>p)", LANGUAGE_POLYADIC},
               {NULL, "<>(i & p) -> [](i -> <>p)", LANGUAGE_HYBRID},
               {"S4", "[]([]p -> []q) | []([]q -> []p)", LANGUAGE_BASIC}};

TEST_WITH(coq_accepts_an_exported_proof, COUNT_OF(samples), "coqc") {
    Generator generator = {&store->arena, 1 + index, samples[index].language, 2};
    const char *goal =
        samples[index].goal ? samples[index].goal : random_member(&generator, FAMILY_INDUCTIVE);
    const char *text = coq_file(store, samples[index].assumed, goal);
    const Ran ran = run_coq(
        store, format_string(&store->arena, "%s\nPrint Assumptions correspondence.\n", text));
    ck_assert_msg(ran.status == 0, "%s: %.900s", goal, ran.output);
    /* The excluded middle is the one axiom, so nothing was admitted. */
    ck_assert_str_eq(ran.output, "Axioms:\nclassic : forall P : Prop, P \\/ ~ P\n");
}

TEST_WITH(coq_rejects_a_falsified_condition, 1, "coqc") {
    static const char STATED[] = "R x y /\\ R y z -> R x z";
    const char *text = coq_file(store, NULL, "[]p -> [][]p");
    ck_assert_int_eq(run_coq(store, text).status, 0);
    ASSERT_HAS(text, STATED);
    const char *place = strstr(text, STATED);
    const Ran ran =
        run_coq(store, format_string(&store->arena, "%.*sR x y /\\ R y z -> R z x%s",
                                     (int)(place - text), text, place + strlen(STATED)));
    ck_assert_int_ne(ran.status, 0);
    ASSERT_HAS(ran.output, "has type");
}

TEST(a_proof_goes_to_coq_only_up_to_a_length) {
    enum { LEVELS = 15 }; /* 2^15 - 1 steps */
    const Proof *leaf = clash(store, (Fact){0}, FACTS({0}));
    const Proof *tree = leaf;
    for (size_t n = 1; n < LEVELS; n++) {
        const Proof *const cases[] = {tree, tree};
        const Proof step = {
            .kind = STEP_CUT, .next = arena_copy(&store->arena, cases, sizeof cases), .count = 2};
        tree = arena_copy(&store->arena, &step, sizeof step);
    }
    ck_assert(coq_can_take(&(Certificate){.necessary = tree, .sufficient = leaf}));
    ck_assert(!coq_can_take(&(Certificate){.necessary = tree, .sufficient = tree}));
}
