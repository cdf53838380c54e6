/* Every export is given to the program that it is for. */
#include "tests/support/program.h"

#include <stdlib.h>

static const char *const goals[] = {
    "<>[]p -> []<>p",
    "[my_var]a_b' & <f^2>(phi1, i) -> <my_var^><1>a_b' | [U]phi1",
    "[]p <-> [][][][]p",
    "[](p -> q) -> []p -> []q",
    "[]([]p <-> q) -> p",
    "[](p <-> q) & <>q -> <><>(p <-> q) | []q",
    /* From here on there is no first-order answer. */
    "[my_var]([my_var]p -> p) -> [my_var]p",
    "[2](p -> [1]p) -> p -> [2]p",
    "[]<>p -> <>[]p",
};

enum { FIRST_ORDER_GOALS = 6 };

static const char *exported(Store *store, const char *format, const char *goal, const char *path) {
    const Ran ran = SQEMA(store, NULL, "-e", goal, "--format", format);
    ck_assert_msg(ran.status < 2, "%s", ran.errors);
    write_file(path, ran.output);
    return ran.output;
}

static Ran tool(Store *store, const char *const *arguments) {
    const Ran ran = run_program(store, (Invocation){.arguments = arguments, .merged = true});
    ck_assert_msg(ran.status == 0 || strstr(ran.output, "SZS status"), "%.1500s", ran.output);
    return ran;
}

