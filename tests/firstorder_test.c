#include "graph/implication.h"
#include "semantics/satisfaction.h"
#include "syntax/condition.h"
#include "tests/support/generate.h"
#include "tests/support/harness.h"
#include "tests/support/logic.h"

enum { WORLDS = 3 };

static void assert_same_meaning(Store *store, const Condition *first, const Condition *second) {
    Signature signature = {0};
    condition_signature(&store->arena, first, &signature);
    for (size_t worlds = 1; worlds <= WORLDS; worlds++) {
        Bundle bundle = bundle_new(&store->arena, signature, worlds);
        Lanes holds[2][WORLDS];
        bundle_sample(&bundle, worlds);
        satisfaction_run(satisfaction_new(&store->arena, first, &bundle), holds[0], worlds);
        satisfaction_run(satisfaction_new(&store->arena, second, &bundle), holds[1], worlds);
        ck_assert_msg(memcmp(holds[0], holds[1], worlds * sizeof(Lanes)) == 0,
                      "%.700s is not %.700s", condition_text(store, first),
                      condition_text(store, second));
    }
}

TEST_WITH(simplifying_keeps_the_meaning, 4, NULL) {
    Generator generator = {.arena = &store->arena, .seed = index};
    for (size_t n = 0; n < 1000; n++) {
        const StoreMark mark = store_mark(store);
        const Condition *condition = condition_of(store, random_condition(&generator, 4 + n % 12));
        const Correspondent simplified = simplify_correspondent(&store->arena, condition);
        assert_same_meaning(store, condition, simplified.local);
        assert_same_meaning(store, condition_quantified(&store->arena, C_FORALL, 0, 1, condition),
                            simplified.global);
        const char *printed = condition_string(&store->arena, (Notation)(n % 2), simplified.local);
        ck_assert_str_eq(condition_text(store, condition_of(store, printed)),
                         condition_text(store, simplified.local));
        store_rewind(store, mark);
    }
}

TEST(a_proved_implication_holds_on_small_frames) {
    Generator generator = {.arena = &store->arena, .seed = 9};
    size_t proved = 0;
    for (size_t n = 0; n < 1500; n++) {
        const Condition *premise = condition_of(store, random_condition(&generator, 6));
        const Condition *conclusion = condition_of(store, random_condition(&generator, 4));
        if (proved_implication(&store->arena, premise, conclusion, 1, PROOF_QUICK)) {
            assert_same_meaning(store,
                                condition_binary(&store->arena, C_IMPLIES, premise, conclusion),
                                condition_constant(true));
            proved++;
        }
    }
    ck_assert_uint_gt(proved, 100);
}

