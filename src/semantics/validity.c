#include "semantics/validity.h"

#include "base/insist.h"
#include "base/table.h"

typedef struct {
    const Formula *formula;
    const Lanes **operands;
    const Lanes *tuples; /* of a modality; NULL for the universal one */
    Lanes *truth;        /* at each world */
    uint64_t value;      /* of a variable, a set of worlds; of a nominal, a world */
} Part;

struct Validity {
    Budget *budget;
    size_t worlds;
    Part *parts; /* operands first */
    size_t count;
};

Validity *validity_new(Store *store, const Formula *formula, const Bundle *bundle) {
    Arena *arena = &store->arena;
    const Formulas formulas = formula_parts(store, formula);
    Validity *validity = NEW(arena, Validity);
    *validity = (Validity){&store->budget, bundle->worlds, NEW_ARRAY(arena, Part, formulas.count),
                           formulas.count};
    Table truths = {0};
    for (size_t n = 0; n < formulas.count; n++) {
        Part *part = &validity->parts[n];
        part->formula = formulas.items[n];
        insist(!formula_is_fixed_point(part->formula));
        part->truth = NEW_ARRAY(arena, Lanes, bundle->worlds);
        part->operands = NEW_ARRAY(arena, const Lanes *, part->formula->count);
        for (size_t k = 0; k < part->formula->count; k++) {
            part->operands[k] = table_find(&truths, part->formula->operands[k])->pointer;
        }
        if (formula_is_modal(part->formula) &&
            !symbol_is_universal(relation_of(part->formula->symbol))) {
            part->tuples = bundle_tuples(bundle, relation_of(part->formula->symbol));
        }
        table_enter(arena, &truths, part->formula)->pointer = part->truth;
    }
    return validity;
}

static uint64_t choices_for(const Validity *validity, const Formula *atom) {
    return formula_is_nominal(atom) ? validity->worlds : (uint64_t)1 << validity->worlds;
}

double validity_cost(const Validity *validity) {
    double valuations = 1;
    double each = 0;
    for (size_t n = 0; n < validity->count; n++) {
        const Formula *formula = validity->parts[n].formula;
        valuations *= formula->kind == F_ATOM ? (double)choices_for(validity, formula) : 1;
        const size_t places = formula_is_modal(formula) ? formula->count + 1 : 1;
        const size_t weight = places > 2 ? 4 * places : formula->count + 1;
        each += (double)(tuple_count(validity->worlds, places) * weight);
    }
    return valuations * each;
}

/* A box is true where no tuple has all its arguments false. */
static void evaluate_unary(const Part *part, size_t worlds, Lanes flip) {
    const size_t own_stride = part->formula->place ? 1 : worlds;
    const size_t other_stride = part->formula->place ? worlds : 1;
    for (size_t world = 0; world < worlds; world++) {
        Lanes found = lanes_all(false);
        for (size_t other = 0; other < worlds; other++) {
            if (other == world && part->formula->symbol->with_loops) {
                continue;
            }
            const Lanes edge = part->tuples
                                   ? part->tuples[world * own_stride + other * other_stride]
                                   : lanes_all(true);
            found = lanes_or(found, lanes_and(edge, lanes_xor(flip, part->operands[0][other])));
        }
        part->truth[world] = lanes_xor(flip, found);
    }
}

static void evaluate_polyadic(const Part *part, size_t worlds, Lanes flip) {
    const size_t places = part->formula->count + 1;
    const size_t viewpoint = part->formula->place;
    for (size_t world = 0; world < worlds; world++) {
        part->truth[world] = lanes_all(false);
    }
    for (size_t tuple = tuple_count(worlds, places); tuple-- > 0;) {
        Lanes found = part->tuples[tuple];
        for (size_t place = 1; place < places; place++) {
            const size_t world = tuple_world(worlds, places, tuple, place == viewpoint ? 0 : place);
            found = lanes_and(found, lanes_xor(flip, part->operands[place - 1][world]));
        }
        Lanes *truth = &part->truth[tuple_world(worlds, places, tuple, viewpoint)];
        *truth = lanes_or(*truth, found);
    }
    for (size_t world = 0; world < worlds; world++) {
        part->truth[world] = lanes_xor(flip, part->truth[world]);
    }
}

static Lanes evaluate_at(const Part *part, size_t world) {
    const Formula *formula = part->formula;
    Lanes truth = lanes_all(formula->kind == F_TRUE || formula->kind == F_AND);
    switch (formula->kind) {
    case F_ATOM:
        return lanes_all(formula_is_nominal(formula) ? part->value == world
                                                     : part->value >> world & 1U);
    case F_NOT: return lanes_not(part->operands[0][world]);
    case F_IMPLIES: return lanes_or(lanes_not(part->operands[0][world]), part->operands[1][world]);
    case F_IFF: return lanes_not(lanes_xor(part->operands[0][world], part->operands[1][world]));
    default:
        for (size_t n = 0; n < formula->count; n++) {
            truth = formula->kind == F_AND ? lanes_and(truth, part->operands[n][world])
                                           : lanes_or(truth, part->operands[n][world]);
        }
        return truth;
    }
}

/* False after the last one, with every value back at zero. */
static bool next_valuation(const Validity *validity) {
    for (size_t n = 0; n < validity->count; n++) {
        Part *part = &validity->parts[n];
        if (part->formula->kind == F_ATOM) {
            if (++part->value < choices_for(validity, part->formula)) {
                return true;
            }
            part->value = 0;
        }
    }
    return false;
}

void validity_run(Validity *validity, Lanes *valid) {
    const size_t worlds = validity->worlds;
    for (size_t world = 0; world < worlds; world++) {
        valid[world] = lanes_all(true);
    }
    do {
        for (const Part *part = validity->parts; part < validity->parts + validity->count; part++) {
            budget_poll(validity->budget);
            if (formula_is_modal(part->formula)) {
                (part->formula->count == 1 ? evaluate_unary : evaluate_polyadic)(
                    part, worlds, lanes_all(part->formula->kind == F_BOX));
                continue;
            }
            for (size_t world = 0; world < worlds; world++) {
                part->truth[world] = evaluate_at(part, world);
            }
        }
        for (size_t world = 0; world < worlds; world++) {
            valid[world] =
                lanes_and(valid[world], validity->parts[validity->count - 1].truth[world]);
        }
    } while (next_valuation(validity));
}
