/* `save` and `load`: a derivation as a script of `assume`, `goal`, `branch` and rule commands. */
#include "base/utf8.h"
#include "explain/assumed.h"
#include "explain/state.h"
#include "names/vocabulary.h"
#include "repl/commands/table.h"
#include "repl/session/dispatch.h"
#include "syntax/line.h"

#include <stdlib.h>

static const char *const HEADER = "# sqema session ";
enum { FIRST_FORMAT = 1, SECOND_FORMAT = 2, THIRD_FORMAT = 3 };

static bool needs_second_format(Derivations stages) {
    const Goal *goal = derivation_goal(stages.items[0]);
    bool needs = goal->frames || goal->formula->has_strict;
    for (size_t n = 1; n < stages.count; n++) {
        const Move move = derivation_move(stages.items[n]);
        const Inference *inference = derivation_inference(stages.items[n]);
        needs |= move.rule == RULE_PUT || (move.formula && move.formula->has_strict) ||
                 (inference && inference_unfolds(inference));
    }
    return needs;
}

static bool needs_third_format(Store *store, const FrameClass *frames) {
    if (!frames) {
        return false;
    }
    bool needs = frames->inexact || frames->general || class_is_forcing(frames);
    for (size_t n = 0; n < frames->parts.count; n++) {
        needs |= vocabulary_is_phrase(store, frames->parts.items[n].name);
    }
    return needs;
}

/* The earliest that can hold it, so that earlier releases open what they can. */
static int format_for(Store *store, Derivations stages) {
    if (needs_third_format(store, derivation_goal(stages.items[0])->frames)) {
        return THIRD_FORMAT;
    }
    return needs_second_format(stages) ? SECOND_FORMAT : FIRST_FORMAT;
}

/* What could not be loaded again must not pass for saved. */
static void add_line(Text *script, const char *command, const char *rest) {
    if (strlen(command) + strlen(rest) > MAX_LINE_BYTES) {
        budget_exceed(script->arena->budget, LIMIT_LINE);
    }
    text_format(script, "%s%s\n", command, rest);
}

bool do_save(Call *call) {
    const char *path = NULL;
    if (!call_path(call, &path)) {
        return false;
    }
    const Derivations stages = derivation_stages(call->arena, call_derivation(call));
    Text script = text_new(call->arena);
    const Goal *goal = derivation_goal(stages.items[0]);
    const Page plain = page_new(call->store, (Style){.notation = NOTATION_ASCII});
    const FrameClass *frames = class_as_given(goal->frames);
    text_format(&script, "%s%d\n", HEADER, format_for(call->store, stages));
    const Assumptions parts = frames ? frames->parts : (Assumptions){0};
    for (size_t n = 0; n < parts.count; n++) {
        const Assumption *part = &parts.items[n];
        if (part->forcing) {
            add_line(&script, "intuitionistic", "");
        } else {
            add_line(&script, "assume ", assumption_text(&plain, part));
        }
    }
    add_line(&script, "goal ", page_formula(&plain, goal->formula));
    for (size_t n = 1; n < stages.count; n++) {
        add_line(&script, "", page_move(&plain, derivation_move(stages.items[n])));
    }
    const int error = call->host->replace_file(call->arena, path, script.bytes, script.length);
    if (error) {
        return call_fail(call, "Cannot write %s: %s. Nothing was saved.", path, strerror(error));
    }
    page_verbatim(&call->page, "Saved the goal and %zu move%s to %s.", stages.count - 1,
                  plural(stages.count - 1), path);
    return true;
}

static bool replay_line(Call *inner, const char *line) {
    if (!*skip_blanks(code_of(inner->arena, line))) {
        return true;
    }
    if (!dispatch_find(inner, line)) {
        return false;
    }
    if (inner->command->effect == EFFECT_OUTSIDE) {
        return call_fail(inner,
                         "A file that is loaded may not use '%s'. Run it as a script instead.",
                         inner->command->name);
    }
    return inner->command->effect == EFFECT_LOOKS || dispatch_run(inner);
}

bool do_load(Call *call) {
    const char *path = NULL;
    Strings lines = {0};
    if (!call_path(call, &path)) {
        return false;
    }
    const int error = call->host->read_lines(call->arena, path, &lines);
    if (error) {
        return call_fail(call, "Cannot read %s: %s.", path, strerror(error));
    }
    const bool saved = lines.count && starts_with(lines.items[0], HEADER);
    const long format = saved ? strtol(lines.items[0] + strlen(HEADER), NULL, 10) : FIRST_FORMAT;
    if (format < FIRST_FORMAT || format > THIRD_FORMAT) {
        return call_fail(
            call, "%s:1:1: This release reads formats 1 to 3 only; the file needs a later one.",
            path);
    }
    Call inner = *call;
    inner.shell.history = (History){0};
    inner.shell.settings.syntax = saved ? SYNTAX_STANDARD : inner.shell.settings.syntax;
    inner.from_saved_file = saved;
    inner.class_is_literal = saved && format < THIRD_FORMAT;
    inner.page.style.ink = INK_NONE;
    for (size_t n = 0; n < lines.count; n++) {
        if (!replay_line(&inner, lines.items[n])) {
            inner.complaint.origin = (Origin){path, n + 1};
            return call_fail(call, "%s Nothing was loaded.",
                             complaint_message(call->arena, &inner.complaint));
        }
    }
    const Derivation *loaded = call_derivation(&inner);
    if (!loaded) {
        return call_fail(call, "%s has no goal. Nothing was loaded.", path);
    }
    show_goal(&call->page, derivation_goal(loaded));
    page_note(&call->page, "loaded", "%zu move%s", derivation_length(loaded),
              plural(derivation_length(loaded)));
    show_current(&call->page, loaded, NULL);
    call_advance(call, loaded);
    return true;
}
