#include "check/lengths.h"

#include "base/bdd.h"
#include "base/table.h"
#include "check/seal.h"

/* A cell learns of its neighbours and of the hub only through promises, each a bit. So what a row
 * of n cells can do is a relation between the promises at its two ends. There are finitely many
 * such relations and each decides the next, so they repeat, and the lengths before that settle all.
 */

enum { MOST_NODES = 400000, LONGEST_ROW = 96 };

typedef enum {
    BIT_OF_CELL,     /* a variable is true at a world of this cell */
    BIT_OF_HUB,      /* the same in the hub */
    BIT_TRUE_IN_HUB, /* a formula is */
    BIT_HUB_SEES, /* a modality at a world of the hub holds as far as all cells go, or its one end
                     cell */
    BIT_HUB_SEES_FIRST,
    BIT_HUB_SEES_LAST,
    /* The rest pass between cells. */
    BIT_AHEAD,  /* a modality at a world on the left holds as far as the cell on the right goes */
    BIT_BEHIND, /* and conversely */
    BIT_OWED,   /* a diamond of the hub has yet to find its witness */
} BitKind;

typedef enum { SIDE_LEFT, SIDE_MIDDLE, SIDE_RIGHT, SIDE_COUNT } Side;

typedef struct {
    BitKind kind;
    const Formula *formula;
    size_t world;
} Bit;

typedef struct {
    Store *store;
    Bdds *bdds;
    const Pattern *pattern;
    VEC(Bit) bits;
    Table truths;   /* of a formula, at each world */
    Bdd hub, cell;  /* what each must satisfy */
    Bdd ring, path; /* and the two ends of each kind of chain */
} Automaton;

/* The hub's bits come first, which keeps the diagrams far smaller. */
static Bdd variable_of(const Automaton *work, size_t bit, Side side) {
    static const uint32_t LATER = UINT32_MAX / 2;
    const BitKind kind = work->bits.items[bit].kind;
    const bool of_hub = kind != BIT_OF_CELL && kind < BIT_AHEAD;
    return bdd_variable(work->bdds, (of_hub ? 0 : LATER) + (uint32_t)(bit * SIDE_COUNT + side));
}

static Bdd bit_of(Automaton *work, Bit bit, Side side) {
    size_t n = 0;
    while (n < work->bits.count &&
           (work->bits.items[n].kind != bit.kind || work->bits.items[n].formula != bit.formula ||
            work->bits.items[n].world != bit.world)) {
        n++;
    }
    if (n == work->bits.count) {
        VEC_PUSH(&work->store->arena, work->bits, bit);
    }
    return variable_of(work, n, side);
}

static bool sees(const Pattern *pattern, const Formula *modal, Link link, size_t from, size_t to) {
    static const Link reversed[] = {LINK_WITHIN, LINK_BEHIND, LINK_AHEAD};
    if (symbol_is_universal(modal->symbol)) {
        return link == LINK_WITHIN;
    }
    const size_t relation = pattern_relation(pattern, modal->symbol);
    return pattern_has(pattern, modal->place ? (PatternEdge){relation, reversed[link], to, from}
                                             : (PatternEdge){relation, link, from, to});
}

static bool sees_any(const Pattern *pattern, const Formula *modal, Link link, size_t from,
                     size_t first) {
    bool found = false;
    for (size_t to = first; to < pattern->hub + pattern->cell; to++) {
        found |= sees(pattern, modal, link, from, to);
    }
    return found;
}

static Bdd truth_of(Automaton *work, const Formula *formula, size_t world);

static Bdd joined(const Automaton *work, const Formula *formula, Bdd first, Bdd second) {
    return (formula->kind == F_BOX || formula->kind == F_AND ? bdd_and : bdd_or)(work->bdds, first,
                                                                                 second);
}

/* The modality, as far as the worlds of the hub go, or those of this cell. A cell knows the hub by
 * promises. */
static Bdd part_of(Automaton *work, const Formula *modal, Link link, size_t from, bool of_hub) {
    const Pattern *pattern = work->pattern;
    Bdd part = modal->kind == F_BOX ? BDD_TRUE : BDD_FALSE;
    const size_t first = of_hub ? 0 : pattern->hub;
    const size_t end = of_hub ? pattern->hub : pattern->hub + pattern->cell;
    for (size_t to = first; to < end; to++) {
        if (sees(pattern, modal, link, from, to)) {
            const bool promised = of_hub && from >= pattern->hub;
            part = joined(
                work, modal, part,
                promised ? bit_of(work, (Bit){BIT_TRUE_IN_HUB, modal->operands[0], to}, SIDE_LEFT)
                         : truth_of(work, modal->operands[0], to));
        }
    }
    return part;
}

