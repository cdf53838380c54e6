/* `help`, `set` and `quit`. */
#include "explain/glossary.h"
#include "explain/rulebook.h"
#include "repl/commands/table.h"
#include "repl/session/dispatch.h"

enum { USAGE_WIDTH = 26 };

static void show_row(Page *page, const char *left, size_t width, const char *right) {
    page_hang(page, page_padded(page, format_string(page->arena, "  %s ", left), width), right,
              false);
}

static void list_commands(Page *page) {
    static const char *const groups[] = {
        [GROUP_START] = "Starting",
        [GROUP_RULES] = "The paper's rules (N is an equation, K a position, P a variable)",
        [GROUP_EXTENDED] = "Extended rules",
        [GROUP_LOGICS] = "Within a logic",
        [GROUP_AUTOMATIC] = "Automatic elimination",
        [GROUP_HISTORY] = "The derivation and its history",
        [GROUP_EXPLAIN] = "Explanations",
        [GROUP_FRAMES] = "Testing on frames",
        [GROUP_FILES] = "Files",
        [GROUP_SHELL] = "The shell"};
    size_t count = 0;
    const Command *all = commands(&count);
    for (size_t n = 0; n < count; n++) {
        if (n == 0 || all[n].group != all[n - 1].group) {
            page_say(page, "%s", page_toned(page, TONE_STRONG, groups[all[n].group]));
        }
        show_row(page, command_usage(page->arena, &all[n]), USAGE_WIDTH, all[n].summary);
    }
    page_say(page, "'help syntax' shows how to write formulas. 'help WORD' explains a technical "
                   "word, and 'help words' lists some.");
}

static void list_words(Page *page) {
    Text words = text_new(page->arena);
    for (size_t n = 0; glossary_entry(n); n++) {
        text_format(&words, "%s%s", n ? ", " : "", glossary_entry(n)->word);
    }
    page_say(page,
             "'help' explains these words, and the names of properties, axioms and logics: %s.",
             text_string(&words));
}

static void show_syntax(Page *page) {
    static const char *const rows[][2] = {
        {"~  &  |  ->  <->", "not, and, or, implies, if and only if; the earlier bind tighter"},
        {"true  false", "the constants"},
        {"p  q1  rain  phi", "variables"},
        {"i  j  k  j2", "nominals, each true at exactly one world"},
        {"[]p  <>p", "box and diamond, over the relation R"},
        {"[a]p  <2>p", "over the relations R_a and R_2"},
        {"[^]p  <a^>p", "over the converse"},
        {"[U]p  <U>p  @i p", "everywhere, somewhere, at i"},
        {"<!>p  [!]p", "over the successors other than the world itself"},
        {"<f>(p, q)  [f](p, q)", "polyadic; <f^2>(p, q) swaps place 0 with place 2"},
        {"Gp  Fp  Hp  Pp  K_1 p", "[]p, <>p, [^]p, <^>p and [1]p; also Lp and Mp"},
    };
    for (size_t n = 0; n < COUNT_OF(rows); n++) {
        show_row(page, rows[n][0], USAGE_WIDTH, rows[n][1]);
    }
    page_say(page,
             "Unicode and LaTeX can be pasted as they are. A comment starts with %% or with '# '.");
    page_say(page,
             "Conditions, for 'compare': forall y z (R(x,y) & R(y,z) -> R(x,z)), with exists, "
             "x = y, x != y, R_a(x,y), R^3(x,y), R+(x,y) and R*(x,y).");
}

/* The example is really carried out, so it cannot go out of date. */
static void show_example(const Call *call, Page *page, const char *script) {
    Call inner = *call;
    inner.shell = (Shell){.settings = call->shell.settings};
    inner.shell.settings.syntax = SYNTAX_STANDARD;
    inner.page.style.ink = INK_NONE;
    for (const char *end = strchr(script, '\n'); end; end = strchr(script, '\n')) {
        dispatch(&inner, arena_string(call->arena, script, (size_t)(end - script)));
        script = end + 1;
    }
    inner.page = *page;
    dispatch(&inner, "show");
    dispatch_echo(&inner, script);
    if (!dispatch(&inner, script)) {
        show_complaint(&inner.page, &inner.complaint);
    }
    *page = inner.page;
}

static void show_command(Call *call, const Command *command) {
    Page *page = &call->page;
    Rule rule;
    const bool alias_shows =
        command->alias && page_words(page, command->alias)[0] == command->alias[0];
    page_say(page, "%s%s: %s.", page_toned(page, TONE_STRONG, command_usage(call->arena, command)),
             alias_shows ? format_string(call->arena, " (also %s)", command->alias) : "",
             command->summary);
    if (!command_rule(command, &rule)) {
        page_say(page, "%s", command->details);
        return;
    }
    const RuleText *text = rule_text(rule);
    page_say(page, "The %s:", text->title);
    page_hang(page, "    ", format_string(call->arena, "%s   ⟹   %s", text->from, text->to), false);
    if (text->proviso) {
        page_hang(page, "    ", format_string(call->arena, "(%s)", text->proviso), false);
    }
    page_say(page, "%s", text->remarks);
    page_blank(page);
    page_say(page, "For example:");
    show_example(call, page, text->example);
}

/* A phrase such as "fixed point", if that is all that is asked for. */
static bool explain_phrase(Call *call) {
    const char *meaning = strchr(call->at, ' ') ? glossary_explain(&call->page, call->at) : NULL;
    if (meaning) {
        page_say(&call->page, "%s", meaning);
        call->at += strlen(call->at);
    }
    return meaning != NULL;
}

bool do_help(Call *call) {
    Page *page = &call->page;
    call_has_argument(call);
    if (explain_phrase(call)) {
        return true;
    }
    const char *start = call->at;
    const char *topic = call_word(call);
    const size_t length = strlen(topic);
    const Command *command = command_named(topic, length);
    const char *meaning = command ? glossary_meaning(page, topic) : glossary_explain(page, topic);
    if (!command) {
        command = command_starting(topic, length);
    }
    if (meaning) {
        page_say(page, "%s", meaning);
    }
    if (command) {
        show_command(call, command);
    } else if (same_word(topic, "syntax")) {
        show_syntax(page);
    } else if (same_word(topic, "words")) {
        list_words(page);
    } else if (!length || same_word(topic, "rules") || same_word(topic, "commands")) {
        list_commands(page);
    } else if (!meaning) {
        const Command *likely = command_resembling(topic, length);
        const char *advice = likely ? format_string(call->arena, "help %s", likely->name) : "help";
        return call_fail_at(call, start, length, "There is no help on that. Try: %s", advice);
    }
    return call_end(call);
}

bool do_set(Call *call) {
    enum { SETTING_WIDTH = 20 };
    size_t count = 0;
    const SettingInfo *infos = settings_list(&count);
    if (!call_has_argument(call)) {
        for (size_t n = 0; n < count; n++) {
            show_row(&call->page,
                     format_string(call->arena, "%s %s", infos[n].name,
                                   settings_value(call->arena, &call->shell.settings, n)),
                     SETTING_WIDTH, infos[n].meaning);
        }
        return true;
    }
    const char *start = call->at;
    const char *name = call_word(call);
    const char *fault = settings_set(&call->shell.settings, name, call_word(call));
    return fault ? call_fail_at(call, start, (size_t)(call->at - start), "%s", fault)
                 : call_end(call);
}

bool do_quit(Call *call) {
    call->shell.quit = true;
    return call_end(call);
}
