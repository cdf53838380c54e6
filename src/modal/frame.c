#include "modal/frame.h"

#include "base/insist.h"
#include "base/text.h"

size_t tuple_count(size_t worlds, size_t places) {
    size_t count = 1;
    for (size_t n = 0; n < places; n++) {
        count *= worlds;
        if (count > MAX_TUPLES) {
            break;
        }
    }
    return count;
}

size_t tuple_world(size_t worlds, size_t places, size_t tuple, size_t place) {
    insist(worlds > 0);
    for (size_t later = place + 1; later < places; later++) {
        if (tuple == 0) {
            return 0;
        }
        tuple /= worlds;
    }
    return tuple % worlds;
}

size_t slot_count(const Signature *signature, size_t worlds) {
    size_t count = 0;
    for (size_t n = 0; n < signature->count; n++) {
        count += tuple_count(worlds, signature->items[n].places);
        if (count > MAX_TUPLES) {
            break;
        }
    }
    return count;
}

Frame *frame_new(Arena *arena, Signature signature, size_t worlds) {
    Frame *frame = NEW(arena, Frame);
    *frame = (Frame){worlds, {0}, signature, NEW_ARRAY(arena, bool *, signature.count)};
    for (size_t n = 0; n < signature.count; n++) {
        frame->tuples[n] = NEW_ARRAY(arena, bool, tuple_count(worlds, signature.items[n].places));
    }
    for (size_t world = 0; world < worlds; world++) {
        const char *name = format_string(arena, "%zu", world);
        VEC_PUSH(arena, frame->names, name);
    }
    return frame;
}

const char *frame_string(Arena *arena, const Frame *frame) {
    Text out = text_new(arena);
    Worlds mentioned = 0;
    for (size_t n = 0; n < frame->signature.count; n++) {
        const Relation relation = frame->signature.items[n];
        for (size_t tuple = 0; tuple < tuple_count(frame->worlds, relation.places); tuple++) {
            if (!frame->tuples[n][tuple]) {
                continue;
            }
            for (size_t place = 0; place < relation.places; place++) {
                const size_t world = tuple_world(frame->worlds, relation.places, tuple, place);
                if (place == 0) {
                    text_format(&out, " %s%s", relation.symbol->name,
                                *relation.symbol->name ? ":" : "");
                } else {
                    text_char(&out, place == 1 ? '>' : ',');
                }
                text_add(&out, frame->names.items[world]);
                mentioned |= (Worlds)1 << world;
            }
        }
    }
    for (size_t world = 0; world < frame->worlds; world++) {
        if (!(mentioned >> world & 1U)) {
            text_format(&out, " %s", frame->names.items[world]);
        }
    }
    return text_string(&out) + 1;
}

size_t frame_edge_count(const Frame *frame) {
    size_t count = 0;
    for (size_t n = 0; n < frame->signature.count; n++) {
        for (size_t tuple = tuple_count(frame->worlds, frame->signature.items[n].places);
             tuple-- > 0;) {
            count += frame->tuples[n][tuple];
        }
    }
    return count;
}
