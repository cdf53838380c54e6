#include "repl/session/prompt.h"

enum { LONGEST_CLASS = 24 };

static bool has_short_names(Assumptions parts) {
    size_t length = 0;
    for (size_t n = 0; n < parts.count; n++) {
        if (!parts.items[n].name) {
            return false;
        }
        length += strlen(parts.items[n].name) + (n ? strlen(", ") : 0);
    }
    return length <= LONGEST_CLASS;
}

static void append(Prompt *prompt, const char *words) {
    strncat(prompt->text, words, PROMPT_BYTES - 1 - strlen(prompt->text));
}

static void append_class(Prompt *prompt, const FrameClass *frames) {
    if (class_is_forcing(frames)) {
        append(prompt, "intuitionistic");
    } else if (!has_short_names(frames->parts)) {
        append(prompt, "assuming");
    } else {
        for (size_t n = 0; n < frames->parts.count; n++) {
            append(prompt, n ? ", " : "");
            append(prompt, frames->parts.items[n].name);
        }
    }
}

Prompt prompt_of(const Shell *shell) {
    Prompt prompt = {"sqema"};
    if (shell->history.top && shell->history.top->frames) {
        append(&prompt, " [");
        append_class(&prompt, class_as_given(shell->history.top->frames));
        append(&prompt, "]");
    }
    append(&prompt, ">");
    return prompt;
}
