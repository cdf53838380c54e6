#include "repl/commands/logics.h"

#include "answer/assumption.h"
#include "answer/logic.h"
#include "base/utf8.h"
#include "explain/assumed.h"
#include "explain/state.h"
#include "modal/goedel.h"
#include "names/vocabulary.h"
#include "question/turnstile.h"
#include "repl/commands/start.h"
#include "repl/commands/table.h"
#include "repl/session/json.h"
#include "tableau/refute.h"

/* `assume`, `intuitionistic` and `logics`. */

static const char *listed(Arena *arena, Strings names) {
    Text list = text_new(arena);
    for (size_t n = 0; n < names.count; n++) {
        text_format(&list, "%s%s", list_separator(n, names.count), names.items[n]);
    }
    return text_string(&list);
}

const Symbol *usual_relation(const Call *call) {
    const Derivation *derivation = call_derivation(call);
    const Signature signature =
        derivation ? derivation_goal(derivation)->signature : (Signature){0};
    return signature.count == 1 && signature.items[0].places == 2
               ? signature.items[0].symbol
               : symbol_new(call->store, SORT_RELATION, "");
}

bool take_description(Call *call, Description *description, Signature *signature) {
    call_has_argument(call);
    *description = description_read(call->store, call->catalogue,
                                    without_turnstile(call->arena, call->at), usual_relation(call));
    if (description->problem.message) {
        return call_fail_reading(call, call->at, description->problem);
    }
    const FrameClass *frames = call_frames(call);
    *signature = (Signature){0};
    signature_merge(call->arena, signature,
                    call_derivation(call) ? derivation_goal(call_derivation(call))->signature
                                          : (Signature){0});
    signature_merge(call->arena, signature, frames ? frames->signature : (Signature){0});
    for (size_t n = 0; n < description->parts.count; n++) {
        const DescribedPart *part = &description->parts.items[n];
        if (vocabulary_caveat(part->assumption.name)) {
            page_note(&call->page, "note", "%s", vocabulary_caveat(part->assumption.name));
        }
        const Condition *misfit =
            part->assumption.sentence
                ? condition_signature(call->arena, part->assumption.sentence, signature)
                : NULL;
        if (misfit) {
            return call_fail(
                call,
                "%s has %zu places here, but %zu in the goal, in what is assumed or earlier in the "
                "line.",
                relation_string(call->arena, call->page.style.notation, misfit->relation, 1),
                misfit->arity, signature_find(signature, misfit->relation)->places);
        }
        if (part->assumption.axiom &&
            !signature_merge(call->arena, signature,
                             signature_of(call->store, part->assumption.axiom))) {
            return call_fail_at(call, call->at + part->place.offset, part->place.length,
                                "A modality has another number of arguments here than in the goal "
                                "or in what is assumed.");
        }
    }
    return true;
}

void note_closed_variables(Page *page, Strings names) {
    if (names.count) {
        page_note(page, "note", "%s %s free, and read as 'for all'.", listed(page->arena, names),
                  names.count > 1 ? "are" : "is");
    }
}

static bool list_assumptions(Call *call) {
    const FrameClass *frames = class_as_given(call_frames(call));
    Page *page = &call->page;
    if (!frames) {
        page_say(page, "Nothing is assumed, so all frames count. Try: assume S4");
    }
    for (size_t n = 0; frames && n < frames->parts.count; n++) {
        const Assumption *part = &frames->parts.items[n];
        const bool named = part->name || part->axiom;
        page_display(page, n ? "" : "assuming",
                     format_string(page->arena, "%s%s%s", named ? assumption_text(page, part) : "",
                                   named ? ":  " : "", page_condition(page, part->sentence)));
        if (part->inexact) {
            page_note(page, "", "Its frames all satisfy that sentence, but others may too.");
        }
    }
    return true;
}

/* The same moves within another class. */
static bool move_into(Call *call, const FrameClass *frames, bool keep_moves) {
    const Derivation *old = call_derivation(call);
    if (!old) {
        history_push(call->arena, &call->shell.history,
                     (HistoryEntry){.command = skip_blanks(call->line), .frames = frames});
        return true;
    }
    const Derivations stages = derivation_stages(call->arena, old);
    const Formula *formula = derivation_goal(old)->formula;
    const Derivation *derivation =
        derivation_start_within(call->store, formula, class_for_goal(call->store, frames, formula));
    for (size_t n = 1; keep_moves && n < stages.count; n++) {
        Refusal refusal;
        const Move move = derivation_move(stages.items[n]);
        const Derivation *next = derivation_apply(call->store, derivation, move, &refusal);
        if (!next) {
            return call_fail(
                call, "Move %zu, '%s', would not be the same in that class. Try 'restart' first.",
                n, page_move(&call->page, move));
        }
        derivation = next;
    }
    page_display(&call->page, "goal",
                 page_formula(&call->page, derivation_goal(derivation)->formula));
    show_current(&call->page, derivation, NULL);
    /* The goal has not ended: it is the same one. */
    const bool ended_stuck = call->shell.ended_stuck;
    call_advance(call, derivation);
    call->shell.ended_stuck = ended_stuck;
    return true;
}