static Bdd truth_of_modal(Automaton *work, const Formula *modal, size_t world) {
    const Pattern *pattern = work->pattern;
    const bool in_hub = world < pattern->hub;
    if (symbol_is_universal(modal->symbol) && !in_hub) {
        return bit_of(work, (Bit){BIT_TRUE_IN_HUB, modal, 0}, SIDE_LEFT);
    }
    Bdd truth = part_of(work, modal, LINK_WITHIN, world, true);
    if (sees_any(pattern, modal, LINK_WITHIN, world, pattern->hub)) {
        truth = joined(work, modal, truth,
                       in_hub ? bit_of(work, (Bit){BIT_HUB_SEES, modal, world}, SIDE_LEFT)
                              : part_of(work, modal, LINK_WITHIN, world, false));
    }
    if (sees_any(pattern, modal, LINK_AHEAD, world, 0)) {
        truth = joined(work, modal, truth,
                       in_hub ? bit_of(work, (Bit){BIT_HUB_SEES_FIRST, modal, world}, SIDE_LEFT)
                              : bit_of(work, (Bit){BIT_AHEAD, modal, world}, SIDE_RIGHT));
    }
    if (sees_any(pattern, modal, LINK_BEHIND, world, 0)) {
        truth = joined(
            work, modal, truth,
            bit_of(work, (Bit){in_hub ? BIT_HUB_SEES_LAST : BIT_BEHIND, modal, world}, SIDE_LEFT));
    }
    return truth;
}

/* It implies that the formula is true, once every promise is kept. */
static Bdd truth_of(Automaton *work, const Formula *formula, size_t world) {
    Arena *arena = &work->store->arena;
    budget_poll(arena->budget);
    TableEntry *entry = table_enter(arena, &work->truths, formula);
    Bdd *known = entry->mutable =
        entry->mutable ? entry->mutable : NEW_ARRAY(arena, Bdd, MOST_PATTERN_WORLDS);
    if (known[world] > BDD_TRUE) {
        return known[world];
    }
    Bdd truth = formula->kind == F_TRUE || formula->kind == F_AND ? BDD_TRUE : BDD_FALSE;
    if (formula->kind == F_ATOM) {
        truth = bit_of(work,
                       (Bit){world < work->pattern->hub ? BIT_OF_HUB : BIT_OF_CELL, formula, world},
                       SIDE_LEFT);
    } else if (formula->kind == F_NOT) {
        truth = bdd_implies(work->bdds, truth_of(work, formula->negation, world), BDD_FALSE);
    } else if (formula_is_modal(formula)) {
        truth = truth_of_modal(work, formula, world);
    }
    for (size_t n = 0; formula_is_junction(formula) && n < formula->count; n++) {
        truth = joined(work, formula, truth, truth_of(work, formula->operands[n], world));
    }
    return known[world] = truth;
}

static void require(const Automaton *work, Bdd *constraint, Bdd promise, Bdd keeping) {
    *constraint = bdd_and(work->bdds, *constraint, bdd_implies(work->bdds, promise, keeping));
}

/* A promise between neighbours: the one on the other side keeps it, or at a path's end the hub. */
static void keep_passing(Automaton *work, size_t number) {
    const Bit bit = work->bits.items[number];
    const bool ahead = bit.kind == BIT_AHEAD;
    const Link link = ahead ? LINK_AHEAD : LINK_BEHIND;
    const Bdd received = variable_of(work, number, ahead ? SIDE_LEFT : SIDE_RIGHT);
    const Bdd made = variable_of(work, number, ahead ? SIDE_RIGHT : SIDE_LEFT);
    require(work, &work->cell, received, part_of(work, bit.formula, link, bit.world, false));
    if (bit.world >= work->pattern->hub) {
        require(work, &work->ring, made, received);
        require(work, &work->path, made, part_of(work, bit.formula, link, bit.world, true));
    }
}

