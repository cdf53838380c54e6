/* The shell's commands, history, files and completion, without a terminal. */
#include "repl/session/complete.h"
#include "tests/support/generate.h"
#include "tests/support/logic.h"
#include "tests/support/program.h"

#include <sys/resource.h>

/* Commands, and the current branch after them. */
static const char *const states[][2] = {
    {"[]p -> p; and; box; undo 2", "i -> []p & ~p"},
    {"[]p -> p; and; box; undo 2; redo", "i -> []p; i -> ~p"},
    {"[]p -> p; and; auto; show; hint; check; undo", "i -> []p; i -> ~p"},
    {"[]p -> p; and; p -> q; undo", "i -> []p; i -> ~p"},
    {"[]p -> p; and; restart; undo", "i -> []p; i -> ~p"},
    {"[]p -> p; step; step", "<^>i -> p; i -> ~p"},
    {"[]p <-> p; eliminate p", "i -> p & <>~p"},
    {"GOAL []p -> p; AND 1; □ 1; Ack p", "i -> [^]~i"},
    {"□ p → p; ∧; bo 1  % a comment", "<^>i -> p; i -> ~p"},
    {"box p implies p", "i -> []p & ~p"},
    {"q -> []q", "i -> q & <>~q"},
    {"set syntax sofia; #p -> p; rewrite 1 i -> ~p & []p", "i -> ~p & []p"},
};

TEST_EACH(commands_lead_to_this_state, states) {
    const Call *call = commands_run(store, states[index][0]);
    ck_assert_pstr_eq(call->complaint.problem.message, NULL);
    ck_assert_str_eq(system_text(store, call_derivation(call)), states[index][1]);
}

static const char *const complaints[][2] = {
    {"and 1", "no goal yet"},
    {"undo", "nothing to undo"},
    {"[]p -> p; and; undo; switch p; redo", "nothing to redo"},
    {"[]p -> p; undo 2", "Only 1 command can be undone"},
    {"[]p -> p; and 1 1", "Expected the end of the command. Usage: and [N]"},
    {"[]p -> p; and 0", "a number from 1 up"},
    {"[]p -> p; and 99999999999999999999", "a number from 1 up"},
    {"[]p -> q; switch", "Expected a variable"},
    {"[]p -> p; auto; step", "finished"},
    {"example McKinsey; step", "every remaining variable is blocked"},
    {"example McKinsey; eliminate p",
     "positive occurrence in <>p, in equation 1, is blocked (diamond)"},
    {"set core on; example Loeb; eliminate p", "(cycle)"},
    {"hnit", "Did you mean 'hint'?"},
    {"gaol []p -> p", "Did you mean 'goal'?"},
    {"example nonesuch", "no example of that name"},
    {"set timeout -1", "above 0"},
    {"[]p; export word", "Expected a format"},
    {"[]p; export latex a.pdf", "Only the format dot"},
    {"[]p; save no/such/folder", "No such file or directory. Nothing was saved."},
    {"[]p; save /dev/full", "No space left"},
    {"load .", "Is a directory"},
};

TEST_EACH(a_failed_command_says_why, complaints) {
    ASSERT_HAS(commands_run(store, complaints[index][0])->complaint.problem.message,
               complaints[index][1]);
}

TEST(a_saved_derivation_loads_as_it_was) {
    Generator generator = {&store->arena, 29, LANGUAGE_TENSE, 2};
    for (size_t n = 0; n < 60; n++) {
        const char *goal =
            n % 2 ? random_formula(&generator, 12) : random_member(&generator, FAMILY_REGULAR);
        const Derivation *saved = call_derivation(
            commands_run(store, format_string(&store->arena, "goal %s; auto; save \"a b\"", goal)));
        const Call *call = commands_run(store, "load a b");
        ck_assert_pstr_eq(call->complaint.problem.message, NULL);
        ck_assert_str_eq(system_text(store, call_derivation(call)), system_text(store, saved));
        ck_assert_uint_eq(derivation_length(call_derivation(call)), derivation_length(saved));
        ck_assert_uint_eq(history_undoable(call->shell.history), 1);
    }
}

