#include "tests/support/generate.h"
#include "tests/support/harness.h"
#include "tests/support/logic.h"

static const char *const spellings[][2] = {
    {"~p & q | r -> s -> t <-> u", "((~p & q) | r -> (s -> t)) <-> u"},
    {"¬□p ∧ ◇⊤ ∨ ⊥ → [a]⁻¹⟨2⟩φ", "(~[]p & <>true) | false -> [a^]<2>phi"},
    {"[f^2](p, q | r) & <U>i & @j ~k1", "[f^2](p, q | r) & <U>i & <U>(j & ~k1)"},
    {"\\Box\\bigl(\\Diamond\\,\\psi_{2}\\implies\\lnot\\top\\bigr)", "[](<>psi2 -> ~true)"},
    {"$\\Box [p \\lor \\{q\\}] \\iff \\Diamond_{b}^{-1} \\mathbf{k}_1$", "[](p | q) <-> <b^>k1"},
    {"[\\mathsf{U}]p \\to \\langle{\\sf U}\\rangle \\mathit{my\\_var}", "[U]p -> <U>my_var"},
    {"\\Box\\mathit{p \\land q} \\lor r", "[](p & q) | r"},
    {"\\lbrack a]\\blacksquare q \\supset \\Box^2 q", "[a][^]q -> [][]q"},
    {"☐𝜑 ⟹ ◊³𝑞₁′", "[]phi -> <><><>q1'"},
    {"（ｐ）\u00a0\u2212>\u200b□ₐp", "p -> [a]p"},
    {"NOT Box rain Or Diamond rain IFF true", "~[]rain | <>rain <-> true"},
    {"box_a p implies dia_1 p", "[a]p -> <1>p"},
    {"!p && q || r /\\ s \\/ T ==> p ^ q", "(~p & q) | (r & s) | true -> p & q"},
    {"v v v", "v | v"},
    {"\\Box_ap^q \\to [∀]-note", "[a]p & q -> [U]~note"},
    {"G_exists p -> dia_forall p", "[U]p -> <U>p"},
    {"PGp -> HF(q)", "<^>[]p -> [^]<>q"},
    {"LA & M~A", "[]A & <>~A"},
    {"K_1K_2p -> K_{ann} p & K3 p", "[1][2]p -> [ann]p & [3]p"},
    {"P v G -> P1 & Happy", "P | G -> P1 & Happy"},
    {"[  ] <  > p_1 -> p1;", "[]<>p1 -> p1"},
    {"<math>\\Diamond B</math>", "<>B"},
};

TEST_EACH(a_spelling_is_read_as_meant, spellings) {
    ck_assert_str_eq(formula_text(store, formula_of(store, spellings[index][0])),
                     spellings[index][1]);
}

