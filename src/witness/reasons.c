#include "witness/reasons.h"

#include "base/tuning.h"
#include "modal/normal.h"
#include "witness/sketches.h"

/* The negated goal is taken apart world by world, as far as it says the same of every cell. Then
 * each subformula is tried as θ, and only the findings that its clash needs are kept. */

enum {
    SAMPLES = 4,
    LONG_MEMBER = 3,
    LONGEST_SAMPLE = 12, /* in cells */
    CLASH_FINDINGS = 3,
    SIGHT = 2, /* how many cells away a premise may be used */

};

typedef uint64_t Premises; /* a bit for each finding */

typedef struct {
    Store *store;
    const Witness *witness;
    Effort effort;
    MemberSketch samples[SAMPLES];
    MemberSketch stretch; /* one long chain */
    Reason known;
    const Formula *stated[MOST_FINDINGS];
    Premises asides; /* those that only rule out a case */
    Premises spent;  /* those that say no more than their parts */
} Reasoning;

static Premises only(size_t finding) {
    return (Premises)1 << finding;
}

static Premises all_known(const Reasoning *work) {
    return (only(work->known.count) - 1) & ~work->spent;
}

static bool is_impossible(Reasoning *work, Literals assumed) {
    effort_spend(&work->effort, REASON_CALL_EFFORT);
    return !sat_solve_within(work->stretch.sat, &work->effort, assumed.items, assumed.count) &&
           !effort_is_spent(&work->effort);
}

static void assume(Literals *assumed, MemberSketch *sample, const Formula *formula, size_t world) {
    const int literal = sketch_truth(sample, formula, world);
    VEC_PUSH(&sample->store->scratch, *assumed, literal);
}

/* A reader should not have to go round the ring, or along the path, to see a step. */
static bool follows_nearby(Reasoning *work, Finding finding, Premises premises) {
    const size_t cell = work->witness->pattern.cell;
    size_t centre = LONGEST_SAMPLE / 2;
    if (finding.copies == COPIES_FIRST || finding.copies == COPIES_LAST) {
        centre = finding.copies == COPIES_FIRST ? 0 : LONGEST_SAMPLE - 1;
    }
    Literals assumed = {0};
    const Formula *here =
        finding_formula(work->store, (Finding){finding.copies, finding.formula, 0, 0});
    assume(&assumed, &work->stretch, here->negation, finding.world + cell * centre);
    for (size_t n = 0; n < work->known.count; n++) {
        const Finding premise = work->known.findings[n];
        if (!(premises & only(n)) || premise.copies == COPIES_SOME) {
            continue;
        }
        if (premise.world < work->witness->pattern.hub || premise.copies != COPIES_ALL) {
            assume(&assumed, &work->stretch, work->stated[n], 0);
            continue;
        }
        for (size_t place = 0; place < LONGEST_SAMPLE; place++) {
            if (place + SIGHT >= centre && place <= centre + SIGHT) {
                assume(&assumed, &work->stretch, premise.formula, premise.world + cell * place);
            }
        }
    }
    return is_impossible(work, assumed);
}

/* As far as the samples can tell. */
static bool follows(Reasoning *work, Finding finding, Premises premises) {
    const Formula *exception = finding_formula(work->store, finding)->negation;
    for (size_t n = 0; n < SAMPLES; n++) {
        Literals assumed = {0};
        assume(&assumed, &work->samples[n], exception, 0);
        for (size_t k = 0; k < work->known.count; k++) {
            if (premises & only(k)) {
                assume(&assumed, &work->samples[n], work->stated[k], 0);
            }
        }
        if (!is_impossible(work, assumed)) {
            return false;
        }
    }
    return finding.world < work->witness->pattern.hub || finding.copies == COPIES_SOME ||
           follows_nearby(work, finding, premises);
}

static size_t burden_of(const Reasoning *work, size_t finding) {
    const size_t size = work->known.findings[finding].formula->size;
    return work->asides & only(finding) ? size + MAX_SYMBOLS : size;
}

/* A finding that follows from all that is known, with as few and as small premises as will do
 * beside those that it has. */
