#include "define/enumeration.h"

#include "base/table.h"
#include "base/tuning.h"
#include "modal/normal.h"
#include "semantics/specimens.h"

enum { WORLDS = 3, MOST_VALUATIONS = 1 << WORLDS, LARGEST_SIDE = 6, MOST_RELATIONS = 3 };

/* A formula, and where it is true: for each valuation and world, on which frames. */
typedef struct {
    const Formula *formula;
    Lanes truth[MOST_VALUATIONS * WORLDS];
} Side;

typedef struct {
    const Symbol *relation;
    size_t place;
    Lanes edges[WORLDS][WORLDS];
} Modality;

typedef struct {
    Store *store;
    size_t cells; /* of a side that are in use */
    Lanes wanted, unwanted;
    VEC(Modality) modalities;
    VEC(const Side *) sides[LARGEST_SIDE + 1]; /* by length */
    Table seen;
    Taker *take;
    void *data;
} Enumerating;

static void keep(Enumerating *work, const Side *side, size_t length, FormulaKind kind,
                 const Modality *modality, const Side *const *operands) {
    uint64_t hash = 0;
    for (size_t n = 0; n < work->cells * LANE_WORDS; n++) {
        hash = hash_mix(hash + 1, side->truth[n / LANE_WORDS].words[n % LANE_WORDS]);
    }
    if (work->seen.count >= DEFINE_MOST_SIDES ||
        !table_add_key(&work->store->arena, &work->seen, hash_key(hash))) {
        return;
    }
    Side *kept = arena_copy(&work->store->arena, side, sizeof *side);
    if (modality) {
        kept->formula = formula_node(work->store, kind, modality->relation, modality->place,
                                     &operands[0]->formula, 1);
    } else if (operands) {
        kept->formula =
            formula_binary(work->store, kind, operands[0]->formula, operands[1]->formula);
    }
    VEC_PUSH(&work->store->arena, work->sides[length], kept);
}

static void add_atoms(Enumerating *work, Extras extras) {
    Store *store = work->store;
    const bool nominal = extras & WITH_NOMINALS;
    Side atom = {formula_atom(store, symbol_new(store, nominal ? SORT_NOMINAL : SORT_VARIABLE,
                                                nominal ? "i" : "p")),
                 {{{0}}}};
    Side denied = {atom.formula->negation, {{{0}}}};
    work->cells = (size_t)(nominal ? WORLDS : MOST_VALUATIONS) * WORLDS;
    for (size_t n = 0; n < work->cells; n++) {
        atom.truth[n] =
            lanes_all(nominal ? n / WORLDS == n % WORLDS : n / WORLDS >> n % WORLDS & 1U);
        denied.truth[n] = lanes_not(atom.truth[n]);
    }
    keep(work, &atom, 1, F_ATOM, NULL, NULL);
    keep(work, &denied, 2, F_NOT, NULL, NULL);
    for (size_t value = 0; value < 2; value++) {
        Side constant = {formula_constant(store, value), {{{0}}}};
        for (size_t n = 0; n < work->cells; n++) {
            constant.truth[n] = lanes_all(value);
        }
        keep(work, &constant, 1, F_TRUE, NULL, NULL);
    }
}

static void add_modal(Enumerating *work, const Modality *modality, const Side *operand,
                      size_t length) {
    Side box = {0};
    Side diamond = {0};
    for (size_t n = 0; n < work->cells; n++) {
        box.truth[n] = lanes_all(true);
        for (size_t to = 0; to < WORLDS; to++) {
            const Lanes edge = modality->edges[n % WORLDS][to];
            const Lanes there = operand->truth[n - n % WORLDS + to];
            box.truth[n] = lanes_and(box.truth[n], lanes_or(lanes_not(edge), there));
            diamond.truth[n] = lanes_or(diamond.truth[n], lanes_and(edge, there));
        }
    }
    keep(work, &box, length, F_BOX, modality, &operand);
    keep(work, &diamond, length, F_DIAMOND, modality, &operand);
}

static void add_binary(Enumerating *work, const Side *left, const Side *right, size_t length) {
    static const FormulaKind kinds[] = {F_AND, F_OR, F_IMPLIES};
    Side sides[COUNT_OF(kinds)] = {0};
    for (size_t n = 0; n < work->cells; n++) {
        sides[0].truth[n] = lanes_and(left->truth[n], right->truth[n]);
        sides[1].truth[n] = lanes_or(left->truth[n], right->truth[n]);
        sides[2].truth[n] = lanes_or(lanes_not(left->truth[n]), right->truth[n]);
    }
    for (size_t n = 0; n < COUNT_OF(kinds); n++) {
        keep(work, &sides[n], length, kinds[n], NULL, (const Side *[]){left, right});
    }
}

