/* Hilbert derivations, their checker, and logics whose frames are not first-order. */
#include "answer/assumption.h"
#include "check/truth.h"
#include "derive/derive.h"
#include "repl/session/command.h"
#include "repl/session/prompt.h"
#include "tests/support/logic.h"
#include "tests/support/program.h"

static const Goal *goal_of(const Call *call) {
    return derivation_goal(call_derivation(call));
}

static Deduction derived(Store *store, const char *logic, const char *formula) {
    const Goal *goal = goal_of(
        commands_run(store, format_string(&store->arena, "assume %s; goal %s", logic, formula)));
    Judgement judgement = judgement_of(store, goal);
    return deduction_of(store, goal, &judgement);
}

static const struct {
    const char *logic, *formula;
    size_t lines;
} exercises[] = {
    {"K", "[](p & q) -> []p", 2},
    {"K", "[]p & <>q -> <>(p & q)", 2},
    {"KT", "[][]p -> p", 3},
    {"KT5", "p -> []<>p", 3},
    {"KT5", "[]p -> [][]p", 5},
    {"KB4", "<>p -> []<>p", 4},
    {"S4", "<><>p -> <>p", 1},
    {"GL", "<>true -> <>[]false", 2},
    {"[]([]p -> p) -> []p", "[]p -> [][]p", 10},
    {"S4.2", "<>[]p & <>[]q -> <>[](p & q)", 16},
    {"S5", "[a]p -> [a]<b>p", 4},
};

TEST_EACH(an_exercise_gets_a_short_derivation_with_no_idle_line, exercises) {
    const Deduction deduction = derived(store, exercises[index].logic, exercises[index].formula);
    const HilbertLines lines = deduction.lines;
    ck_assert_ptr_nonnull(deduction.checked);
    ck_assert_uint_le(lines.count, exercises[index].lines);
    ck_assert_ptr_eq(lines.items[lines.count - 1].formula,
                     formula_of(store, exercises[index].formula));
    bool *cited = NEW_ARRAY(&store->arena, bool, lines.count);
    for (size_t n = 0; n < lines.count; n++) {
        for (size_t k = 0; k < lines.items[n].from.count; k++) {
            cited[lines.items[n].from.items[k]] = true;
        }
    }
    ck_assert_ptr_eq(memchr(cited, false, lines.count), &cited[lines.count - 1]);
}

typedef enum {
    FORGE_FORMULA,
    FORGE_RULE,
    FORGE_CITATION_DROPPED,
    FORGE_CITATION_OF_ITSELF,
    FORGE_AXIOM,
    FORGE_VALUE,
    FORGE_COUNT,
} Forgery;

/* False if the line cannot be forged in that way. */
static bool forge(Store *store, HilbertLine *line, size_t number, Forgery forgery) {
    const bool instance = line->rule == BY_AXIOM;
    line->from.items =
        arena_copy(&store->arena, line->from.items, line->from.count * sizeof(size_t));
    switch (forgery) {
    case FORGE_FORMULA:
        line->formula = formula_binary(store, F_AND, line->formula, formula_of(store, "<>r"));
        return true;
    case FORGE_RULE: line->rule = line->rule == BY_PL ? BY_AXIOM : BY_PL; return true;
    case FORGE_CITATION_DROPPED: return !instance && line->from.count-- > 0;
    case FORGE_CITATION_OF_ITSELF:
        if (line->from.count) {
            line->from.items[0] = number;
        }
        return line->from.count > 0;
    case FORGE_AXIOM: line->axiom++; return instance;
    default:
        line->values = (Formulas){0};
        VEC_PUSH(&store->arena, line->values, formula_of(store, "r"));
        return instance;
    }
}

