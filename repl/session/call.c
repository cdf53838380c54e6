#include "repl/session/call.h"

#include "answer/examination.h"
#include "answer/shortest.h"
#include "base/utf8.h"
#include "explain/result.h"
#include "explain/translation.h"

#include <stdlib.h>

static bool fail(Call *call, const char *place, size_t length, bool pointed, const char *message) {
    call->complaint.line = call->line;
    call->complaint.problem = (Problem){message, (size_t)(place - call->line), length};
    call->complaint.pointed = pointed;
    return false;
}

bool call_fail_at(Call *call, const char *place, size_t length, const char *format, ...) {
    Text message = text_new(call->arena);
    TEXT_FORMAT_ARGUMENTS(&message, format);
    return fail(call, place, length, true, text_string(&message));
}

bool call_fail(Call *call, const char *format, ...) {
    Text message = text_new(call->arena);
    TEXT_FORMAT_ARGUMENTS(&message, format);
    return fail(call, skip_blanks(call->line), 0, false, text_string(&message));
}

bool call_fail_reading(Call *call, const char *text, Problem problem) {
    return fail(call, text + problem.offset, problem.length, true, problem.message);
}

bool call_has_argument(Call *call) {
    call->at = skip_blanks(call->at);
    return *call->at;
}

bool call_has_number(Call *call) {
    return call_has_argument(call) && is_digit(*call->at);
}

static size_t word_length(const char *at) {
    return strcspn(at, " \t");
}

const char *call_word(Call *call) {
    const char *start = skip_blanks(call->at);
    call->at = start + word_length(start);
    return arena_string(call->arena, start, word_length(start));
}

static bool misused(Call *call, const char *place, const char *expected) {
    return call_fail_at(call, place, word_length(place), "Expected %s. Usage: %s", expected,
                        call->usage);
}

bool call_number(Call *call, size_t *number) {
    enum { MOST_DIGITS = 9 };
    const char *start = skip_blanks(call->at);
    const char *word = call_word(call);
    const size_t digits = count_while(word, is_digit);
    *number = digits <= MOST_DIGITS && !word[digits] ? strtoul(word, NULL, 10) : 0;
    return *number > 0 || misused(call, start, "a number from 1 up");
}

bool call_variable(Call *call, const Symbol **variable) {
    const char *start = skip_blanks(call->at);
    const Formula *formula = formula_read(call->store, call_word(call), (ReadOptions){0}).formula;
    *variable = formula && formula->kind == F_ATOM ? formula->symbol : NULL;
    return *variable || misused(call, start, "a variable");
}

/* The rest of the line, with or without quotes; ~ is the home folder. */
bool call_path(Call *call, const char **path) {
    if (!call_has_argument(call)) {
        return misused(call, call->at, "a file name");
    }
    const size_t length = strlen(call->at);
    const size_t quoted =
        length > 2 && strchr("\"'", *call->at) && call->at[length - 1] == *call->at;
    const char *home = getenv("HOME");
    *path = arena_string(call->arena, call->at + quoted, length - 2 * quoted);
    if (home && starts_with(*path, "~/")) {
        *path = format_string(call->arena, "%s%s", home, *path + 1);
    }
    call->at += length;
    return true;
}

bool call_end(Call *call) {
    return !call_has_argument(call) || misused(call, call->at, "the end of the command");
}

static void advance(Call *call, const Derivation *derivation, const Answer *answer, Detail detail) {
    Shell *shell = &call->shell;
    const HistoryEntry *top = shell->history.top;
    answer = answer ? answer_examined(call->store, answer) : NULL;
    HistoryEntry entry = {.command = skip_blanks(call->line),
                          .frames = derivation_goal(derivation)->frames,
                          .derivation = derivation,
                          .answer = answer};
    if (answer) {
        if (entry.answer->status != STATUS_STUCK) {
            page_say(&call->page, "No variables are left.");
            show_translation(&call->page, derivation, detail);
        }
        show_answer(&call->page, entry.answer);
    }
    entry.seconds = budget_clock() - call->started;
    shell->ended_stuck |= top && top->answer && top->answer->status == STATUS_STUCK &&
                          derivation_goal(top->derivation) != derivation_goal(derivation);
    shell->picture = NULL;
    history_push(call->arena, &shell->history, entry);
}

void call_advance(Call *call, const Derivation *derivation) {
    const Answer *answer = derivation_is_finished(derivation)
                               ? answer_of(call->store, call->catalogue, derivation)
                               : NULL;
    advance(call, derivation, answer, DETAIL_USUAL);
}

void call_conclude(Call *call, const Answer *answer) {
    advance(call, answer->derivation, answer,
            call->shell.settings.steps ? DETAIL_USUAL : DETAIL_BRIEF);
}

const Answer *call_answer(Call *call) {
    const HistoryEntry *top = call->shell.history.top;
    return top->answer ? top->answer
                       : shortest_answer(call->store, call->catalogue, top->derivation,
                                         call->shell.settings.rules);
}

void call_refine_answer(Call *call, const Answer *answer) {
    const HistoryEntry *top = call->shell.history.top;
    if (top->answer && top->answer->derivation == answer->derivation) {
        HistoryEntry *entry = arena_copy(call->arena, top, sizeof *top);
        entry->answer = answer;
        call->shell.history.top = entry;
    }
}

void call_picture_frame(Call *call, const Frame *frame, const Model *model) {
    const char *goal = formula_string(call->arena, NOTATION_UNICODE,
                                      derivation_goal(call_derivation(call))->formula);
    const char *caption = model ? format_string(call->arena, "%s is false at %s", goal,
                                                frame->names.items[model->world])
                                : format_string(call->arena, "%s is valid on this frame", goal);
    const Picture picture = picture_of_frame(call->store, frame, model, caption);
    call->shell.picture = arena_copy(call->arena, &picture, sizeof picture);
}
