#include "witness/search.h"

#include "base/text.h"
#include "base/tuning.h"
#include "check/lengths.h"
#include "witness/proposals.h"
#include "witness/reasons.h"

enum { MOST_FREE_HUB = 4, MOST_STEM = MOST_HUB - 2, MOST_FREE_WORLDS = 7 };

/* One pass over the sizes. A pattern that exists is usually found early, while to show that none
 * does takes long; so all sizes get a little effort before any gets more. Cells that only look
 * ahead are far fewer, and usually enough. */
typedef struct {
    size_t effort; /* for each size */
    size_t most_hub, most_cell;
    size_t most_with_rings, most_with_path; /* worlds, without the stem */
    size_t most_stem;                       /* if this is not 0, there is always a stem */
    bool looks_behind;
} Pass;

static const Pass PASSES[] = {
    {10000, MOST_FREE_HUB, 3, 6, 5, 0, false},
    {5000, MOST_FREE_HUB, 3, 4, 4, 0, true},
    {20000, 2, 2, 4, 4, MOST_STEM, false},
    {70000, MOST_FREE_HUB, MOST_CELL, 6, 0, 0, false},
    {40000, MOST_FREE_HUB, 3, 0, 5, 0, false},
    {40000, MOST_FREE_HUB, 3, 4, 4, 0, true},
    {70000, MOST_FREE_HUB, 3, MOST_FREE_WORLDS, 0, 0, false},
};
enum { GLOBAL_PASSES = 2 };

typedef struct {
    Quarry quarry;
    Witness witness;
    Effort checking, total;
    /* The most effort that each size without a stem has had; by looking behind, rings and size. */
    size_t tried[2][2][MOST_FREE_HUB + 1][MOST_CELL + 1];
} Hunt;

static bool holds(Hunt *hunt, Witness witness) {
    if (effort_is_spent(&hunt->checking)) {
        return false;
    }
    witness.checked =
        witness_check(hunt->quarry.store, &hunt->checking, &witness, hunt->quarry.negated);
    if (witness.checked) {
        hunt->witness = witness;
    }
    return witness.checked != NULL;
}

/* The tests tried a few lengths only, so some other rings may have to be left out. */
static bool is_witness(void *hunt, Witness claim) {
    static const size_t wider_steps[] = {6, 30};
    if (holds(hunt, claim)) {
        return true;
    }
    if (!claim.valid.chains[0].ring) {
        return false;
    }
    for (size_t n = 0; n < COUNT_OF(wider_steps); n++) {
        claim.valid.chains[0].step = wider_steps[n];
        if (holds(hunt, claim)) {
            return true;
        }
    }
    return false;
}

static void drop_idle_edges(Hunt *hunt) {
    const PatternEdges slots =
        pattern_slots(&hunt->quarry.store->arena, &hunt->witness.pattern, true);
    bool dropped = true;
    while (dropped) {
        dropped = false;
        for (size_t n = slots.count; n-- > 0;) {
            Witness fewer = hunt->witness;
            pattern_set(&fewer.pattern, slots.items[n], false);
            dropped |= pattern_has(&hunt->witness.pattern, slots.items[n]) && holds(hunt, fewer);
        }
    }
}

/* A pattern that was missed at its own size may turn up inside a larger one. */
static void drop_idle_worlds(Hunt *hunt) {
    const Pattern *pattern = &hunt->witness.pattern;
    for (size_t world = pattern->hub + pattern->cell; world-- > 1;) {
        if (world < pattern->hub || pattern->cell > 1) {
            Witness smaller = hunt->witness;
            smaller.pattern = pattern_without(&hunt->quarry.store->arena, pattern, world);
            holds(hunt, smaller);
        }
    }
}

/* An edge within a cell is easier to follow than one to the next. */
static void shorten_edges(Hunt *hunt) {
    const PatternEdges slots =
        pattern_slots(&hunt->quarry.store->arena, &hunt->witness.pattern, false);
    for (size_t n = 0; n < slots.count; n++) {
        PatternEdge edge = slots.items[n];
        if (edge.link != LINK_WITHIN && pattern_has(&hunt->witness.pattern, edge)) {
            Witness shorter = hunt->witness;
            pattern_set(&shorter.pattern, edge, false);
            edge.link = LINK_WITHIN;
            pattern_set(&shorter.pattern, edge, true);
            holds(hunt, shorter);
        }
    }
}

