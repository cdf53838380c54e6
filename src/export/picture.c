#include "export/picture.h"

#include "firstorder/print.h"

const char *arrow_label(Arena *arena, const Symbol *relation, uint32_t steps) {
    return relation->name[0] || steps != 1
               ? relation_string(arena, NOTATION_UNICODE, relation, steps)
               : "";
}

static void draw_tuple(Arena *arena, Picture *picture, const Frame *frame, Relation relation,
                       size_t tuple) {
    Arrow arrow = {tuple_world(frame->worlds, relation.places, tuple, 0),
                   tuple_world(frame->worlds, relation.places, tuple, 1),
                   arrow_label(arena, relation.symbol, 1),
                   false,
                   relation.places > 2,
                   false};
    if (relation.places == 2) {
        VEC_PUSH(arena, picture->arrows, arrow);
        return;
    }
    arrow.to = picture->spots.count;
    VEC_PUSH(arena, picture->spots, (Spot){.kind = SPOT_JOINT, .label = "", .note = ""});
    VEC_PUSH(arena, picture->arrows, arrow);
    for (size_t place = 1; place < relation.places; place++) {
        const Arrow leg = {arrow.to,
                           tuple_world(frame->worlds, relation.places, tuple, place),
                           format_string(arena, "%zu", place),
                           false,
                           false,
                           false};
        VEC_PUSH(arena, picture->arrows, leg);
    }
}

Picture picture_of_frame(Store *store, const Frame *frame, const Model *model,
                         const char *caption) {
    Arena *arena = &store->arena;
    Picture picture = {.caption = caption};
    const Valuation valuation = model ? model->valuation : (Valuation){0};
    for (size_t world = 0; world < frame->worlds; world++) {
        Text note = text_new(arena);
        for (size_t n = 0; n < valuation.count; n++) {
            if (valuation.items[n].worlds >> world & 1U) {
                text_add(&note, note.length ? ", " : "");
                notation_name(&note, NOTATION_UNICODE, valuation.items[n].atom);
            }
        }
        VEC_PUSH(arena, picture.spots,
                 (Spot){.kind = model && model->world == world ? SPOT_MARKED : SPOT_GIVEN,
                        .label = frame->names.items[world],
                        .note = text_string(&note)});
    }
    for (size_t n = 0; n < frame->signature.count; n++) {
        const Relation relation = frame->signature.items[n];
        for (size_t tuple = 0; tuple < tuple_count(frame->worlds, relation.places); tuple++) {
            if (frame->tuples[n][tuple]) {
                draw_tuple(arena, &picture, frame, relation, tuple);
            }
        }
    }
    return picture;
}
