#include "repl/session/command.h"

bool command_is(const Command *command, const char *name) {
    return strcmp(command->name, name) == 0;
}

const char *command_usage(Arena *arena, const Command *command) {
    return format_string(arena, "%s%s%s", command->name, *command->arguments ? " " : "",
                         command->arguments);
}

static bool is_word(const char *name, const char *word, size_t length) {
    return name && strlen(name) == length && starts_like(name, word, length);
}

const Command *command_named(const char *word, size_t length) {
    size_t count = 0;
    const Command *table = commands(&count);
    for (size_t n = 0; n < count; n++) {
        if (is_word(table[n].name, word, length) || is_word(table[n].alias, word, length)) {
            return &table[n];
        }
    }
    return NULL;
}

bool command_rule(const Command *command, Rule *rule) {
    for (*rule = 0; *rule < RULE_COUNT; ++*rule) {
        if (strcmp(rule_name(*rule), command->name) == 0) {
            return true;
        }
    }
    return false;
}