/* One ring before two, and every length before every second one. */
static void plain_families(Hunt *hunt) {
    Witness plainer = hunt->witness;
    plainer.refuted.count = 1;
    if (plainer.valid.chains[0].ring && holds(hunt, plainer)) {
        return;
    }
    plainer = hunt->witness;
    plainer.valid.chains[0].step = 1;
    if (plainer.valid.chains[0].ring) {
        holds(hunt, plainer);
    }
    for (size_t n = 0; n < hunt->witness.refuted.count; n++) {
        plainer = hunt->witness;
        plainer.refuted.chains[n].start = plainer.refuted.chains[n].step = 1;
        holds(hunt, plainer);
    }
}

static bool hunt_size(Hunt *hunt, PatternSize size, size_t allowance) {
    size_t *tried =
        size.stem ? &(size_t){0} : &hunt->tried[size.looks_behind][size.rings][size.hub][size.cell];
    if (*tried >= allowance || effort_is_spent(&hunt->total)) {
        return false;
    }
    Store *store = hunt->quarry.store;
    const size_t hub = size.stem + size.hub;
    budget_report(
        &store->budget,
        format_string(&store->arena,
                      "Looking for a witness: %s, with %zu fixed world%s and %zu for each index",
                      size.rings ? "rings" : "a path", hub, plural(hub), size.cell));
    Effort effort = {allowance};
    hunt->checking = (Effort){WITNESS_CHECK_EFFORT};
    const bool found = propose_patterns(&hunt->quarry, size, &effort);
    effort_spend(&hunt->total,
                 allowance - effort.left +
                     (WITNESS_CHECK_EFFORT - hunt->checking.left) / WITNESS_NODES_PER_EFFORT);
    *tried = effort_is_spent(&effort) ? allowance : SIZE_MAX;
    if (found) {
        hunt->checking = (Effort){WITNESS_POLISH_EFFORT};
        drop_idle_worlds(hunt);
        plain_families(hunt);
        shorten_edges(hunt);
        drop_idle_edges(hunt);
        drop_idle_worlds(hunt);
        plain_families(hunt);
    }
    return found;
}

static bool hunt_stem(Hunt *hunt, const Pass *pass, size_t stem, size_t worlds) {
    for (size_t hub = 1; hub <= smaller_of(worlds - 1, pass->most_hub); hub++) {
        const PatternSize rings = {stem, hub, worlds - hub, true, pass->looks_behind};
        const PatternSize path = {stem, hub, worlds - hub, false, pass->looks_behind};
        if (worlds - hub <= pass->most_cell &&
            ((worlds <= pass->most_with_rings && hunt_size(hunt, rings, pass->effort)) ||
             (worlds <= pass->most_with_path && hunt_size(hunt, path, pass->effort)))) {
            return true;
        }
    }
    return false;
}

/* Each pass goes by the number of worlds. */
static bool hunt_passes(Hunt *hunt, size_t passes, size_t most_worlds) {
    memset(hunt->tried, 0, sizeof hunt->tried);
    for (const Pass *pass = PASSES; pass < PASSES + passes; pass++) {
        for (size_t worlds = 2; worlds <= most_worlds; worlds++) {
            const size_t shortest = smaller_of(1, pass->most_stem);
            const size_t longest = smaller_of(worlds - 1, pass->most_stem);
            for (size_t stem = shortest; stem <= longest; stem++) {
                if (hunt_stem(hunt, pass, stem, worlds - stem)) {
                    return true;
                }
            }
        }
    }
    return false;
}

const Witness *witness_search(Store *store, const Formula *negated, Signature signature,
                              HuntAim aim) {
    Hunt hunt = {.quarry = {store, negated, negated, signature, is_witness, &hunt},
                 .total = {aim == HUNT_BRIEFLY ? WITNESS_BRIEF_EFFORT : WITNESS_EFFORT}};
    if (negated->size > WITNESS_LARGEST_GOAL || !signature.count ||
        !witness_fits(store, negated, signature) ||
        !hunt_passes(&hunt, COUNT_OF(PASSES), MOST_PATTERN_WORLDS)) {
        return NULL;
    }
    Witness *best = arena_copy(&store->arena, &hunt.witness, sizeof hunt.witness);
    const size_t worlds = best->pattern.hub + best->pattern.cell;
    hunt.witness.global = true;
    hunt.total = (Effort){WITNESS_BRIEF_EFFORT};
    hunt.checking = (Effort){WITNESS_CHECK_EFFORT};
    hunt.quarry.failure =
        formula_node(store, F_DIAMOND, symbol_new(store, SORT_RELATION, "U"), 0, &negated, 1);
    if (aim != HUNT_LOCAL &&
        (holds(&hunt, hunt.witness) || hunt_passes(&hunt, GLOBAL_PASSES, worlds + 1))) {
        *best = hunt.witness;
    }
    best->reason = reason_search(store, best, negated);
    best->colouring = colouring_search(store, best, negated);
    return best;
}
