#include "decide/theory.h"
#include "modal/normal.h"
#include "semantics/countermodel.h"
#include "tests/support/generate.h"
#include "tests/support/harness.h"
#include "tests/support/logic.h"

static bool is_proved(Store *store, const Formula *formula) {
    return proved_equivalent(store, NULL, NULL, normal_form(store, formula, POSITIVE),
                             formula_constant(store, true));
}

static const struct {
    const char *formula;
    bool valid;
} verdicts[] = {
    {"[](p -> q) -> <>p -> <>q", true},
    {"[]p | []q -> [](p | q)", true},
    {"[](p | q) -> []p | []q", false},
    {"[a]p -> [b]p", false},
    {"<>true", false},
    {"p -> []<^>p", true},
    {"<>[][^][^]p & [][]false -> p | []<>true", false},
    {"<><>[^][^]p -> p", true},
    {"<^>[^]p -> p", false},
    {"[U]p -> p & [a][b]p", true},
    {"<U>p -> p", false},
    {"[f](p, q) & <f>(~p, r) -> <f>(true, q & r)", true},
    {"[f](p, q) & <f>(r, r) -> <f>(p, r)", false},
    {"mu X (p | <>X) | nu X (~p & []X)", true},
    {"mu X (<>X) | mu X ([]X)", false},
};

TEST_EACH(known_formulas_get_their_verdict, verdicts) {
    ck_assert_int_eq(is_proved(store, formula_of(store, verdicts[index].formula)),
                     verdicts[index].valid);
}

/* Implications between related formulas are valid often enough to test both verdicts. */
static const Formula *near_tautology(Store *store, Generator *generator) {
    const char *first = random_formula(generator, 4);
    const char *second = random_formula(generator, 5);
    const char *third = random_formula(generator, 3);
    return formula_of(store, format_string(&store->arena, "[](%s | %s) & <>~%s -> <>%s | %s", first,
                                           second, third, second, random_formula(generator, 6)));
}

TEST_WITH(the_prover_agrees_with_finite_frames, LANGUAGE_HYBRID + 1, NULL) {
    Generator generator = {&store->arena, 5, (Language)index, 2};
    const bool complete = generator.language == LANGUAGE_BASIC;
    size_t proved = 0;
    for (size_t n = 0; n < 600; n++) {
        const Formula *formula = n % 2 ? near_tautology(store, &generator)
                                       : formula_of(store, random_formula(&generator, 12));
        const char *text = formula_text(store, formula);
        size_t bound = 0;
        if (is_proved(store, formula)) {
            proved++;
            assert_same_validity(store, formula, formula_constant(store, true), text);
        } else if (complete) {
            ck_assert_msg(
                countermodel_smallest(store,
                                      (CountermodelQuery){normal_form(store, formula, NEGATIVE),
                                                          signature_of(store, formula), NULL,
                                                          USUAL_SEARCH, false, NULL, NULL},
                                      &bound),
                "%s is valid but not proved", text);
        }
    }
    ck_assert_uint_gt(proved, 30);
}

static const struct {
    const char *premises[3], *conclusion;
    bool follows;
} consequences[] = {
    {{"p -> []p"}, "p -> [][]p", true},
    {{"true -> <>p", "p -> <>~p"}, "true -> false", false},
    {{"true -> <>p", "p -> []q", "q -> ~p"}, "true -> false", true},
    {{"i -> []p"}, "<^>i -> p", true},
    {{"i -> []p", "i -> <>j"}, "j -> p", true},
    {{"i -> []p", "j -> <>i"}, "j -> p", false},
    {{"i -> <>j", "j -> <>i", "i -> [][]p"}, "i -> <><>p", true},
    {{"i -> p"}, "true -> p", false},
};

TEST_EACH(premises_hold_at_every_world, consequences) {
    const Formula *equations[4];
    size_t count = 0;
    for (size_t n = 0; n < 4; n++) {
        const char *text = n < 3 ? consequences[index].premises[n] : consequences[index].conclusion;
        const Formula *written = text ? formula_of(store, text) : NULL;
        if (written) {
            equations[count++] =
                formula_binary(store, F_IMPLIES, normal_form(store, left_of(written), POSITIVE),
                               normal_form(store, right_of(written), POSITIVE));
        }
    }
    Theory *theory = theory_open(store, NULL, NULL, equations, count - 1);
    ck_assert_int_eq(theory_entails(theory, assertion_of(store, equations[count - 1])),
                     consequences[index].follows);
    theory_close(theory);
}

TEST(running_out_of_effort_proves_nothing_and_is_not_remembered) {
    const Formula *formula = formula_of(store, "[][](p -> q) -> <><>p -> <><>q");
    ck_assert(!proved_equivalent(store, &(Effort){1}, NULL, normal_form(store, formula, POSITIVE),
                                 formula_constant(store, true)));
    ck_assert(is_proved(store, formula));
}
