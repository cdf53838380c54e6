/* A frame while it is read. Its lexer and parser share this; the functions return false after a
 * refusal. */
#ifndef SQEMA_SYNTAX_DRAWING_H
#define SQEMA_SYNTAX_DRAWING_H

#include "modal/frame.h"
#include "syntax/source.h"

typedef struct {
    const char *name;
    Span span;
} Tag;

typedef VEC(size_t) Tuple;

typedef struct {
    const Relation *relation;
    Tuple worlds;
} Edge;

typedef struct {
    Source source;
    Signature signature;
    const Formula *goal;
    Strings names;
    VEC(Edge) edges;
    Valuation valuation;
    Tag prefix;    /* of the item at hand: an index or an atom; its name is NULL if there is none */
    Tuple pending; /* the worlds of the edge or the tuple at hand */
    bool has_arrow;
    const Symbol *valued; /* the atom whose worlds are being listed */
} Drawing;

/* An item starts with a prefix, and ends before the next one or at a blank. */
bool drawing_start(Drawing *drawing, Tag prefix, Tag world);
bool drawing_arrow(Drawing *drawing, Span arrow, Tag world);
bool drawing_comma(Drawing *drawing, Span comma, bool tight, Tag world);
bool drawing_next_path(Drawing *drawing, Span comma, Tag world); /* an arrow follows the world */
bool drawing_end(Drawing *drawing, Span item);

/* "name = {…}", and its members. The name may be NULL. */
bool drawing_open_set(Drawing *drawing, Tag name);
bool drawing_member(Drawing *drawing, Tag world);
bool drawing_place(Drawing *drawing, Tag world);
bool drawing_tuple(Drawing *drawing, Span tuple);

/* frame_lexer.l */
void drawing_parse(Drawing *drawing);

#endif