static const struct {
    const char *text, *from_the_place, *message;
} mistakes[] = {
    {"□p → → q", "→ q", "Expected a formula, but found '→'"},
    {"□(p ∧ q", "", "Expected a connective or ')'"},
    {"\\Box p\\quad q", "q", "Expected a connective or the end"},
    {"[]p -> F", "F", "could be falsity"},
    {"[]p & #q", "#q", "--syntax=sofia"},
    {"@q", "@q", "--syntax=sofia"},
    {"p <- q", "<- q", "reversed arrow"},
    {"p = q", "= q", "ambiguous"},
    {"[g]p -> <g>(p, q)", "<g>(p, q)", "different number of arguments"},
    {"[U](p, q)", "[U](p, q)", "one argument"},
    {"<f^3>(p, q)", "<f^3>(p, q)", "place that it does not have"},
    {"<f^>(p, q)", "<f^>(p, q)", "which place"},
    {"[a*]p", "[a*]p", "Programs"},
    {"□p ⊸ p", "⊸ p", "U+22B8"},
    {"\\Nec p", "\\Nec p", "\\Nec is not known"},
    {"exists y", "exists y", "no quantifiers"},
    {"p -> mu X (p | <>X)", "mu X (p | <>X)", "cannot hold a fixed point"},
    {"K_ap -> p", "K_ap -> p", "could be a name"},
    {"G1or_4", "G1or_4", "could be a name"},
    {"Box_{a](b} p", "Box_{a](b} p", "subscript is one name"},
    {"K_{a b} p", "K_{a b} p", "subscript is one name"},
    {"[]_{a+b} p", "_{a+b} p", "subscript is one name"},
    {"Box_ {a](b} p", "{a](b} p", "Expected a connective"},
    {"rain -> Frain", "Frain", "could be a name"},
    {"CLpp", "CLpp", "could be a name"},
    {"OA -> PA", "A", "OA could be a name"},
    {"BA -> BBA", "BBA", "BBA could be a name"},
    {"Kap -> KaKap", "KaKap", "could be a name"},
    {"p -> boxp", "boxp", "could be a name"},
    {"[](pvq)", "pvq)", "could be a name"},
    {"\\phi \\to \\Box\\varphi", "\\varphi", "another shape"},
    {"p → □♦p", "♦p", "diamond or its converse"},
    {"[]p |- p", "|- p", "turnstile"},
    {"– p → □p", "– p → □p", "item of a list"},
    {"\\Box^n p", "^n p", "must be a number"},
    {"\\Box !A", "!A", "formula letter"},
    {"p \xFF", "\xFF", "not UTF-8"},
};

TEST_EACH(a_mistake_is_placed_and_explained, mistakes) {
    const Parsed parsed = formula_read(store, mistakes[index].text, (ReadOptions){0});
    ck_assert_ptr_null(parsed.formula);
    ck_assert_str_eq(mistakes[index].text + parsed.problem.offset, mistakes[index].from_the_place);
    ASSERT_HAS(parsed.problem.message, mistakes[index].message);
}

TEST(sofia_syntax_renames_what_would_change_its_sort) {
    const Parsed parsed =
        formula_read(store, "#'(cat & j) <- @[0]<3>'cat", (ReadOptions){.syntax = SYNTAX_SOFIA});
    ck_assert_str_eq(formula_text(store, parsed.formula), "<>[]<3^>i1 -> [^](i1 & p_j)");
    ck_assert_uint_eq(parsed.notes.count, 2);
}

TEST_WITH(what_is_printed_reads_back, LANGUAGE_HYBRID + 1, NULL) {
    Generator generator = {&store->arena, 1, (Language)index, 3};
    for (size_t n = 0; n < 200; n++) {
        const Formula *formula = formula_of(store, random_formula(&generator, 14));
        for (Notation notation = NOTATION_ASCII; notation <= NOTATION_LATEX; notation++) {
            ck_assert_ptr_eq(formula_of(store, formula_string(&store->arena, notation, formula)),
                             formula);
        }
    }
}

static const char *const normal_forms[][2] = {
    {"p <-> []q", "(~p | []q) & (<>~q | p)"},
    {"~(p <-> []q)", "(p & <>~q) | ([]q & ~p)"},
    {"(p & (q & true)) & ([]true & r)", "p & q & r"},
    {"<f>(p, false) | ~[f^1](p, q)", "<f^1>(~p, ~q)"},
    {"~mu X (p | <>X)", "nu X (~p & []X)"},
    {"mu X (p | (X & false))", "p"},
};

TEST_EACH(normal_form_keeps_the_order_and_does_no_more, normal_forms) {
    ck_assert_str_eq(formula_text(store, normal_of(store, normal_forms[index][0])),
                     normal_forms[index][1]);
}

TEST(nested_equivalences_stay_small_as_shared_formulas) {
    Text text = text_new(&store->arena);
    text_repeat(&text, "[](p <-> ", 200);
    text_add(&text, "q");
    text_repeat(&text, ")", 200);
    const Formula *normal = normal_of(store, text_string(&text));
    ck_assert_uint_gt(normal->size, MAX_SYMBOLS);
    ck_assert_uint_lt(formula_parts(store, normal).count, 2000);
}
