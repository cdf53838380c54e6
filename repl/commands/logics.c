/* `assume` and `logics`. */
#include "answer/logic.h"
#include "base/utf8.h"
#include "explain/assumed.h"
#include "repl/commands/table.h"
#include "repl/session/classes.h"
#include "repl/session/json.h"
#include "tableau/refute.h"

static bool list_assumptions(Call *call) {
    const FrameClass *frames = class_as_given(call_frames(call));
    Page *page = &call->page;
    if (!frames) {
        page_say(page, "Nothing is assumed, so all frames count. Try: assume S4");
        return true;
    }
    for (size_t n = 0; n < frames->parts.count; n++) {
        const Assumption *part = &frames->parts.items[n];
        const char *text = page_condition(page, part->sentence);
        if (part->name || part->axiom) {
            text = format_string(page->arena, "%s:  %s", assumption_text(page, part), text);
        }
        page_display(page, n ? "" : "assuming", text);
        if (part->inexact) {
            page_note(page, "", "Its frames all satisfy that sentence, but others may too.");
        }
    }
    return true;
}

bool do_assume(Call *call) {
    if (!call_has_argument(call)) {
        return list_assumptions(call);
    }
    const FrameClass *before = class_as_given(call_frames(call));
    if (same_word(call->at, "nothing")) {
        const Derivation *old = call_derivation(call);
        const bool loses_moves = before && old && derivation_stages(call->arena, old).count > 1;
        page_say(&call->page, "Nothing is assumed now.%s",
                 loses_moves ? " The goal starts again, and 'undo' brings your moves back." : "");
        return !before || move_into(call, NULL, false);
    }
    const FrameClass *frames = take_class(call);
    if (!frames) {
        return false;
    }
    show_class(&call->page, frames);
    if (proves_condition(call->store, EFFORT_MODEST, frames->sentence, NULL,
                         condition_constant(false))) {
        page_note(&call->page, "empty",
                  "No frame is in this class, so every goal is valid in it. 'undo' takes it back.");
    }
    return move_into(call, frames, true);
}

/* GL extends K4 and Grz extends S4, so they are news only if the cube does not say as much. */
static void note_provability(Call *call, const Goal *goal, Strings cube) {
    const Strings names = provability_logics(call->store, goal);
    const bool in_every_logic = cube.count && strcmp(cube.items[0], "K") == 0;
    if (names.count && !in_every_logic) {
        page_say(&call->page, "Outside the cube, it is a theorem of %s.",
                 listed_string(call->arena, names));
    }
    json_strings(&call->extras, "provability", names);
}

/* Only a plain formula can be a theorem of a logic of the cube. */
static void say_weakest(Page *page, Strings names, bool plain) {
    if (!names.count) {
        page_say(page,
                 "The goal is %s in none of the fifteen logics of the modal cube, not even S5.",
                 plain ? "valid" : "shown to be valid");
        return;
    }
    const char *list = listed_string(page->arena, names);
    const char *them = names.count > 1 ? "one of them" : "it";
    if (!plain) {
        page_say(page,
                 "The goal is valid on the frames of %s, and so on those of every logic that "
                 "extends %s.",
                 list, them);
        return;
    }
    const bool in_every_logic = strcmp(names.items[0], "K") == 0;
    page_say(page, "The goal is a theorem of %s, and so of every logic that extends %s.%s", list,
             them, in_every_logic ? "" : " No other logic of the modal cube proves the goal.");
}

bool do_logics(Call *call) {
    const Goal *goal = derivation_goal(call_derivation(call));
    Page *page = &call->page;
    if (!call_end(call)) {
        return false;
    }
    const Strings names = weakest_logics(call->store, goal);
    say_weakest(page, names, formula_is_plain(call->store, goal->formula));
    note_provability(call, goal, names);
    if (goal->signature.count > 1) {
        page_note(page, "note", "Each logic is taken for all the goal's relations.");
    }
    if (goal_intuitionistic(call->store, goal)) {
        page_note(page, "note", "This is said of Gödel's translation, as a modal formula.");
    } else if (goal->frames) {
        page_note(page, "note", "This leaves aside what is assumed.");
    }
    json_strings(&call->extras, "logics", names);
    return true;
}
