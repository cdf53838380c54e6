#include "export/layout.h"
#include "repl/session/json.h"
#include "repl/web/view.h"

static bool is_plain_frame(const Picture *picture) {
    bool plain = !picture->placed;
    for (size_t n = 0; n < picture->spots.count; n++) {
        const SpotKind kind = picture->spots.items[n].kind;
        plain &= kind == SPOT_GIVEN || kind == SPOT_MARKED;
    }
    for (size_t n = 0; n < picture->arrows.count; n++) {
        plain &= !picture->arrows.items[n].required;
    }
    return plain;
}

/* For the editor to start from. */
static void put_frame(Text *out, const Picture *picture) {
    const Geometry geometry = geometry_of(out->arena, picture);
    text_add(out, ",\"frame\":{\"worlds\":[");
    for (size_t n = 0; n < picture->spots.count; n++) {
        view_open_item(out);
        json_field(out, "name", picture->spots.items[n].label);
        json_field(out, "note", picture->spots.items[n].note);
        text_format(out, ",\"x\":%.0f,\"y\":%.0f}", geometry.centres[n].x, geometry.centres[n].y);
    }
    text_add(out, "],\"arrows\":[");
    for (size_t n = 0; n < picture->arrows.count; n++) {
        const Arrow *arrow = &picture->arrows.items[n];
        view_open_item(out);
        json_field(out, "label", arrow->label);
        text_format(out, ",\"from\":%zu,\"to\":%zu}", arrow->from, arrow->to);
    }
    text_add(out, "]}");
}

static void put_picture(Text *out, const Picture *picture) {
    if (!picture->spots.count) {
        return;
    }
    view_open_item(out);
    json_field(out, "figure", picture_figure(out->arena, picture));
    if (is_plain_frame(picture)) {
        put_frame(out, picture);
    }
    text_char(out, '}');
}

static void put_pictures_of(Text *out, Store *store, const Answer *answer) {
    const Model *model = answer->judgement.countermodel;
    if (answer->witness || answer->condition.global) {
        const Picture picture = picture_of_answer(store, answer);
        /* For a condition that cannot be drawn it gives a frame, of which the reply says nothing.
         */
        if (!is_plain_frame(&picture)) {
            put_picture(out, &picture);
        }
    }
    if (model) {
        const char *caption = format_string(out->arena, "The goal is false at %s",
                                            model->frame->names.items[model->world]);
        const Picture picture = picture_of_frame(store, model->frame, model, caption);
        put_picture(out, &picture);
    }
}

void view_pictures(Text *out, const View *view) {
    const Shell *shell = view->shell;
    const HistoryEntry *top = shell->history.top;
    json_key(out, "pictures");
    text_char(out, '[');
    if (shell->picture && shell->picture != view->before->picture) {
        put_picture(out, shell->picture);
    } else if (top && top->answer && top != view->before->history.top) {
        put_pictures_of(out, view->store, top->answer);
    }
    text_char(out, ']');
}
