/* Questions as books ask them, and text that only looks like a goal. */
#include "question/goal.h"
#include "tests/support/logic.h"
#include "tests/support/program.h"

static const struct {
    const char *text, *formula, *logic, *label;
} questions[] = {
    {"⊢_{KD} □r → r", "[]r -> r", "KD", NULL},
    {"$\\vdash_{\\mathbf{S4.2}} \\Box r$", "[]r", "S4.2", NULL},
    {"\\(\\vDash_\\mathsf{K} r\\)", "r", "K", NULL},
    {"|-_S5 []r", "[]r", "S5", NULL},
    {"⊢S5 ◇r", "<>r", "S5", NULL},
    {"⊢ K4 Lr ⊃ r", "[]r -> r", "K4", NULL},
    {"⊢KT□r", "[]r", "KT", NULL},
    {"⊬_{KD} □r", "[]r", "KD", NULL},
    {"⊢\xCC\xB8 □r", "[]r", NULL, NULL},
    {"S4 \\not \\models r", "r", "S4", NULL},
    {"□q, r |/= q", "[]q & r -> q", NULL, NULL},
    {"b. □r", "[]r", NULL, "b"},
    {"iv. □r", "[]r", NULL, "iv"},
    {"weak, local\t□r", "[]r", NULL, "weak, local"},
    {"2,5;□r;hard", "[]r", NULL, "2,5"},
    {"G Fr → F Gr", "[]<>r -> <>[]r", NULL, NULL},
    {"Rust → Sun", "Rust -> Sun", NULL, NULL},
    {"⊢ₖ □r", "[]r", "K", NULL},
    {"⊢ Kr → r", "[]r -> r", NULL, NULL},
    {"⊢D → □D", "D -> []D", NULL, NULL},
    {"\\mathbf{S}_4 \\vdash r", "r", "S4", NULL},
    {"T ⊢ □r", "[]r", "T", NULL},
    {"(T) ⊢ □r", "[]r", NULL, "T"},
    {"⊢ (4) □r", "[]r", NULL, "4"},
    {"2. ⊢_K □r ?", "[]r", "K", "2"},
    {"ex1,KB ⊢ □r", "[]r", "KB", "ex1"},
    {"A, B ⊨ C", "A & B -> C", NULL, NULL},
    {"r → q |- q", "(r -> q) -> q", NULL, NULL},
    {"\\{\\Box q, \\Diamond r\\} \\models_K r", "[]q & <>r -> r", "K", NULL},
    {"7,□q, r ⊨ q,hard", "[]q & r -> q", NULL, "7"},
    {"ex1,\"□q, r ⊨ q\",hard", "[]q & r -> q", NULL, "ex1"},
    {"Löb [1955],□r,holds in S4 and S5", "[]r", NULL, "Löb [1955]"},
    {"K5 ¬□r → r", "~[]r -> r", NULL, "K5"},
    {"K4 Gr ⊃ GGr", "[]r -> [][]r", NULL, "K4"},
    {"K4 r → K4 K4 r", "[4]r -> [4][4]r", NULL, NULL},
    {"KA", "[]A", NULL, NULL},
    {"Rain → Wet", "Rain -> Wet", NULL, NULL},
    {"• □q • r", "[]q & r", NULL, NULL},
    {"(q ⥽ r) ≡ L(q ⊃ r)", "[](q -> r) <-> [](q -> r)", NULL, NULL},
    {"\\Box r\\", "[]r", NULL, NULL},
    {"{\\displaystyle \\Box r\\to r.}", "[]r -> r", NULL, NULL},
    {"{\\sf p \\lor q} \\land r", "(p | q) & r", NULL, NULL},
    {"\\mathit{p∨q} \\land r", "(p | q) & r", NULL, NULL},
};

TEST_EACH(a_question_gives_its_goal_and_its_logic, questions) {
    const ParsedGoal goal = goal_read(store, questions[index].text, SYNTAX_STANDARD, SETTING_LIST);
    ck_assert_msg(goal.parsed.formula, "%s", goal.parsed.problem.message);
    ck_assert_str_eq(formula_text(store, goal.parsed.formula), questions[index].formula);
    ck_assert_pstr_eq(goal.logic, questions[index].logic);
    ck_assert_pstr_eq(goal.label, questions[index].label);
}

static const char *const refusals[][2] = {
    {"Ruv → Rvu", "'compare'"},
    {"sRt ∧ □q", "a condition on frames"},
    {"R(x,y) -> R(y,x)", "a condition on frames"},
    {"Suv → Svu", "a condition on frames"},
    {"Ruvw → Ruwv", "a condition on frames"},
    {"R_{uv} \\to R_{vu}", "a condition on frames"},
    {"M LMq ⊃ MLq", "label or an operator"},
    {"goal B q → K q", "Expected a connective"},
    {"assume ⊬ □q", "⊬"},
    {"(q ⥽ r) → [a]r", "primitive conditional"},
    {"serial", "names a condition"},
    {"goal partial order", "'assume'"},
    {"reflexive & Euclidean -> symmetric", "names a condition"},
    {"goal Geach", "example .2"},
    {"K4Z", "none that sqema knows"},
    {"goal S3", "none that sqema knows"},
    {"CLsLLs", "Polish"},
    {"G1 MLq ⊃ LMq", "label or an operator"},
    {"goal M, w ⊨ □q", "'frame'"},
    {"Γ ⊢ □q", "hardly a premise"},
    {"B ⊢ q → □◇q", "KB or KTB"},
    {"K4Z ⊢ q", "no logic"},
    {"S4 ⊢_K q", "only one"},
    {"⊨_g □q", "no property or logic"},
    {"⊢K q → Kq", "a logic or an operator"},
    {"goal \"two", "not closed"},
    {"q|-r", "turnstile"},
    {"q := <^>i", "gives a variable a value"},
    {"[]A -> A; A := <^>i", "gives a variable a value"},
    {"assume strongly connected", "write 'total'"},
    {"assume dense linear order", "no property or logic"},
    {"assume ∀x ∈ R(x) Rxx", "its own successors"},
    {"[]q; solve", "'auto'"},
    {"[]q; diamond 1", "'dia'"},
    {"B", "'example B'"},
    {"5", "'example 5'"},
};

