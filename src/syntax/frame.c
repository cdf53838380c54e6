#include "syntax/frame.h"

#include "base/text.h"
#include "base/utf8.h"

typedef struct {
    const Relation *relation;
    VEC(size_t) worlds;
} Edge;

typedef struct {
    Store *store;
    const char *text, *at;
    Signature signature;
    Strings names;
    VEC(Edge) edges;
    Problem *problem;
} Reader;

static bool refuse(const Reader *reader, const char *start, const char *message) {
    const size_t length = reader->at > start ? (size_t)(reader->at - start) : *start != '\0';
    *reader->problem = (Problem){message, (size_t)(start - reader->text), length};
    return false;
}

static bool is_name_character(char c) {
    return is_alphanumeric(c) || c == '_';
}

static bool read_world(Reader *reader, size_t *world) {
    const char *start = reader->at = skip_blanks(reader->at);
    const size_t length = count_while(start, is_name_character);
    if (length == 0) {
        return refuse(reader, start, "Expected a world, as in: frame 0>1 1>2 a:2>2");
    }
    reader->at += length;
    const char *name = arena_string(&reader->store->arena, start, length);
    *world = 0;
    while (*world < reader->names.count && strcmp(reader->names.items[*world], name) != 0) {
        ++*world;
    }
    if (*world == MAX_WORLDS) {
        return refuse(reader, start, "A frame may have 64 worlds.");
    }
    if (*world == reader->names.count) {
        VEC_PUSH(&reader->store->arena, reader->names, name);
    }
    return true;
}

static bool accept_arrow(Reader *reader) {
    static const char *const arrows[] = {">", "->", "→"};
    const char *at = skip_blanks(reader->at);
    for (size_t n = 0; n < COUNT_OF(arrows); n++) {
        if (starts_with(at, arrows[n])) {
            reader->at = at + strlen(arrows[n]);
            return true;
        }
    }
    return false;
}

static bool read_targets(Reader *reader, const char *start, Edge *edge) {
    Arena *arena = &reader->store->arena;
    while (edge->worlds.count < edge->relation->places) {
        if (edge->worlds.count > 1 && *reader->at++ != ',') {
            reader->at--;
            return refuse(reader, start,
                          format_string(arena, "This relation has %zu places, as in f:0>1,2.",
                                        edge->relation->places));
        }
        size_t world = 0;
        if (!read_world(reader, &world)) {
            return false;
        }
        VEC_PUSH(arena, edge->worlds, world);
    }
    return true;
}

static bool read_path(Reader *reader) {
    Arena *arena = &reader->store->arena;
    const char *start = reader->at;
    size_t length = count_while(start, is_name_character);
    length = start[length] == ':' ? length : 0;
    reader->at += length ? length + 1 : 0;
    const Relation *relation =
        signature_find(&reader->signature, symbol_new(reader->store, SORT_RELATION,
                                                      arena_string(arena, start, length)));
    size_t world = 0;
    if (!read_world(reader, &world)) {
        return false;
    }
    const char *infix = strchr(reader->names.items[world] + 1, 'R');
    if (infix && infix[1]) {
        return refuse(reader, start, "Write an edge with an arrow, as in 0>1.");
    }
    while (accept_arrow(reader)) {
        if (!relation) {
            return refuse(reader, start,
                          length ? "The goal has no modality with this index."
                                 : "The goal has no plain box or diamond. Put the index of a "
                                   "modality first, as in a:0>1.");
        }
        Edge edge = {.relation = relation};
        VEC_PUSH(arena, edge.worlds, world);
        if (!read_targets(reader, start, &edge)) {
            return false;
        }
        VEC_PUSH(arena, reader->edges, edge);
        world = edge.worlds.items[edge.worlds.count - 1];
    }
    /* Otherwise 0>1,2 would quietly be an edge and a lone world. */
    const size_t after = *reader->at == ',' ? count_while(reader->at + 1, is_name_character) : 0;
    if (after && strchr(" \t,;", reader->at[1 + after]) && reader->edges.count) {
        return refuse(reader, reader->at, "Write one edge for each successor, as in 0>1 0>2.");
    }
    return true;
}

const Frame *frame_read(Store *store, const char *text, Signature signature, Problem *problem) {
    Reader reader = {
        .store = store, .text = text, .at = text, .signature = signature, .problem = problem};
    do {
        budget_poll(&store->budget);
        if (!read_path(&reader)) {
            return NULL;
        }
        reader.at += strspn(reader.at, " \t,;");
    } while (*reader.at);
    if (slot_count(&signature, reader.names.count) > MAX_TUPLES) {
        refuse(&reader, text, "The frame has too many worlds for relations with so many places.");
        return NULL;
    }
    Frame *frame = frame_new(&store->arena, signature, reader.names.count);
    frame->names = reader.names;
    for (size_t n = 0; n < reader.edges.count; n++) {
        const Edge *edge = &reader.edges.items[n];
        size_t tuple = 0;
        for (size_t place = 0; place < edge->worlds.count; place++) {
            tuple = tuple * frame->worlds + edge->worlds.items[place];
        }
        frame->tuples[edge->relation - signature.items][tuple] = true;
    }
    return frame;
}
