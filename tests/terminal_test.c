/* The shell through a real pseudo-terminal. */
#include "base/utf8.h"
#include "tests/support/program.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <termios.h>

#define PROMPT "sqema> "
#define LEGEND "[space: next"
#define MORE "[space: more   q: stop]"
#define UP "\033[A"
#define LEFT "\033[D"
#define RIGHT "\033[C"

static Terminal start(Store *store) {
    Terminal terminal = terminal_open(store, ARGUMENTS("sqema", "--color=never", "--timeout=600"));
    terminal_await(&terminal, PROMPT);
    return terminal;
}

/* Types the keys, and waits for the text and then for the next prompt. */
static void exchange(Terminal *terminal, const char *keys, const char *text) {
    terminal_type(terminal, keys);
    terminal_await(terminal, text);
    terminal_await(terminal, PROMPT);
}

static void leave(Terminal *terminal) {
    terminal_type(terminal, "\004");
    ck_assert_int_eq(terminal_close(terminal), 0);
}

TEST(lines_are_edited_completed_and_kept_between_runs) {
    Terminal terminal = start(store);
    exchange(&terminal, "[]rain -> ran" LEFT "i\r", "□rain → rain");
    exchange(&terminal, "an\t\t\r", "2 ‖ i → ¬rain");
    exchange(&terminal, "dia 1\r", "needs a diamond");
    exchange(&terminal, "box \t\r", "◇⁻¹i → rain");
    exchange(&terminal, "acke\t\t\r", "reflexive");
    exchange(&terminal, "save kept-file.sq\r", "Saved");
    leave(&terminal);
    terminal = start(store);
    exchange(&terminal, "load kept-\t\r", "3 moves");
    exchange(&terminal, UP UP "\r", "Saved");
    leave(&terminal);
    ASSERT_HAS(read_file(store, "sqema/history"), "ackermann rain");
}

TEST(a_paste_of_several_lines_runs_each) {
    Terminal terminal = start(store);
    exchange(&terminal, "\033[200~[]p -> [][]p\n% a remark\nand 1\nauto\033[201~\r", "transitive");
    leave(&terminal);
}

TEST(control_c_clears_the_line) {
    Terminal terminal = start(store);
    exchange(&terminal, "[]p -> p\r", "□p → p");
    exchange(&terminal, "nonsense\003and\r", "* 2 ‖ i → ¬p");
    leave(&terminal);
}

TEST(control_c_leaves_a_history_search) {
    Terminal terminal = start(store);
    exchange(&terminal, "[]p -> p\r", "□p → p");
    exchange(&terminal, "\022->\003and\r", "* 2 ‖ i → ¬p");
    leave(&terminal);
}

/* Fourteen pigeons in thirteen holes keep the SAT solver busy for minutes. */
#define HOLES "frame 0>0 0>1 0>2 0>3 0>4 0>5 0>6 0>7 0>8 0>9 0>10 0>11 0>12"
static void load_pigeons(Store *store, Terminal *terminal) {
    Text pigeons = text_new(&store->arena);
    text_add(&pigeons, "goal ~(true");
    for (size_t n = 0; n < 14; n++) {
        text_format(&pigeons, " & <>p%zu", n);
        for (size_t k = 0; k < n; k++) {
            text_format(&pigeons, " & [](~p%zu | ~p%zu)", n, k);
        }
    }
    text_add(&pigeons, ")\n");
    write_file("pigeons.sq", text_string(&pigeons));
    exchange(terminal, "load pigeons.sq\r", "0 moves");
}

TEST(control_c_interrupts_a_command_and_keeps_the_derivation_and_the_pasted_lines) {
    Terminal terminal = start(store);
    exchange(&terminal, "[]p & q & r -> p & q & r & [][]p\r", "branch 1 of 4");
    exchange(&terminal, "and\r", "* 4 ‖ i → ¬p");
    load_pigeons(store, &terminal);
    terminal_type(&terminal, "\033[200~" HOLES "\nquit\n\nundo\033[201~\r");
    terminal_await(&terminal, "\033[?2004l"); /* Readline has let go of the terminal */
    terminal_await(&terminal, PROMPT HOLES);
    terminal_type(&terminal, "\003");
    terminal_await(&terminal, "Interrupted. Nothing has changed.");
    terminal_await(&terminal, "2 lines were not run");
    terminal_await(&terminal, PROMPT);
    exchange(&terminal, UP "\r", "4 ‖ i → ¬p");
    leave(&terminal);
}

static void press(Terminal *terminal, const char *key, const char *text) {
    terminal_type(terminal, key);
    terminal_await(terminal, text);
    terminal_await(terminal, LEGEND);
}

