#include "syntax/frame.h"

#include "syntax/drawing.h"

static bool refuse(Drawing *drawing, Span span, const char *message) {
    source_refuse(&drawing->source, span, "%s", message);
    return false;
}

static bool find_world(Drawing *drawing, Tag tag, size_t *world) {
    const char *infix = strchr(tag.name + 1, 'R');
    if (infix && infix[1]) {
        return refuse(drawing, tag.span, "Write an edge with an arrow, as in 0>1.");
    }
    *world = 0;
    while (*world < drawing->names.count && strcmp(drawing->names.items[*world], tag.name) != 0) {
        ++*world;
    }
    if (*world == MAX_WORLDS) {
        return refuse(drawing, tag.span, "A frame may have 64 worlds.");
    }
    if (*world == drawing->names.count) {
        VEC_PUSH(&drawing->source.store->arena, drawing->names, tag.name);
    }
    return true;
}

static const Relation *relation_named(const Drawing *drawing, const char *index) {
    return signature_find(&drawing->signature,
                          symbol_new(drawing->source.store, SORT_RELATION, index ? index : ""));
}

static bool refuse_relation(Drawing *drawing, Span span) {
    const bool indexed = drawing->prefix.name && *drawing->prefix.name;
    return refuse(drawing, indexed ? drawing->prefix.span : span,
                  indexed ? "The goal has no modality with this index."
                          : "The goal has no plain box or diamond. Put the index of a modality "
                            "first, as in a:0>1.");
}

static const Symbol *atom_named(const Drawing *drawing, const char *name) {
    const Symbol *atom = symbol_new(drawing->source.store,
                                    name_is_nominal(name) ? SORT_NOMINAL : SORT_VARIABLE, name);
    return formula_polarity(drawing->goal, atom) ? atom : NULL;
}

static Assignment *assignment_of(Drawing *drawing, const Symbol *atom) {
    for (size_t n = 0; n < drawing->valuation.count; n++) {
        if (drawing->valuation.items[n].atom == atom) {
            return &drawing->valuation.items[n];
        }
    }
    VEC_PUSH(&drawing->source.store->arena, drawing->valuation, (Assignment){atom, 0});
    return &drawing->valuation.items[drawing->valuation.count - 1];
}

bool drawing_place(Drawing *drawing, Tag world) {
    size_t number = 0;
    if (!find_world(drawing, world, &number)) {
        return false;
    }
    VEC_PUSH(&drawing->source.store->arena, drawing->pending, number);
    return true;
}

static bool is_full(const Drawing *drawing) {
    return drawing->pending.count == relation_named(drawing, drawing->prefix.name)->places;
}

static void keep_edge(Drawing *drawing) {
    VEC_PUSH(&drawing->source.store->arena, drawing->edges,
             (Edge){relation_named(drawing, drawing->prefix.name), drawing->pending});
    drawing->pending = (Tuple){0};
}

static bool refuse_places(Drawing *drawing, Span span) {
    source_refuse(&drawing->source, span, "This relation has %zu places, as in %s.",
                  relation_named(drawing, drawing->prefix.name)->places,
                  relation_named(drawing, drawing->prefix.name)->places > 2 ? "f:0>1,2" : "0>1");
    return false;
}

bool drawing_start(Drawing *drawing, Tag prefix, Tag world) {
    drawing->prefix = prefix;
    drawing->pending = (Tuple){0};
    drawing->has_arrow = false;
    return drawing_place(drawing, world);
}

bool drawing_arrow(Drawing *drawing, Span arrow, Tag world) {
    if (!relation_named(drawing, drawing->prefix.name)) {
        return refuse_relation(drawing, arrow);
    }
    const size_t from = drawing->pending.items[drawing->pending.count - 1];
    if (drawing->has_arrow && !is_full(drawing)) {
        return refuse_places(drawing, arrow);
    }
    if (drawing->has_arrow) {
        keep_edge(drawing);
        VEC_PUSH(&drawing->source.store->arena, drawing->pending, from);
    }
    drawing->has_arrow = true;
    return drawing_place(drawing, world);
}

/* Otherwise 0>1,2 would quietly be an edge and a lone world. */
bool drawing_comma(Drawing *drawing, Span comma, bool tight, Tag world) {
    if (drawing->has_arrow && !is_full(drawing)) {
        return drawing_place(drawing, world);
    }
    if (drawing->has_arrow && tight) {
        return refuse(drawing, comma, "Write one edge for each successor, as in 0>1 0>2.");
    }
    if (!drawing->has_arrow && drawing->prefix.name) {
        return drawing_place(drawing, world);
    }
    return drawing_end(drawing, comma) && drawing_start(drawing, (Tag){0}, world);
}

