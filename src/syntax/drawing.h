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
    const Symbol *relation;
    Tuple worlds;
} Edge;

typedef enum {
    LISTING_WORLDS, /* p:1,2 */
    LISTING_ATOMS,  /* L(1) = {p, q} */
    LISTING_EITHER, /* V(…) = {…}, which only the whole text can settle */
} ListingKind;

/* One part of a valuation. */
typedef struct {
    ListingKind kind;
    Tag name;
    VEC(Tag) members;
} Listing;

typedef struct {
    Source source;
    Signature signature;
    const Formula *goal;
    Strings names;
    VEC(Span) mentions; /* where each is first named */
    Worlds declared;    /* by W = {…} */
    bool declaring;     /* that set is at hand */
    VEC(Edge) edges;
    VEC(Listing) listings;
    Tag prefix;    /* of the item at hand: an index or an atom; its name is NULL if there is none */
    Tuple pending; /* the worlds of the edge or the tuple at hand */
    bool has_arrow;
    bool in_listing; /* the item at hand, or the one just ended, is the last of the listings */
} Drawing;

/* drawing.c */

/* The number of a world, which is added if it is new. */
bool drawing_world(Drawing *drawing, Tag tag, size_t *world);
bool drawing_has_world(const Drawing *drawing, const char *name);
const Symbol *drawing_atom(const Drawing *drawing, const char *name);
bool drawing_goal_has(const Drawing *drawing, const char *name);

/* An item starts with a prefix, and ends before the next one or at a blank. */
bool drawing_start(Drawing *drawing, Tag prefix, Tag world);
bool drawing_arrow(Drawing *drawing, Span arrow, Tag world);
bool drawing_comma(Drawing *drawing, Span comma, bool tight, Tag world);
bool drawing_next_path(Drawing *drawing, Span comma, Tag world); /* an arrow follows the world */
bool drawing_end(Drawing *drawing, Span item);

/* "name = {…}", and its members. The name may be NULL. */
bool drawing_open_set(Drawing *drawing, Tag name);
void drawing_open_listing(Drawing *drawing, ListingKind kind, Tag name);
bool drawing_member(Drawing *drawing, Tag world);
bool drawing_place(Drawing *drawing, Tag world);
bool drawing_tuple(Drawing *drawing, Span tuple);

/* frame_lexer.l */
void drawing_parse(Drawing *drawing);

#endif