TEST(a_demo_goes_forwards_and_back_and_resumes_after_a_detour) {
    write_file(
        "d.sq",
        "# First the goal.\n[]p -> p\nand 1\n% A mistake on purpose.\ndia 1\nbox 1\nackermann p\n");
    Terminal terminal = start(store);
    press(&terminal, "demo d.sq\r", "| First the goal.");
    press(&terminal, " ", "2 ‖ i → ¬p");
    press(&terminal, RIGHT, "needs a diamond");
    press(&terminal, "\r", "◇⁻¹i → p");
    press(&terminal, LEFT, "| A mistake on purpose.");
    exchange(&terminal, "q", "paused");
    exchange(&terminal, "switch p\r", "1 ‖ i → □¬p");
    press(&terminal, "demo\r", "needs a diamond");
    press(&terminal, " ", "◇⁻¹i → p");
    press(&terminal, " ", "reflexive");
    exchange(&terminal, " ", "The demo is over.");
    leave(&terminal);
}

TEST(enter_starts_the_next_lesson) {
    Terminal terminal = start(store);
    exchange(&terminal, "tutorial\r", "Lesson 1");
    exchange(&terminal, "auto\r", "Press Enter");
    exchange(&terminal, "\r", "Lesson 2");
    leave(&terminal);
}

TEST(an_unwritable_history_file_is_a_warning) {
    setenv("XDG_STATE_HOME", "/dev/null", 1);
    Terminal terminal = terminal_open(store, ARGUMENTS("sqema", "--color=never"));
    terminal_await(&terminal, "history will not be kept");
    terminal_await(&terminal, PROMPT);
    exchange(&terminal, "example T\r", "negated");
    leave(&terminal);
}

TEST(a_terminal_gets_colour_unless_no_color_is_set) {
    for (size_t refused = 0; refused < 2; refused++) {
        setenv("NO_COLOR", refused ? "1" : "", 1);
        Terminal terminal = terminal_open(store, ARGUMENTS("sqema", "-e", "[]p"));
        ck_assert_int_eq(strchr(terminal_await(&terminal, "empty"), '\033') == NULL, (int)refused);
        ck_assert_int_eq(terminal_close(&terminal), 0);
    }
}

TEST(a_list_shows_its_progress_on_a_terminal) {
    write_file("list", "[]p\n[]<>p -> <>[]p\np\n");
    Terminal terminal = terminal_open(store, ARGUMENTS("sqema", "--batch", "list"));
    terminal_await(&terminal, "1 answered, 0 stuck");
    terminal_await(&terminal, "2 answered, 1 stuck or at a limit, 0 in error.");
    ck_assert_int_eq(terminal_close(&terminal), 1);
}

TEST(symbols_are_read_and_rubbed_out_whole_without_a_utf8_locale) {
    setenv("LC_ALL", "C", 1);
    Terminal terminal = start(store);
    exchange(&terminal, "□p → p\r", "goal     []p -> p\r");
    exchange(&terminal, "□\177◇q\r", "goal     <>q\r");
    leave(&terminal);
}

static void await_end(const Terminal *terminal, int signal) {
    int status = 0;
    ck_assert(waitpid(terminal->child, &status, 0) == terminal->child && WIFSIGNALED(status));
    ck_assert_int_eq(WTERMSIG(status), signal);
}

static const struct {
    const char *keys, *legend;
    int signal;
} endings[] = {
    {"demo d.sq\r", LEGEND, SIGTERM}, {"demo d.sq\r", LEGEND, SIGHUP}, {"help\r", MORE, SIGTERM}};

TEST_EACH(a_signal_during_a_wait_for_a_key_leaves_the_terminal_as_it_was, endings) {
    write_file("d.sq", "[]p -> p\nauto\n");
    Terminal terminal = start(store);
    terminal_resize(&terminal, 60, 18);
    terminal_type(&terminal, endings[index].keys);
    terminal_await(&terminal, endings[index].legend);
    kill(terminal.child, endings[index].signal);
    await_end(&terminal, endings[index].signal);
    struct termios settings;
    ck_assert_int_eq(tcgetattr(terminal.descriptor, &settings), 0);
    ck_assert_uint_eq(settings.c_lflag & (ECHO | ICANON | ISIG), ECHO | ICANON | ISIG);
}