static const char *const samples[] = {"tests/data/session-1.sq", "tests/data/session-2.sq",
                                      "tests/data/session-3.sq"};

/* They must load in every later release. */
TEST_EACH(each_format_loads_and_saves_unchanged, samples) {
    const char *sample = source_path(store, samples[index]);
    const Call *call =
        commands_run(store, format_string(&store->arena, "load %s; save again.sq", sample));
    ck_assert_str_eq(read_file(store, "again.sq"), read_file(store, sample));
    assert_answer_right(store, call->shell.history.top->answer);
}

TEST(the_samples_use_every_rule) {
    const char *all =
        format_string(&store->arena, "%s%s", read_file(store, source_path(store, samples[0])),
                      read_file(store, source_path(store, samples[1])));
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        ASSERT_HAS(all, format_string(&store->arena, "\n%s", rule_name(rule)));
    }
}

static const char *const bad_files[][2] = {
    {"# sqema session 1\ngoal <>p -> p\nand 1\nbox 1\n", "f.sq:4:1: The box rule needs a box"},
    {"goal p ->\n", "f.sq:1:10: Expected a formula"},
    {"# sqema session 4\ngoal p\n", "needs a later one"},
    {"goal p\nsave other\n", "may not use 'save'"},
    {"% nothing\n", "has no goal"},
};

TEST_EACH(a_failed_load_changes_nothing, bad_files) {
    write_file("f.sq", bad_files[index][0]);
    const Call *call = commands_run(store, "[]p -> p; and; load f.sq");
    ASSERT_HAS(call->complaint.problem.message, bad_files[index][1]);
    ck_assert_str_eq(system_text(store, call_derivation(call)), "i -> []p; i -> ~p");
}

TEST(a_failed_save_leaves_the_old_file) {
    enum { SMALL_FILE = 400 };
    write_file("kept.sq", "goal p\n");
    Call *call =
        commands_run(store, format_string(&store->arena, "goal %s",
                                          scaled_formula(&store->arena, GROWTH_DEEP, SMALL_FILE)));
    struct rlimit before;
    getrlimit(RLIMIT_FSIZE, &before);
    (void)signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){SMALL_FILE, before.rlim_max});
    const bool saved = call_try(call, "save kept.sq");
    setrlimit(RLIMIT_FSIZE, &before);
    ck_assert(!saved);
    ck_assert_str_eq(read_file(store, "kept.sq"), "goal p\n");
}

/* Commands, the line so far, and what is offered. */
static const char *const completions[][3] = {
    {"[]p & <>q & []r -> p; and", "box ", "1 3"},
    {"[]p & <>q & []r -> p; and", "◇ ", "2"},
    {"[]p & <>q & []r -> p; and", "triv ", "q r"},
    {"[]p & <>q & []r -> p; and", "ack ", ""},
    {"~[](p | q | r); box", "or 1 ", "1 2 3"},
    {"[]p <-> p", "branch ", "1 2"},
    {"[]p -> q", "eliminate ", "p q"},
    {"[]p", "set color ", "auto always never"},
    {"[]p", "export ", "latex html coq tptp smtlib dot"},
    {"[]p", "export dot ", "(files)"},
    {"[]p", "load ", "(files)"},
};

TEST_EACH(completion_offers_what_fits_here, completions) {
    const Call *call = commands_run(store, completions[index][0]);
    const Completions found = completions_for(store, &call->shell, completions[index][1]);
    Text offered = text_new(&store->arena);
    text_add(&offered, found.file && !found.words.count ? "(files)" : "");
    for (size_t n = 0; n < found.words.count; n++) {
        text_format(&offered, "%s%s", n ? " " : "", found.words.items[n]);
    }
    ck_assert_str_eq(text_string(&offered), completions[index][2]);
}
