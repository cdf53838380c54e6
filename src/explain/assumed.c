#include "explain/assumed.h"

#include "answer/logic.h"
#include "base/utf8.h"
#include "explain/frames.h"
#include "modal/goedel.h"

const char *assumption_text(const Page *page, const Assumption *part) {
    if (part->name) {
        return page_prose(page, part->name);
    }
    return page_math(page, part->axiom ? page_formula(page, part->axiom)
                                       : page_condition(page, part->sentence));
}

const char *class_text(const Page *page, const FrameClass *frames) {
    Text out = text_new(page->arena);
    frames = class_as_given(frames);
    for (size_t n = 0; n < frames->parts.count; n++) {
        text_add(&out, list_separator(n, frames->parts.count));
        text_add(&out, assumption_text(page, &frames->parts.items[n]));
    }
    return text_string(&out);
}

void show_class(Page *page, const FrameClass *frames) {
    if (frames && page->style.ink != INK_NONE) {
        page_display(page, "assuming", class_text(page, frames));
    }
}

const char *logic_text(const Page *page, const Goal *goal) {
    const FrameClass *frames = class_as_given(goal->frames);
    if (logic_is_intuitionistic(page->store, goal)) {
        return "intuitionistic logic";
    }
    if (logic_cube_name(goal->frames)) {
        return logic_cube_name(goal->frames);
    }
    bool axioms = true;
    for (size_t n = 0; n < frames->parts.count; n++) {
        axioms &= frames->parts.items[n].axiom != NULL;
    }
    if (!axioms) {
        return "the logic of this class";
    }
    const Assumption *first = &frames->parts.items[0];
    if (frames->parts.count == 1 && first->name && is_upper(*first->name)) {
        return class_text(page, frames);
    }
    return format_string(page->arena, "K with %s", class_text(page, frames));
}

static const char *failure_text(const Page *page, const Goal *goal, const Model *model) {
    if (!model) {
        return "The countermodel that was found has too many worlds to print.";
    }
    const char *world = model->frame->names.items[model->world];
    const char *frame = page_literal(page, frame_string(page->arena, model->frame));
    if (goal_intuitionistic(page->store, goal)) {
        return format_string(page->arena,
                             "It is not forced at world %s of the partial order '%s', with %s.",
                             world, frame, model_forcing(page, model));
    }
    return format_string(page->arena, "It fails at world %s of the frame '%s', with %s.", world,
                         frame, model_valuation(page, model));
}

static const char *validity_text(const Page *page, const Goal *goal, Judgement judgement) {
    Arena *arena = page->arena;
    const char *valid = goal->frames ? "Valid on every frame of the class" : "Valid on every frame";
    if (judgement.theorem != TRUTH_YES) {
        if (!logic_is_assumed(page->store, goal)) {
            return format_string(arena, "%s.", valid);
        }
        return format_string(arena,
                             "%s. That makes it a theorem of %s if that logic is complete, which "
                             "sqema has not shown.",
                             valid, logic_text(page, goal));
    }
    if (logic_is_intuitionistic(page->store, goal)) {
        return "A theorem of intuitionistic logic: every world of every Kripke model forces it.";
    }
    const bool complete = logic_completeness(page->store, goal) != NULL;
    return format_string(arena, "%s, %s a theorem of %s.", valid, complete ? "so" : "since it is",
                         logic_text(page, goal));
}

const char *judgement_text(const Page *page, const Goal *goal, Judgement judgement) {
    Arena *arena = page->arena;
    const char *in_class = goal->frames ? " in the class" : "";
    if (judgement.valid == TRUTH_YES) {
        return validity_text(page, goal, judgement);
    }
    if (judgement.valid == TRUTH_UNKNOWN) {
        return format_string(arena,
                             "sqema cannot tell whether it is valid%s: it finds no proof, and no "
                             "countermodel with up to %zu world%s.",
                             in_class, judgement.searched, plural(judgement.searched));
    }
    const char *failure = failure_text(page, goal, judgement.countermodel);
    if (judgement.theorem != TRUTH_NO) {
        return format_string(arena, "Not valid%s. %s", in_class, failure);
    }
    if (logic_is_intuitionistic(page->store, goal)) {
        return format_string(arena, "Not a theorem of intuitionistic logic. %s", failure);
    }
    return format_string(arena, "Not valid%s, so not a theorem of %s. %s", in_class,
                         logic_text(page, goal), failure);
}

void note_letter_case(Page *page, const Formula *goal, const Symbol *atom) {
    for (size_t n = 0; n < goal->atom_count; n++) {
        const Symbol *other = goal->atoms[n].symbol;
        if (other != atom && same_word(other->name, atom->name)) {
            page_note(page, "note", "%s and %s are different variables.", page_symbol(page, other),
                      page_symbol(page, atom));
        }
    }
}

void note_reading(Page *page, const Goal *goal) {
    enum { MOST_COMPARED = 50 };
    if (page->style.ink == INK_NONE) {
        return;
    }
    const Formula *formula = goal->formula;
    for (size_t n = 0; n < formula->atom_count && n < MOST_COMPARED; n++) {
        if (is_upper(*formula->atoms[n].symbol->name)) {
            note_letter_case(page, formula, formula->atoms[n].symbol);
        }
    }
    if (goal_intuitionistic(page->store, goal)) {
        return;
    }
    if (class_is_forcing(goal->frames)) {
        page_note(page, "note",
                  "This goal is no intuitionistic formula, so it is read classically, on partial "
                  "orders. 'assume nothing' drops those.");
    } else if (goal->formula->has_variable && !goal->signature.count &&
               goedel_translation(page->store, goal->formula)) {
        page_note(page, "note",
                  "The goal has no modality, and is read classically. For the other reading, use "
                  "'intuitionistic'.");
    }
}
