#include "syntax/drawing.h"

#include "base/utf8.h"

static bool refuse(Drawing *drawing, Span span, const char *message) {
    source_refuse(&drawing->source, span, "%s", message);
    return false;
}

static size_t world_number(const Drawing *drawing, const char *name) {
    for (size_t n = 0; n < drawing->names.count; n++) {
        if (strcmp(drawing->names.items[n], name) == 0) {
            return n;
        }
    }
    return drawing->names.count;
}

bool drawing_has_world(const Drawing *drawing, const char *name) {
    return world_number(drawing, name) < drawing->names.count;
}

bool drawing_world(Drawing *drawing, Tag tag, size_t *world) {
    const char *infix = strchr(tag.name + 1, 'R');
    if (infix && infix[1]) {
        return refuse(drawing, tag.span, "Write an edge with an arrow, as in 0>1.");
    }
    *world = world_number(drawing, tag.name);
    if (*world == MAX_WORLDS) {
        return refuse(drawing, tag.span, "A frame may have 64 worlds.");
    }
    if (*world == drawing->names.count) {
        VEC_PUSH(&drawing->source.store->arena, drawing->names, tag.name);
        VEC_PUSH(&drawing->source.store->arena, drawing->mentions, tag.span);
    }
    return true;
}

const Symbol *drawing_atom(const Drawing *drawing, const char *name) {
    return symbol_new(drawing->source.store, name_is_nominal(name) ? SORT_NOMINAL : SORT_VARIABLE,
                      name);
}

bool drawing_goal_has(const Drawing *drawing, const char *name) {
    return formula_polarity(drawing->goal, drawing_atom(drawing, name));
}

static const Symbol *relation_at_hand(const Drawing *drawing) {
    const char *index = drawing->prefix.name;
    return symbol_new(drawing->source.store, SORT_RELATION, index ? index : "");
}

/* A relation that the goal does not have gets so many places from its first edge. */
static bool admit_relation(Drawing *drawing, size_t places) {
    const Symbol *symbol = relation_at_hand(drawing);
    if (symbol_is_universal(symbol)) {
        return refuse(drawing, drawing->prefix.span, "U relates all worlds, so it needs no edges.");
    }
    if (!signature_find(&drawing->signature, symbol)) {
        signature_add(&drawing->source.store->arena, &drawing->signature,
                      (Relation){symbol, places});
    }
    return true;
}

static size_t places_at_hand(const Drawing *drawing) {
    return signature_find(&drawing->signature, relation_at_hand(drawing))->places;
}

bool drawing_place(Drawing *drawing, Tag world) {
    size_t number = 0;
    if (!drawing_world(drawing, world, &number)) {
        return false;
    }
    VEC_PUSH(&drawing->source.store->arena, drawing->pending, number);
    return true;
}

static bool is_full(const Drawing *drawing) {
    return drawing->pending.count == places_at_hand(drawing);
}

static void keep_edge(Drawing *drawing) {
    VEC_PUSH(&drawing->source.store->arena, drawing->edges,
             (Edge){relation_at_hand(drawing), drawing->pending});
    drawing->pending = (Tuple){0};
}

static bool refuse_places(Drawing *drawing, Span span) {
    source_refuse(&drawing->source, span, "This relation has %zu places, as in %s.",
                  places_at_hand(drawing), places_at_hand(drawing) > 2 ? "f:0>1,2" : "0>1");
    return false;
}

bool drawing_start(Drawing *drawing, Tag prefix, Tag world) {
    drawing->prefix = prefix;
    drawing->pending = (Tuple){0};
    drawing->has_arrow = false;
    return drawing_place(drawing, world);
}

bool drawing_arrow(Drawing *drawing, Span arrow, Tag world) {
    if (!admit_relation(drawing, 2)) {
        return false;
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

void drawing_open_listing(Drawing *drawing, ListingKind kind, Tag name) {
    VEC_PUSH(&drawing->source.store->arena, drawing->listings,
             (Listing){.kind = kind, .name = name});
    drawing->in_listing = true;
    drawing->prefix = (Tag){0};
    drawing->pending = (Tuple){0};
}

static void list_member(Drawing *drawing, Tag member) {
    Listing *listing = &drawing->listings.items[drawing->listings.count - 1];
    VEC_PUSH(&drawing->source.store->arena, listing->members, member);
}

/* As in p:1,2. */
static bool end_listing(Drawing *drawing, Span item) {
    const Tuple worlds = drawing->pending;
    const Tag name = drawing->prefix;
    const bool is_index =
        is_digit(*name.name) || signature_find(&drawing->signature, relation_at_hand(drawing));
    if (is_index && !drawing_goal_has(drawing, name.name)) {
        return refuse(
            drawing, name.span,
            "The goal has no variable of this name. An edge needs an arrow, as in a:0>1.");
    }
    drawing_open_listing(drawing, LISTING_WORLDS, name);
    for (size_t n = 0; n < worlds.count; n++) {
        list_member(drawing, (Tag){drawing->names.items[worlds.items[n]], item});
    }
    return true;
}

bool drawing_end(Drawing *drawing, Span item) {
    const bool after_listing = drawing->in_listing;
    drawing->in_listing = false;
    if (drawing->has_arrow) {
        if (!is_full(drawing)) {
            return refuse_places(drawing, item);
        }
        keep_edge(drawing);
    } else if (drawing->prefix.name) {
        return end_listing(drawing, item);
    } else if (after_listing) {
        return refuse(
            drawing, item,
            "Join the worlds of a variable by commas, as in p:1,2, and put lone worlds before it.");
    }
    drawing->pending = (Tuple){0};
    return true;
}

/* W lists worlds, R or R_a edges, and an atom the worlds where it is true. */
bool drawing_open_set(Drawing *drawing, Tag name) {
    drawing->in_listing = false;
    drawing->declaring = false;
    drawing->prefix = (Tag){NULL, name.span};
    drawing->pending = (Tuple){0};
    if (!name.name) {
        return true;
    }
    if (drawing_goal_has(drawing, name.name) || is_lower(*name.name)) {
        drawing_open_listing(drawing, LISTING_EITHER, name);
    } else if (*name.name == 'R') {
        drawing->prefix.name = name.name + 1 + (name.name[1] == '_');
    } else if (strcmp(name.name, "W") == 0 || strcmp(name.name, "S") == 0) {
        drawing->declaring = true;
    } else {
        return refuse(drawing, name.span, "Expected W, R, R_a, V(p) or a variable.");
    }
    return true;
}

bool drawing_member(Drawing *drawing, Tag world) {
    size_t number = 0;
    if (drawing->in_listing) {
        list_member(drawing, world);
        return true;
    }
    if (drawing->prefix.name) {
        return refuse(drawing, world.span,
                      "A relation is a set of pairs, as in R = {(u,v), (v,w)}.");
    }
    if (!drawing_world(drawing, world, &number)) {
        return false;
    }
    drawing->declared |= (Worlds)drawing->declaring << number;
    return true;
}

bool drawing_tuple(Drawing *drawing, Span tuple) {
    if (drawing->in_listing) {
        return refuse(drawing, tuple,
                      "A variable is true at a set of worlds, as in V(p) = {u, v}. A relation is "
                      "called R or R_a.");
    }
    if (!admit_relation(drawing, drawing->pending.count > 2 ? drawing->pending.count : 2)) {
        return false;
    }
    if (!is_full(drawing)) {
        return refuse_places(drawing, tuple);
    }
    keep_edge(drawing);
    return true;
}