TEST_WITH(latex_compiles_and_fits_the_page, COUNT_OF(goals), "pdflatex") {
    exported(store, "latex", goals[index], "d.tex");
    const Ran ran =
        tool(store, ARGUMENTS("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "d.tex"));
    ASSERT_HAS(ran.output, "Output written");
    ck_assert_ptr_null(strstr(ran.output, "Overfull"));
}

TEST_WITH(graphviz_draws_the_picture, COUNT_OF(goals), "dot") {
    exported(store, "dot", goals[index], "d.dot");
    const Ran ran = tool(store, ARGUMENTS("dot", "-Tsvg", "d.dot"));
    ASSERT_HAS(ran.output, "</svg>");
    ck_assert_ptr_null(strstr(ran.output, "Warning"));
}

TEST_WITH(e_reads_the_tptp, FIRST_ORDER_GOALS, "eprover") {
    exported(store, "tptp", goals[index], "d.p");
    ck_assert_int_eq(tool(store, ARGUMENTS("eprover", "--cnf", "--silent", "d.p")).status, 0);
}

TEST_WITH(z3_finds_a_frame_unless_the_condition_is_false, FIRST_ORDER_GOALS, "z3") {
    const char *text = exported(store, "smtlib", goals[index], "d.smt2");
    ck_assert_str_eq(tool(store, ARGUMENTS("z3", "d.smt2")).output,
                     strstr(text, "(assert false)") ? "unsat\n" : "sat\n");
}

static const char *const textbook[][2] = {
    {"[my_var]p -> [my_var][my_var]p",
     "![A,B,C]: ((r_my_var(A,B) & r_my_var(B,C)) => r_my_var(A,C))"},
    {"<>[]p -> []<>p", "![A,B,C]: ?[D]: (~r(A,B) | ~r(A,C) | (r(B,D) & r(C,D)))"},
    {"<>p <-> []p", "![A]: ?[B]: ![C]: (r(A,C) <=> B = C)"},
    {"[]p -> [][][]p", "![A,B,C,D]: ((r(A,B) & r(B,C) & r(C,D)) => r(A,D))"},
    {"([]p -> p) & (<>p -> []<>p)",
     "![A,B,C]: (r(A,A) & (r(A,B) => r(B,A)) & ((r(A,B) & r(B,C)) => r(A,C)))"},
};

TEST_WITH(e_proves_the_export_equivalent_to_the_textbook, COUNT_OF(textbook), "eprover") {
    const char *ours =
        strstr(exported(store, "tptp", textbook[index][0], "d.p"), "axiom, ") + strlen("axiom, ");
    const char *const sides[] = {arena_string(&store->arena, ours, strlen(ours) - strlen(").\n")),
                                 textbook[index][1]};
    for (size_t n = 0; n < 2; n++) {
        write_file("d.p",
                   format_string(&store->arena, "fof(a, axiom, %s).\nfof(c, conjecture, %s).\n",
                                 sides[n], sides[1 - n]));
        ASSERT_HAS(
            tool(store, ARGUMENTS("eprover", "--auto", "--silent", "--cpu-limit=60", "d.p")).output,
            "SZS status Theorem");
    }
}

/* Transitivity, in a form that takes our own prover too many steps. */
#define HARD_COMPARISON "example 4\ncompare forall x y (R^2(x,y) | R^60(x,y) -> R(x,y))\n"

TEST_WITH(compare_turns_to_e_for_a_proof, 1, "eprover") {
    ASSERT_HAS(SQEMA(store, HARD_COMPARISON, "--timeout=60").output, "as proved by the E prover");
}

TEST(a_missing_program_is_named_and_nothing_is_lost) {
    setenv("PATH", "/nowhere", 1);
    ASSERT_HAS(SQEMA(store, HARD_COMPARISON, "--timeout=60").output, "install the package eprover");
    ASSERT_HAS(SQEMA(store, "example T\nexport dot t.svg\n", "--ascii").errors,
               "install the package graphviz");
    ASSERT_HAS(read_file(store, "t.svg.dot"), "digraph");
}

TEST_WITH(a_picture_file_is_rendered_whatever_its_name, 1, "dot") {
    ck_assert_int_eq(
        SQEMA(store, "example 4\ncounter\nexport dot a $(b); c.svg\nexport -o.png\n", "--ascii")
            .status,
        0);
    ASSERT_HAS(read_file(store, "a $(b); c.svg"), "is false at 0");
    ASSERT_HAS(read_file(store, "-o.png"), "PNG");
}

TEST(a_diagram_has_given_arrows_solid_and_required_ones_dashed) {
    const char *dot = exported(store, "dot", "[]p -> [][]p", "d.dot");
    ASSERT_HAS(
        dot,
        "w0 -> w1 [label=\"\"];\n  w1 -> w2 [label=\"\"];\n  w0 -> w2 [label=\"\", style=dashed");
    ck_assert_ptr_null(
        strstr(exported(store, "dot", "[]([]p -> q) | []([]q -> p)", "d.dot"), "refutes"));
    ASSERT_HAS(exported(store, "dot", "p & [](<>p -> []q) -> <>[][]q", "d.dot"),
               "smallest frame that refutes");
    ASSERT_HAS(exported(store, "dot", "p -> p", "d.dot"), "corresponds to");
}

TEST(provers_are_refused_a_fixed_point) {
    const Ran ran = SQEMA(store, NULL, "-e", "[]([]p -> p) -> []p", "--format=smtlib");
    ck_assert_int_eq(ran.status, 2);
    ck_assert_str_eq(ran.output, "");
    ASSERT_HAS(ran.errors, "needs a fixed point");
}

TEST(the_page_has_every_step_and_needs_no_network) {
    const char *page = exported(store, "html", "<script>[]p -> []<script>p", "d.html");
    ASSERT_HAS(page, "<h1>⟨script⟩□p → □⟨script⟩p</h1>");
    ASSERT_HAS(page, "<h2>4. The Ackermann rule");
    ASSERT_HAS(page, "<tr class=\"new\"><td>2</td><td>◇⁻¹j</td>");
    ASSERT_HAS(page, "<svg");
    ck_assert(!strstr(page, "http") && !strstr(page, "src="));
    ASSERT_HAS(exported(store, "html", "[]<>p -> <>[]p", "d.html"),
               "<mark>□</mark><mark>◇p</mark>");
}

TEST(a_stuck_export_does_not_suggest_that_no_condition_exists) {
    const char *goal = "j & [](p | q) -> <>([]p | []q)";
    ASSERT_HAS(exported(store, "html", goal, "d.html"), "Being stuck does not show");
    ASSERT_HAS(exported(store, "latex", goal, "d.tex"), "Being stuck does not show");
}
