/* `demo`: a script played a step at a time. session_press() turns keys into `demo next` and
 * `demo back`. */
#include "base/utf8.h"
#include "explain/state.h"
#include "repl/commands/table.h"
#include "repl/session/dispatch.h"

#include <errno.h>

/* One place in the script, with the history as it was there. */
struct Demo {
    Strings lines;
    size_t line;
    History history;
    bool system_in_view; /* the step that led here ended by showing it */
    const Demo *earlier;
};

/* Where the comment starts depends on the command, since a file name may hold a %. */
static const char *code_in(Call trial, const char *line) {
    dispatch_find(&trial, line);
    return trial.line;
}

static const char *comment_of(const char *rest) {
    const char *comment = skip_blanks(rest);
    if (starts_with(comment, "#!") || starts_with(comment, "# sqema session ")) {
        return "";
    }
    return skip_blanks(comment + strspn(comment, "#%"));
}

static void narrate(Page *page, Text *paragraph) {
    if (paragraph->length) {
        /* The words are the lecturer's own, so they are wrapped but never respelt. */
        const Notation notation = page->style.notation;
        page->style.notation = NOTATION_UNICODE;
        page_hang(page, page_toned(page, TONE_GOOD, "| "), text_string(paragraph), false);
        page->style.notation = notation;
    }
    *paragraph = text_new(page->arena);
}

static bool makes_moves(const Command *command) {
    Rule rule;
    return command_rule(command, &rule) || command->group == GROUP_AUTOMATIC;
}

static bool ends_with_system(const Command *command) {
    return command_is(command, "show") ||
           (command->effect == EFFECT_DERIVES && command->group != GROUP_AUTOMATIC);
}

/* The audience must see the equations that a move is about to change. */
static void recall_system(Call *call, const char *line) {
    Call trial = *call;
    if (call_derivation(call) && dispatch_find(&trial, line) && makes_moves(trial.command)) {
        const Derivation *derivation = call_derivation(call);
        show_current(&call->page, derivation, derivation_system(derivation));
    }
}

/* A refusal is shown and the demo goes on: it may be the very point of the step. Returns whether
 * the system is then in view. */
static bool perform(Call *call, const char *line) {
    Call inner = *call;
    inner.extras = text_new(call->arena);
    text_char(&inner.extras, '{');
    dispatch_echo(&inner, line);
    bool done = dispatch_find(&inner, line);
    if (done && (inner.command->action == do_demo || inner.command->action == do_tutorial)) {
        done = call_fail(&inner, "A demo cannot start '%s'.", inner.command->name);
    }
    const Page before = inner.page;
    done = done && dispatch_run(&inner);
    if (!done) {
        inner.page.text.length = before.text.length;
        inner.complaint.origin = (Origin){0};
        show_complaint(&inner.page, &inner.complaint);
    }
    call->page = inner.page;
    call->shell = inner.shell;
    call->shell.quit = false;
    return done && ends_with_system(inner.command);
}

/* The comments up to the next command, and that command. */
static void play_step(Call *call, bool system_in_view) {
    const Demo *from = call->shell.demo;
    Demo next = {.lines = from->lines, .line = from->line, .earlier = from};
    Text paragraph = text_new(call->arena);
    const char *command = "";
    call->shell.history = from->history;
    page_blank(&call->page);
    while (!*command && next.line < next.lines.count) {
        const char *line = next.lines.items[next.line++];
        const char *code = code_in(*call, line);
        const char *comment = comment_of(line + strlen(code));
        command = skip_blanks(code);
        if (*comment) {
            text_format(&paragraph, "%s%s", paragraph.length ? " " : "", comment);
        } else {
            narrate(&call->page, &paragraph);
        }
    }
    narrate(&call->page, &paragraph);
    if (*command && !system_in_view) {
        recall_system(call, command);
    }
    if (*command) {
        next.system_in_view = perform(call, command);
    }
    while (next.line < next.lines.count && !*skip_blanks(next.lines.items[next.line])) {
        next.line++;
    }
    next.history = call->shell.history;
    call->shell.demo = arena_copy(call->arena, &next, sizeof next);
}

static bool at_end(const Demo *demo) {
    return demo->line == demo->lines.count;
}

double demo_progress(const Demo *demo) {
    return at_end(demo) ? 1 : (double)demo->line / (double)demo->lines.count;
}

static bool go_on(Call *call) {
    if (at_end(call->shell.demo)) {
        page_say(&call->page, "The demo is over.");
        call->shell.playing = false;
    } else {
        play_step(call, call->shell.demo->system_in_view);
    }
    return true;
}

/* Shows the step that led to this place again, or the start. */
static bool return_to(Call *call, const Demo *place) {
    call->shell.demo = place->earlier ? place->earlier : place;
    if (place->earlier) {
        play_step(call, false);
    } else {
        call->shell.history = place->history;
        page_say(&call->page, "This is the start of the demo.");
    }
    return true;
}

static bool read_example(const Call *call, const char *name, Strings *lines) {
    static const char *const endings[] = {"", ".sq"};
    for (const char *const *folder = call->host->examples_folders; *folder; folder++) {
        for (size_t n = 0; n < COUNT_OF(endings); n++) {
            const char *path = format_string(call->arena, "%s/%s%s", *folder, name, endings[n]);
            if (call->host->read_lines(call->arena, path, lines) == 0) {
                return true;
            }
        }
    }
    return false;
}

static bool open_script(Call *call) {
    const char *path = NULL;
    Demo start = {.history = call->shell.history};
    call_path(call, &path);
    const int error = call->host->read_lines(call->arena, path, &start.lines);
    const bool may_be_example = error == ENOENT && !strchr(path, '/');
    if (error && !(may_be_example && read_example(call, path, &start.lines))) {
        return call_fail(call, "Cannot read %s: %s.%s", path, strerror(error),
                         may_be_example ? " 'help demo' names the examples." : "");
    }
    call->shell.demo = arena_copy(call->arena, &start, sizeof start);
    call->shell.tutorial = (Tutorial){0};
    call->shell.playing = call->interactive;
    do {
        go_on(call);
    } while (!call->interactive && !at_end(call->shell.demo));
    return true;
}

bool do_demo(Call *call) {
    const Demo *demo = call->shell.demo;
    const bool resume = !call_has_argument(call);
    const bool next = demo && same_word(call->at, "next");
    const bool back = demo && same_word(call->at, "back");
    if (resume && !demo) {
        return call_fail(call, "There is no demo to resume. Try: demo lecture-correspondence");
    }
    if (resume) {
        call->shell.playing = call->interactive;
        return return_to(call, demo);
    }
    if (back) {
        return return_to(call, demo->earlier ? demo->earlier : demo);
    }
    return next ? go_on(call) : open_script(call);
}
