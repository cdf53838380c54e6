#include "define/locate.h"

#include "base/text.h"
#include "base/tuning.h"
#include "modal/normal.h"

#include <stdlib.h>

typedef struct {
    Store *store;
    WorldMask named;
    Taste taste;
    size_t splits;
} Locating;

const Formula *nominal_of_world(Store *store, size_t world) {
    return formula_atom(
        store, symbol_new(store, SORT_NOMINAL, format_string(&store->arena, "j%zu", world + 1)));
}

size_t world_of_nominal(const Formula *nominal) {
    return strtoul(nominal->symbol->name + 1, NULL, 10) - 1;
}

static const Formula *diamond(Store *store, const Symbol *relation, bool backwards,
                              const Formula *operand) {
    return operand->kind == F_FALSE
               ? operand
               : formula_node(store, F_DIAMOND, relation, backwards, &operand, 1);
}

const Formula *along_link(Store *store, const Piece *link, bool backwards, const Formula *formula) {
    for (uint32_t n = 0; n < link->steps; n++) {
        budget_poll(&store->budget);
        formula = diamond(store, link->relation, backwards, formula);
    }
    return formula;
}

/* With `any_way`, also against the edges. */
static bool leads_to_name(const Formula *formula, bool any_way) {
    if (formula->kind == F_DIAMOND) {
        return (any_way || formula->place) && !symbol_is_universal(formula->symbol) &&
               leads_to_name(formula->operands[0], any_way);
    }
    size_t leading = 0;
    for (size_t n = 0; formula_is_junction(formula) && n < formula->count; n++) {
        leading += leads_to_name(formula->operands[n], any_way);
    }
    return formula_is_nominal(formula) ||
           (leading && (formula->kind == F_AND || leading == formula->count));
}

bool is_anchored(const Formula *formula) {
    return leads_to_name(formula, false);
}

/* A name is best, and then a single way to one. */
static const Formula *best_conjunct(Store *store, const Formula *conjunction, Taste taste,
                                    bool any_way, const Formula **rest) {
    size_t best = conjunction->count;
    size_t best_rank = 0;
    for (size_t n = 0; n < conjunction->count; n++) {
        const Formula *part = conjunction->operands[n];
        size_t rank = leads_to_name(part, any_way) ? 1 + (part->kind != F_OR) : 0;
        rank += 2 * (size_t)is_anchored(part) + formula_is_nominal(part);
        if (rank > best_rank || (rank && rank == best_rank && taste.from_last)) {
            best = n;
            best_rank = rank;
        }
    }
    if (!best_rank) {
        return NULL;
    }
    *rest = normal_without(store, conjunction, best);
    return conjunction->operands[best];
}

const Formula *anchored_conjunct(Store *store, const Formula *conjunction, Taste taste,
                                 const Formula **rest) {
    return best_conjunct(store, conjunction, taste, false, rest);
}

/* That some world has both formulas, said at the named world to which the first leads. */
static const Piece *at_anchor(const Locating *work, const Formula *lead, const Formula *rest) {
    Store *store = work->store;
    if (lead->kind == F_ATOM) {
        return piece_at(store, world_of_nominal(lead), rest);
    }
    if (lead->kind == F_DIAMOND) {
        return at_anchor(work, lead->operands[0], diamond(store, lead->symbol, !lead->place, rest));
    }
    if (lead->kind == F_AND) {
        const Formula *others = NULL;
        const Formula *best = best_conjunct(store, lead, work->taste, true, &others);
        return at_anchor(work, best, normal_and(store, others, rest));
    }
    Pieces cases = {0};
    for (size_t n = 0; n < lead->count; n++) {
        const Piece *one = at_anchor(work, lead->operands[n], rest);
        VEC_PUSH(&store->arena, cases, one);
    }
    return piece_junction(store, PIECE_OR, cases);
}

static const Piece *somewhere(const Locating *work, const Formula *formula) {
    Store *store = work->store;
    if (leads_to_name(formula, true)) {
        return at_anchor(work, formula, formula_constant(store, true));
    }
    const Formula *anywhere =
        formula->kind == F_TRUE
            ? formula
            : diamond(store, symbol_new(store, SORT_RELATION, "U"), false, formula);
    return piece_at(store, (size_t)__builtin_ctzll(work->named), anywhere);
}

/* The conjuncts without the world, if they say of it one formula and at most one link. */
typedef struct {
    bool removable;
    const Piece *link;
    const Formula *formula;
    Pieces others;
} Leaf;

static Leaf leaf_of(Store *store, Pieces conjuncts, size_t world) {
    Leaf leaf = {.removable = true, .formula = formula_constant(store, true)};
    for (size_t n = 0; n < conjuncts.count; n++) {
        const Piece *part = conjuncts.items[n];
        if (!(part->worlds & world_bit(world))) {
            VEC_PUSH(&store->arena, leaf.others, part);
        } else if (part->kind == PIECE_AT) {
            leaf.formula = part->formula;
        } else {
            leaf.removable &= part->kind == PIECE_LINK && !part->denied && !leaf.link;
            leaf.link = part;
        }
    }
    return leaf;
}

