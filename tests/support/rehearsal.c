#include "tests/support/rehearsal.h"

#include "base/utf8.h"
#include "repl/session/turn.h"
#include "semantics/survey.h"

#include <errno.h>
#include <stdlib.h>

typedef struct {
    const char *path, *text;
} File;

/* A host's functions take no data. */
static Text heard;
static VEC(File) files;

static void hear(Stream stream, const char *text) {
    (void)stream;
    text_add(&heard, text);
}

static void ignore_progress(const char *text) {
    (void)text;
}

static Screen no_screen(Stream stream) {
    (void)stream;
    return (Screen){0};
}

static const char *text_of_file(const char *path) {
    for (size_t n = files.count; n-- > 0;) {
        if (strcmp(files.items[n].path, path) == 0) {
            return files.items[n].text;
        }
    }
    return NULL;
}

static int read_lines(Arena *arena, const char *path, Strings *lines) {
    const char *text = text_of_file(path);
    for (const char *at = text; at && *at; at += *at == '\n') {
        const char *line = arena_string(arena, at, strcspn(at, "\n"));
        VEC_PUSH(arena, *lines, line);
        at += strlen(line);
    }
    return text ? 0 : ENOENT;
}

static int replace_file(Arena *arena, const char *path, const char *bytes, size_t length) {
    (void)arena;
    const File file = {arena_string(heard.arena, path, strlen(path)),
                       arena_string(heard.arena, bytes, length)};
    VEC_PUSH(heard.arena, files, file);
    return 0;
}

static int create_file(Arena *arena, const char *path, const char *bytes, size_t length) {
    return text_of_file(path) ? EEXIST : replace_file(arena, path, bytes, length);
}

static ProcessOutcome run_nothing(const char *const *arguments, const char *input, double seconds,
                                  Text *output) {
    (void)arguments;
    (void)input;
    (void)seconds;
    (void)output;
    return PROCESS_MISSING;
}

bool rehearsal_open(Rehearsal *rehearsal, Settings settings) {
    static const char *const folders[] = {"examples", NULL};
    *rehearsal = (Rehearsal){.host = {.write = hear,
                                      .progress = ignore_progress,
                                      .screen = no_screen,
                                      .read_lines = read_lines,
                                      .replace_file = replace_file,
                                      .create_file = create_file,
                                      .run = run_nothing,
                                      .examples_folders = folders},
                             .timeout = settings.timeout};
    memset(&files, 0, sizeof files);
    store_init(&rehearsal->notes);
    return session_open(&rehearsal->session, &rehearsal->host, settings);
}

void rehearsal_close(Rehearsal *rehearsal) {
    session_close(&rehearsal->session);
    store_free(&rehearsal->notes);
}

/* Each of these gives what follows a piece of JSON, or NULL if it is ill-formed. */
static const char *after_value(const char *at);

static const char *after_string(const char *at) {
    if (*at != '"') {
        return NULL;
    }
    for (at++; *at != '"'; at++) {
        if ((unsigned char)*at < ' ') {
            return NULL;
        }
        if (*at != '\\') {
            continue;
        }
        at++;
        if (*at == 'u' ? strspn(at + 1, "0123456789abcdefABCDEF") < 4 : !strspn(at, "\"\\/bfnrt")) {
            return NULL;
        }
    }
    return at + 1;
}

static const char *after_member(const char *at) {
    at = after_string(at);
    return at && *at == ':' ? after_value(at + 1) : NULL;
}

static const char *after_list(const char *at, const char *(*after_item)(const char *), char close) {
    if (at[1] == close) {
        return at + 2;
    }
    do {
        at = after_item(at + 1);
    } while (at && *at == ',');
    return at && *at == close ? at + 1 : NULL;
}

static const char *after_value(const char *at) {
    static const char *const words[] = {"true", "false", "null"};
    for (size_t n = 0; n < COUNT_OF(words); n++) {
        if (starts_with(at, words[n])) {
            return at + strlen(words[n]);
        }
    }
    if (is_digit(at[*at == '-'])) {
        char *end = NULL;
        (void)strtod(at, &end);
        return end;
    }
    switch (*at) {
    case '{': return after_list(at, after_member, '}');
    case '[': return after_list(at, after_value, ']');
    default: return after_string(at);
    }
}

