#include "witness/bridges.h"

#include "base/tuning.h"

/* The clauses of truth are applied round by round, so the shortest way is found first. */

/* The cells that a bridge may speak of. */
enum { FIRST_OFFSET = -1, LAST_OFFSET = 3 };

typedef struct {
    size_t world;
    int offset;
} Locus;

typedef VEC(Locus) Loci;
typedef VEC(size_t) Numbers;

typedef struct {
    const Formula *formula;
    Locus locus;
    Numbers uses;
    bool given;
} LocalFact;

/* Whether there is a cell at some offset. On a path, that may depend on the index. */
typedef enum { CELL_THERE, CELL_BEYOND_END, CELL_UNKNOWN } Presence;

typedef struct {
    Store *store;
    const Pattern *pattern;
    const Reason *reason;
    Finding finding;
    bool ring;
    Loci loci;
    Formulas formulas;
    VEC(LocalFact) facts;
    size_t settled; /* the facts of earlier rounds, which alone may be used */
} Building;

static Presence presence_at(const Building *work, int offset) {
    const Copies copies = work->finding.copies;
    if (work->ring) {
        return offset >= FIRST_OFFSET && offset <= LAST_OFFSET ? CELL_THERE : CELL_UNKNOWN;
    }
    if (offset == 0 || (offset == 1 && (copies == COPIES_ONWARD || copies == COPIES_EITHER))) {
        return CELL_THERE;
    }
    if ((offset == 1 && copies == COPIES_LAST) || (offset == -1 && copies == COPIES_FIRST)) {
        return CELL_BEYOND_END;
    }
    return CELL_UNKNOWN;
}

/* SIZE_MAX if it is not among the first `count`. */
static size_t number_among(const Building *work, size_t count, const Formula *formula,
                           Locus locus) {
    for (size_t n = 0; n < count; n++) {
        const LocalFact *fact = &work->facts.items[n];
        if (fact->formula == formula && fact->locus.world == locus.world &&
            fact->locus.offset == locus.offset) {
            return n;
        }
    }
    return SIZE_MAX;
}

static size_t number_of(const Building *work, const Formula *formula, Locus locus) {
    return number_among(work, work->settled, formula, locus);
}

static void add_fact(Building *work, LocalFact fact) {
    budget_poll(&work->store->budget);
    if (number_among(work, work->facts.count, fact.formula, fact.locus) == SIZE_MAX) {
        VEC_PUSH(&work->store->arena, work->facts, fact);
    }
}

static Numbers just(const Building *work, size_t number) {
    Numbers numbers = {0};
    VEC_PUSH(&work->store->arena, numbers, number);
    return numbers;
}

/* The operands of a formula, at the worlds where it looks for them. */
typedef struct {
    VEC(LocalFact) parts;
    bool complete; /* there are no others */
} Scope;

static void look_along(const Building *work, const Formula *modal, Locus from, PatternEdge edge,
                       Scope *scope) {
    static const int shifts[] = {[LINK_WITHIN] = 0, [LINK_AHEAD] = 1, [LINK_BEHIND] = -1};
    const size_t to = modal->place ? edge.from : edge.to;
    const int offset = from.offset + (modal->place ? -shifts[edge.link] : shifts[edge.link]);
    const bool in_hub = to < work->pattern->hub;
    Presence wanted = CELL_THERE;
    if (in_hub && edge.link != LINK_WITHIN) {
        wanted = CELL_BEYOND_END;
    }
    if (presence_at(work, offset) == wanted) {
        const LocalFact part = {.formula = modal->operands[0], .locus = {to, in_hub ? 0 : offset}};
        VEC_PUSH(&work->store->arena, scope->parts, part);
    }
    scope->complete &= presence_at(work, offset) != CELL_UNKNOWN;
}