TEST_WITH(the_checker_rejects_each_kind_of_falsified_line, FORGE_COUNT, NULL) {
    const Deduction right = derived(store, "KT5", "[]p -> [][]p");
    const Formula *goal = formula_of(store, "[]p -> [][]p");
    size_t forged = 0;
    ck_assert_ptr_nonnull(hilbert_check(store, right.logic, right.lines, goal));
    for (size_t n = 0; n < right.lines.count; n++) {
        HilbertLines lines = right.lines;
        lines.items = arena_copy(&store->arena, lines.items, lines.count * sizeof(HilbertLine));
        if (forge(store, &lines.items[n], n, (Forgery)index)) {
            forged++;
            ck_assert_ptr_null(hilbert_check(store, right.logic, lines, goal));
        }
    }
    ck_assert_uint_gt(forged, 0);
    ck_assert_ptr_null(hilbert_check(store, right.logic, right.lines, formula_of(store, "[]p")));
    ck_assert_ptr_null(hilbert_check(store, right.logic, (HilbertLines){0}, goal));
}

/* A tautology, and what is claimed to follow from it by RK. */
static const struct {
    const char *premise, *conclusion;
    bool follows;
} boxings[] = {
    {"p & q -> p", "[](p & q) -> []p", true},
    {"p & q -> p & q", "[]p & <>q -> <>(p & q)", true},
    {"p -> p", "[](p -> p)", true},
    {"p & q -> p & q", "<>p & <>q -> <>(p & q)", false},
    {"p | q -> p | q", "[](p | q) -> []p | []q", false},
    {"p -> p", "[]p -> <>p", false},
    {"p -> p", "[a]p -> [b]p", false},
    {"p -> p", "[^]p -> []p", false},
    {"p -> p", "p -> []p", false},
};

TEST_EACH(rk_boxes_one_modality_and_one_conclusion, boxings) {
    HilbertLine lines[] = {
        {.formula = formula_of(store, boxings[index].premise), .rule = BY_PL},
        {.formula = formula_of(store, boxings[index].conclusion), .rule = BY_RK}};
    VEC_PUSH(&store->arena, lines[1].from, 0);
    const Checked *checked =
        hilbert_check(store, (Logic){0}, (HilbertLines){lines, 2, 2}, lines[1].formula);
    ck_assert_int_eq(checked != NULL, boxings[index].follows);
}

static const char *const decided_logics[] = {"K",   "KD",   "KT",  "KB",  "K4",  "K5",
                                             "KDB", "KD4",  "KD5", "KTB", "K45", "KB4",
                                             "S4",  "KD45", "S5",  "GL",  "Grz"};

TEST_EACH(each_formula_gets_a_derivation_or_a_countermodel, decided_logics) {
    enum { TRIALS = 60 };
    Generator generator = {&store->arena, index + 1, LANGUAGE_BASIC, 2};
    const FrameClass *frames = call_frames(
        commands_run(store, format_string(&store->arena, "assume %s", decided_logics[index])));
    size_t theorems = 0;
    for (size_t n = 0; n < TRIALS; n++) {
        const char *text = format_string(&store->arena, "%s | %s", random_formula(&generator, 8),
                                         random_formula(&generator, 8));
        const Goal *goal =
            derivation_goal(derivation_start_within(store, formula_of(store, text), frames));
        Judgement judgement = judgement_of(store, goal);
        if (judgement.valid == TRUTH_YES) {
            theorems++;
            ck_assert_msg(deduction_of(store, goal, &judgement).checked, "%s", text);
        } else {
            ck_assert_msg(judgement.countermodel, "%s", text);
            ck_assert_ptr_nonnull(
                countermodel_check(store, judgement.countermodel, goal->formula, frames->sentence));
        }
    }
    ck_assert(theorems > 0 && theorems < TRIALS);
}

#define HENKIN "assume [](p <-> []p) -> []p; "

