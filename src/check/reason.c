#include "check/reason.h"

#include "check/lengths.h"
#include "check/truth.h"
#include "modal/normal.h"

/* No goal can name these. One leads from each world of the pattern to the next, and so from x to
 * all copies of any; the other from each copy to that in the next cell. */
static const char ACROSS[] = "#across";
static const char ALONG[] = "#along";

Pattern pattern_with_rails(Store *store, const Pattern *pattern) {
    const Symbol *across = symbol_new(store, SORT_RELATION, ACROSS);
    const Symbol *along = symbol_new(store, SORT_RELATION, ALONG);
    Pattern railed = {.hub = pattern->hub, .cell = pattern->cell};
    signature_merge(&store->arena, &railed.signature, pattern->signature);
    signature_add(&store->arena, &railed.signature, (Relation){across, 2});
    signature_add(&store->arena, &railed.signature, (Relation){along, 2});
    for (size_t n = 0; n < pattern->signature.count; n++) {
        memcpy(railed.edges[pattern_relation(&railed, pattern->signature.items[n].symbol)],
               pattern->edges[n], sizeof pattern->edges[n]);
    }
    for (size_t to = 1; to < pattern->hub + pattern->cell; to++) {
        railed.edges[pattern_relation(&railed, across)][LINK_WITHIN][to - 1][to] = true;
        railed.edges[pattern_relation(&railed, along)][LINK_AHEAD][to][to] = to >= pattern->hub;
    }
    return railed;
}

static const Formula *step(Store *store, FormulaKind kind, const char *rail, bool back,
                           const Formula *formula) {
    return formula_node(store, kind, symbol_new(store, SORT_RELATION, rail), back, &formula, 1);
}

const Formula *finding_formula(Store *store, Finding finding) {
    const Formula *truth = formula_constant(store, true);
    const Formula *next = step(store, F_BOX, ALONG, false, finding.formula);
    const Formula *said = finding.formula;
    switch (finding.copies) {
    case COPIES_ALL:
    case COPIES_SOME: break;
    case COPIES_FIRST:
        said = normal_or(store, said, step(store, F_DIAMOND, ALONG, true, truth));
        break;
    case COPIES_LAST:
        said = normal_or(store, said, step(store, F_DIAMOND, ALONG, false, truth));
        break;
    case COPIES_ONWARD: said = normal_or(store, said->negation, next); break;
    case COPIES_EITHER: said = normal_or(store, said, next); break;
    case COPIES_SKIP:
        next = normal_and(store, said->negation, next);
        said = normal_or(store, said->negation, step(store, F_BOX, ALONG, false, next));
        break;
    }
    for (size_t n = 0; n < finding.world; n++) {
        said = step(store, finding.copies == COPIES_SOME ? F_DIAMOND : F_BOX, ACROSS, false, said);
    }
    return said;
}

static bool ends_in_clash(const Witness *witness, const Reason *reason) {
    const Chain chain = witness->valid.chains[0];
    const Finding end = reason->findings[reason->count - 1];
    const Finding middle = reason->findings[reason->count - 2];
    const Finding start = reason->findings[reason->count - 3];
    const bool odd = chain.ring && chain.start % 2 == 1 && chain.step % 2 == 0;
    if (witness->valid.count != 1 || end.world < witness->pattern.hub ||
        middle.world != end.world) {
        return false;
    }
    if (end.copies == COPIES_SKIP) {
        return odd && middle.copies == COPIES_SOME && middle.formula == end.formula;
    }
    if (end.copies == COPIES_EITHER) {
        return odd && middle.copies == COPIES_EITHER && middle.formula == end.formula->negation;
    }
    if (middle.copies != COPIES_ONWARD || middle.formula != end.formula->negation ||
        start.world != end.world || start.formula != middle.formula) {
        return false;
    }
    if (chain.ring) {
        return start.copies == COPIES_SOME && end.copies == COPIES_SOME;
    }
    return (start.copies == COPIES_SOME && end.copies == COPIES_LAST) ||
           (start.copies == COPIES_FIRST && end.copies == COPIES_SOME);
}

