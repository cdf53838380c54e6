#include "repl/session/dispatch.h"

#include "base/utf8.h"
#include "question/goal.h"
#include "repl/session/command.h"
#include "repl/session/file_names.h"
#include "repl/session/prompt.h"
#include "syntax/line.h"

#include <ctype.h>

enum { LONGEST_WORD = 16 };

const Command *command_starting(const char *word, size_t length) {
    size_t count = 0;
    const Command *all = commands(&count);
    const Command *found = NULL;
    /* These were unique before `logics` and `clusters` came. */
    static const char *const kept[][2] = {{"lo", "load"}, {"cl", "classify"}};
    for (size_t n = 0; length == 2 && n < COUNT_OF(kept); n++) {
        if (starts_like(kept[n][0], word, length)) {
            return command_named(kept[n][1], strlen(kept[n][1]));
        }
    }
    for (size_t n = 0; length > 1 && n < count; n++) {
        if (starts_like(all[n].name, word, length)) {
            if (found) {
                return NULL;
            }
            found = &all[n];
        }
    }
    return found;
}

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

/* Letters to add, drop, change or swap. */
static size_t distance(const char *word, size_t length, const char *name) {
    size_t costs[LONGEST_WORD + 1][LONGEST_WORD + 1] = {{0}};
    const size_t name_length = smaller(strlen(name), LONGEST_WORD);
    for (size_t m = 0; m <= length; m++) {
        for (size_t n = 0; n <= name_length; n++) {
            size_t cost = m + n;
            if (m && n) {
                const int letter = tolower((unsigned char)word[m - 1]);
                cost = smaller(costs[m - 1][n - 1] + (letter != name[n - 1]),
                               smaller(costs[m - 1][n], costs[m][n - 1]) + 1);
                if (m > 1 && n > 1 && letter == name[n - 2] && word[m - 2] == name[n - 1]) {
                    cost = smaller(cost, costs[m - 2][n - 2] + 1);
                }
            }
            costs[m][n] = cost;
        }
    }
    return costs[length][name_length];
}

const Command *command_resembling(const char *word, size_t length) {
    size_t count = 0;
    const Command *all = commands(&count);
    const Command *nearest = NULL;
    size_t least = length > 4 ? 3 : 2;
    for (size_t n = 0; length > 1 && length <= LONGEST_WORD && n < count; n++) {
        const size_t cost =
            !starts_like(all[n].name, word, length) ? distance(word, length, all[n].name) : 1;
        nearest = cost < least ? &all[n] : nearest;
        least = smaller(cost, least);
    }
    return nearest;
}

static bool holds_operator(const char *line) {
    bool found = line[strcspn(line, "[]<>~&|\\(@#=!^")] != '\0';
    for (; !found && *line; line++) {
        found = (unsigned char)*line >= 0x80;
    }
    return found;
}

static bool reads_as_goal(const Call *call, const char *line) {
    const Formula *formula =
        goal_read(call->store, line, call->shell.settings.syntax, SETTING_ALONE).parsed.formula;
    return formula && formula->kind != F_ATOM;
}

/* "□ 1" and "box 1" are the rule, but "□p → p" and "box p implies p" are goals. */
static bool is_modality_of_goal(const Call *call, const Command *command, const char *start,
                                size_t length) {
    const char *rest = skip_blanks(start + length);
    if (strcmp(command->name, "box") != 0 && strcmp(command->name, "dia") != 0) {
        return false;
    }
    return *rest && !is_digit(*rest) &&
           (!is_letter(*start) || (rest[1] && reads_as_goal(call, start)));
}

/* In "fr a:0>1" the start is a command, not a label. */
static bool is_shortened_command(const char *start, size_t letters) {
    return is_blank(start[letters]) && strpbrk(start, ":\t") && command_starting(start, letters);
}

bool dispatch_find(Call *call, const char *line) {
    call->line = code_of(call->arena, line);
    const char *start = skip_blanks(call->line);
    const size_t letters = count_while(start, is_letter);
    const size_t length = letters || !*start ? letters : utf8_decode(start).length;
    const Command *command = command_named(start, length);
    bool is_goal = command ? is_modality_of_goal(call, command, start, length)
                           : !is_shortened_command(start, letters) && reads_as_goal(call, start);
    if (!command && !is_goal) {
        const bool stands_alone = letters && (!start[letters] || is_blank(start[letters]));
        const bool before_connective = strspn(skip_blanks(start + letters), "&|-=") > 0;
        command = stands_alone && !before_connective ? command_starting(start, letters) : NULL;
        const Command *likely =
            stands_alone && !before_connective ? command_resembling(start, letters) : NULL;
        is_goal = !command && !likely && holds_operator(start);
        if (!command && !is_goal) {
            const size_t shown = strcspn(start, " \t");
            return likely
                       ? call_fail_at(call, start, shown,
                                      "There is no such command. Did you mean '%s'?", likely->name)
                       : call_fail_at(call, start, shown,
                                      "There is no such command. Type 'help' for the list, or a "
                                      "formula such as []p -> p.");
        }
    }
    call->command = is_goal ? command_named("goal", strlen("goal")) : command;
    call->usage = command_usage(call->arena, call->command);
    call->at = is_goal ? start : start + length;
    call_restore_file_name(call, line);
    return true;
}

bool dispatch_run(Call *call) {
    if (call->command->needs_goal && !call_derivation(call)) {
        return call_fail(call,
                         "There is no goal yet. Type a formula, such as []p -> p, or try: example");
    }
    const Shell before = call->shell;
    if (!call->command->action(call)) {
        call->shell = before;
        return false;
    }
    return true;
}

void dispatch_echo(Call *call, const char *line) {
    const Prompt prompt = prompt_of(&call->shell);
    page_verbatim(&call->page, "%s %s", page_toned(&call->page, TONE_STRONG, prompt.text), line);
}
