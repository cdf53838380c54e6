#include "repl/session/file_names.h"

#include "base/utf8.h"
#include "repl/session/command.h"
#include "repl/session/formats.h"
#include "syntax/line.h"

bool command_takes_file(const Command *command) {
    return strstr(command->arguments, "FILE") != NULL;
}

bool starts_with_bare_word(const char *text) {
    return *text != '"' && *text != '\'' && is_blank(text[strcspn(text, " \t./")]);
}

/* Only a % or a # that starts a word, outside quotes, can start a comment. */
static size_t arguments_length(const char *arguments) {
    const char *end = arguments;
    for (const char *word = skip_blanks(end); *word; word = skip_blanks(end)) {
        if (starts_comment(word)) {
            break;
        }
        const char *quote = *word == '"' || *word == '\'' ? strchr(word + 1, *word) : NULL;
        if (quote) {
            end = quote + 1;
            continue;
        }
        end = word + 1;
        while (*end && !is_blank(*end)) {
            end++;
        }
    }
    return (size_t)(end - arguments);
}

void call_restore_file_name(Call *call, const char *line) {
    const bool format_alone =
        command_is(call->command, "export") && format_named(skip_blanks(call->at));
    if (command_takes_file(call->command) && !format_alone) {
        const size_t start = (size_t)(call->at - call->line);
        call->line = arena_string(call->arena, line, start + arguments_length(line + start));
        call->at = call->line + start;
    }
}
