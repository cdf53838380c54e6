/* The program from outside: options, exit codes, JSON, encodings and limits. */
#include "repl/system/input.h"
#include "repl/system/output.h"
#include "tests/support/generate.h"
#include "tests/support/program.h"

#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

static const struct {
    const char *arguments[4], *input;
    int status;
    const char *output, *errors;
} invocations[] = {
    {{"-e", "[]p -> p"}, NULL, 0, "local    Rxx\n", ""},
    {{"--ascii", "-e", "[]p -> p"}, NULL, 0, "local    R(x,x)\n", ""},
    {{"-e", "k -> []p"}, NULL, 0, "k is a nominal", ""},
    {{"--steps", "-e", "[]p -> p"}, NULL, 0, "> box 1\n* 1 ‖ ◇⁻¹i → p\n", ""},
    {{"--color=always", "-e", "[]<>p -> <>[]p"}, NULL, 1, "□\033[0m\033[1;4;31m◇p\033[0m", ""},
    {{"--core", "-e", "[]([]p -> p) -> []p"}, NULL, 1, "cycle", ""},
    {{"--syntax=sofia", "-e", "c -> #~c"}, NULL, 0, "The nominal c is written i1", ""},
    {{"-e", "□p ∧ ∧"}, NULL, 2, "", "  □p ∧ ∧\n       ^\nExpected a formula"},
    {{"--batch", "-"},
     "T: []p -> p\n□□ &\nM : []<>p -> <>[]p\n",
     2,
     "M:\ngoal",
     "stdin:2:4: Expected a formula"},
    {{"--batch", "-"}, "[]<>p -> <>[]p\n[]p\n", 1, "empty", ""},
    {{"--batch", "missing"}, NULL, 2, "", "cannot read missing"},
    {{"--ascii"}, "box 1\n[]p -> p\nauto\n", 2, "reflexive", "stdin:1:1: There is no goal"},
    {{"--ascii"}, "example McKinsey\nauto\nexample T\nauto\n", 1, "reflexive", ""},
    {{"--ascii"}, "example Loeb\nauto core\nauto\nquit\nnonsense\n", 0, "transitive", ""},
    {{"--timeout=soon"}, NULL, 2, "", "number of seconds"},
    {{"--format=latex"}, NULL, 2, "", "goes with -e"},
    {{"-e", "p", "q"}, NULL, 2, "", "needs quotes"},
    {{"--help"}, NULL, 0, "Usage: sqema", ""},
    {{"--syntax=sofia", "--ascii", "-e", "@\\nu"}, NULL, 0, "<>p_nu", ""},
    {{"--assume=(TL", "-e", "p"}, NULL, 2, "", "(TL"},
    {{"--version"}, NULL, 0, "sqema 1.", ""},
    {{"--json", "--batch", "-"},
     "\"a\\b\té\": [] p->p\n",
     0,
     "{\"formula\":\"[]p -> "
     "p\",\"label\":\"\\\"a\\\\b\\u0009\\u00e9\\\"\",\"status\":\"first-order\",\"local\":\"R(x,x)"
     "\","
     "\"global\":\"forall x (R(x,x))\",\"steps\":[\"and 1\",\"box 1\",\"ackermann "
     "p\"],\"rules\":\"core\","
     "\"canonical\":true,\"names\":[\"reflexive\"],\"class\":\"sahlqvist\",\"elementary\":true,"
     "\"obstacles\":[],\"ms\":",
     ""},
    {{"--json", "-e", "[]<>p -> <>[]p"},
     NULL,
     1,
     "\"elementary\":false,\"obstacles\":[{\"variable\":\"p\",\"polarity\":\"positive\",\"kind\":"
     "\"diamond\",\"subformula\":\"<>p\"",
     ""},
    {{"--json", "-e", "p &"}, NULL, 2, "\"status\":\"error\",\"error\":\"Expected a formula", ""},
    {{"--json"},
     "[]p <-> p\n\n% nothing\nhint\n",
     0,
     "\"goal\":\"[]p <-> p\",\"here\":\"i\",\"branches\":[[\"i -> []p & ~p\"],[\"i -> p & "
     "<>~p\"]],\"branch\":1,"
     "\"result\":null,\"move\":\"and 1\"}\n",
     ""},
    {{"--json"}, "undo\n", 2, "{\"ok\":false,\"error\":\"There is nothing to undo.\"", ""},
    {{"--json"}, "goal p\nmoves\n", 0, "\"moves\":[\"switch p\",\"trivial p\"", ""},
    {{"--json"}, "example T\ncompare R(x,x)\n", 0, "\"verdict\":\"equivalent\"", ""},
    {{"--json"},
     "example McKinsey\nauto\n",
     1,
     "\"result\":{\"formula\":\"[]<>p -> <>[]p\",\"label\":null,\"status\":\"stuck\"",
     ""},
};

