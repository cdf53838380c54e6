#include "explain/frames.h"

static const char *successors(const Page *page, const Frame *frame, size_t relation, size_t world) {
    const size_t places = frame->signature.items[relation].places;
    const size_t each = tuple_count(frame->worlds, places - 1);
    Text out = text_new(page->arena);
    for (size_t tuple = world * each; tuple < (world + 1) * each; tuple++) {
        if (!frame->tuples[relation][tuple]) {
            continue;
        }
        text_add(&out, out.length ? ", " : "");
        text_add(&out, places > 2 ? "(" : "");
        for (size_t place = 1; place < places; place++) {
            text_format(&out, "%s%s", place > 1 ? "," : "",
                        frame->names.items[tuple_world(frame->worlds, places, tuple, place)]);
        }
        text_add(&out, places > 2 ? ")" : "");
    }
    return out.length ? text_string(&out) : "nothing";
}

void show_frame(Page *page, const Frame *frame) {
    page_verbatim(page, "%s%s",
                  page_padded(page, page_toned(page, TONE_FAINT, "frame"), LABEL_WIDTH),
                  frame_string(page->arena, frame));
    if (!frame->signature.count) {
        return;
    }
    for (size_t world = 0; world < frame->worlds; world++) {
        Text line = text_new(page->arena);
        for (size_t n = 0; n < frame->signature.count; n++) {
            const Symbol *relation = frame->signature.items[n].symbol;
            text_format(&line, "%s%s", n ? "; " : "", successors(page, frame, n, world));
            if (relation->name[0] || frame->signature.count > 1) {
                text_format(&line, " by %s",
                            relation_string(page->arena, page->style.notation, relation, 1));
            }
        }
        page_note(page, "", "%s sees %s", frame->names.items[world], text_string(&line));
    }
}

const char *worlds_text(const Page *page, const Frame *frame, Worlds worlds) {
    Text out = text_new(page->arena);
    const size_t count = (size_t)__builtin_popcountll(worlds);
    for (size_t world = 0, listed = 0; world < frame->worlds; world++) {
        if (worlds >> world & 1U) {
            text_add(&out, list_separator(listed++, count));
            text_add(&out, frame->names.items[world]);
        }
    }
    return text_string(&out);
}

static const char *valuation_with(const Page *page, const Model *model, const char *participle) {
    Text out = text_new(page->arena);
    for (size_t n = 0; n < model->valuation.count; n++) {
        const Assignment *assignment = &model->valuation.items[n];
        text_format(&out, "%s%s ", n ? "; " : "",
                    page_math(page, page_symbol(page, assignment->atom)));
        if (assignment->atom->sort == SORT_NOMINAL) {
            text_add(&out, "naming ");
        } else {
            text_format(&out, "%s %s", participle, assignment->worlds ? "at " : "nowhere");
        }
        text_add(&out, worlds_text(page, model->frame, assignment->worlds));
    }
    return out.length ? text_string(&out) : "any valuation";
}

const char *model_valuation(const Page *page, const Model *model) {
    return valuation_with(page, model, "true");
}

const char *model_forcing(const Page *page, const Model *model) {
    return valuation_with(page, model, "forced");
}

static const char *with_commas(const Page *page, size_t number) {
    return number < 1000 ? format_string(page->arena, "%zu", number)
                         : format_string(page->arena, "%s,%03zu", with_commas(page, number / 1000),
                                         number % 1000);
}

const char *coverage_text(const Page *page, const Survey *survey, bool in_class) {
    const size_t exhaustive = survey_exhaustive_size(survey);
    const char *of_class = in_class ? "of the class " : "";
    Strings items = {0};
    size_t frames = 0;
    for (size_t n = 0; n < exhaustive; n++) {
        frames += survey->covered.items[n].frames;
    }
    if (frames) {
        const char *all =
            frames == 1 ? "the only frame"
                        : format_string(page->arena, "all %s frames", with_commas(page, frames));
        const char *item = format_string(page->arena, "%s %swith up to %zu world%s", all, of_class,
                                         exhaustive, plural(exhaustive));
        VEC_PUSH(page->arena, items, item);
    }
    for (size_t n = exhaustive; n < survey->covered.count; n++) {
        const size_t sampled = survey->covered.items[n].frames;
        if (sampled) {
            const char *item = format_string(page->arena, "a random sample of %s with %zu world%s",
                                             with_commas(page, sampled), n + 1, plural(n + 1));
            VEC_PUSH(page->arena, items, item);
        }
    }
    return listed_string(page->arena, items);
}

const char *no_frames_text(const Page *page, const Survey *survey) {
    const size_t exhaustive = survey_exhaustive_size(survey);
    if (!exhaustive) {
        return "no small frame of the class was found";
    }
    return format_string(page->arena, "the class has no frame with up to %zu world%s", exhaustive,
                         plural(exhaustive));
}
