/* The tutorial and the lectures. */
#include "base/utf8.h"
#include "repl/session/command.h"
#include "repl/session/lessons.h"
#include "tests/support/program.h"

enum { LESSONS = 10 };

static const char *const routes[] = {
    "tutorial\nand 1\nbox 1\nackermann p\nnext\nand\nbox\nack p\nnext\nand\ndia 1\nbox\nack "
    "p\nnext\n"
    "switch p\nand\nbox 2\nack p\nnext\nand\nack p\nbox 1\nor\nbox 1\nack q\nnext\n"
    "why\nundo 3\nor 1\nack q\nsimplify\ntrivial p\nnext\nauto\nwhy\nnext\nassume S4\nand\nbox "
    "1\nbox 2\ncofinal p\nnext\nvalid\nderive\nassume 5\nderive\nnext\ncompare irreflexive\ndefine "
    "Euclidean\ndefine serial\ndefine irreflexive\n",
    "tutorial\nswitch p\nand\nack p\nnext\nauto\nnext\neliminate p\nnext\nauto\nnext\neliminate "
    "q\nstep\n"
    "next\nrestart\nauto\nnext\nwhy\nnext\nassume transitive\nauto\nnext\nassume "
    "KB\nderive\nnext\ndefine asymmetric\n",
};

TEST_EACH(the_tutorial_runs_to_its_end_by_any_correct_route, routes) {
    const Ran ran = SQEMA(store, routes[index], "--ascii");
    ck_assert_str_eq(ran.errors, "");
    size_t done = 0;
    for (const char *at = ran.output; (at = strstr(at + 1, "\ndone "));) {
        done++;
    }
    ck_assert_uint_eq(done, LESSONS);
    ASSERT_HAS(ran.output, "The tutorial is complete.");
}

/* What a task spells out after its colon, as "'a', 'b', 'c'"; or else whatever 'hint' says. */
static const char *advice_in(Store *store, const char *typed, const char *output) {
    const char *task = output;
    for (const char *at = output; (at = strstr(at + 1, "\ntask "));) {
        task = at + 1;
    }
    const char *line = arena_string(&store->arena, task, strcspn(task, "\n"));
    if (strchr(line, ':')) {
        Text moves = text_new(&store->arena);
        for (const char *at = strrchr(line, ':') + 1; *at; at++) {
            if (*at != '\'') {
                text_char(&moves, (char)(*at == ',' ? '\n' : *at));
            }
        }
        return text_string(&moves);
    }
    const char *hinted =
        SQEMA(store, format_string(&store->arena, "%shint\n", typed), "--ascii", "--width=400")
            .output;
    const char *hint = strstr(hinted + strlen(output), "try ");
    ck_assert_ptr_nonnull(hint);
    return arena_string(&store->arena, hint + strlen("try "), strcspn(hint, "\n") - strlen("try "));
}

TEST_WITH(a_lesson_ends_for_one_who_obeys_it, LESSONS, NULL) {
    enum { MOST_TURNS = 12 };
    const char *typed = format_string(&store->arena, "tutorial %zu\n", index + 1);
    for (size_t turn = 0; turn < MOST_TURNS; turn++) {
        const Ran ran = SQEMA(store, typed, "--ascii", "--width=400");
        ck_assert_msg(!*ran.errors, "%s%s", typed, ran.errors);
        if (strstr(ran.output, "\ndone ")) {
            return;
        }
        typed = format_string(&store->arena, "%s%s\n", typed, advice_in(store, typed, ran.output));
    }
    ck_abort_msg("%s", typed);
}

TEST(the_tutorial_warns_of_a_dead_end_and_can_be_left) {
    const char *output =
        SQEMA(store, "tutorial 6\nundo\nack p\nauto\np -> q\ntutorial stop\nauto\n", "--ascii")
            .output;
    ASSERT_HAS(output, "leads to a dead end");
    ASSERT_HAS(output, "it took an extended rule");
    ASSERT_HAS(output, "not the lesson's goal");
    ASSERT_HAS(output, "'tutorial 6' returns");
    ck_assert_ptr_null(strstr(output, "\ndone "));
}

static const char *const endings[][2] = {
    {"paper-3.1.sq", "∀y ∀z (Rxy ∧ Rxz → ∃u (Ryu ∧ Rzu))"},
    {"paper-3.2.sq", "∃y (Rxy ∧ ∀z (R²yz → ∃u (Rxu ∧ Ruz ∧ Rux)))"},
    {"paper-3.3.sq", "local    ⊥"},
    {"lecture-correspondence.sq", "Ryz ∨ Rzy"},
    {"lecture-definability.sq", "∀x ¬Rxx\n         irreflexive"},
    {"lecture-logics.sq", "so a theorem of S4.2"},
    {"lecture-failure.sq", "by the extended rule rewrite"},
};

TEST_EACH(an_example_runs_as_a_script_and_as_a_demo, endings) {
    const char *path =
        source_path(store, format_string(&store->arena, "examples/%s", endings[index][0]));
    const Ran ran = SQEMA(store, NULL, path);
    ck_assert_str_eq(ran.errors, "");
    ASSERT_HAS(ran.output, endings[index][1]);
    ASSERT_HAS(
        SQEMA(store, format_string(&store->arena, "demo %s\n", path), "--color=never").output,
        endings[index][1]);
    ck_assert_uint_eq(files_matching(store, "examples/*.sq").count, COUNT_OF(endings));
}

TEST_EACH(an_example_is_offered_and_found_by_its_name_alone, endings) {
    const char *file = endings[index][0];
    const char *name = arena_string(&store->arena, file, strlen(file) - strlen(".sq"));
    ASSERT_HAS(EXAMPLE_SCRIPTS, name);
    const Ran ran = SQEMA(store, format_string(&store->arena, "demo %s\n", name), "--color=never");
    ck_assert_str_eq(ran.errors, "");
    ASSERT_HAS(ran.output, "\n| ");
}

static bool is_echo_of_move(const char *line) {
    if (!starts_with(line, "sqema")) {
        return false;
    }
    const char *word = strchr(line, '>') + 2;
    const Command *command = command_named(word, strcspn(word, " \n"));
    Rule rule;
    return command && command_rule(command, &rule);
}

/* The screen has 18 rows. One holds the move, and one a demo's legend. Returns how many moves. */
static size_t assert_moves_are_in_view(const char *output) {
    enum { ROWS_ABOVE = 16 };
    size_t moves = 0;
    size_t rows = SIZE_MAX / 2;
    for (const char *line = output; *line; line = strchr(line, '\n') + 1, rows++) {
        if (starts_with(line, "  1 ‖") || starts_with(line, "* 1 ‖")) {
            rows = 0;
        } else if (is_echo_of_move(line)) {
            ck_assert_msg(rows <= ROWS_ABOVE, "%.200s", line);
            moves++;
        }
    }
    return moves;
}

TEST(no_move_of_a_lesson_or_a_lecture_acts_on_what_has_left_a_small_screen) {
    size_t moves = assert_moves_are_in_view(SQEMA(store, routes[0], "--width=60", "--echo").output);
    ck_assert_uint_gt(moves, 20);
    moves = 0;
    for (size_t n = 0; n < COUNT_OF(endings); n++) {
        const char *typed = format_string(&store->arena, "demo %s\n", endings[n][0]);
        moves += assert_moves_are_in_view(SQEMA(store, typed, "--width=60").output);
    }
    ck_assert_uint_gt(moves, 30);
}