static const Piece *without_leaf(const Locating *work, Leaf leaf, size_t world) {
    Store *store = work->store;
    const Piece *link = leaf.link;
    const Piece *said = NULL;
    if (link) {
        const bool backwards = link->from == world;
        said = piece_at(store, backwards ? link->to : link->from,
                        along_link(store, link, backwards, leaf.formula));
    } else {
        said = somewhere(work, leaf.formula);
    }
    VEC_PUSH(&store->arena, leaf.others, said);
    return piece_junction(store, PIECE_AND, leaf.others);
}

static const Piece *without_worlds(Locating *work, WorldMask worlds, const Piece *piece);

static const Piece *by_cases(Locating *work, WorldMask worlds, Pieces conjuncts) {
    Store *store = work->store;
    size_t at = 0;
    while (at < conjuncts.count &&
           !(conjuncts.items[at]->kind == PIECE_OR && conjuncts.items[at]->worlds & worlds)) {
        at++;
    }
    if (at == conjuncts.count || ++work->splits > 16 * (size_t)DEFINE_MOST_CASES) {
        return NULL;
    }
    const Pieces options = conjuncts.items[at]->parts;
    Pieces cases = {0};
    for (size_t n = 0; n < options.count; n++) {
        conjuncts.items[at] = options.items[n];
        const Piece *one =
            without_worlds(work, worlds, piece_junction(store, PIECE_AND, conjuncts));
        if (!one) {
            return NULL;
        }
        VEC_PUSH(&store->arena, cases, one);
    }
    return piece_junction(store, PIECE_OR, cases);
}

/* That there are such worlds. One that is reached forwards goes first. */
static const Piece *without_worlds(Locating *work, WorldMask worlds, const Piece *piece) {
    Store *store = work->store;
    worlds &= piece->worlds;
    if (!worlds) {
        return piece;
    }
    const Pieces conjuncts = piece_parts(store, piece, PIECE_AND);
    for (size_t pass = 0; pass < 2; pass++) {
        for (size_t world = MOST_PIECE_WORLDS; world-- > 0;) {
            const Leaf leaf =
                worlds & world_bit(world) ? leaf_of(store, conjuncts, world) : (Leaf){0};
            if (leaf.removable && (pass || !leaf.link || leaf.link->to == world)) {
                return without_worlds(work, worlds & ~world_bit(world),
                                      without_leaf(work, leaf, world));
            }
        }
    }
    return by_cases(work, worlds, conjuncts);
}

static const Piece *locate_link(const Locating *work, const Piece *link) {
    Store *store = work->store;
    const bool from_named = work->named & world_bit(link->from);
    const bool to_named = work->named & world_bit(link->to);
    if (!from_named && !to_named) {
        return link->from == link->to ? NULL : link;
    }
    const bool backwards = from_named && !(to_named && work->taste.by_points);
    const Formula *said = along_link(store, link, backwards,
                                     nominal_of_world(store, backwards ? link->from : link->to));
    return piece_at(store, backwards ? link->to : link->from, link->denied ? said->negation : said);
}

static const Piece *locate(Locating *work, const Piece *piece);

/* Existential quantifiers inside a conjunction are taken together, as any may have to go first. */
static bool gather(Locating *work, const Piece *piece, WorldMask *worlds, Pieces *conjuncts) {
    if (piece->kind != PIECE_SOME && piece->kind != PIECE_AND) {
        const Piece *located = locate(work, piece);
        VEC_PUSH(&work->store->arena, *conjuncts, located);
        return located != NULL;
    }
    *worlds |= piece->kind == PIECE_SOME ? world_bit(piece->from) : 0;
    bool gathered = true;
    for (size_t n = 0; gathered && n < piece->parts.count; n++) {
        gathered = gather(work, piece->parts.items[n], worlds, conjuncts);
    }
    return gathered;
}

static const Piece *locate(Locating *work, const Piece *piece) {
    Store *store = work->store;
    if (piece->kind == PIECE_LINK) {
        return locate_link(work, piece);
    }
    if (piece->kind == PIECE_ALL || piece->kind == PIECE_OR) {
        const Piece *dual = locate(work, piece_negation(store, piece));
        return dual ? piece_negation(store, dual) : NULL;
    }
    WorldMask worlds = 0;
    Pieces conjuncts = {0};
    if (!gather(work, piece, &worlds, &conjuncts)) {
        return NULL;
    }
    return without_worlds(work, worlds, piece_junction(store, PIECE_AND, conjuncts));
}

const Piece *piece_located(Store *store, const Piece *piece, WorldMask named, Taste taste) {
    return locate(&(Locating){store, named, taste, 0}, piece);
}