static void add_sides(Enumerating *work, size_t length) {
    for (size_t n = 0; n < work->modalities.count * work->sides[length - 1].count; n++) {
        const size_t count = work->modalities.count;
        add_modal(work, &work->modalities.items[n % count],
                  work->sides[length - 1].items[n / count], length);
    }
    for (size_t left = 1; left + 1 < length; left++) {
        const size_t rights = work->sides[length - 1 - left].count;
        for (size_t n = 0;
             n < work->sides[left].count * rights && work->seen.count < DEFINE_MOST_SIDES; n++) {
            add_binary(work, work->sides[left].items[n / rights],
                       work->sides[length - 1 - left].items[n % rights], length);
        }
    }
}

/* Of the implication, at the worlds that count. The premise may be NULL. */
static bool fits(const Enumerating *work, const Side *premise, const Side *conclusion,
                 const Lanes counts[WORLDS]) {
    Lanes failing = lanes_all(false);
    for (size_t n = work->cells; n-- > 0;) {
        const Lanes supposed =
            premise ? lanes_and(counts[n % WORLDS], premise->truth[n]) : counts[n % WORLDS];
        failing = lanes_or(failing, lanes_and(supposed, lanes_not(conclusion->truth[n])));
        if (lanes_any(lanes_and(failing, work->wanted))) {
            return false;
        }
    }
    return !lanes_any(lanes_and(work->unwanted, lanes_not(failing)));
}

/* B, or A → B, of this length, under the box of the modality if there is one. */
static bool offer(const Enumerating *work, size_t length, const Modality *box) {
    Store *store = work->store;
    Lanes counts[WORLDS];
    for (size_t to = 0; to < WORLDS; to++) {
        counts[to] = lanes_all(!box);
        for (size_t from = 0; box && from < WORLDS; from++) {
            counts[to] = lanes_or(counts[to], box->edges[from][to]);
        }
    }
    for (size_t left = 0; left <= LARGEST_SIDE && left < length; left++) {
        const size_t right = left ? length - 1 - left : length;
        const size_t rights = right <= LARGEST_SIDE ? work->sides[right].count : 0;
        const size_t lefts = left ? work->sides[left].count : 1;
        for (size_t n = 0; n < lefts * rights; n++) {
            const Side *premise = left ? work->sides[left].items[n / rights] : NULL;
            const Side *conclusion = work->sides[right].items[n % rights];
            const Formula *formula = conclusion->formula;
            budget_poll(&store->budget);
            if (!fits(work, premise, conclusion, counts)) {
                continue;
            }
            if (premise) {
                formula = formula_binary(store, F_IMPLIES, premise->formula, formula);
            }
            if (work->take(work->data,
                           box ? formula_node(store, F_BOX, box->relation, box->place, &formula, 1)
                               : formula)) {
                return true;
            }
        }
    }
    return false;
}

static void add_modalities(Enumerating *work, const Bundle *bundle, Extras extras) {
    Store *store = work->store;
    const size_t ways = extras & WITH_CONVERSES ? 2 : 1;
    const size_t count = bundle->signature.count * ways;
    for (size_t n = 0; n < count + ((extras & WITH_UNIVERSAL) != 0); n++) {
        Modality modality = {.relation = symbol_new(store, SORT_RELATION, "U")};
        if (n < count) {
            modality =
                (Modality){.relation = bundle->signature.items[n / ways].symbol, .place = n % ways};
        }
        for (size_t pair = 0; pair < (size_t)WORLDS * WORLDS; pair++) {
            const size_t tuple = modality.place ? pair % WORLDS * WORLDS + pair / WORLDS : pair;
            modality.edges[pair / WORLDS][pair % WORLDS] =
                n < count ? bundle->tuples[n / ways][tuple] : lanes_all(true);
        }
        VEC_PUSH(&store->arena, work->modalities, modality);
    }
}

void enumerate_candidates(const Quest *quest, Extras extras, size_t bound, Taker *take,
                          void *data) {
    Store *store = quest->store;
    Arena *arena = &store->arena;
    if (quest->signature.count > MOST_RELATIONS) {
        return;
    }
    Bundle bundle = bundle_new(arena, quest->signature, WORLDS);
    bundle_all_shapes(&bundle);
    const Lanes assumed = bundle_members(arena, &bundle, class_sentence(quest->frames));
    const Lanes members = bundle_members(arena, &bundle, quest->sentence);
    Enumerating work = {.store = store,
                        .wanted = lanes_and(assumed, members),
                        .unwanted = lanes_and(assumed, lanes_not(members)),
                        .take = take,
                        .data = data};
    add_modalities(&work, &bundle, extras);
    add_atoms(&work, extras);
    bool taken = false;
    for (size_t length = 1; !taken && length < bound && length <= DEFINE_LARGEST_ENUMERATED;
         length++) {
        if (length > 1 && length <= LARGEST_SIDE) {
            add_sides(&work, length);
        }
        taken = offer(&work, length, NULL);
        const size_t boxes = length > LARGEST_SIDE ? work.modalities.count : 0;
        for (size_t n = 0; !taken && n < boxes; n++) {
            taken = offer(&work, length - 1, &work.modalities.items[n]);
        }
    }
}
