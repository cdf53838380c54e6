#include "repl/session/prompt.h"

enum { LONGEST_CLASS = 24 };

/* NULL if nothing is assumed. */
static const char *assumed_name(const FrameClass *frames) {
    if (!frames) {
        return NULL;
    }
    frames = class_as_given(frames);
    if (class_is_forcing(frames)) {
        return "intuitionistic";
    }
    const char *name = frames->parts.count == 1 ? frames->parts.items[0].name : NULL;
    return name && strlen(name) <= LONGEST_CLASS ? name : "assuming";
}

static void append(Prompt *prompt, const char *words) {
    strncat(prompt->text, words, PROMPT_BYTES - 1 - strlen(prompt->text));
}

Prompt prompt_of(const Shell *shell) {
    const char *name = assumed_name(shell->history.top ? shell->history.top->frames : NULL);
    Prompt prompt = {"sqema"};
    if (name) {
        append(&prompt, " [");
        append(&prompt, name);
        append(&prompt, "]");
    }
    append(&prompt, ">");
    return prompt;
}