bool is_json_line(const char *text) {
    const char *end = *text == '{' ? after_value(text) : NULL;
    return end && strcmp(end, "\n") == 0 && utf8_valid(text, strlen(text));
}

/* From "goal" to the end of "result". */
static const char *state_in(Arena *arena, const char *reply) {
    const char *start = NULL;
    for (const char *at = reply; *at != '}'; at = after_member(at + 1)) {
        start = starts_with(at + 1, "\"goal\":") ? at : start;
        if (start && starts_with(at + 1, "\"result\":")) {
            return arena_string(arena, start, (size_t)(after_member(at + 1) - start));
        }
    }
    return NULL;
}

typedef struct {
    Rehearsal *rehearsal;
    const char *line, *fault;
} Turn;

static void test_answer(void *data) {
    enum { WORLDS = 2 };
    Turn *turn = data;
    Session *session = &turn->rehearsal->session;
    const Answer *answer = session->shell.history.top->answer;
    const Goal *goal = derivation_goal(answer->derivation);
    const Question question = {.formula = goal->formula,
                               .local = answer->condition.local,
                               .global = answer->condition.global,
                               .signature = goal->frame_signature,
                               .most_worlds = goal->frame_signature.count > 1 ? WORLDS : WORLDS + 1,
                               .within = class_sentence(goal->frames),
                               .traits = class_traits(goal->frames),
                               .axiom = class_unexpressed(goal->frames)};
    if (survey_frames(&session->store, question).frame) {
        turn->fault = "the answer is wrong on a small frame";
    }
}

static bool is_unchanged(const Shell *before, const Shell *after) {
    return before->history.top == after->history.top &&
           before->history.undone == after->history.undone && before->picture == after->picture &&
           before->frame == after->frame && before->tutorial.stage == after->tutorial.stage;
}

static const char *fault_in_json(Rehearsal *rehearsal) {
    if (!is_json_line(rehearsal->reply)) {
        return "the reply is not one line of JSON";
    }
    const char *before = rehearsal->state;
    const bool unprintable = strstr(rehearsal->reply, "limit was reached");
    rehearsal->state = unprintable ? NULL : state_in(&rehearsal->notes.arena, rehearsal->reply);
    if (!rehearsal->accepted && before && rehearsal->state &&
        strcmp(before, rehearsal->state) != 0) {
        return "a refusal changed the state that is reported";
    }
    return NULL;
}

static void take_turn(void *data) {
    Turn *turn = data;
    Rehearsal *rehearsal = turn->rehearsal;
    Session *session = &rehearsal->session;
    session->shell.settings.timeout = rehearsal->timeout;
    const Shell before = session->shell;
    heard = text_new(&rehearsal->notes.arena);
    rehearsal->accepted = session_run(session, NULL, (InputLine){.text = turn->line});
    rehearsal->reply = text_string(&heard);
    if (strstr(rehearsal->reply, "fault in sqema") && !strstr(turn->line, "fault")) {
        turn->fault = "it reports a fault";
    } else if (!rehearsal->accepted && !is_unchanged(&before, &session->shell)) {
        turn->fault = "a refusal changed the session";
    } else if (!rehearsal->accepted && !heard.length) {
        turn->fault = "a refusal gave no reason";
    } else if (before.settings.json && heard.length) {
        turn->fault = fault_in_json(rehearsal);
    }
    const HistoryEntry *top = session->shell.history.top;
    if (!turn->fault && top != before.history.top && top && top->answer &&
        top->answer->condition.global &&
        budget_run(&session->store.budget, test_answer, turn) == LIMIT_FAULT) {
        turn->fault = limit_message(LIMIT_FAULT);
    }
}

const char *rehearse(Rehearsal *rehearsal, const char *line) {
    Turn turn = {rehearsal, line, NULL};
    const Limit limit = budget_run(&rehearsal->notes.budget, take_turn, &turn);
    return limit == LIMIT_NONE ? turn.fault : limit_message(limit);
}