static Finding justified(Reasoning *work, Finding finding) {
    Premises open = all_known(work) & ~finding.uses;
    while (open) {
        size_t worst = (size_t)__builtin_ctzll(open);
        for (size_t n = worst; n < work->known.count; n++) {
            if (open & only(n) && burden_of(work, n) > burden_of(work, worst)) {
                worst = n;
            }
        }
        open &= ~only(worst);
        if (!follows(work, finding, finding.uses | open)) {
            finding.uses |= only(worst);
        }
    }
    return finding;
}

/* 0 if it is not known. */
static Premises known_as(const Reasoning *work, Finding finding) {
    for (size_t n = 0; n < work->known.count; n++) {
        const Finding old = work->known.findings[n];
        if (old.formula == finding.formula && old.world == finding.world &&
            (old.copies == finding.copies || old.copies == COPIES_ALL)) {
            return only(n);
        }
    }
    return 0;
}

/* 0 if there is no room. */
static Premises learn(Reasoning *work, Finding finding) {
    if (work->known.count + CLASH_FINDINGS == MOST_FINDINGS) {
        return 0;
    }
    work->stated[work->known.count] = finding_formula(work->store, finding);
    work->known.findings[work->known.count] = finding;
    return only(work->known.count++);
}

static bool looks_at(const Pattern *pattern, const Formula *modal, size_t from, size_t to) {
    if (symbol_is_universal(modal->symbol)) {
        return true;
    }
    PatternEdge edge = {pattern_relation(pattern, modal->symbol), LINK_WITHIN, from, to};
    if (modal->place) {
        edge.from = to;
        edge.to = from;
    }
    bool found = false;
    for (; edge.link < LINK_COUNT; edge.link++) {
        found |= pattern_has(pattern, edge);
    }
    return found;
}

typedef VEC(Finding) Findings;

/* Each operand of a finding, at each world where it is looked for. */
static Findings parts_of(const Reasoning *work, size_t whole) {
    const Pattern *pattern = &work->witness->pattern;
    const Finding finding = work->known.findings[whole];
    const Formula *formula = finding.formula;
    Findings parts = {0};
    if (formula_is_junction(formula)) {
        for (size_t n = 0; n < formula->count; n++) {
            VEC_PUSH(&work->store->scratch, parts,
                     (Finding){finding.copies, formula->operands[n], finding.world, only(whole)});
        }
    }
    if (!formula_is_modal(formula)) {
        return parts;
    }
    for (size_t to = 0; to < pattern->hub + pattern->cell; to++) {
        if (looks_at(pattern, formula, finding.world, to)) {
            VEC_PUSH(&work->store->scratch, parts,
                     (Finding){COPIES_ALL, formula->operands[0], to, only(whole)});
        }
    }
    return parts;
}

/* Sets the copies at which the part follows from the premises. False if it does at none. */
static bool place_part(Reasoning *work, Finding *part, Premises premises) {
    static const Copies strongest[] = {COPIES_ALL, COPIES_FIRST, COPIES_LAST, COPIES_EITHER,
                                       COPIES_SOME};
    const bool in_hub = part->world < work->witness->pattern.hub;
    const size_t choices = in_hub ? 1 : COUNT_OF(strongest);
    for (size_t n = 0; n < choices; n++) {
        part->copies = strongest[n];
        const bool at_end = part->copies == COPIES_FIRST || part->copies == COPIES_LAST;
        if (!(at_end && work->witness->valid.chains[0].ring) && follows(work, *part, premises)) {
            return true;
        }
    }
    return false;
}

static bool is_definite(Copies copies) {
    return copies == COPIES_ALL || copies == COPIES_FIRST || copies == COPIES_LAST;
}

static void learn_if_new(Reasoning *work, Finding finding) {
    if (!known_as(work, finding)) {
        learn(work, finding);
    }
}

/* A conjunction is known by its conjuncts. */
static void learn_part(Reasoning *work, Finding part) {
    if (!is_definite(part.copies)) {
        learn_if_new(work, part);
        return;
    }
    const Formulas conjuncts = normal_operands(&work->store->scratch, part.formula, F_AND);
    for (size_t n = 0; n < conjuncts.count; n++) {
        part.formula = conjuncts.items[n];
        learn_if_new(work, part);
    }
}

static bool has_cases(const Formula *formula, Findings parts) {
    return (formula->kind == F_OR || formula->kind == F_DIAMOND) && parts.count > 1;
}