TEST_EACH(an_invocation_ends_so, invocations) {
    const char *const *given = invocations[index].arguments;
    const Ran ran = SQEMA(store, invocations[index].input, given[0], given[1], given[2], given[3]);
    ck_assert_int_eq(ran.status, invocations[index].status);
    const char *const pairs[][2] = {{ran.output, invocations[index].output},
                                    {ran.errors, invocations[index].errors}};
    for (size_t n = 0; n < COUNT_OF(pairs); n++) {
        ASSERT_HAS(pairs[n][0], pairs[n][1]);
        ck_assert_msg(*pairs[n][1] || !*pairs[n][0], "unexpected: %.1500s", pairs[n][0]);
    }
}

TEST(a_script_stops_at_its_first_error_unless_the_shell_follows) {
    write_file("s.sq", "#!/usr/bin/env sqema\ngoal □p → p\n  dia 1 2\nauto\n");
    const Ran ran = SQEMA(store, NULL, "s.sq");
    ck_assert_int_eq(ran.status, 2);
    ASSERT_HAS(ran.errors, "s.sq:3:9: Expected the end");
    ck_assert_ptr_null(strstr(ran.output, "reflexive"));
    ASSERT_HAS(SQEMA(store, "auto\n", "-i", "s.sq").output, "reflexive");
}

TEST(output_is_ascii_outside_a_utf8_locale) {
    setenv("LC_ALL", "C", 1);
    ASSERT_HAS(SQEMA(store, NULL, "-e", "□p → p").output, "goal     []p -> p\n");
}

#define BYTES(text) \
    { text, sizeof(text) - 1 }

static const struct {
    const char *bytes;
    size_t length;
} encodings[] = {
    BYTES("% é\n¬p\nAUTO\n"),
    BYTES("#\u00a0é\n\u2003\ngoal\u00a0¬p\nauto\u00a0core\n"),
    BYTES("\xEF\xBB\xBF¬p\r\nauto\r\n"),
    BYTES("% \xE9\r\xACp\rauto"),
    BYTES("\xFF\xFE\xAC\0p\0\r\0\n\0a\0u\0t\0o\0"),
    BYTES("\xFE\xFF\0\xAC\xD8\x35\xDC\x5D\0\n\0a\0u\0t\0o"),
    BYTES("\xAC\0p\0\n\0a\0u\0t\0o\0\n\0"),
};

TEST_EACH(a_file_reads_the_same_however_it_was_saved, encodings) {
    const Ran ran = run_program(store, (Invocation){ARGUMENTS("sqema"), encodings[index].bytes,
                                                    encodings[index].length, true, 0});
    ck_assert_str_eq(ran.output, SQEMA(store, "~p\nauto\n", "--color=never").output);
    ck_assert_int_eq(ran.status, 0);
}

static const struct {
    const char *before, *middle, *after;
    size_t times;
    const char *limit;
} excesses[] = {
    {"(", "p", ")", 5001, "nesting limit"},
    {"[]", "p", "", 5001, "nesting limit"},
    {"p -> ", "p", "", 100000, "nesting limit"},
    {"~", "p", "", 900000, "nesting limit"},
    {"G", "p", "", 900000, "nesting limit"},
    {"", "[]^9999999999999999999999 p", "", 0, "nesting limit"},
    {"p", "", "", MAX_LINE_BYTES + 1, "line limit"},
    {"[](<>true <-> ", "<>true", ")", 40, "size limit"},

};

TEST_EACH(an_excess_names_its_limit_and_the_next_line_works, excesses) {
    Text list = text_new(&store->arena);
    text_repeat(&list, excesses[index].before, excesses[index].times);
    text_add(&list, excesses[index].middle);
    text_repeat(&list, excesses[index].after, excesses[index].times);
    text_add(&list, "\n[]p -> p\n");
    const Ran ran = SQEMA(store, text_string(&list), "--core", "--timeout=200", "--batch", "-");
    ck_assert_int_eq(ran.status, 1);
    ASSERT_HAS(ran.errors, excesses[index].limit);
    ASSERT_HAS(ran.output, "reflexive");
}

TEST(too_many_branches_are_a_limit) {
    const Ran ran = SQEMA(store, scaled_formula(&store->arena, GROWTH_MANY, MAX_BRANCHES + 1),
                          "--core", "--timeout=200", "--batch", "-");
    ck_assert_int_eq(ran.status, 1);
    ASSERT_HAS(ran.errors, "branch limit");
}

