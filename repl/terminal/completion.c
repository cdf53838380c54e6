#include "repl/terminal/completion.h"

#include "base/utf8.h"
#include "repl/session/complete.h"
#include "repl/session/file_names.h"

#include <readline/readline.h>
#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

/* Readline's callbacks cannot be given data. */
static struct {
    Session *session;
    int end; /* of the part of the line that was looked at */
    Completions found;
    int file_start; /* in the line, after any quote; 0 if no file fits */
    char quote;
    size_t next_word, files_offered;
} completing;

static char word_breaks[] = " \t";

static void find_completions(void *data) {
    Session *session = data;
    const char *before =
        arena_string(&session->store.arena, rl_line_buffer, (size_t)completing.end);
    completing.found = completions_for(&session->store, &session->shell, before);
    completing.file_start = completing.found.file ? (int)(completing.found.file - before) : 0;
}

/* What is found lasts until the store is rewound. */
static void look_at_line(int cursor) {
    completing.end = cursor;
    while (completing.end > 0 && !is_blank(rl_line_buffer[completing.end - 1])) {
        completing.end--;
    }
    completing.found = (Completions){0};
    completing.file_start = 0;
    completing.quote = '\0';
    completing.session->store.budget.seconds = 1;
    budget_run(&completing.session->store.budget, find_completions, completing.session);
    const char first = rl_line_buffer[completing.file_start];
    if (completing.file_start && completing.file_start < cursor &&
        (first == '"' || first == '\'')) {
        completing.quote = first;
        completing.file_start++;
    }
}

/* Readline looks back for the start of the word only if this leaves the point where it is. */
static char *find_word_start(void) {
    static char quotes[] = "\"'";
    Store *store = &completing.session->store;
    const StoreMark mark = store_mark(store);
    look_at_line(rl_point);
    store_rewind(store, mark);
    if (completing.file_start) {
        rl_point = completing.file_start - 1;
    }
    return completing.quote ? quotes : word_breaks;
}

/* "./" keeps the first word of the name from being read as a format. Takes over the name. */
static char *unmistakable(char *name) {
    if (completing.quote || !completing.found.format_fits || !starts_with_bare_word(name)) {
        return name;
    }
    const size_t size = strlen(name) + sizeof "./";
    char *path = malloc(size);
    if (!path) {
        return name;
    }
    (void)snprintf(path, size, "./%s", name);
    free(name);
    return path;
}

static char *next_completion(const char *typed, int state) {
    const Strings words = completing.found.words;
    if (!state) {
        completing.next_word = completing.files_offered = 0;
    }
    while (!completing.quote && completing.next_word < words.count) {
        const char *word = words.items[completing.next_word++];
        if (strncasecmp(word, typed, strlen(typed)) == 0) {
            return strdup(word);
        }
    }
    return completing.file_start
               ? rl_filename_completion_function(typed, completing.files_offered++ > 0)
               : NULL;
}

static char **complete(const char *typed, int start, int end) {
    (void)start;
    Store *store = &completing.session->store;
    const StoreMark mark = store_mark(store);
    look_at_line(end);
    char **matches = rl_completion_matches(typed, next_completion);
    store_rewind(store, mark);
    if (matches) {
        matches[0] = unmistakable(matches[0]);
    }
    rl_attempted_completion_over = 1;
    if (completing.quote) {
        rl_completion_append_character = (unsigned char)completing.quote;
    }
    return matches;
}

void completion_open(Session *session) {
    completing.session = session;
    rl_attempted_completion_function = complete;
    rl_completion_word_break_hook = find_word_start;
    rl_completer_word_break_characters = word_breaks;
}