static void learn_plain_parts(Reasoning *work, size_t whole) {
    const Finding finding = work->known.findings[whole];
    const Findings parts = parts_of(work, whole);
    if (has_cases(finding.formula, parts)) {
        return;
    }
    bool spent = finding.copies == COPIES_ALL &&
                 (finding.formula->kind == F_AND || finding.formula->kind == F_BOX);
    for (size_t n = 0; n < parts.count; n++) {
        Finding part = parts.items[n];
        const bool holds = place_part(work, &part, part.uses);
        if (holds) {
            learn_part(work, part);
        }
        spent &= holds && is_definite(part.copies);
    }
    work->spent |= spent ? only(whole) : 0;
}

/* The finding that says that this part fails, if it does; else 0. */
static Premises rule_out(Reasoning *work, Finding part) {
    const Finding opposite = {COPIES_ALL, part.formula->negation, part.world, 0};
    if (known_as(work, opposite) || !follows(work, opposite, all_known(work))) {
        return known_as(work, opposite);
    }
    const Premises aside = learn(work, justified(work, opposite));
    work->asides |= aside;
    return aside;
}

/* A part of a disjunction or a diamond may hold because the others cannot. */
static bool learn_forced_part(Reasoning *work, size_t whole) {
    const Findings parts = parts_of(work, whole);
    const size_t before = work->known.count;
    if (!has_cases(work->known.findings[whole].formula, parts)) {
        return false;
    }
    for (size_t n = 0; n < parts.count; n++) {
        Finding part = parts.items[n];
        if (!place_part(work, &part, all_known(work) | only(whole)) || known_as(work, part)) {
            continue;
        }
        for (size_t other = 0; other < parts.count; other++) {
            part.uses |= other == n ? 0 : rule_out(work, parts.items[other]);
        }
        if (follows(work, part, part.uses)) {
            learn_part(work, part);
        }
    }
    return work->known.count > before;
}

static bool learn_some_forced_part(Reasoning *work) {
    const size_t count = work->known.count;
    for (size_t n = 0; n < count; n++) {
        if (!(work->asides & only(n)) && learn_forced_part(work, n)) {
            return true;
        }
    }
    return false;
}

static void learn_all(Reasoning *work) {
    size_t opened = 0;
    do {
        for (; opened < work->known.count; opened++) {
            if (!(work->asides & only(opened))) {
                learn_plain_parts(work, opened);
            }
        }
    } while (learn_some_forced_part(work));
}

/* The findings of the clash, after those that they rest on. */
static Reason reason_for(const Reasoning *work, const Finding *clash, size_t count) {
    Reason whole = work->known;
    Premises needed = only(0);
    for (size_t n = 0; n < count; n++) {
        needed |= only(whole.count);
        whole.findings[whole.count++] = clash[n];
    }
    for (size_t n = whole.count; n-- > 0;) {
        needed |= needed & only(n) ? whole.findings[n].uses : 0;
    }
    Reason reason = {0};
    size_t places[MOST_FINDINGS] = {0};
    for (size_t n = 0; n < whole.count; n++) {
        if (needed & only(n)) {
            Finding finding = whole.findings[n];
            finding.uses = 0;
            for (size_t k = 0; k < n; k++) {
                finding.uses |= whole.findings[n].uses & only(k) ? only(places[k]) : 0;
            }
            places[n] = reason.count;
            reason.findings[reason.count++] = finding;
        }
    }
    return reason;
}

static bool is_operand(const Formula *part, const Formula *whole) {
    bool found = false;
    for (size_t n = 0; n < whole->count; n++) {
        found |= whole->operands[n] == part;
    }
    return found;
}

/* To pass to an operand is one step. Any other finding is a leap from all of its premises. */
static size_t reason_difficulty(const Reason *reason) {
    enum { THETA_WEIGHT = 12 };
    size_t difficulty = THETA_WEIGHT * reason->findings[reason->count - 1].formula->depth;
    for (size_t n = 1; n < reason->count; n++) {
        const Finding finding = reason->findings[n];
        const bool passes = finding.copies == COPIES_ONWARD || finding.copies == COPIES_SKIP;
        size_t leap = finding.uses ? 0 : finding.formula->size;
        for (size_t k = 0; k < n; k++) {
            const Formula *premise = reason->findings[k].formula;
            if (finding.uses & only(k)) {
                const bool near =
                    finding.formula == premise || is_operand(finding.formula, premise);
                leap += near && !passes ? 1 : premise->size;
            }
        }
        difficulty += leap * leap;
    }
    return difficulty;
}