/* A goal, its local condition and its global one. */
static const char *const textbook[][3] = {
    {"[]p -> p", "Rxx", "∀x Rxx"},
    {"[]p -> [][]p", "∀y ∀z (Rxy ∧ Ryz → Rxz)", "∀x ∀y ∀z (Rxy ∧ Ryz → Rxz)"},
    {"[]([]p -> q) | []([]q -> p)", "∀y ∀z (Rxy ∧ Rxz → Ryz ∨ Rzy)",
     "∀x ∀y ∀z (Rxy ∧ Rxz → Ryz ∨ Rzy)"},
    {"[](p -> q) -> []p -> []q", "⊤", "⊤"},
    {"<>p -> []<>p", "∀y ∀z (Rxy ∧ Rxz → Ryz)", "∀x ∀y ∀z (Rxy ∧ Rxz → Ryz)"},
    {"([]p -> p) & ([]p -> <>p)", "Rxx", "∀x Rxx"},
    {"([]p -> p) & []([]p -> p)", "Rxx ∧ ∀y (Rxy → Ryy)", "∀x Rxx"},
    {"[]p -> [][][]p", "∀y (R³xy → Rxy)", "∀x ∀y (R³xy → Rxy)"},
    {"<1><2><3>p -> <4>p & <5>p", "∀y ∀z ∀u (R₁xy ∧ R₂yz ∧ R₃zu → R₄xu ∧ R₅xu)",
     "∀x ∀y ∀z ∀u (R₁xy ∧ R₂yz ∧ R₃zu → R₄xu ∧ R₅xu)"},
    {"<>[]<>[]false", "∃y (Rxy ∧ ∀z (Ryz → ∃u (Rzu ∧ ∀v ¬Ruv)))", "⊥"},
    {"<>[]<>true", "∃y (Rxy ∧ ∀z (Ryz → ∃u Rzu))", "∀x ∃y Rxy"},
    {"[]<>[]false", "∀y (Rxy → ∃z (Ryz ∧ ∀u ¬Rzu))", "∀x ∀y ¬Rxy"},
    {"[1]p <-> [2]p", "∀y (R₂xy ↔ R₁xy)", "∀x ∀y (R₂xy ↔ R₁xy)"},
    {"i -> []~<>i", "∀y (Rxy → ¬Ryx)", "∀x ∀y (Rxy → ¬Ryx)"},
    {"<f>(p, q) -> <f>(q, p)", "∀y ∀z (R_f(x,y,z) → R_f(x,z,y))",
     "∀x ∀y ∀z (R_f(x,y,z) → R_f(x,z,y))"},
    {"p & [U](p -> []p) -> [a]p", "∀y (R_a(x,y) → R*xy)", "∀x ∀y (R_a(x,y) → R*xy)"},
    {"[]p & [U](p -> []p) -> p", "R⁺xx", "∀x R⁺xx"},
    {"[]([]p -> p) -> []p", "∀y ∀z (Rxy ∧ Ryz → Rxz) ∧ [lfp X(y). ∀z (Ryz → X(z))](x)",
     "∀x ∀y ∀z (Rxy ∧ Ryz → Rxz) ∧ ∀x [lfp X(y). ∀z (Ryz → X(z))](x)"},
};

TEST_EACH(an_answer_reads_like_the_textbook, textbook) {
    const Correspondent found = solved(store, textbook[index][0], RULES_EXTENDED)->condition;
    ck_assert_str_eq(condition_string(&store->arena, NOTATION_UNICODE, found.local),
                     textbook[index][1]);
    ck_assert_str_eq(condition_string(&store->arena, NOTATION_UNICODE, found.global),
                     textbook[index][2]);
}

static const char *const spellings[][2] = {
    {"∀y(Rxy → ∃z(Ryz∧z≠x))", "forall y (R(x,y) -> exists z (R(y,z) & z != x))"},
    {"\\forall a, b.\\, aRb \\to R_{1}ba", "forall y z (R(y,z) -> R_1(z,y))"},
    {"∀yz (R²xy ∨ y = z)", "forall y z (R^2(x,y) | y = z)"},
    {"exists world (not R_a*(x, world) and true)", "exists y (~R_a*(x,y))"},
    {"∀y x = y", "forall y (x = y)"},
    {"(∀y)(∃z)[Rxy ^ R_azy ⊃ Ryz v R_ann x z]",
     "forall y (exists z (R(x,y) & R_a(z,y) -> R(y,z) | R_ann(x,z)))"},
};

TEST_EACH(a_condition_is_read_as_meant, spellings) {
    ck_assert_str_eq(condition_text(store, condition_of(store, spellings[index][0])),
                     spellings[index][1]);
}

static const char *const mistakes[][3] = {
    {"∀y Rxy → Ryx", "yx", "y is free"},
    {"forall y (R(x,y)", "", "')'"},
    {"P(x)", "P(x)", "Expected a condition"},
    {"R(x)", "R(x)", "two worlds"},
    {"r(x,x)", "r(x,x)", "with a capital"},
    {"for all y (Rxy)", "for all y (Rxy)", "word is not known"},
    {"∃!y Rxy", "!y Rxy", "exactly one"},
    {"[lfp X(y). ~X(y)](x)", "X(y). ~X(y)](x)", "only positively"},
};

TEST_EACH(a_mistaken_condition_is_placed_and_explained, mistakes) {
    const ParsedCondition parsed = condition_read(store, mistakes[index][0]);
    ck_assert_ptr_null(parsed.condition);
    ck_assert_str_eq(mistakes[index][0] + parsed.problem.offset, mistakes[index][1]);
    ASSERT_HAS(parsed.problem.message, mistakes[index][2]);
}
