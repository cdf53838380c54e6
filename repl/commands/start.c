/* `goal`, `intuitionistic` and `example`. */
#include "answer/assumption.h"
#include "base/utf8.h"
#include "explain/assumed.h"
#include "explain/state.h"
#include "modal/goedel.h"
#include "names/axioms.h"
#include "repl/commands/table.h"
#include "repl/session/classes.h"

/* The shell writes a valuation as "p := …", which must not replace the goal if it is typed back. */
static bool assigns_variable(const Call *call, const ParsedGoal *goal) {
    if (!goal->defines || !call_derivation(call) || call->at != skip_blanks(call->line)) {
        return false;
    }
    const Formula *name = formula_read(call->store, goal->label, (ReadOptions){0}).formula;
    return name && name->kind == F_ATOM &&
           formula_polarity(derivation_goal(call_derivation(call))->formula, name->symbol);
}

static void note_replaced_class(Call *call, const FrameClass *frames) {
    Page *page = &call->page;
    const FrameClass *before = call_frames(call);
    if (before && before != frames &&
        strcmp(class_text(page, before), class_text(page, frames)) != 0) {
        page_note(page, "note", "This no longer assumes %s.", class_text(page, before));
    }
}

static void start_goal(Call *call, const Formula *formula, const FrameClass *frames) {
    Store *store = call->store;
    formula = goal_within(store, frames, formula);
    frames = call->class_is_literal ? frames : class_for_goal(store, frames, formula);
    const Derivation *start = derivation_start_within(store, formula, frames);
    note_replaced_class(call, frames);
    note_reading(&call->page, derivation_goal(start));
    show_start(&call->page, start);
    call_advance(call, start);
}

/* `orders` is NULL for an ordinary goal. */
static bool read_goal(Call *call, const FrameClass *orders) {
    call_has_argument(call);
    const ParsedGoal goal = goal_read(call->store, call->at, call->shell.settings.syntax,
                                      call->from_saved_file ? SETTING_SAVED : SETTING_ALONE);
    const Parsed parsed = goal.parsed;
    if (assigns_variable(call, &goal)) {
        return call_fail_at(call, call->at, strlen(goal.label), ASSIGNMENT_ADVICE);
    }
    if (!parsed.formula) {
        return call_fail_reading(call, call->at, parsed.problem);
    }
    if (orders && (goal.logic || !goedel_translation(call->store, parsed.formula))) {
        return call_fail_at(call, call->at, strlen(call->at), NOT_INTUITIONISTIC);
    }
    const FrameClass *frames = orders ? orders : call_frames(call);
    const Problem problem = frames_asked(call->store, call->catalogue, &goal, &frames);
    if (problem.message) {
        return call_fail_reading(call, call->at, problem);
    }
    if (!class_fits(call->store, frames, parsed.formula)) {
        return call_fail(call, CLASS_MISFIT);
    }
    if (goal.label) {
        page_own_words(&call->page, "label", goal.label);
    }
    for (size_t n = 0; n < parsed.notes.count; n++) {
        page_note(&call->page, "note", "%s", parsed.notes.items[n]);
    }
    start_goal(call, parsed.formula, frames);
    return true;
}

bool do_goal(Call *call) {
    return read_goal(call, NULL);
}

bool do_intuitionistic(Call *call) {
    const FrameClass *before = call_frames(call);
    const FrameClass *orders = class_is_forcing(before) ? before : class_for_forcing(call->store);
    if (call_has_argument(call)) {
        return read_goal(call, orders);
    }
    page_say(&call->page,
             "A goal without modalities is now read intuitionistically, until 'assume nothing'.");
    const Derivation *old = call_derivation(call);
    const Formula *formula = old ? derivation_goal(old)->formula : NULL;
    if (formula && goedel_translation(call->store, formula)) {
        start_goal(call, formula, orders);
        return true;
    }
    if (formula && !class_fits(call->store, orders, formula)) {
        return call_fail(call, CLASS_MISFIT);
    }
    return orders == before || move_into(call, orders, false);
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

bool do_example(Call *call) {
    if (!call_has_argument(call)) {
        list_axioms(&call->page);
        return true;
    }
    const Axiom *axiom = axiom_named(call->at);
    if (!axiom) {
        return call_fail_at(call, call->at, strlen(call->at),
                            "There is no example of that name. 'example' lists them.");
    }
    const Syntax syntax = call->shell.settings.syntax;
    page_note(&call->page, "example", "%s: %s", axiom->name, axiom->interest);
    call->at = axiom->formula;
    call->shell.settings.syntax = SYNTAX_STANDARD;
    const bool started = do_goal(call);
    call->shell.settings.syntax = syntax;
    return started;
}