bool drawing_next_path(Drawing *drawing, Span comma, Tag world) {
    if (drawing->has_arrow && !is_full(drawing)) {
        return drawing_place(drawing, world);
    }
    return drawing_end(drawing, comma) && drawing_start(drawing, (Tag){0}, world);
}

bool drawing_end(Drawing *drawing, Span item) {
    const Symbol *before = drawing->valued;
    const char *prefix = drawing->prefix.name;
    drawing->valued = prefix && !drawing->has_arrow ? atom_named(drawing, prefix) : NULL;
    if (drawing->has_arrow) {
        if (!is_full(drawing)) {
            return refuse_places(drawing, item);
        }
        keep_edge(drawing);
    } else if (drawing->valued) {
        for (size_t n = 0; n < drawing->pending.count; n++) {
            assignment_of(drawing, drawing->valued)->worlds |= (Worlds)1
                                                               << drawing->pending.items[n];
        }
    } else if (prefix) {
        return refuse(
            drawing, drawing->prefix.span,
            "The goal has no variable of this name. An edge needs an arrow, as in a:0>1.");
    } else if (before) {
        return refuse(
            drawing, item,
            "Join the worlds of a variable by commas, as in p:1,2, and put lone worlds before it.");
    }
    drawing->pending = (Tuple){0};
    return true;
}

/* W lists worlds, R or R_a edges, and an atom the worlds where it is true. */
bool drawing_open_set(Drawing *drawing, Tag name) {
    drawing->valued = name.name ? atom_named(drawing, name.name) : NULL;
    drawing->prefix = (Tag){NULL, name.span};
    drawing->pending = (Tuple){0};
    if (drawing->valued) {
        assignment_of(drawing, drawing->valued);
    } else if (name.name && *name.name == 'R') {
        drawing->prefix.name = name.name + 1 + (name.name[1] == '_');
    } else if (name.name && strcmp(name.name, "W") != 0 && strcmp(name.name, "S") != 0) {
        return refuse(drawing, name.span, "Expected W, R, R_a or a variable of the goal.");
    }
    return true;
}

bool drawing_member(Drawing *drawing, Tag world) {
    size_t number = 0;
    if (drawing->prefix.name) {
        return refuse(drawing, world.span,
                      "A relation is a set of pairs, as in R = {(u,v), (v,w)}.");
    }
    if (!find_world(drawing, world, &number)) {
        return false;
    }
    if (drawing->valued) {
        assignment_of(drawing, drawing->valued)->worlds |= (Worlds)1 << number;
    }
    return true;
}

bool drawing_tuple(Drawing *drawing, Span tuple) {
    if (drawing->valued) {
        return refuse(drawing, tuple,
                      "A variable is true at a set of worlds, as in V(p) = {u, v}.");
    }
    if (!relation_named(drawing, drawing->prefix.name)) {
        return refuse_relation(drawing, tuple);
    }
    if (!is_full(drawing)) {
        return refuse_places(drawing, tuple);
    }
    keep_edge(drawing);
    return true;
}

static void check_whole(Drawing *drawing) {
    const Span all = {0, drawing->source.text.length};
    if (drawing->names.count == 0) {
        refuse(drawing, all, "A frame needs a world, as in: frame 0");
    }
    if (slot_count(&drawing->signature, drawing->names.count) > MAX_TUPLES) {
        refuse(drawing, all, "The frame has too many worlds for relations with so many places.");
    }
    for (size_t n = 0; n < drawing->valuation.count; n++) {
        const Assignment given = drawing->valuation.items[n];
        if (given.atom->sort == SORT_NOMINAL && __builtin_popcountll(given.worlds) != 1) {
            source_refuse(&drawing->source, all,
                          "%s is a nominal, so it is true at exactly one world.", given.atom->name);
        }
    }
}

ParsedFrame frame_read(Store *store, const char *text, Signature signature, const Formula *goal) {
    Drawing drawing = {.signature = signature, .goal = goal};
    if (source_open(&drawing.source, store, text)) {
        drawing_parse(&drawing);
        check_whole(&drawing);
    }
    if (drawing.source.problem.message) {
        return (ParsedFrame){.problem = drawing.source.problem};
    }
    Frame *frame = frame_new(&store->arena, signature, drawing.names.count);
    frame->names = drawing.names;
    for (size_t n = 0; n < drawing.edges.count; n++) {
        const Edge *edge = &drawing.edges.items[n];
        size_t tuple = 0;
        for (size_t place = 0; place < edge->worlds.count; place++) {
            tuple = tuple * frame->worlds + edge->worlds.items[place];
        }
        frame->tuples[edge->relation - signature.items][tuple] = true;
    }
    return (ParsedFrame){.frame = frame, .valuation = drawing.valuation};
}