/* A world of the hub sees more cells than a bridge speaks of. */
static void look_from_hub(const Building *work, const Formula *modal, size_t to, Link link,
                          Scope *scope) {
    scope->complete &= to < work->pattern->hub;
    if (link == LINK_WITHIN) {
        const LocalFact part = {.formula = modal->operands[0], .locus = {to, 0}};
        VEC_PUSH(&work->store->arena, scope->parts, part);
    }
}

static Scope scope_of(const Building *work, const Formula *formula, Locus locus) {
    const Pattern *pattern = work->pattern;
    Scope scope = {.complete = true};
    if (formula_is_junction(formula)) {
        for (size_t n = 0; n < formula->count; n++) {
            const LocalFact part = {.formula = formula->operands[n], .locus = locus};
            VEC_PUSH(&work->store->arena, scope.parts, part);
        }
        return scope;
    }
    if (!formula_is_modal(formula) || symbol_is_universal(formula->symbol)) {
        return (Scope){0};
    }
    for (size_t other = 0; other < pattern->hub + pattern->cell; other++) {
        PatternEdge edge = {pattern_relation(pattern, formula->symbol), LINK_WITHIN, locus.world,
                            other};
        if (formula->place) {
            edge.from = other;
            edge.to = locus.world;
        }
        for (; edge.link < LINK_COUNT; edge.link++) {
            if (!pattern_has(pattern, edge)) {
                continue;
            }
            if (locus.world < pattern->hub) {
                look_from_hub(work, formula, other, edge.link, &scope);
            } else {
                look_along(work, formula, locus, edge, &scope);
            }
        }
    }
    return scope;
}

/* For a conjunction or a box; the clauses of a disjunction or a diamond are those of its negation.
 * It holds if all its parts do and fails if one does. If it fails, so does the only part left. */
static void apply_clauses(Building *work, const Formula *formula, Locus locus) {
    const Scope scope = scope_of(work, formula, locus);
    const size_t holds = number_of(work, formula, locus);
    const size_t fails = number_of(work, formula->negation, locus);
    Numbers holding = {0};
    size_t open = scope.parts.count;
    for (size_t n = 0; n < scope.parts.count; n++) {
        const LocalFact part = scope.parts.items[n];
        const size_t part_holds = number_of(work, part.formula, part.locus);
        const size_t part_fails = number_of(work, part.formula->negation, part.locus);
        if (holds != SIZE_MAX) {
            add_fact(work, (LocalFact){part.formula, part.locus, just(work, holds), false});
        }
        if (part_fails != SIZE_MAX) {
            add_fact(work, (LocalFact){formula->negation, locus, just(work, part_fails), false});
        }
        if (part_holds != SIZE_MAX) {
            VEC_PUSH(&work->store->arena, holding, part_holds);
        } else {
            open = n;
        }
    }
    if (scope.complete && holding.count == scope.parts.count) {
        add_fact(work, (LocalFact){formula, locus, holding, false});
    } else if (scope.complete && open < scope.parts.count &&
               holding.count + 1 == scope.parts.count && fails != SIZE_MAX) {
        const LocalFact last = scope.parts.items[open];
        VEC_PUSH(&work->store->arena, holding, fails);
        add_fact(work, (LocalFact){last.formula->negation, last.locus, holding, false});
    }
}

/* Of two neighbours, the one where the premise's formula is not false. */
static void apply_either(Building *work, Finding premise) {
    for (int offset = FIRST_OFFSET; offset <= LAST_OFFSET; offset++) {
        const size_t fails =
            number_of(work, premise.formula->negation, (Locus){premise.world, offset});
        for (int other = offset - 1; other <= offset + 1; other += 2) {
            if (fails != SIZE_MAX && presence_at(work, other) == CELL_THERE) {
                add_fact(
                    work,
                    (LocalFact){premise.formula, {premise.world, other}, just(work, fails), false});
            }
        }
    }
}

static void apply_everywhere(Building *work, const Formula *formula) {
    const bool universal = formula->kind == F_AND || formula->kind == F_BOX;
    for (size_t n = 0; n < work->loci.count; n++) {
        apply_clauses(work, universal ? formula : formula->negation, work->loci.items[n]);
    }
}

