#include "question/goal.h"
#include "syntax/frame.h"
#include "tests/support/logic.h"
#include "tests/support/program.h"

static const struct {
    const char *text, *formula, *label;
} goals[] = {
    {"\\tag{B} q \\to \\Box\\Diamond q", "q -> []<>q", "B"},
    {"\\Box q &\\to q \\label{ax:t} \\nonumber \\\\", "[]q -> q", NULL},
    {"$\\Box q \\to q$ \\hfill (T)", "[]q -> q", "T"},
    {"(T) & $\\Box q \\to q$ \\\\", "[]q -> q", "(T)"},
    {"\\Box q \\lor {} \\\\ \\quad q", "[]q | q", NULL},
    {"⊨ q → □◇q ?", "q -> []<>q", NULL},
    {"(4) □q → □□q", "[]q -> [][]q", "4"},
    {"b) □q → q", "[]q -> q", "b"},
    {"D □q → ◇q", "[]q -> <>q", "D"},
    {"K4 □q → □□q", "[]q -> [][]q", "K4"},
    {"K\tKq -> q", "[]q -> q", "K"},
    {"K   Kq -> q", "[]q -> q", "K"},
    {"5 = <>q -> []<>q", "<>q -> []<>q", "5"},
    {"Löb: □(□q → q) → □q", "[]([]q -> q) -> []q", "Löb"},
    {"T,[]p -> p,,", "[]p -> p", "T"},
    {"\"a, b\";\"<f>(p, q) -> p\"", "<f>(p, q) -> p", "a, b"},
    {"p -> [] (T)", "p -> []true", NULL},
    {"⟨K⟩q → K⟨K⟩q", "<>q -> []<>q", NULL},
    {"⟨K⟩q → [K]q", "<K>q -> [K]q", NULL},
    {"\\hat{K}_1 q \\to K_1 q", "<1>q -> [1]q", NULL},
    {"Mq -> KMq", "<>q -> []<>q", NULL},
    {"H q -> []q", "[^]q -> []q", NULL},
    {"⊡q → ⟐q", "q & []q -> q | <>q", NULL},
    {"\\mu \\to \\Box\\mu", "mu' -> []mu'", NULL},
    {"◇≠p → [a!^]p ∨ <U!>p", "<!>p -> [a!^]p | <U!>p", NULL},
    {"S4", "([]p -> p) & ([]p -> [][]p)", NULL},
    {"T", "true", NULL},
};

TEST_EACH(a_goal_is_read_without_what_surrounds_it, goals) {
    const ParsedGoal goal = goal_read(store, goals[index].text, SYNTAX_STANDARD, SETTING_LIST);
    ck_assert_msg(goal.parsed.formula, "%s", goal.parsed.problem.message);
    ck_assert_str_eq(formula_text(store, goal.parsed.formula), goals[index].formula);
    ck_assert_pstr_eq(goal.label, goals[index].label);
}

static const char *const doubtful[][2] = {
    {"q → ◇Kq", "different notations"},
    {"KGq -> GKq", "<a>[k]q"},
    {"Hq -> Kq", "different notations"},
    {"K □(q ∧ r) → □q", "label or an operator"},
    {"H □(□q ↔ q) → □q", "label or an operator"},
    {"O q → ◇q", "Expected a connective"},
    {"$q \\to \\Diamond q$ or $\\Box q \\to q$", "prose"},
    {"2q → 3q", "PDF"},
    {"2 q → q", "PDF"},
    {"✷q → q", "PDF"},
    {"(#box : q) => (#dia : q)", "TPTP"},
    {"{$box} @ (q) => q", "TPTP"},
    {"∀x: Px", "no quantifiers"},
    {"p, []p -> q", "Expected a connective"},
    {"[]q -> q : T", "no meaning"},
    {"S4 ⊢ □q ⊢ q", "at most one turnstile"},
};

TEST_EACH(a_doubtful_goal_is_refused_with_the_cause, doubtful) {
    const Parsed parsed =
        goal_read(store, doubtful[index][0], SYNTAX_STANDARD, SETTING_LIST).parsed;
    ck_assert_ptr_null(parsed.formula);
    ASSERT_HAS(parsed.problem.message, doubtful[index][1]);
}

TEST(a_saved_variable_that_looks_like_a_logic_stays_a_variable) {
    write_file("old.sq", "# sqema session 1\ngoal S4\n");
    ASSERT_HAS(SQEMA(store, "load old.sq\n", "--json").output, "\"goal\":\"S4\"");
}

TEST(a_spreadsheet_is_read_past_its_heading_and_empty_rows) {
    const Ran ran = SQEMA(store, "Name;Formula\n;\nT;[]p -> p\n", "--json", "--batch", "-");
    ck_assert_int_eq(ran.status, 0);
    ck_assert(starts_with(ran.output, "{\"formula\":\"[]p -> p\",\"label\":\"T\""));
}

static const char *const conditions[][2] = {
    {"aRb ∧ bRc ⇒ aRc", "forall x y z (R(x,y) & R(y,z) -> R(x,z))"},
    {"uRv -> vRu", "forall x y (R(x,y) -> R(y,x))"},
    {"∀a,b∈W, Rab → Rba", "forall y z (R(y,z) -> R(z,y))"},
    {"$\\forall s, t \\in W\\,(s R t \\to t R s)$", "forall y z (R(y,z) -> R(z,y))"},
    {"∀s, ∃t, s < t", "forall y (exists z (R(y,z)))"},
    {"∀y, Rxy → Rxx", "forall y (R(x,y) -> R(x,x))"},
    {"x ≺ y ≺ z → z > x", "forall x y z (R(x,y) & R(y,z) -> R(x,z))"},
    {"∃y such that (x,y) ∈ R and ⟨y,x⟩ ∉ R", "exists y (R(x,y) & ~R(y,x))"},
};

TEST_EACH(a_condition_is_read_as_books_write_it, conditions) {
    ck_assert_str_eq(condition_text(store, condition_of(store, conditions[index][0])),
                     conditions[index][1]);
}

static const char *const frames[][3] = {
    {"R = {(u,v), (v,w)}", "u>v v>w", ""},
    {"W = {a, b, c}, R = {⟨a,b⟩}, V(p) = {b, c}", "a>b c", "6"},
    {"(0,1) (1,1)", "0>1 1>1", ""},
    {"0>1,1>2, 3", "0>1 1>2 3", ""},
    {"0>1 1>2 p:2", "0>1 1>2", "4"},
    {"w₁→w₂ p:w₁,w₂", "w1>w2", "3"},
    {"0 p = ∅", "0", "0"},
};

TEST_EACH(a_frame_is_read_with_its_valuation, frames) {
    const Formula *goal = formula_of(store, "[]p -> p");
    const ParsedFrame parsed = frame_read(store, frames[index][0], signature_of(store, goal), goal);
    ck_assert_msg(parsed.frame, "%s", parsed.problem.message);
    ck_assert_str_eq(frame_string(&store->arena, parsed.frame), frames[index][1]);
    ck_assert_str_eq(
        parsed.valuation.count
            ? format_string(&store->arena, "%u", (unsigned)parsed.valuation.items[0].worlds)
            : "",
        frames[index][2]);
}

TEST(a_name_says_which_relation_when_the_goal_has_several) {
    ASSERT_HAS(SQEMA(store, NULL, "--json", "-e", "([b]p -> p) & ([a]q -> [a]q)").output,
               "[\"reflexive (R_b)\"]");
}
