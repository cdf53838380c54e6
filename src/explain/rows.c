#include "explain/rows.h"

#include "base/insist.h"

static NamedFrame named_from(Arena *arena, RowFrame frame, const char *letters, size_t first) {
    const char **names = NEW_ARRAY(arena, const char *, frame.nodes);
    insist(first + frame.nodes <= strlen(letters));
    for (size_t n = 0; n < frame.nodes; n++) {
        names[n] = format_string(arena, "%c", letters[first + n]);
    }
    return (NamedFrame){frame, {names, frame.nodes, 0}};
}

/* A union has the single worlds of both frames, and then their rows. */
static Strings union_names(Arena *arena, const NamedFrame parts[2]) {
    Strings names = {0};
    for (size_t n = 0; n < 2; n++) {
        for (size_t node = 0; node < parts[n].frame.worlds; node++) {
            VEC_PUSH(arena, names, parts[n].names.items[node]);
        }
    }
    for (size_t n = 0; n < 2; n++) {
        for (size_t node = parts[n].frame.worlds; node < parts[n].frame.nodes; node++) {
            VEC_PUSH(arena, names, parts[n].names.items[node]);
        }
    }
    return names;
}

NamedTransfer named_transfer(Arena *arena, const Construction *construction) {
    static const char FIRST[] = "abcdefghklmn";
    const Transfer transfer = construction_transfer(arena, construction);
    const NamedFrame first = named_from(arena, construction->frames[0], FIRST, 0);
    NamedTransfer named = {{first}, transfer.count, {transfer.outside, {0}}};
    switch (construction->kind) {
    case CONSTRUCTION_UNION:
        named.inside[1] = named_from(arena, construction->frames[1], FIRST, first.frame.nodes);
        named.outside.names = union_names(arena, named.inside);
        break;
    case CONSTRUCTION_SUBFRAME:
        for (size_t n = 0; n < first.frame.nodes; n++) {
            if (construction->map[n]) {
                VEC_PUSH(arena, named.outside.names, first.names.items[n]);
            }
        }
        break;
    case CONSTRUCTION_IMAGE:
        named.outside = named_from(arena, transfer.outside, "uvwrstop", 0);
        break;
    case CONSTRUCTION_ULTRAFILTER:
        named.outside = first;
        named.inside[0] =
            (NamedFrame){transfer.inside[0], {first.names.items, first.names.count, 0}};
        for (size_t n = first.frame.worlds; n < first.frame.nodes; n++) {
            const char *limits = format_string(arena, "%s'", first.names.items[n]);
            VEC_PUSH(arena, named.inside[0].names, limits);
        }
        break;
    }
    return named;
}

const Frame *finite_frame_of(Arena *arena, const NamedFrame *named) {
    const size_t pairs = named->frame.nodes * named->frame.nodes;
    Frame *frame = frame_new(arena, named->frame.signature, named->frame.nodes);
    frame->names = named->names;
    for (size_t n = 0; n < frame->signature.count * pairs; n++) {
        frame->tuples[n / pairs][n % pairs] = named->frame.sights[n];
    }
    return frame;
}

static const char *spelt(const Page *page, const char *ascii, const char *unicode,
                         const char *latex) {
    const Notation notation = page->style.notation;
    if (notation == NOTATION_LATEX) {
        return page_math(page, latex);
    }
    return notation == NOTATION_ASCII ? ascii : unicode;
}

static const char *order_symbol(const Page *page, unsigned sight) {
    static const char *const symbols[][3] = {[SEES_LATER] = {"<", "<", "<"},
                                             [SEES_SAME] = {"=", "=", "="},
                                             [SEES_EARLIER] = {">", ">", ">"},
                                             [SEES_LATER | SEES_SAME] = {"<=", "≤", "\\le"},
                                             [SEES_EARLIER | SEES_SAME] = {">=", "≥", "\\ge"},
                                             [SEES_LATER | SEES_EARLIER] = {"!=", "≠", "\\ne"}};
    return spelt(page, symbols[sight][0], symbols[sight][1], symbols[sight][2]);
}

/* The name of a frame that is the natural numbers in some order; or NULL. */
static const char *familiar_name(const Page *page, const NamedFrame *named) {
    const RowFrame *frame = &named->frame;
    const char *numbers = spelt(page, "N", "ℕ", "\\mathbb{N}");
    if (frame->worlds || frame->signature.count != 1 || !frame->sights[0] ||
        frame->sights[0] == SEES_ALL) {
        return NULL;
    }
    const char *name =
        format_string(page->arena, "(%s, %s)", numbers, order_symbol(page, frame->sights[0]));
    if (frame->nodes == 1) {
        return name;
    }
    const uint8_t *sights = frame->sights;
    const bool ascends =
        frame->nodes == 2 && sights[0] == sights[3] && (sights[0] & ~SEES_SAME) == SEES_LATER;
    if (!ascends || (sights[1] | sights[2]) != (SEES_LATER | SEES_SAME) ||
        (sights[1] & sights[2]) != SEES_LATER) {
        return NULL;
    }
    const size_t even = sights[1] == SEES_LATER;
    return format_string(page->arena, "%s, with the even numbers as %s and the odd ones as %s",
                         name, named->names.items[even], named->names.items[1 - even]);
}

static const char *node_text(const Page *page, const NamedFrame *named, size_t node,
                             const char *place) {
    const char *name = named->names.items[node];
    return page_math(page, node < named->frame.worlds
                               ? name
                               : format_string(page->arena, "%s(%s)", name, place));
}

static const char *sight_text(const Page *page, const NamedFrame *named, size_t to,
                              unsigned sight) {
    if (to < named->frame.worlds || sight == SEES_SAME) {
        return node_text(page, named, to, "n");
    }
    const char *each = format_string(page->arena, "each %s", node_text(page, named, to, "m"));
    if (sight == SEES_ALL) {
        return each;
    }
    return format_string(page->arena, "%s with %s %s %s", each, page_math(page, "n"),
                         order_symbol(page, sight), page_math(page, "m"));
}

static const char *successors_text(const Page *page, const NamedFrame *named, size_t relation,
                                   size_t from) {
    Strings seen = {0};
    for (size_t to = 0; to < named->frame.nodes; to++) {
        const unsigned sight = *row_sight(&named->frame, relation, from, to);
        if (sight) {
            const char *words = sight_text(page, named, to, sight);
            VEC_PUSH(page->arena, seen, words);
        }
    }
    const char *list = seen.count ? listed_string(page->arena, seen) : "nothing";
    const Symbol *symbol = named->frame.signature.items[relation].symbol;
    if (named->frame.signature.count == 1 && !symbol->name[0]) {
        return list;
    }
    return format_string(
        page->arena, "%s by %s", list,
        page_math(page, relation_string(page->arena, page->style.notation, symbol, 1)));
}

const char *named_frame_text(const Page *page, const NamedFrame *named) {
    const RowFrame *frame = &named->frame;
    const char *familiar = familiar_name(page, named);
    if (familiar) {
        return familiar;
    }
    Text out = text_new(page->arena);
    for (size_t from = 0; from < frame->nodes; from++) {
        text_format(&out, "%s%s sees ", from ? "; " : "", node_text(page, named, from, "n"));
        for (size_t relation = 0; relation < frame->signature.count; relation++) {
            text_format(&out, "%s%s", relation ? ", and " : "",
                        successors_text(page, named, relation, from));
        }
    }
    if (frame->nodes > frame->worlds) {
        text_format(&out, "; here %s and %s are any natural numbers", page_math(page, "n"),
                    page_math(page, "m"));
    }
    return text_string(&out);
}