static const char *const replies[][2] = {
    {"assume KT5; p -> []<>p; derive", "1  p -> <>p        T, dual form\n"},
    {"assume S4; [][]p -> [][][]p; derive", "4, with []p for p"},
    {"assume []p -> [][][]p; [][]q -> [][][][]q; derive", "where Ax1 is []p -> [][][]p"},
    {"assume S4; <>p -> []<>p; derive", "There is no derivation."},
    {"assume dense; [][]p -> []p; derive", "not given by axioms"},
    {"p -> []<^>p; derive", "none for nominals, converses"},
    {"[f](p, q) -> [f](p, q | r); derive", "No derivation was found."},
    {"[]p -> p; valid", "Not valid, so not a theorem of K."},
    {"[](p & q) -> []p; valid", "Valid on every frame, so a theorem of K."},
    {"assume GL; <>true -> <>[]false; valid", "so a theorem of GL."},
    {"assume Grz; []<>p -> <>[]p; valid", "so a theorem of Grz."},
    {"assume GL.3; [](p & []p -> q) | [](q & []q -> p); valid", "since it is a theorem of GL.3"},
    {HENKIN "[]p -> [][]p; valid", "if that logic is complete, which sqema has not shown"},
    {HENKIN "[]p -> [][]p; derive", "No derivation was found, although there may be one."},
    {"assume S5; K_a p -> p; valid", "so a theorem of S5."},
    {"assume []<>p -> <>[]p; []p -> p; frame 0>0 0>1 1>0 1>1", "not in the assumed class"},
    {"assume GL; assume", "but others may too"},
    {"[]~[]false -> []false; compare GL", "your condition implies it"},
    {"[]([]p -> p) -> []p; logics", "Outside the cube, it is a theorem of GL."},
    {"~~p -> p", "use 'intuitionistic'"},
    {"intuitionistic ~~p -> p; valid", "Not a theorem of intuitionistic logic."},
    {"intuitionistic p | ~p; valid", "with p forced at 1."},
    {"~~p -> p; intuitionistic; valid", "Not a theorem of intuitionistic logic."},
    {"intuitionistic; p -> ~~p; valid", "A theorem of intuitionistic logic"},
    {"intuitionistic p -> ~~p; derive", "translation, in S4"},
    {"intuitionistic p; []p -> p", "read classically"},
    {"intuitionistic ~p | ~~p; auto", "the frames of KC"},
    {"intuitionistic (p -> q) | (q -> p); auto", "the frames of LC"},
    {"intuitionistic q | (q -> p | ~p); auto", "the frames of BD2"},
    {"intuitionistic (p -> q | r) | (q -> p | r) | (r -> p | q); auto", "the frames of BW2"},
    {"<>[]p -> []<>p; auto", "checked\n"},
    {"<>[]p -> []<>p; check", "The global condition rests on a checked proof."},
    {"assume S4; [][]p -> []p; check", "That it is a theorem rests on a checked derivation."},
    {"assume S4; p -> []p; check", "not valid in the class rests on a checked countermodel."},
};

TEST_EACH(a_reply_says_as_much_as_is_known, replies) {
    const Call *call = commands_run(store, replies[index][0]);
    ck_assert_pstr_eq(call->complaint.problem.message, NULL);
    ASSERT_HAS(text_string(&call->page.text), replies[index][1]);
}

TEST(a_modal_formula_is_not_intuitionistic) {
    ASSERT_HAS(commands_run(store, "intuitionistic []p -> p")->complaint.problem.message,
               "no modality");
    const Ran ran = SQEMA(store, NULL, "--intuitionistic", "-e", "[]p -> p");
    ck_assert_int_eq(ran.status, 2);
    ASSERT_HAS(ran.errors, "no modality");
}

TEST(a_verdict_does_not_wait_for_a_smallest_countermodel) {
    const Ran ran = SQEMA(store, "[][][][][][][][][][][][]false -> [][][][][][][][][][][]false\n",
                          "--json", "--valid", "--batch", "-");
    ck_assert_int_eq(ran.status, 0);
    ASSERT_HAS(ran.output, "\"status\":null");
    ASSERT_HAS(ran.output, "\"valid\":false,\"countermodel\":{");
}

