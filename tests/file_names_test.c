/* Which part of a command is the name of a file. */
#include "tests/support/program.h"

#include <unistd.h>

/* A command, and the file that it writes. */
static const char *const names[][2] = {
    {"save 50%.sq", "50%.sq"},
    {"SAV 50% % comment", "50%"},
    {"save x.sq % comment", "x.sq"},
    {"save x.sq %comment", "x.sq"},
    {"save C# notes.sq # comment", "C# notes.sq"},
    {"save \"a % b\"% comment", "a % b"},
    {"save 'a % b' % comment", "a % b"},
    {"export tptp 5%.p % comment", "5%.p"},
    {"export 5%.tex", "5%.tex"},
    {"export latex my notes.tex", "my notes.tex"},
    {"export \"my notes.tex\"", "my notes.tex"},
    {"export ./my notes.tex", "my notes.tex"},
};

TEST_EACH(a_file_gets_the_name_that_was_typed, names) {
    write_file("s.sq", format_string(&store->arena, "[]p->p%%comment\n%s\n", names[index][0]));
    ck_assert_int_eq(SQEMA(store, NULL, "s.sq").status, 0);
    ck_assert_int_eq(unlink(names[index][1]), 0);
    ck_assert_int_eq(SQEMA(store, "demo s.sq\n", "--ascii").status, 0);
    ck_assert_int_eq(unlink(names[index][1]), 0);
}

TEST(a_comment_may_be_glued_to_anything_but_a_file_name) {
    const Ran ran = SQEMA(store, "sa -> p%c\nsave 5%.sq\nload 5%.sq\nexport tptp%c\n", "--ascii");
    ck_assert_str_eq(ran.errors, "");
    ASSERT_HAS(ran.output, "fof(");
    ck_assert_str_eq(read_file(store, "5%.sq"), "# sqema session 1\ngoal sa -> p\n");
}

/* The arguments, and the advice. */
static const char *const unknown_formats[][2] = {
    {"pdf x.pdf", "For a picture, try: export dot x.pdf"},
    {"svg", "For a picture, try: export dot picture.svg"},
    {"latx x.tex", "one of: latex html coq tptp smtlib dot. A file name with a blank needs quotes"},
};

TEST_EACH(an_unknown_format_is_not_taken_for_part_of_a_name, unknown_formats) {
    const char *arguments = unknown_formats[index][0];
    const Ran ran =
        SQEMA(store, format_string(&store->arena, "[]p\nexport %s\n", arguments), "--ascii");
    ck_assert_int_eq(ran.status, 2);
    ASSERT_HAS(ran.errors, unknown_formats[index][1]);
    ck_assert_int_ne(access(arguments, F_OK), 0);
}
