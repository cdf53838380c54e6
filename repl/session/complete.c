#include "repl/session/complete.h"

#include "base/utf8.h"
#include "explain/glossary.h"
#include "names/axioms.h"
#include "repl/session/command.h"
#include "repl/session/dispatch.h"
#include "repl/session/file_names.h"
#include "repl/session/formats.h"
#include "repl/session/lessons.h"
#include "strategy/advice.h"

#include <stdlib.h>

typedef struct {
    Store *store;
    const Derivation *derivation;
    const Command *command;
    Strings typed; /* the arguments so far */
    Completions found;
} Completing;

static void offer(Completing *work, const char *word) {
    VEC_PUSH(&work->store->arena, work->found.words, word);
}

static const char *after_word(const char *text) {
    text = skip_blanks(text);
    return skip_blanks(text + strcspn(text, " \t"));
}

static Strings words_of(Arena *arena, const char *text) {
    Strings words = {0};
    for (text = skip_blanks(text); *text; text = skip_blanks(text)) {
        const size_t length = strcspn(text, " \t");
        const char *word = arena_string(arena, text, length);
        VEC_PUSH(arena, words, word);
        text += length;
    }
    return words;
}

static void offer_each(Completing *work, const char *text) {
    const Strings words = words_of(&work->store->arena, text);
    for (size_t n = 0; n < words.count; n++) {
        offer(work, words.items[n]);
    }
}

static void offer_numbers(Completing *work, size_t count) {
    for (size_t number = 1; number <= count; number++) {
        offer(work, format_string(&work->store->arena, "%zu", number));
    }
}

static void offer_commands(Completing *work) {
    size_t count = 0;
    const Command *all = commands(&count);
    for (size_t n = 0; n < count; n++) {
        offer(work, all[n].name);
    }
}

static void offer_variables(Completing *work) {
    const Symbols variables =
        system_variables(&work->store->arena, derivation_system(work->derivation));
    for (size_t n = 0; n < variables.count; n++) {
        offer(work, variables.items[n]->name);
    }
}

/* The next word of each legal move that starts as the line does. */
static void offer_moves(Completing *work, Rule rule) {
    Arena *arena = &work->store->arena;
    const Moves moves = legal_moves_of(work->store, work->derivation, rule);
    for (size_t n = 0; n < moves.count; n++) {
        const Strings words = words_of(arena, move_string(arena, NOTATION_ASCII, moves.items[n]));
        bool fits = words.count > work->typed.count + 1;
        for (size_t k = 0; fits && k < work->typed.count; k++) {
            fits = strcmp(words.items[k + 1], work->typed.items[k]) == 0;
        }
        if (fits) {
            offer(work, words.items[work->typed.count + 1]);
        }
    }
}

static void complete_rule(Completing *work, Rule rule) {
    const bool first = work->typed.count == 0;
    if (rule == RULE_BRANCH) {
        offer_numbers(work, first ? derivation_branch_count(work->derivation) : 0);
    } else if (rule == RULE_REWRITE && first) {
        offer_numbers(work, system_equations(derivation_system(work->derivation)).count);
    } else if (rule_arguments(rule).formula) {
        offer_variables(work);
    } else {
        offer_moves(work, rule);
    }
}

static void complete_setting(Completing *work) {
    size_t count = 0;
    const SettingInfo *infos = settings_list(&count);
    for (size_t n = 0; n < count; n++) {
        if (work->typed.count == 0) {
            offer(work, infos[n].name);
        } else if (work->typed.count == 1 && same_word(work->typed.items[0], infos[n].name)) {
            offer_each(work, infos[n].values);
        }
    }
}

static void complete_first_argument(Completing *work) {
    if (command_is(work->command, "help")) {
        offer_commands(work);
        offer(work, "syntax");
        for (size_t n = 0; glossary_entry(n); n++) {
            offer(work, glossary_entry(n)->word);
        }
    } else if (command_is(work->command, "why")) {
        offer(work, "more");
    } else if (command_is(work->command, "assume")) {
        offer_each(work,
                   "nothing K4 KB KD45 S4 S5 reflexive serial symmetric transitive Euclidean");
    } else if (command_is(work->command, "example")) {
        size_t count = 0;
        const Axiom *all = axioms(&count);
        for (size_t n = 0; n < count; n++) {
            offer(work, all[n].name);
        }
    } else if (command_is(work->command, "demo")) {
        offer_each(work, EXAMPLE_SCRIPTS);
    } else if (command_is(work->command, "export")) {
        offer_each(work, FORMAT_NAMES);
    } else if (command_is(work->command, "auto") || command_is(work->command, "tutorial")) {
        offer(work, command_is(work->command, "auto") ? "core" : "stop");
    } else if (command_is(work->command, "eliminate") && work->derivation) {
        offer_variables(work);
    }
}

/* A file name is the rest of the line, blanks and all, after the command and any format. */
static void complete_file(Completing *work, const char *before) {
    const bool exporting = command_is(work->command, "export");
    const bool has_format = exporting && work->typed.count && format_named(work->typed.items[0]);
    const char *start = after_word(before);
    work->found.file = has_format ? after_word(start) : start;
    work->found.format_fits = exporting && !has_format;
}

Completions completions_for(Store *store, const Shell *shell, const char *before) {
    Completing work = {.store = store,
                       .derivation = shell->history.top ? shell->history.top->derivation : NULL,
                       .typed = words_of(&store->arena, before)};
    if (work.typed.count == 0) {
        offer_commands(&work);
        return work.found;
    }
    const char *name = work.typed.items[0];
    VEC_REMOVE(work.typed, 0);
    work.command = command_named(name, strlen(name));
    work.command = work.command ? work.command : command_starting(name, strlen(name));
    Rule rule;
    if (!work.command) {
        return work.found;
    }
    if (work.derivation && command_rule(work.command, &rule)) {
        complete_rule(&work, rule);
    } else if (command_is(work.command, "set")) {
        complete_setting(&work);
    } else if (work.typed.count == 0) {
        complete_first_argument(&work);
    }
    if (command_takes_file(work.command)) {
        complete_file(&work, before);
    }
    return work.found;
}
