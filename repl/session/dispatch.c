#include "repl/session/dispatch.h"

#include "base/tuning.h"
#include "base/utf8.h"
#include "names/axioms.h"
#include "question/goal.h"
#include "repl/session/command.h"
#include "repl/session/file_names.h"
#include "repl/session/prompt.h"
#include "syntax/line.h"

#include <ctype.h>

const Command *command_starting(const char *word, size_t length) {
    if (length < 2) {
        return NULL;
    }
    size_t count = 0;
    const Command *all = commands(&count);
    const Command *found = NULL;
    /* These were unique before later commands came. */
    static const char *const kept[][2] = {
        {"lo", "load"}, {"cl", "classify"}, {"de", "demo"}, {"in", "instances"}};
    for (size_t n = 0; n < COUNT_OF(kept); n++) {
        if (length == 2 && starts_like(kept[n][0], word, length)) {
            return command_named(kept[n][1], strlen(kept[n][1]));
        }
    }
    for (size_t n = 0; n < count; n++) {
        if (starts_like(all[n].name, word, length)) {
            if (found) {
                return NULL;
            }
            found = &all[n];
        }
    }
    return found;
}

/* What other programs and books call a command. */
static const Command *command_meant(const char *word, size_t length) {
    static const char *const others[][2] = {{"solve", "auto"},
                                            {"run", "auto"},
                                            {"sqema", "auto"},
                                            {"diamond", "dia"},
                                            {"prove", "proof"},
                                            {"countermodel", "counter"},
                                            {"counterexample", "counter"},
                                            {"model", "frame"},
                                            {"back", "undo"},
                                            {"reset", "restart"},
                                            {"open", "load"},
                                            {"print", "show"},
                                            {"axioms", "example"},
                                            {"q", "quit"}};
    for (size_t n = 0; n < COUNT_OF(others); n++) {
        if (strlen(others[n][0]) == length && starts_like(others[n][0], word, length)) {
            return command_named(others[n][1], strlen(others[n][1]));
        }
    }
    return NULL;
}

const Command *command_resembling(const char *word, size_t length) {
    if (command_meant(word, length)) {
        return command_meant(word, length);
    }
    if (length < 2 || length > SUGGESTION_LONGEST_WORD) {
        return NULL;
    }
    size_t count = 0;
    const Command *all = commands(&count);
    const Command *nearest = NULL;
    size_t least = length > 4 ? 3 : 2;
    for (size_t n = 0; n < count; n++) {
        const size_t cost =
            !starts_like(all[n].name, word, length) ? edit_distance(word, length, all[n].name) : 1;
        nearest = cost < least ? &all[n] : nearest;
        least = smaller_of(cost, least);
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

static ParsedGoal read_as_goal(const Call *call, const char *line) {
    return goal_read(call->store, line, call->shell.settings.syntax, SETTING_ALONE);
}

static bool reads_as_goal(const Call *call, const char *line) {
    const ParsedGoal goal = read_as_goal(call, line);
    return goal.parsed.formula && (goal.parsed.formula->kind != F_ATOM || goal.logic);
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

/* For a line that names no command in full and is no good goal. Gives the command that it
 * shortens, or `goal` if that can best say what is wrong; or fails the call and gives NULL. */
static const Command *guess_command(Call *call, const char *start, size_t letters, bool *is_goal) {
    const bool stands_alone = letters && (!start[letters] || is_blank(start[letters]));
    const bool is_verb = stands_alone && !strspn(skip_blanks(start + letters), "&|-=");
    const Command *shortened = is_verb ? command_starting(start, letters) : NULL;
    if (shortened) {
        return shortened;
    }
    const size_t shown = strcspn(start, " \t");
    const Axiom *axiom = axiom_named(start);
    const bool mistaken = read_as_goal(call, start).mistaken;
    if (axiom && !(mistaken && is_lower(*start))) {
        call_fail_at(call, start, shown, "There is no such command. Did you mean 'example %s'?",
                     axiom->name);
        return NULL;
    }
    const Command *likely = is_verb && !mistaken ? command_resembling(start, letters) : NULL;
    *is_goal = mistaken || (!likely && holds_operator(start));
    if (*is_goal) {
        return command_named("goal", strlen("goal"));
    }
    if (likely) {
        call_fail_at(call, start, shown, "There is no such command. Did you mean '%s'?",
                     likely->name);
    } else {
        call_fail_at(
            call, start, shown,
            "There is no such command. Type 'help' for the list, or a formula such as []p -> p.");
    }
    return NULL;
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
        command = guess_command(call, start, letters, &is_goal);
        if (!command) {
            return false;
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
        return call_fail(call, NO_GOAL_YET);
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