TEST(nesting_just_inside_the_limit_is_answered) {
    Text goal = text_new(&store->arena);
    text_repeat(&goal, "<>", MAX_NESTING - 10);
    text_add(&goal, "p -> p\n");
    ASSERT_HAS(SQEMA(store, text_string(&goal), "--timeout=200", "--batch", "-").output,
               "∀y (R⁴⁹⁹⁰xy → x = y)");
}

TEST(a_time_out_leaves_the_state_intact) {
    const char *script = format_string(&store->arena, "goal %s\nand\nset timeout 0.000001\nauto\n",
                                       scaled_formula(&store->arena, GROWTH_WIDE, 300));
    const Ran ran = SQEMA(store, script, "--json");
    const char *last = strstr(ran.output, "{\"ok\":false");
    ck_assert_int_eq(ran.status, 1);
    ASSERT_HAS(last, "time-out");
    ASSERT_HAS(last, "[[\"i -> <>[]p0\",\"i -> <>[]p1\",");
}

static const char *arrived(Store *store, int descriptor) {
    char bytes[64];
    const ssize_t count = read(descriptor, bytes, sizeof bytes);
    return arena_string(&store->arena, bytes, count > 0 ? (size_t)count : 0);
}

TEST(a_result_is_held_back_only_briefly_and_never_while_input_is_awaited) {
    int ends[2];
    ck_assert_int_eq(pipe2(ends, O_NONBLOCK), 0);
    ck_assert_int_eq(fflush(stdout), 0);
    const int saved = dup(STDOUT_FILENO);
    dup2(ends[1], STDOUT_FILENO);
    output_soon("one\n");
    const char *at_once = arrived(store, ends[0]);
    output_pulse(budget_clock() + 1);
    const char *later = arrived(store, ends[0]);
    output_soon("two\n");
    output_text("three\n");
    const char *in_order = arrived(store, ends[0]);
    output_soon("four\n");
    Input *input = input_open("/dev/null");
    input_next(input, &(InputLine){0});
    input_close(input);
    dup2(saved, STDOUT_FILENO);
    ck_assert_str_eq(at_once, "");
    ck_assert_str_eq(later, "one\n");
    ck_assert_str_eq(in_order, "two\nthree\n");
    ck_assert_str_eq(arrived(store, ends[0]), "four\n");
}

TEST(held_results_are_written_in_whole_lines_that_a_pipe_takes_at_once) {
    static const char line[] = "a line of 21 letters\n";
    enum { LENGTH = sizeof line - 1 };
    int ends[2];
    ck_assert_int_eq(socketpair(AF_UNIX, SOCK_DGRAM | SOCK_NONBLOCK, 0, ends), 0);
    ck_assert_int_eq(fflush(stdout), 0);
    static char as_for_a_pipe[PIPE_BUF]; /* even if the tests run in a terminal */
    ck_assert_int_eq(setvbuf(stdout, as_for_a_pipe, _IOFBF, PIPE_BUF), 0);
    const int saved = dup(STDOUT_FILENO);
    dup2(ends[1], STDOUT_FILENO);
    for (size_t n = 0; n <= PIPE_BUF / LENGTH; n++) {
        output_soon(line);
    }
    output_flush();
    dup2(saved, STDOUT_FILENO);
    char bytes[2 * PIPE_BUF];
    ck_assert_int_eq(read(ends[0], bytes, sizeof bytes), PIPE_BUF - PIPE_BUF % LENGTH);
    ck_assert_int_eq(read(ends[0], bytes, sizeof bytes), LENGTH);
}

TEST(an_error_in_a_list_stands_between_the_results_around_it) {
    const char *output =
        run_program(store, (Invocation){ARGUMENTS("sqema", "--batch", "-"),
                                        "[]p -> p\n[]p ->\n[]p -> <>p\n", .merged = true})
            .output;
    const char *error = strstr(output, "stdin:2");
    ck_assert_ptr_nonnull(error);
    ASSERT_HAS(arena_string(&store->arena, output, (size_t)(error - output)), "reflexive");
    ASSERT_HAS(error, "serial");
}

TEST(a_full_disk_is_reported_and_a_closed_pipe_ends_the_run_quietly) {
    Invocation invocation = {ARGUMENTS("sqema", "--batch", "-"), "[]p\n[]q\n",
                             .output = open("/dev/full", O_WRONLY)};
    Ran ran = run_program(store, invocation);
    ck_assert_int_eq(ran.status, 2);
    ck_assert_str_eq(ran.errors, "sqema: cannot write the output: No space left on device.\n");
    int ends[2];
    ck_assert_int_eq(pipe(ends), 0);
    close(ends[0]);
    invocation.output = ends[1];
    ran = run_program(store, invocation);
    ck_assert_int_eq(ran.status, 2);
    ck_assert_str_eq(ran.errors, "");
}