/* Each finding is of θ, but a last one that does not skip is of ¬θ. */
typedef struct {
    bool ring, odd;
    unsigned count;
    Copies copies[CLASH_FINDINGS];
} Clash;

static const Clash CLASHES[] = {
    {true, true, 2, {COPIES_EITHER, COPIES_EITHER}},
    {true, true, 2, {COPIES_SOME, COPIES_SKIP}},
    {true, false, 3, {COPIES_SOME, COPIES_ONWARD, COPIES_SOME}},
    {false, false, 3, {COPIES_SOME, COPIES_ONWARD, COPIES_LAST}},
    {false, false, 3, {COPIES_FIRST, COPIES_ONWARD, COPIES_SOME}},
};

static void try_clash(Reasoning *work, const Clash *clash, const Formula *theta, size_t world,
                      Reason *best) {
    Finding findings[CLASH_FINDINGS];
    for (size_t n = 0; n < clash->count; n++) {
        const bool denied = n + 1 == clash->count && clash->copies[n] != COPIES_SKIP;
        findings[n] = (Finding){clash->copies[n], denied ? theta->negation : theta, world, 0};
        if (!follows(work, findings[n], all_known(work))) {
            return;
        }
    }
    for (size_t n = 0; n < clash->count; n++) {
        findings[n].uses = known_as(work, findings[n]);
        findings[n] = justified(work, findings[n]);
    }
    const Reason reason = reason_for(work, findings, clash->count);
    if (!effort_is_spent(&work->effort) &&
        (!best->count || reason_difficulty(&reason) < reason_difficulty(best))) {
        *best = reason;
    }
}

static Reason easiest_reason(Reasoning *work, const Formula *negated) {
    const Pattern *pattern = &work->witness->pattern;
    const Formulas parts = formula_parts(work->store, negated);
    const Chain chain = work->witness->valid.chains[0];
    Reason best = {0};
    for (size_t n = 0; n < 2 * parts.count; n++) {
        const Formula *theta = n % 2 ? parts.items[n / 2]->negation : parts.items[n / 2];
        for (size_t world = pattern->hub; world < pattern->hub + pattern->cell; world++) {
            for (size_t k = 0; k < COUNT_OF(CLASHES); k++) {
                if (CLASHES[k].ring == chain.ring && (!CLASHES[k].odd || chain.step % 2 == 0)) {
                    try_clash(work, &CLASHES[k], theta, world, &best);
                }
            }
        }
    }
    return best;
}

static MemberSketch sample_of(MemberSketch sketch, FrameFamily family, size_t t) {
    while (t > 0 && chain_length(family.chains[0], t) > LONGEST_SAMPLE) {
        t--;
    }
    return sketch_beside(
        sketch, family_member(&sketch.store->scratch, sketch.pattern, sketch.slots, family, t));
}

const Reason *reason_search(Store *store, const Witness *witness, const Formula *negated) {
    const ArenaMark mark = arena_mark(&store->scratch);
    const Pattern railed = pattern_with_rails(store, &witness->pattern);
    const MemberSketch sketch = sketch_of_pattern(store, &railed);
    Reasoning work = {.store = store,
                      .witness = witness,
                      .effort = {REASON_EFFORT},
                      .samples = {sample_of(sketch, witness->refuted, LONG_MEMBER),
                                  sample_of(sketch, witness->refuted, 0),
                                  sample_of(sketch, witness->valid, LONG_MEMBER),
                                  sample_of(sketch, witness->valid, 0)}};
    const FrameFamily stretch = {{{witness->valid.chains[0].ring, LONGEST_SAMPLE, 1}}, 1};
    work.stretch = sample_of(sketch, stretch, 0);
    learn(&work, (Finding){COPIES_ALL, negated, 0, 0});
    learn_all(&work);
    const Reason reason = easiest_reason(&work, negated);
    sat_close(sketch.sat);
    arena_rewind(&store->scratch, mark);
    if (!reason_holds(store, &(Effort){REASON_CHECK_EFFORT}, witness, negated, &reason)) {
        return NULL;
    }
    return arena_copy(&store->arena, &reason, sizeof reason);
}
