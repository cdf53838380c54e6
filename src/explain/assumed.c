#include "explain/assumed.h"

#include "base/utf8.h"
#include "explain/frames.h"

const char *assumption_text(const Page *page, const Assumption *part) {
    if (part->name) {
        return page_prose(page, part->name);
    }
    return page_math(page, part->axiom ? page_formula(page, part->axiom)
                                       : page_condition(page, part->sentence));
}

const char *class_text(const Page *page, const FrameClass *frames) {
    Text out = text_new(page->arena);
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

/* A logic whose frames these are, or NULL. It is complete for them if its axioms are canonical. */
static const char *logic_text(const Page *page, const Goal *goal, bool *complete) {
    const FrameClass *frames = goal->frames;
    size_t count = 0;
    const CubeLogic *logics = cube_logics(&count);
    *complete = true;
    if (!formula_is_plain(page->store, goal->formula)) {
        return NULL;
    }
    for (size_t n = 0; frames->is_cube && goal->frame_signature.count <= 1 && n < count; n++) {
        if (logics[n].axioms == (frames->traits->count ? frames->traits->items[0].axioms : 0)) {
            return logics[n].name;
        }
    }
    for (size_t n = 0; n < frames->parts.count; n++) {
        const Assumption *part = &frames->parts.items[n];
        if (!part->axiom || !formula_is_plain(page->store, part->axiom)) {
            return frames->is_cube ? "the logic of this class" : NULL;
        }
        *complete &= part->canonical || frames->is_cube;
    }
    const Assumption *first = &frames->parts.items[0];
    return frames->parts.count == 1 && first->name && is_upper(*first->name)
               ? class_text(page, frames)
               : format_string(page->arena, "K with %s", class_text(page, frames));
}

const char *judgement_text(const Page *page, const Goal *goal, Judgement judgement) {
    Arena *arena = page->arena;
    bool complete = false;
    const char *logic = logic_text(page, goal, &complete);
    const Model *model = judgement.countermodel;
    if (judgement.valid == TRUTH_UNKNOWN) {
        return format_string(arena,
                             "sqema cannot tell whether it is valid in the class: it finds no "
                             "proof, and no countermodel with up to %zu world%s.",
                             judgement.searched, plural(judgement.searched));
    }
    if (judgement.valid == TRUTH_NO) {
        return format_string(
            arena, "Not valid in the class%s%s. It fails at world %s of the frame '%s', with %s.",
            logic ? ", so not a theorem of " : "", logic ? logic : "",
            model->frame->names.items[model->world],
            page_literal(page, frame_string(arena, model->frame)), model_valuation(page, model));
    }
    if (logic && !complete) {
        return format_string(arena,
                             "Valid on every frame of the class. That makes it a theorem of %s if "
                             "that logic is complete, which sqema has not shown.",
                             logic);
    }
    return format_string(arena, "Valid on every frame of the class%s%s.",
                         logic ? ", so a theorem of " : "", logic ? logic : "");
}