static void keep_promise(Automaton *work, size_t number) {
    const Bit bit = work->bits.items[number];
    const Bdd promise = variable_of(work, number, SIDE_LEFT);
    switch (bit.kind) {
    case BIT_OF_CELL:
    case BIT_OF_HUB: break;
    case BIT_TRUE_IN_HUB:
        require(work, &work->hub, promise, truth_of(work, bit.formula, bit.world));
        break;
    case BIT_HUB_SEES:
        if (bit.formula->kind == F_BOX) {
            require(work, &work->cell, promise,
                    part_of(work, bit.formula, LINK_WITHIN, bit.world, false));
        } else {
            require(work, &work->hub, promise,
                    bit_of(work, (Bit){BIT_OWED, bit.formula, bit.world}, SIDE_LEFT));
        }
        break;
    case BIT_HUB_SEES_FIRST:
        require(work, &work->path, promise,
                bit_of(work, (Bit){BIT_AHEAD, bit.formula, bit.world}, SIDE_LEFT));
        break;
    case BIT_HUB_SEES_LAST:
        require(work, &work->path, promise,
                bit_of(work, (Bit){BIT_BEHIND, bit.formula, bit.world}, SIDE_RIGHT));
        break;
    case BIT_AHEAD:
    case BIT_BEHIND: keep_passing(work, number); break;
    case BIT_OWED:
        require(work, &work->cell, promise,
                bdd_or(work->bdds, variable_of(work, number, SIDE_RIGHT),
                       part_of(work, bit.formula, LINK_WITHIN, bit.world, false)));
        break;
    }
}

/* The conjunction of the variables on one side, of the kinds from `first` to `last`. */
static Bdd variables_on(const Automaton *work, Side side, BitKind first, BitKind last) {
    Bdd all = BDD_TRUE;
    for (size_t n = work->bits.count; n-- > 0;) {
        all = work->bits.items[n].kind >= first && work->bits.items[n].kind <= last
                  ? bdd_and(work->bdds, variable_of(work, n, side), all)
                  : all;
    }
    return all;
}

/* The function, with the passing promises of one side moved to another. */
static Bdd moved(const Automaton *work, Bdd function, Side from, Side to) {
    Bdd same = BDD_TRUE;
    for (size_t n = work->bits.count; n-- > 0;) {
        const Bdd target = variable_of(work, n, to);
        if (work->bits.items[n].kind >= BIT_AHEAD) {
            same =
                bdd_ite(work->bdds, variable_of(work, n, from), bdd_and(work->bdds, target, same),
                        bdd_ite(work->bdds, target, BDD_FALSE, same));
        }
    }
    return bdd_project(work->bdds, variables_on(work, from, BIT_AHEAD, BIT_OWED), function, same);
}

/* Item n is for n + 1 cells. The one after the last is the same as item `repeat`. */
typedef struct {
    Bdd items[LONGEST_ROW];
    size_t count, repeat;
} Rows;

static bool find_rows(const Automaton *work, Rows *rows) {
    /* Only the choices of its bits that the hub allows will ever be asked about. */
    const Bdd allowed = bdd_project(work->bdds, variables_on(work, SIDE_LEFT, BIT_AHEAD, BIT_OWED),
                                    work->hub, BDD_TRUE);
    const Bdd one = bdd_project(work->bdds, variables_on(work, SIDE_LEFT, BIT_OF_CELL, BIT_OF_CELL),
                                work->cell, allowed);
    const Bdd appended = moved(work, one, SIDE_LEFT, SIDE_MIDDLE);
    Bdd row = one;
    for (rows->count = 0; rows->count < LONGEST_ROW; rows->count++) {
        for (rows->repeat = 0; rows->repeat < rows->count; rows->repeat++) {
            if (rows->items[rows->repeat] == row) {
                return true;
            }
        }
        rows->items[rows->count] = row;
        row = bdd_project(work->bdds, variables_on(work, SIDE_MIDDLE, BIT_AHEAD, BIT_OWED),
                          moved(work, row, SIDE_RIGHT, SIDE_MIDDLE), appended);
    }
    return false;
}

/* What is owed passes from each chain to the next, and nothing may be left after the last. */
static bool member_satisfies(const Automaton *work, const Rows *rows, FrameFamily family,
                             size_t t) {
    Bdds *bdds = work->bdds;
    const Bdd inner = bdd_and(bdds, variables_on(work, SIDE_LEFT, BIT_AHEAD, BIT_OWED),
                              variables_on(work, SIDE_RIGHT, BIT_AHEAD, BIT_BEHIND));
    Bdd state = work->hub;
    for (size_t n = 0; n < family.count; n++) {
        const size_t item = chain_length(family.chains[n], t) - 1;
        const Bdd row =
            rows->items[item < rows->count
                            ? item
                            : rows->repeat + (item - rows->repeat) % (rows->count - rows->repeat)];
        state = moved(
            work,
            bdd_project(bdds, inner,
                        bdd_and(bdds, state, family.chains[n].ring ? work->ring : work->path), row),
            SIDE_RIGHT, SIDE_LEFT);
    }
    for (size_t n = 0; n < work->bits.count; n++) {
        state = work->bits.items[n].kind == BIT_OWED
                    ? bdd_ite(bdds, variable_of(work, n, SIDE_LEFT), BDD_FALSE, state)
                    : state;
    }
    return state != BDD_FALSE;
}