TEST(a_resize_during_a_demo_reaches_the_editor) {
    write_file("d.sq", "[]p -> p\nauto\n");
    Terminal terminal = start(store);
    press(&terminal, "demo d.sq\r", "negated");
    terminal_resize(&terminal, 20, 50);
    terminal_await(&terminal, LEGEND);
    exchange(&terminal, "q", "paused");
    /* In twenty columns, each choice takes a row. */
    write_file("first-long-name", "");
    write_file("first-other-name", "");
    exchange(&terminal, "load first-\t\t", "first-long-name\r\nfirst-other-name");
    terminal_type(&terminal, "\003");
    leave(&terminal);
}

TEST(a_sigint_at_the_prompt_costs_no_line) {
    Terminal terminal = start(store);
    terminal_type(&terminal, "[]p");
    terminal_await(&terminal, "[]p");
    kill(terminal.child, SIGINT);
    terminal_await(&terminal, "^C");
    exchange(&terminal, " -> p\r", "goal     □p → p");
    leave(&terminal);
}

/* What is typed, and the reply. */
static const char *const file_completions[][2] = {
    {"load my\ta\t\r", "0 moves"},
    {"load my folder/a \t\r", "0 moves"},
    {"load \"my\ta\t\r", "0 moves"},
    {"export latex my\told\t\r", "Wrote my folder/old one.tex."},
    {"export my\told\t\r", "Wrote ./my folder/old one.tex."},
    {"export 'my f\told\t\r", "Wrote my folder/old one.tex."},
    {"export not\t\r", "Wrote notes.html."},
    {"export lat\tnew\r", "Wrote new."},
};

TEST_EACH(a_file_name_is_completed_with_its_blanks, file_completions) {
    ck_assert_int_eq(mkdir("my folder", S_IRWXU), 0);
    write_file("my folder/a b.sq", "goal p\n");
    write_file("my folder/old one.tex", "");
    write_file("notes.html", "");
    Terminal terminal = start(store);
    exchange(&terminal, "[]p\r", "negated");
    exchange(&terminal, file_completions[index][0], file_completions[index][1]);
    leave(&terminal);
}

static size_t count_rows(const char *text) {
    size_t count = 0;
    for (; *text; text++) {
        count += *text == '\n';
    }
    return count;
}

static Terminal start_small(Store *store, const char *option) {
    Terminal terminal = terminal_open(store, ARGUMENTS("sqema", "--color=never", option));
    terminal_await(&terminal, PROMPT);
    terminal_resize(&terminal, 60, 18);
    return terminal;
}

TEST(a_tall_reply_comes_a_screenful_at_a_time) {
    Terminal terminal = start_small(store, NULL);
    terminal_type(&terminal, "help\r");
    terminal_await(&terminal, "Starting");
    ck_assert_uint_eq(count_rows(terminal_await(&terminal, MORE)), 17);
    terminal_type(&terminal, " ");
    ck_assert_uint_eq(count_rows(terminal_await(&terminal, MORE)), 17);
    terminal_type(&terminal, "q");
    ck_assert_uint_eq(count_rows(terminal_await(&terminal, PROMPT)), 0);
    exchange(&terminal, "[]p\r", "negated");
    leave(&terminal);
}

TEST(a_tall_step_of_a_demo_is_paged_by_the_rows_that_it_takes) {
    Text script = text_new(&store->arena);
    text_add(&script, "[]p\n% ");
    text_repeat(&script, "□", (size_t)60 * 20);
    text_add(&script, "END\nauto\n");
    write_file("d.sq", text_string(&script));
    Terminal terminal = start_small(store, NULL);
    press(&terminal, "demo d.sq\r", "negated");
    terminal_type(&terminal, " ");
    const char *page = terminal_await(&terminal, MORE);
    const char *row = strstr(page, "| ");
    ck_assert_uint_eq(utf8_count(row, strcspn(row, "\r")), (size_t)60 * 16);
    press(&terminal, " ", "END");
    exchange(&terminal, "q", "paused");
    leave(&terminal);
}

static const struct {
    const char *option, *keys, *end;
} unpaged[] = {{"--json", "help\r", "\"result\":null}"},
               {NULL, "\033[200~help\n[]p\033[201~\r", "negated  "},
               {NULL, "help\r[]p\r", "negated  "}};

TEST_EACH(json_and_the_middle_of_a_paste_are_not_paged, unpaged) {
    Terminal terminal = start_small(store, unpaged[index].option);
    terminal_type(&terminal, unpaged[index].keys);
    const char *shown = terminal_await(&terminal, unpaged[index].end);
    ASSERT_HAS(shown, "The shell");
    ck_assert_ptr_null(strstr(shown, MORE));
    terminal_await(&terminal, PROMPT);
    leave(&terminal);
}
