#include "repl/session/classes.h"

#include "answer/assumption.h"
#include "base/utf8.h"
#include "explain/state.h"
#include "names/vocabulary.h"
#include "question/turnstile.h"

/* The relation that a name speaks of: the goal's only one, or else R. */
static const Symbol *usual_relation(const Call *call) {
    const Derivation *derivation = call_derivation(call);
    const Signature signature =
        derivation ? derivation_goal(derivation)->signature : (Signature){0};
    return signature.count == 1 && signature.items[0].places == 2
               ? signature.items[0].symbol
               : symbol_new(call->store, SORT_RELATION, "");
}

bool take_description(Call *call, Description *description, Signature *signature) {
    call_has_argument(call);
    const FrameClass *frames = call_frames(call);
    const Background background = {usual_relation(call), class_is_forcing(frames)};
    *description = description_read(call->store, call->catalogue,
                                    without_turnstile(call->arena, call->at), background);
    if (description->problem.message) {
        return call_fail_reading(call, call->at, description->problem);
    }
    if (description->doubtful) {
        page_note(&call->page, "note",
                  "Here x is bound in one place and free in another, so this is read as %s. "
                  "Brackets widen a quantifier's scope.",
                  page_condition(&call->page, description->doubtful));
    }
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
        page_note(page, "note", "%s %s free, and read as 'for all'.",
                  listed_string(page->arena, names), names.count > 1 ? "are" : "is");
    }
}

static void refuse_part(Call *call, const DescribedPart *part) {
    const char *caveat = vocabulary_caveat(part->assumption.name);
    call_fail_at(call, call->at + part->place.offset, part->place.length,
                 "Only a first-order sentence can be assumed, and this one needs a fixed "
                 "point. %s",
                 caveat ? caveat : "Assume a modal axiom instead, or a logic such as GL.");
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

const FrameClass *take_class(Call *call) {
    Description description;
    Signature signature;
    if (!take_description(call, &description, &signature)) {
        return NULL;
    }
    const FrameClass *before = class_as_given(call_frames(call));
    Assumptions parts =
        before ? (Assumptions){before->parts.items, before->parts.count, 0} : (Assumptions){0};
    for (size_t n = 0; n < description.parts.count; n++) {
        const DescribedPart *part = &description.parts.items[n];
        Assumption assumption;
        if (!assumption_of(call->store, part, &assumption)) {
            refuse_part(call, part);
            return NULL;
        }
        if (!is_listed(&parts, &assumption)) {
            VEC_PUSH(call->arena, parts, assumption);
        }
    }
    note_closed_variables(&call->page, description.local ? (Strings){(const char *[]){"x"}, 1, 1}
                                                         : description.closed);
    return frame_class_new(call->store, parts);
}

Problem frames_asked(Store *store, Catalogue *catalogue, const ParsedGoal *goal,
                     const FrameClass **frames) {
    if (!goal->logic) {
        return (Problem){0};
    }
    /* In a shell of its own, so that nothing else is assumed. */
    Call call = {.store = store,
                 .arena = &store->arena,
                 .catalogue = catalogue,
                 .shell.settings = settings_default(),
                 .line = goal->logic,
                 .at = goal->logic,
                 .page = page_new(store, (Style){.notation = NOTATION_ASCII}),
                 .extras = text_new(&store->arena)};
    const FrameClass *named = take_class(&call);
    if (named) {
        *frames = named;
    }
    Problem problem = goal->logic_place;
    problem.message = call.complaint.problem.message;
    return problem;
}

bool move_into(Call *call, const FrameClass *frames, bool keep_moves) {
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
    const size_t kept = keep_moves ? stages.count : 1;
    for (size_t n = 1; n < kept; n++) {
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