TEST_EACH(what_is_no_goal_is_refused_with_the_way_on, refusals) {
    ASSERT_HAS(commands_run(store, refusals[index][0])->complaint.problem.message,
               refusals[index][1]);
}

static const char *const replies[][2] = {
    {"p <-> q <-> r", "does not say that all"},
    {"□q → Pq", "read as the past"},
    {"S4 -> []q", "S4 is read as a variable"},
    {"goal acyclic", "acyclic is read as a variable"},
    {"⊭ □q → q", "right just when this goal is not valid"},
    {"goal K4Grz", "the weak one"},
    {"[]q; compare K4Grz", "the weak one"},
    {"[]q; compare strongly connected", "write 'total'"},
    {"□q, ◇r ⊨ ◇q", "local consequence"},
    {"assume KB; S4 ⊢ q", "no longer assumes KB"},
    {"assume KB; ⊢_{KD} □q → q; assume", "assuming KD:"},
    {"assume KB; ⊢_{KD} □q → q; undo; assume", "assuming KB:"},
    {"⊢_{KD} □q → q; and; save kept; assume nothing; load kept", "assuming KD"},
    {"assume ⊢ □q → q", "assuming []q -> q"},
    {"[]q -> q; compare $\\models r \\to \\Diamond r$", "Equivalent"},
    {"goal S4; compare reflexive transitive frames", "Equivalent"},
    {"assume directed preorder; [](q -> <>q); save kept; load kept", "assuming directed preorder"},
};

TEST_EACH(a_reading_is_shown, replies) {
    const Call *call = commands_run(store, replies[index][0]);
    ck_assert_pstr_eq(call->complaint.problem.message, NULL);
    ASSERT_HAS(text_string(&call->page.text), replies[index][1]);
}

static const char *const conditions[][2] = {
    {"∀y (Rxy → R(y) ⊆ R(x))", "forall y (R(x,y) -> forall z (R(y,z) -> R(x,z)))"},
    {"∀y ∈ R(x), R[y] ⊇ R[x]", "forall y (R(x,y) -> forall z (R(x,z) -> R(y,z)))"},
    {"∃y ∈ R(x) (R(y) = ∅)", "exists y (R(x,y) & ~exists z (R(y,z)))"},
    {"R_a(x) = R_b(x) ∧ x ∉ R_a(x)", "forall y (R_a(x,y) <-> R_b(x,y)) & ~R_a(x,x)"},
    {"{\\displaystyle \\exists y\\,xRy.}", "exists y (R(x,y))"},
};

TEST_EACH(a_condition_may_speak_of_sets_of_successors, conditions) {
    ck_assert_str_eq(condition_text(store, condition_of(store, conditions[index][0])),
                     conditions[index][1]);
}

TEST(each_line_of_a_list_has_its_own_logic) {
    const Ran ran =
        SQEMA(store, "⊢_K □q → q\n□q → q\nKD ⊢ ◇⊤\n", "--assume=KT", "--json", "--batch", "-");
    const char *second = strchr(ran.output, '\n');
    const char *third = strchr(second + 1, '\n');
    ck_assert(strstr(ran.output, "\"assume\":\"true\",\"valid\":false") < second);
    ck_assert(strstr(second, "\"assume\":\"forall x (R(x,x))\",\"valid\":true") < third);
    ASSERT_HAS(ran.output, "\"assume\":\"true\",\"valid\":false");
    ASSERT_HAS(second, "\"assume\":\"forall x (R(x,x))\",\"valid\":true");
    ASSERT_HAS(third, "\"assume\":\"forall x (exists y (R(x,y)))\",\"valid\":true");
}

static const char *const lists[] = {"Übungen – Blatt 2,,\n\nname,formula\nT,[]q -> q\n",
                                    "Axioms and theorems\n[]q -> q\n", "sep=;\nT;[]q -> q\n",
                                    "```text\n[]q -> q\n```\n", "Formula\n[]q -> q\n"};

TEST_EACH(a_list_is_read_past_what_dresses_it, lists) {
    const Ran ran = SQEMA(store, lists[index], "--json", "--batch", "-");
    ck_assert_int_eq(ran.status, 0);
    ck_assert(starts_with(ran.output, "{\"formula\":\"[]q -> q\""));
    ck_assert_str_eq(strchr(ran.output, '\n'), "\n");
}

static const char *const faulty_lists[] = {"box q implie q\n[]q\n", "[]q\nsome more words\n",
                                           "Dear reader\n", "transitive\n[]q\n"};

TEST_EACH(a_faulty_line_is_not_taken_for_a_title, faulty_lists) {
    ck_assert_int_eq(SQEMA(store, faulty_lists[index], "--batch", "-").status, 2);
}

TEST(a_saved_variable_that_looks_like_a_condition_stays_a_variable) {
    write_file("old.sq", "# sqema session 1\ngoal Rxy -> transitive\ntrivial Rxy\n");
    ASSERT_HAS(SQEMA(store, "load old.sq\n", "--json").output, "\"goal\":\"Rxy -> transitive\"");
}
