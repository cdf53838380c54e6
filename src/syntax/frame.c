#include "syntax/frame.h"

#include "base/utf8.h"
#include "syntax/drawing.h"

typedef enum { ROLE_UNKNOWN, ROLE_WORLD, ROLE_ATOM } Role;

static Role role_of(const Drawing *drawing, const char *name) {
    const bool world = is_digit(*name) || drawing_has_world(drawing, name);
    if (world == drawing_goal_has(drawing, name)) {
        return ROLE_UNKNOWN;
    }
    return world ? ROLE_WORLD : ROLE_ATOM;
}

/* What the listing's own names show it to be. */
static ListingKind evident_kind(const Drawing *drawing, const Listing *listing) {
    if (listing->kind != LISTING_EITHER) {
        return listing->kind;
    }
    const Role role = role_of(drawing, listing->name.name);
    if (role != ROLE_UNKNOWN) {
        return role == ROLE_WORLD ? LISTING_ATOMS : LISTING_WORLDS;
    }
    for (size_t n = 0; n < listing->members.count; n++) {
        const Role member = role_of(drawing, listing->members.items[n].name);
        if (member != ROLE_UNKNOWN) {
            return member == ROLE_WORLD ? LISTING_WORLDS : LISTING_ATOMS;
        }
    }
    return LISTING_EITHER;
}

/* A listing that shows nothing itself goes the way of the first that does. */
static void settle_listings(Drawing *drawing) {
    ListingKind usual = LISTING_EITHER;
    for (size_t n = 0; n < drawing->listings.count; n++) {
        Listing *listing = &drawing->listings.items[n];
        listing->kind = evident_kind(drawing, listing);
        usual = usual == LISTING_EITHER ? listing->kind : usual;
    }
    for (size_t n = 0; n < drawing->listings.count; n++) {
        Listing *listing = &drawing->listings.items[n];
        listing->kind = listing->kind == LISTING_EITHER ? usual : listing->kind;
        if (listing->kind == LISTING_EITHER && listing->members.count &&
            !drawing_goal_has(drawing, listing->name.name)) {
            source_refuse(
                &drawing->source, listing->name.span,
                "This could be a world or a variable. List the worlds, as in W = {u, v}.");
        }
    }
}

/* NULL after a refusal. */
static Assignment *assignment_of(Drawing *drawing, Valuation *valuation, Tag name) {
    if (is_digit(*name.name)) {
        source_refuse(&drawing->source, name.span,
                      "Expected a variable, as in V(p) = {0, 1} or V(0) = {p, q}.");
        return NULL;
    }
    const Symbol *atom = drawing_atom(drawing, name.name);
    for (size_t n = 0; n < valuation->count; n++) {
        budget_poll(&drawing->source.store->budget);
        if (valuation->items[n].atom == atom) {
            return &valuation->items[n];
        }
    }
    VEC_PUSH(&drawing->source.store->arena, *valuation, (Assignment){atom, 0});
    return &valuation->items[valuation->count - 1];
}

static void make_true(Drawing *drawing, Valuation *valuation, Tag atom, Tag world) {
    size_t number = 0;
    Assignment *assignment = assignment_of(drawing, valuation, atom);
    if (assignment && drawing_world(drawing, world, &number)) {
        assignment->worlds |= (Worlds)1 << number;
    }
}

static void add_listing(Drawing *drawing, Valuation *valuation, const Listing *listing) {
    size_t number = 0;
    if (listing->kind == LISTING_ATOMS) {
        drawing_world(drawing, listing->name, &number);
    } else {
        assignment_of(drawing, valuation, listing->name);
    }
    for (size_t n = 0; n < listing->members.count; n++) {
        const Tag member = listing->members.items[n];
        if (listing->kind != LISTING_ATOMS) {
            make_true(drawing, valuation, listing->name, member);
        } else if (role_of(drawing, member.name) == ROLE_WORLD) {
            source_refuse(
                &drawing->source, member.span,
                "This is a world, but a world's set lists variables, as in V(u) = {p, q}. "
                "Write an edge as u>v.");
        } else {
            make_true(drawing, valuation, member, listing->name);
        }
    }
}

static void check_whole(Drawing *drawing, Valuation valuation) {
    Source *source = &drawing->source;
    const Span all = {0, source->text.length};
    if (drawing->names.count == 0) {
        source_refuse(source, all, "A frame needs a world, as in: frame 0");
    }
    for (size_t n = 0; drawing->declared && n < drawing->names.count; n++) {
        if (!(drawing->declared >> n & 1U)) {
            source_refuse(source, drawing->mentions.items[n],
                          "This world is not in the set of worlds that you gave.");
        }
    }
    if (slot_count(&drawing->signature, drawing->names.count) > MAX_TUPLES) {
        source_refuse(source, all,
                      "The frame has too many worlds for relations with so many places.");
    }
    for (size_t n = 0; n < valuation.count; n++) {
        const Assignment given = valuation.items[n];
        if (given.atom->sort == SORT_NOMINAL && __builtin_popcountll(given.worlds) != 1) {
            source_refuse(source, all, "%s is a nominal, so it is true at exactly one world.",
                          given.atom->name);
        }
    }
}

static const Frame *drawn_frame(const Drawing *drawing) {
    const Signature *signature = &drawing->signature;
    Frame *frame = frame_new(&drawing->source.store->arena, *signature, drawing->names.count);
    frame->names = drawing->names;
    for (size_t n = 0; n < drawing->edges.count; n++) {
        const Edge *edge = &drawing->edges.items[n];
        size_t tuple = 0;
        for (size_t place = 0; place < edge->worlds.count; place++) {
            tuple = tuple * frame->worlds + edge->worlds.items[place];
        }
        frame->tuples[signature_find(signature, edge->relation) - signature->items][tuple] = true;
    }
    return frame;
}

ParsedFrame frame_read(Store *store, const char *text, Signature signature, const Formula *goal) {
    Drawing drawing = {.goal = goal};
    Valuation valuation = {0};
    signature_merge(&store->arena, &drawing.signature, signature);
    if (source_open(&drawing.source, store, text)) {
        drawing_parse(&drawing);
        settle_listings(&drawing);
        for (size_t n = 0; n < drawing.listings.count; n++) {
            add_listing(&drawing, &valuation, &drawing.listings.items[n]);
        }
        check_whole(&drawing, valuation);
    }
    if (drawing.source.problem.message) {
        return (ParsedFrame){.problem = drawing.source.problem};
    }
    return (ParsedFrame){.frame = drawn_frame(&drawing),
                         .valued = drawing.listings.count > 0,
                         .valuation = valuation};
}