/* False if it adds nothing. */
static bool run_round(Building *work) {
    work->settled = work->facts.count;
    for (size_t n = 0; n < work->formulas.count; n++) {
        apply_everywhere(work, work->formulas.items[n]);
    }
    for (size_t n = 0; n < work->reason->count; n++) {
        if (work->finding.uses >> n & 1U && work->reason->findings[n].copies == COPIES_EITHER) {
            apply_either(work, work->reason->findings[n]);
        }
    }
    return work->facts.count > work->settled && work->facts.count < BRIDGE_MOST_FACTS;
}

static void give_premises(Building *work) {
    for (size_t n = 0; n < work->reason->count; n++) {
        const Finding premise = work->reason->findings[n];
        const bool at_this_end = premise.copies == work->finding.copies &&
                                 (premise.copies == COPIES_FIRST || premise.copies == COPIES_LAST);
        if (!(work->finding.uses >> n & 1U) || (premise.copies != COPIES_ALL && !at_this_end)) {
            continue;
        }
        for (size_t k = 0; k < work->loci.count; k++) {
            if (work->loci.items[k].world == premise.world) {
                add_fact(work, (LocalFact){premise.formula, work->loci.items[k], {0}, true});
            }
        }
    }
}

static Loci loci_near(const Building *work) {
    Loci loci = {0};
    for (size_t world = 0; world < work->pattern->hub + work->pattern->cell; world++) {
        for (int offset = FIRST_OFFSET; offset <= LAST_OFFSET; offset++) {
            if (presence_at(work, offset) == CELL_THERE &&
                (world >= work->pattern->hub || offset == 0)) {
                VEC_PUSH(&work->store->arena, loci, (Locus){world, offset});
            }
        }
    }
    return loci;
}

/* What the finding concludes, after what it supposes. */
static size_t claims_of(Building *work, LocalFact claims[2]) {
    const Finding finding = work->finding;
    claims[0] = (LocalFact){.formula = finding.formula, .locus = {finding.world, 0}};
    if (finding.copies != COPIES_ONWARD && finding.copies != COPIES_SKIP) {
        return 1;
    }
    add_fact(work, (LocalFact){finding.formula, {finding.world, 0}, {0}, true});
    claims[0].locus.offset = 1;
    if (finding.copies == COPIES_ONWARD) {
        return 1;
    }
    claims[0].formula = finding.formula->negation;
    claims[1] = (LocalFact){.formula = finding.formula, .locus = {finding.world, 2}};
    return 2;
}

static bool is_among(Numbers numbers, size_t number) {
    for (size_t n = 0; n < numbers.count; n++) {
        if (numbers.items[n] == number) {
            return true;
        }
    }
    return false;
}

/* Each fact comes straight after those that it uses. What was given is left out. */
static void put_in_order(const Building *work, size_t number, Numbers *order) {
    const LocalFact fact = work->facts.items[number];
    if (fact.given || is_among(*order, number)) {
        return;
    }
    for (size_t n = 0; n < fact.uses.count; n++) {
        put_in_order(work, fact.uses.items[n], order);
    }
    VEC_PUSH(&work->store->arena, *order, number);
}

/* `order` starts with the facts that deny the finding, if the bridge is indirect. */
static Bridge bridge_for(const Building *work, Numbers order, Numbers ends) {
    const size_t denials = order.count;
    Bridge bridge = {.indirect = denials > 0};
    for (size_t n = 0; n < ends.count; n++) {
        put_in_order(work, ends.items[n], &order);
    }
    for (size_t n = 0; n < order.count; n++) {
        const LocalFact fact = work->facts.items[order.items[n]];
        const Plank plank = {.formula = fact.formula,
                             .world = fact.locus.world,
                             .offset = fact.locus.offset,
                             .vacuous = !fact.uses.count && n >= denials,
                             .stated = !bridge.indirect && is_among(ends, order.items[n]),
                             .uses_previous = n > 0 && is_among(fact.uses, order.items[n - 1])};
        VEC_PUSH(&work->store->arena, bridge.planks, plank);
    }
    return bridge;
}

