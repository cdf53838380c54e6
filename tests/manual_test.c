/* The manual and the examples cannot go stale: every transcript and script in them is run. */
#include "base/vector.h"
#include "repl/commands/table.h"
#include "tests/support/program.h"

#define OPENING "```console\n"

/* Words are separated by blanks, or stand in single quotes. */
static const char *const *words_of(Store *store, const char *line) {
    Strings words = {0};
    while (*line != '\n') {
        const bool quoted = *line == '\'';
        const size_t length = strcspn(line + quoted, quoted ? "'" : " \n");
        const char *word = arena_string(&store->arena, line + quoted, length);
        VEC_PUSH(&store->arena, words, word);
        line += length + (quoted ? 2 : 0);
        line += *line == ' ';
    }
    VEC_PUSH(&store->arena, words, NULL);
    return words.items;
}

/* Times differ from run to run. */
static const char *without_times(Store *store, const char *text) {
    Text out = text_new(&store->arena);
    for (const char *field; (field = strstr(text, "\"ms\":"));
         text = field + strspn(field, "\"ms:.0123456789")) {
        text_append(&out, text, (size_t)(field - text));
    }
    text_add(&out, text);
    return text_string(&out);
}

/* A transcript is one call "$ sqema …", or a session in the shell at a width of 90. */
static const char *replayed(Store *store, const char *transcript) {
    if (starts_with(transcript, "$ ")) {
        const Ran ran = run_program(
            store, (Invocation){.arguments = words_of(store, transcript + 2), .merged = true});
        return format_string(&store->arena, "%.*s%s", (int)strcspn(transcript, "\n") + 1,
                             transcript, ran.output);
    }
    Text typed = text_new(&store->arena);
    for (const char *line = transcript; *line; line += strcspn(line, "\n") + 1) {
        if (starts_with(line, "sqema> ") || starts_with(line, "sqema [")) {
            const char *command = strstr(line, "> ") + 2;
            text_append(&typed, command, strcspn(command, "\n") + 1);
        }
    }
    return run_program(store, (Invocation){ARGUMENTS("sqema", "--echo", "--width=90"),
                                           text_string(&typed), .merged = true})
        .output;
}

TEST(every_transcript_is_what_the_program_prints) {
    const Strings pages = files_matching(store, "{README.md,doc/*.md}");
    size_t count = 0;
    for (size_t n = 0; n < pages.count; n++) {
        for (const char *at = read_file(store, pages.items[n]); (at = strstr(at, OPENING));
             count++) {
            at += strlen(OPENING);
            const char *transcript =
                arena_string(&store->arena, at, (size_t)(strstr(at, "```") - at));
            const char *actual = replayed(store, transcript);
            ck_assert_msg(strcmp(without_times(store, actual), without_times(store, transcript)) ==
                              0,
                          "%s should read:\n%.3000s", pages.items[n], actual);
        }
    }
    ck_assert_uint_gt(count, 15);
}

TEST(the_manual_lists_every_command_as_the_table_does) {
    const char *manual = read_file(store, source_path(store, "doc/commands.md"));
    size_t count = 0;
    const Command *all = commands(&count);
    for (size_t n = 0; n < count; n++) {
        Text row = text_new(&store->arena);
        for (const char *at = command_usage(&store->arena, &all[n]); *at; at++) {
            text_format(&row, "%s%c", *at == '|' ? "\\" : "", *at);
        }
        ASSERT_HAS(manual, format_string(&store->arena, "| `%s` | %s |", text_string(&row),
                                         all[n].summary));
    }
}