TEST(a_verdict_outlasts_a_limit) {
    Text goal = text_new(&store->arena);
    for (size_t n = 0; n < 24; n++) {
        text_format(&goal, "%s(<>p%zu <-> []p%zu)", n ? " <-> " : "", n, n + 1);
    }
    const Ran ran = SQEMA(store, NULL, "--json", "--assume=K", "--format=latex", "--timeout=1",
                          "-e", text_string(&goal));
    ck_assert_int_eq(ran.status, 1);
    ASSERT_HAS(ran.output, "\"status\":\"limit\"");
    ASSERT_HAS(ran.output, "\"valid\":false");
}

TEST(a_derivation_is_given_as_data_and_in_documents) {
    ASSERT_HAS(SQEMA(store, NULL, "--json", "--derive", "--assume=KT", "-e", "p -> <>p").output,
               "\"hilbert\":[{\"formula\":\"p -> <>p\",\"rule\":\"axiom\",\"axiom\":\"[]p -> p\","
               "\"with\":{\"p\":\"~p\"}}]");
    ASSERT_HAS(SQEMA(store, NULL, "--json", "--derive", "-e", "p -> <>p").output,
               "\"hilbert\":null");
    ASSERT_HAS(SQEMA(store, NULL, "--format=latex", "--assume=KT", "-e", "p -> <>p").output,
               "T, dual form");
    ASSERT_HAS(SQEMA(store, NULL, "--format=html", "--assume=KT", "-e", "p -> <>p").output,
               "T, dual form");
}

static const char *const saved_sessions[] = {
    "assume GL; []p -> p; auto",
    "assume S5; [a]p -> [b]p; auto",
    "assume []<>p -> <>[]p; assume transitive; p -> <>p",
    "intuitionistic ~p | ~~p; auto",
    "assume directed preorder; <>[]p -> []<>p",
};

TEST_EACH(a_logic_is_saved_and_loaded, saved_sessions) {
    const Call *first = commands_run(
        store, format_string(&store->arena, "%s; save a.sq; valid", saved_sessions[index]));
    const Call *second = commands_run(store, "load a.sq; valid");
    ASSERT_HAS(read_file(store, "a.sq"), "# sqema session 3\n");
    ck_assert_str_eq(text_string(&second->page.text), text_string(&first->page.text));
    ck_assert_str_eq(system_text(store, call_derivation(second)),
                     system_text(store, call_derivation(first)));
}

TEST(in_an_older_file_a_class_speaks_of_r_alone) {
    write_file("old.sq", "# sqema session 2\nassume S5\ngoal [a]p -> p\n");
    ASSERT_HAS(text_string(&commands_run(store, "load old.sq; valid")->extras), "\"valid\":false");
}

TEST(the_prompt_names_each_assumption) {
    ck_assert_str_eq(prompt_of(&commands_run(store, "assume KT; assume 5")->shell).text,
                     "sqema [KT, 5]>");
}

TEST(old_prefixes_keep_their_meaning) {
    ASSERT_HAS(text_string(&commands_run(store, "GL; compare transitive, Noetherian")->page.text),
               "Equivalent");
    ASSERT_HAS(SQEMA(store, NULL, "--v").output, "sqema 1.");
    ck_assert_str_eq(commands_run(store, "<>p -> []p; in")->command->name, "instances");
}

static const char *const remarks[][2] = {
    {"assume GL; []<>true -> []false; derive", "; []([]false -> false) -> []false rewritten"},
    {"assume GL; []p -> [][]p; derive", "assume only []([]p -> p) -> []p"},
    {"assume GL; []false | <>[]false; proof", "'derive' shows a checked derivation"},
};

TEST_EACH(what_a_derivation_leaves_out_is_said, remarks) {
    ASSERT_HAS(text_string(&commands_run(store, remarks[index][0])->page.text), remarks[index][1]);
}