/* Empty unless all of them are known. */
static Numbers numbers_of(const Building *work, const LocalFact *claims, size_t count) {
    Numbers numbers = {0};
    for (size_t n = 0; n < count; n++) {
        const size_t number =
            number_among(work, work->facts.count, claims[n].formula, claims[n].locus);
        if (number == SIZE_MAX) {
            return (Numbers){0};
        }
        VEC_PUSH(&work->store->arena, numbers, number);
    }
    return numbers;
}

/* The first fact whose opposite is known, with that; or none. */
static Numbers first_clash(const Building *work) {
    for (size_t n = 0; n < work->facts.count; n++) {
        const LocalFact fact = work->facts.items[n];
        const size_t opposite = number_among(work, n, fact.formula->negation, fact.locus);
        if (opposite != SIZE_MAX) {
            Numbers both = just(work, opposite);
            VEC_PUSH(&work->store->arena, both, n);
            return both;
        }
    }
    return (Numbers){0};
}

/* Empty if the rounds do not lead to all the claims. */
static Numbers reach(Building *work, const LocalFact *claims, size_t count) {
    Numbers ends = numbers_of(work, claims, count);
    while (!ends.count && run_round(work)) {
        ends = numbers_of(work, claims, count);
    }
    return ends;
}

/* The finding's formula is denied in `count` cells, from the one at offset `first` on. */
static Bridge indirect_bridge(Building *work, int first, int count) {
    const Formula *denied = work->finding.formula->negation;
    Numbers denials = {0};
    for (int offset = first; offset < first + count; offset++) {
        const Locus locus = {work->finding.world, offset};
        add_fact(work, (LocalFact){.formula = denied, .locus = locus});
        const size_t number = number_among(work, work->facts.count, denied, locus);
        VEC_PUSH(&work->store->arena, denials, number);
    }
    while (run_round(work)) {
        const Numbers ends = first_clash(work);
        if (ends.count) {
            return bridge_for(work, denials, ends);
        }
    }
    return (Bridge){0};
}

static Building building_for(Store *store, const Witness *witness, Finding finding) {
    Building work = {.store = store,
                     .pattern = &witness->pattern,
                     .reason = witness->reason,
                     .finding = finding,
                     .ring = witness->valid.chains[0].ring,
                     .formulas = formula_parts(store, witness->reason->findings[0].formula)};
    work.loci = loci_near(&work);
    return work;
}

Bridge bridge_to_goal(Store *store, const Witness *witness, size_t world) {
    const Formula *goal = witness->reason->findings[0].formula->negation;
    Building work = building_for(store, witness, (Finding){COPIES_ALL, goal, world, 0});
    return indirect_bridge(&work, 0, 1);
}

Bridge bridge_to(Store *store, const Witness *witness, size_t finding) {
    Building work = building_for(store, witness, witness->reason->findings[finding]);
    if (work.finding.copies == COPIES_SOME) {
        return (Bridge){0};
    }
    give_premises(&work);
    if (work.finding.copies == COPIES_EITHER) {
        const Bridge bridge = indirect_bridge(&work, 0, 2);
        return bridge.planks.count > BRIDGE_LONGEST_OBVIOUS ? bridge : (Bridge){0};
    }
    LocalFact claims[2];
    const size_t count = claims_of(&work, claims);
    const size_t given = work.facts.count;
    const Numbers ends = reach(&work, claims, count);
    if (ends.count) {
        return bridge_for(&work, (Numbers){0}, ends);
    }
    work.facts.count = given;
    return count == 1 ? indirect_bridge(&work, claims[0].locus.offset, 1) : (Bridge){0};
}