/* Anything follows where the goal is valid, so each step must hold on the other family too. */
bool reason_holds(Store *store, Effort *effort, const Witness *witness, const Formula *negated,
                  const Reason *reason) {
    const Finding *findings = reason->findings;
    if (reason->count < 3 || reason->count > MOST_FINDINGS ||
        !witness_fits(store, negated, witness->pattern.signature) ||
        finding_formula(store, findings[0]) != negated || !ends_in_clash(witness, reason)) {
        return false;
    }
    const Pattern railed = pattern_with_rails(store, &witness->pattern);
    for (size_t n = 1; n < reason->count; n++) {
        const Formula *exception = finding_formula(store, findings[n])->negation;
        for (size_t k = 0; k < n; k++) {
            if (findings[n].uses >> k & 1U) {
                exception = normal_and(store, exception, finding_formula(store, findings[k]));
            }
        }
        if (family_satisfies(store, effort, &railed, witness->valid, exception) != HOLDS_IN_NONE ||
            family_satisfies(store, effort, &railed, witness->refuted, exception) !=
                HOLDS_IN_NONE) {
            return false;
        }
    }
    return true;
}

/* That the variable has one value along the path, and one round the ring. */
static const Formula *constant_values(Store *store, const Pattern *pattern, Assignment values) {
    const Formula *atom = formula_atom(store, values.atom);
    const Formula *all = formula_constant(store, true);
    for (size_t world = 0; world < pattern->hub + pattern->cell; world++) {
        const Formula *own = values.worlds >> world & 1U ? atom : atom->negation;
        const bool differs =
            world >= pattern->hub &&
            (values.worlds >> world ^ values.worlds >> (world + pattern->cell)) & 1U;
        const Finding findings[] = {{differs ? COPIES_FIRST : COPIES_ALL, own, world, 0},
                                    {COPIES_SOME, own->negation, world, 0},
                                    {COPIES_ONWARD, own, world, 0},
                                    {COPIES_ONWARD, own->negation, world, 0}};
        const size_t count = differs ? COUNT_OF(findings) : 1;
        for (size_t n = 0; n < count; n++) {
            all = normal_and(store, all, finding_formula(store, findings[n]));
        }
    }
    return all;
}

/* Winding rings round shorter ones is a bounded morphism, so for them one frame decides. */
bool colouring_holds(Store *store, Effort *effort, const Witness *witness, const Formula *negated,
                     const Colouring *colouring) {
    const FrameFamily family = witness->refuted;
    FrameFamily wound = family;
    bool fits = witness_fits(store, negated, witness->pattern.signature) &&
                colouring->valuation.count == negated->atom_count;
    for (size_t n = 0; fits && n < family.count; n++) {
        const size_t period = colouring->periods[n];
        wound.chains[n].start = period;
        fits = (period == 1 || (period == 2 && family.chains[0].ring)) &&
               family.chains[n].start % period == 0 && family.chains[n].step % period == 0 &&
               (n == 0 || family.chains[n].ring);
    }
    if (fits && family.chains[0].ring) {
        const Frame *frame = family_frame(&store->arena, &witness->pattern, wound, 0);
        return model_truth(store, &(Model){frame, 0, colouring->valuation}, negated) & 1U;
    }
    const Formula *demand = negated;
    for (size_t n = 0; fits && n < negated->atom_count; n++) {
        const Assignment values = colouring->valuation.items[n];
        fits = values.atom == negated->atoms[n].symbol;
        demand = normal_and(store, demand, constant_values(store, &witness->pattern, values));
    }
    if (!fits || family.count != 2) {
        return false;
    }
    const Pattern railed = pattern_with_rails(store, &witness->pattern);
    return family_satisfies(store, effort, &railed, family, demand) == HOLDS_IN_ALL;
}
