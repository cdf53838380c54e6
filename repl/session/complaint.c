#include "repl/session/complaint.h"

#include "base/tuning.h"
#include "base/utf8.h"

size_t complaint_column(const Complaint *complaint) {
    return 1 + utf8_count(complaint->line, complaint->problem.offset);
}

const char *complaint_message(Arena *arena, const Complaint *complaint) {
    const Origin origin = complaint->origin;
    return origin.name ? format_string(arena, "%s:%zu:%zu: %s", origin.name, origin.number,
                                       complaint_column(complaint), complaint->problem.message)
                       : complaint->problem.message;
}

/* Control characters could move the cursor, and broken bytes would put the caret out of line. */
static void add_visible(Text *out, const char *from, const char *to) {
    while (from < to) {
        const Character character = utf8_decode(from);
        if (character.valid && character.code >= ' ' &&
            (character.code < 0x7F || character.code >= 0xA0)) {
            text_append(out, from, character.length);
        } else {
            text_char(out, *from == '\t' ? ' ' : '?');
        }
        from += character.length;
    }
}

static void show_place(Page *page, const Complaint *complaint) {
    const char *place = complaint->line + complaint->problem.offset;
    const char *first = complaint->line;
    while (place - first > COMPLAINT_CONTEXT_BYTES + 16) {
        first += utf8_decode(first).length;
    }
    const size_t marked =
        complaint->problem.length < COMPLAINT_CONTEXT_BYTES ? complaint->problem.length : 1;
    const char *last = place + marked;
    Text shown = text_new(page->arena);
    text_add(&shown, first > complaint->line ? "  ..." : "  ");
    add_visible(&shown, first, place);
    const size_t before = utf8_width(shown.bytes, shown.length);
    add_visible(&shown, place, last);
    const size_t width = utf8_width(shown.bytes, shown.length) - before;
    const char *rest = place;
    while (rest < last) {
        rest += utf8_decode(rest).length;
    }
    const size_t after =
        strlen(rest) < COMPLAINT_CONTEXT_BYTES ? strlen(rest) : COMPLAINT_CONTEXT_BYTES;
    add_visible(&shown, rest, rest + after);
    Text carets = text_new(page->arena);
    text_repeat(&carets, "^", width ? width : 1);
    page_verbatim(page, "%s%s", text_string(&shown), rest[after] ? "..." : "");
    page_verbatim(page, "%*s%s", (int)before, "", page_toned(page, TONE_BAD, text_string(&carets)));
}

void show_complaint(Page *page, const Complaint *complaint) {
    if (complaint->origin.name) {
        page_verbatim(page, "%s", complaint_message(page->arena, complaint));
    }
    if (complaint->pointed) {
        show_place(page, complaint);
    }
    if (!complaint->origin.name) {
        /* The message may quote the user, so it is wrapped but not respelt. */
        const Notation notation = page->style.notation;
        page->style.notation = NOTATION_UNICODE;
        page_say(page, "%s", complaint->problem.message);
        page->style.notation = notation;
    }
}