static bool refuse_part(Call *call, const DescribedPart *part) {
    return call_fail_at(call, call->at + part->place.offset, part->place.length,
                        "Only a first-order sentence can be assumed, and this one needs a fixed "
                        "point. Assume a modal axiom instead, or a logic such as GL.");
}

static bool is_listed(const Assumptions *parts, const Assumption *part) {
    bool found = false;
    for (size_t n = 0; !found && n < parts->count; n++) {
        const Assumption *old = &parts->items[n];
        /* Axioms with the same frames may still prove different things. */
        found = condition_equal(old->sentence, part->sentence) &&
                (!part->axiom || part->axiom == old->axiom);
    }
    return found;
}

bool do_assume(Call *call) {
    if (!call_has_argument(call)) {
        return list_assumptions(call);
    }
    const FrameClass *before = class_as_given(call_frames(call));
    if (same_word(call->at, "nothing")) {
        page_say(&call->page, "Nothing is assumed now.");
        return !before || move_into(call, NULL, false);
    }
    Description description;
    Signature signature;
    if (!take_description(call, &description, &signature)) {
        return false;
    }
    Assumptions parts =
        before ? (Assumptions){before->parts.items, before->parts.count, 0} : (Assumptions){0};
    for (size_t n = 0; n < description.parts.count; n++) {
        const DescribedPart *part = &description.parts.items[n];
        Assumption assumption;
        if (!assumption_of(call->store, part, &assumption)) {
            return refuse_part(call, part);
        }
        if (!is_listed(&parts, &assumption)) {
            VEC_PUSH(call->arena, parts, assumption);
        }
    }
    const FrameClass *frames = frame_class_new(call->store, parts);
    note_closed_variables(&call->page, description.local ? (Strings){(const char *[]){"x"}, 1, 1}
                                                         : description.closed);
    show_class(&call->page, frames);
    if (proves_condition(call->store, EFFORT_MODEST, frames->sentence, NULL,
                         condition_constant(false))) {
        page_note(&call->page, "empty",
                  "No frame is in this class, so every goal is valid in it. 'undo' takes it back.");
    }
    return move_into(call, frames, true);
}

bool do_intuitionistic(Call *call) {
    const FrameClass *before = call_frames(call);
    const FrameClass *orders = class_is_forcing(before) ? before : class_for_forcing(call->store);
    if (call_has_argument(call)) {
        return start_intuitionistic(call, orders);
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

/* GL extends K4 and Grz extends S4, so they are news only if the cube does not say as much. */
static void note_provability(Call *call, const Goal *goal, Strings cube) {
    const Strings names = provability_logics(call->store, goal);
    const bool in_every_logic = cube.count && strcmp(cube.items[0], "K") == 0;
    if (names.count && !in_every_logic) {
        page_say(&call->page, "Outside the cube, it is a theorem of %s.",
                 listed(call->arena, names));
    }
    json_strings(&call->extras, "provability", names);
}

bool do_logics(Call *call) {
    const Goal *goal = derivation_goal(call_derivation(call));
    Page *page = &call->page;
    if (!call_end(call)) {
        return false;
    }
    const Strings names = weakest_logics(call->store, goal);
    const bool plain = formula_is_plain(call->store, goal->formula);
    if (!names.count) {
        page_say(page,
                 "The goal is %s in none of the fifteen logics of the modal cube, not even S5.",
                 plain ? "valid" : "shown to be valid");
    } else {
        page_say(page, "The goal is %s %s, and so %s every logic that extends %s.%s",
                 plain ? "a theorem of" : "valid on the frames of", listed(page->arena, names),
                 plain ? "of" : "on those of", names.count > 1 ? "one of them" : "it",
                 !plain || strcmp(names.items[0], "K") == 0
                     ? ""
                     : " No other logic of the modal cube proves the goal.");
    }
    note_provability(call, goal, names);
    if (goal->signature.count > 1) {
        page_note(page, "note", "Each logic is taken for all the goal's relations.");
    }
    if (goal->frames) {
        page_note(page, "note", "This leaves aside what is assumed.");
    }
    json_strings(&call->extras, "logics", names);
    return true;
}