typedef struct {
    Automaton automaton;
    FrameFamily family;
    const Formula *formula;
    Holding holding;
} Enquiry;

/* From member `repeat` on every chain is past the first repeat, and they all come round together.
 */
static void enquire(void *data) {
    Enquiry *enquiry = data;
    Automaton *work = &enquiry->automaton;
    work->hub = truth_of(work, enquiry->formula, 0);
    work->cell = work->ring = work->path = BDD_TRUE;
    for (size_t n = 0; n < work->bits.count; n++) {
        keep_promise(work, n);
    }
    Rows rows;
    if (find_rows(work, &rows)) {
        size_t satisfying = 0;
        for (size_t t = 0; t < rows.count; t++) {
            satisfying += member_satisfies(work, &rows, enquiry->family, t);
        }
        if (satisfying == 0) {
            enquiry->holding = HOLDS_IN_NONE;
        } else {
            enquiry->holding = satisfying == rows.count ? HOLDS_IN_ALL : HOLDS_IN_SOME;
        }
    }
}

static size_t count_paths(FrameFamily family) {
    size_t paths = 0;
    for (size_t n = 0; n < family.count; n++) {
        paths += !family.chains[n].ring;
    }
    return paths;
}

/* Every chain grows, and edges to an end need exactly one path. */
static bool is_proper(Arena *arena, const Pattern *pattern, FrameFamily family) {
    Pattern bare = *pattern;
    const PatternEdges slots = pattern_slots(arena, pattern, count_paths(family) == 1);
    for (size_t n = 0; n < slots.count; n++) {
        pattern_set(&bare, slots.items[n], false);
    }
    bool proper = family.count > 0 && count_paths(family) <= 1 &&
                  !memchr(bare.edges, true, sizeof bare.edges);
    for (size_t n = 0; n < family.count; n++) {
        proper &= family.chains[n].start > 0 && family.chains[n].step > 0;
    }
    return proper;
}

/* Its modalities must be the pattern's. */
static bool is_in_language(Store *store, const Formula *formula, Signature signature) {
    bool fits = signature.count <= MOST_PATTERN_RELATIONS && !formula->has_strict;
    const Signature own = signature_of(store, formula);
    for (size_t n = 0; n < own.count; n++) {
        fits &= own.items[n].places == 2 && signature_find(&signature, own.items[n].symbol);
    }
    for (size_t n = 0; n < signature.count; n++) {
        fits &= signature.items[n].places == 2;
    }
    for (size_t n = 0; n < formula->atom_count; n++) {
        fits &= formula->atoms[n].symbol->sort == SORT_VARIABLE;
    }
    return fits;
}

Holding family_satisfies(Store *store, Effort *effort, const Pattern *pattern, FrameFamily family,
                         const Formula *formula) {
    const StoreMark mark = store_mark(store);
    Enquiry enquiry = {
        {.store = store, .bdds = bdds_new(&store->arena, MOST_NODES), .pattern = pattern},
        family,
        formula,
        HOLDS_UNKNOWN};
    if (is_in_language(store, formula, pattern->signature) &&
        is_proper(&store->arena, pattern, family)) {
        budget_attempt(&store->budget, enquire, &enquiry);
    }
    effort_spend(effort, bdds_size(enquiry.automaton.bdds));
    store_rewind(store, mark);
    return enquiry.holding;
}

bool witness_fits(Store *store, const Formula *negated, Signature signature) {
    return signature.count <= MOST_GOAL_RELATIONS && is_in_language(store, negated, signature);
}

const Checked *witness_check(Store *store, Effort *effort, const Witness *witness,
                             const Formula *negated) {
    const Formula *failure =
        witness->global
            ? formula_node(store, F_DIAMOND, symbol_new(store, SORT_RELATION, "U"), 0, &negated, 1)
            : negated;
    const bool holds = count_paths(witness->valid) == count_paths(witness->refuted) &&
                       family_satisfies(store, effort, &witness->pattern, witness->refuted,
                                        negated) == HOLDS_IN_ALL &&
                       family_satisfies(store, effort, &witness->pattern, witness->valid,
                                        failure) == HOLDS_IN_NONE;
    return checked_if(holds, EVIDENCE_WITNESS);
}
