/* `goal` and `example`. */
#include "explain/assumed.h"
#include "explain/state.h"
#include "names/axioms.h"
#include "question/goal.h"
#include "repl/commands/table.h"
#include "repl/session/call.h"

bool do_goal(Call *call) {
    call_has_argument(call);
    const ParsedGoal goal = goal_read(call->store, call->at, call->shell.settings.syntax,
                                      call->from_saved_file ? SETTING_SAVED : SETTING_ALONE);
    const Parsed parsed = goal.parsed;
    if (!parsed.formula) {
        return call_fail_reading(call, call->at, parsed.problem);
    }
    if (!class_fits(call->store, call_frames(call), parsed.formula)) {
        return call_fail(call, CLASS_MISFIT);
    }
    const Derivation *start =
        derivation_start_within(call->store, parsed.formula, call_frames(call));
    if (goal.label) {
        page_own_words(&call->page, "label", goal.label);
    }
    for (size_t n = 0; n < parsed.notes.count; n++) {
        page_note(&call->page, "note", "%s", parsed.notes.items[n]);
    }
    show_start(&call->page, start);
    call_advance(call, start);
    return true;
}

static void list_axioms(Page *page) {
    enum { NAME_WIDTH = 19 };
    size_t count = 0;
    const Axiom *table = axioms(&count);
    for (size_t n = 0; n < count; n++) {
        const Axiom *axiom = &table[n];
        if (axiom->topic) {
            page_say(page, "%s", page_toned(page, TONE_STRONG, axiom->topic));
        }
        const Formula *formula =
            formula_read(page->store, axiom->formula, (ReadOptions){0}).formula;
        page_hang(page,
                  page_padded(page, format_string(page->arena, "  %s", axiom->name), NAME_WIDTH),
                  format_string(page->arena, "%s  ·  %s", page_formula(page, formula),
                                page_toned(page, TONE_FAINT, axiom->interest)),
                  false);
    }
    page_say(page, "Type 'example NAME' to make one the goal.");
}

static bool is_called(const Axiom *axiom, const char *name) {
    const bool lob = same_word(name, "Loeb") || same_word(name, "Lob");
    return same_word(axiom->name, lob ? "Löb" : name) ||
           (axiom->alias && same_word(axiom->alias, name));
}

bool do_example(Call *call) {
    if (!call_has_argument(call)) {
        list_axioms(&call->page);
        return true;
    }
    size_t count = 0;
    const Axiom *table = axioms(&count);
    for (size_t n = 0; n < count; n++) {
        if (is_called(&table[n], call->at)) {
            const Syntax syntax = call->shell.settings.syntax;
            page_note(&call->page, "example", "%s: %s", table[n].name, table[n].interest);
            call->at = table[n].formula;
            call->shell.settings.syntax = SYNTAX_STANDARD;
            const bool started = do_goal(call);
            call->shell.settings.syntax = syntax;
            return started;
        }
    }
    return call_fail_at(call, call->at, strlen(call->at),
                        "There is no example of that name. 'example' lists them.");
}
