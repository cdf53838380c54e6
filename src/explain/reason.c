#include "explain/reason.h"

#include "modal/normal.h"
#include "witness/bridges.h"

#define WORDS(...) format_string(page->arena, __VA_ARGS__)

const char *copy_text(const Page *page, const Pattern *pattern, size_t world, CopyIndex index) {
    static const struct {
        const char *unicode, *ascii, *latex;
    } indices[] = {[INDEX_ANY] = {"ₖ", "_k", "_k"},
                   [INDEX_NEXT] = {"ₖ₊₁", "_(k+1)", "_{k+1}"},
                   [INDEX_AFTER_NEXT] = {"ₖ₊₂", "_(k+2)", "_{k+2}"},
                   [INDEX_THIRD_NEXT] = {"ₖ₊₃", "_(k+3)", "_{k+3}"},
                   [INDEX_PREVIOUS] = {"ₖ₋₁", "_(k-1)", "_{k-1}"},
                   [INDEX_FIRST] = {"₁", "_1", "_1"},
                   [INDEX_LAST] = {"ₙ", "_n", "_n"}};
    const char *name = pattern_world_name(pattern, world);
    if (world < pattern->hub) {
        return page_math(page, name);
    }
    if (page->style.notation == NOTATION_LATEX) {
        return page_math(page, WORDS("%s%s", name, indices[index].latex));
    }
    return WORDS("%s%s", name,
                 page->style.notation == NOTATION_ASCII ? indices[index].ascii
                                                        : indices[index].unicode);
}

typedef struct {
    const Page *page;
    const Witness *witness;
    const Pattern *pattern;
    const Reason *reason;
    Formulas written; /* the parts of the goal as it was typed */
    Text out;
    uint64_t told, cited;
    size_t numbers[MOST_FINDINGS], numbered;
    size_t latest; /* the finding that the open sentence has reached, or 0 */
} Telling;

static uint64_t only(size_t finding) {
    return (uint64_t)1 << finding;
}

/* A formula in the goal's own words: a part of it, which is to be true or false. */
typedef struct {
    const char *part;
    bool truth;
} Phrase;

static Phrase phrase_of(const Telling *telling, const Formula *formula) {
    const Page *page = telling->page;
    for (size_t n = 0; n < telling->written.count; n++) {
        const Formula *part = telling->written.items[n];
        const Formula *normal = normal_form(page->store, part, POSITIVE);
        if (normal == formula || normal == formula->negation) {
            return (Phrase){page_math(page, page_formula(page, part)), normal == formula};
        }
    }
    return (Phrase){page_math(page, page_formula(page, formula)), true};
}

static const char *truth_word(bool truth) {
    return truth ? "true" : "false";
}

static const char *finding_text(const Telling *telling, Finding finding) {
    const Page *page = telling->page;
    const Phrase phrase = phrase_of(telling, finding.formula);
    const char *said = WORDS("%s is %s at", phrase.part, truth_word(phrase.truth));
    const char *any = copy_text(page, telling->pattern, finding.world, INDEX_ANY);
    const char *next = copy_text(page, telling->pattern, finding.world, INDEX_NEXT);
    if (finding.world < telling->pattern->hub) {
        return WORDS("%s %s", said, any);
    }
    switch (finding.copies) {
    case COPIES_ALL: return WORDS("%s every %s", said, any);
    case COPIES_SOME: return WORDS("%s some %s", said, any);
    case COPIES_FIRST:
        return WORDS("%s %s", said, copy_text(page, telling->pattern, finding.world, INDEX_FIRST));
    case COPIES_LAST:
        return WORDS("%s %s", said, copy_text(page, telling->pattern, finding.world, INDEX_LAST));
    case COPIES_EITHER: return WORDS("%s %s or %s", said, any, next);
    case COPIES_ONWARD:
        if (!telling->witness->valid.chains[0].ring) {
            any = WORDS("%s with %s,", any, page_math(page, "k < n"));
        }
        return WORDS("whenever %s %s it is %s at %s", said, any, truth_word(phrase.truth), next);
    case COPIES_SKIP: break;
    }
    return WORDS("whenever %s %s it is %s at %s and %s again at %s", said, any,
                 truth_word(!phrase.truth), next, truth_word(phrase.truth),
                 copy_text(page, telling->pattern, finding.world, INDEX_AFTER_NEXT));
}

static const char *plank_text(const Telling *telling, Copies copies, Plank plank) {
    static const CopyIndex indices[] = {INDEX_PREVIOUS, INDEX_ANY, INDEX_NEXT, INDEX_AFTER_NEXT,
                                        INDEX_THIRD_NEXT};
    const Page *page = telling->page;
    const Phrase phrase = phrase_of(telling, plank.formula);
    CopyIndex index = indices[plank.offset + 1];
    if (copies == COPIES_FIRST || copies == COPIES_LAST) {
        index = copies == COPIES_FIRST ? INDEX_FIRST : INDEX_LAST;
    }
    return WORDS("%s is %s%s at %s", phrase.part, plank.vacuous ? "vacuously " : "",
                 truth_word(phrase.truth), copy_text(page, telling->pattern, plank.world, index));
}

static void tell_planks(Telling *telling, Copies copies, Bridge bridge, size_t first) {
    for (size_t n = first; n < bridge.planks.count; n++) {
        const Plank plank = bridge.planks.items[n];
        if (n > first) {
            text_add(&telling->out, plank.uses_previous ? ", so " : ", and ");
        }
        text_add(&telling->out, plank_text(telling, copies, plank));
    }
}

/* In brackets, if there is more to say than the finding does. */
static void tell_bridge(Telling *telling, size_t finding) {
    const Copies copies = telling->reason->findings[finding].copies;
    Bridge bridge = bridge_to(telling->page->store, telling->witness, finding);
    if (bridge.planks.count == 1 && bridge.planks.items[0].vacuous) {
        text_add(&telling->out, " (vacuously)");
    }
    while (bridge.planks.count && bridge.planks.items[bridge.planks.count - 1].stated) {
        bridge.planks.count--;
    }
    if (!bridge.planks.count) {
        return;
    }
    const char *lead = " (since ";
    if (bridge.indirect) {
        lead = " (otherwise ";
    } else if (copies == COPIES_ONWARD || copies == COPIES_SKIP) {
        lead = " (for then ";
    }
    text_add(&telling->out, lead);
    tell_planks(telling, copies, bridge, 0);
    text_add(&telling->out, bridge.indirect ? ", which is a contradiction)" : ")");
}

/* With a number, if it is cited later. */
static void state(Telling *telling, size_t finding) {
    text_add(&telling->out, finding_text(telling, telling->reason->findings[finding]));
    if (telling->cited & only(finding)) {
        telling->numbers[finding] = ++telling->numbered;
        text_format(&telling->out, " (%zu)", telling->numbered);
    }
    tell_bridge(telling, finding);
    telling->told |= only(finding);
}

static void cite(Telling *telling, uint64_t uses) {
    const size_t count = (size_t)__builtin_popcountll(uses);
    size_t listed = 0;
    telling->cited |= uses;
    for (size_t number = 1; number <= telling->numbered; number++) {
        for (size_t n = 0; n < telling->reason->count; n++) {
            if (uses & only(n) && telling->numbers[n] == number) {
                text_format(&telling->out, "%s(%zu)", list_separator(listed++, count), number);
            }
        }
    }
}

/* A finding of the clash may have been made on the way. */
static bool is_repeated(const Reason *reason, size_t number) {
    const Finding finding = reason->findings[number];
    bool repeated = false;
    for (size_t n = 0; n < number; n++) {
        const Finding old = reason->findings[n];
        repeated |= finding.uses & only(n) && old.formula == finding.formula &&
                    old.world == finding.world && old.copies == finding.copies;
    }
    return repeated;
}

/* After what it rests on. A finding that uses just the one before goes on in the same sentence. */
static void tell(Telling *telling, size_t number) {
    const Finding finding = telling->reason->findings[number];
    if (telling->told & only(number)) {
        return;
    }
    for (size_t n = 0; n < number; n++) {
        if (finding.uses & only(n)) {
            tell(telling, n);
        }
    }
    if (is_repeated(telling->reason, number)) {
        return;
    }
    const uint64_t latest = telling->latest ? only(telling->latest) : 0;
    if (latest && finding.uses == telling->reason->findings[telling->latest].uses) {
        text_add(&telling->out, ", and ");
    } else if (!finding.uses) {
        text_add(&telling->out, ". Under any valuation, ");
    } else if (finding.uses == latest) {
        text_add(&telling->out, ", so ");
    } else {
        text_add(&telling->out, finding.uses & latest ? ". With " : ". By ");
        cite(telling, finding.uses & ~latest);
        text_add(&telling->out, finding.uses & latest ? " it follows that " : ", ");
    }
    state(telling, number);
    telling->latest = number;
}

/* The conjuncts of the negated goal that are needed, or all of it. */
static void tell_supposition(Telling *telling) {
    const Reason *reason = telling->reason;
    text_format(&telling->out, "For suppose that the goal is false at %s%s",
                copy_text(telling->page, telling->pattern, 0, INDEX_ANY),
                telling->cited & only(0) ? " (1)" : "");
    telling->told = only(0);
    telling->numbered = telling->numbers[0] = telling->cited & only(0);
    size_t count = 0;
    while (count + 1 < reason->count && reason->findings[0].formula->kind == F_AND &&
           reason->findings[count + 1].uses == only(0)) {
        count++;
    }
    for (size_t n = 0; n < count; n++) {
        text_add(&telling->out, n ? list_separator(n, count) : ". Then ");
        state(telling, n + 1);
    }
}

static const char *clash_text(const Telling *telling, bool ring) {
    const Page *page = telling->page;
    const Finding end = telling->reason->findings[telling->reason->count - 1];
    const Phrase theta = phrase_of(telling, end.formula->negation);
    if (end.copies == COPIES_EITHER || end.copies == COPIES_SKIP) {
        return WORDS("So %s alternates round the ring, which an odd ring forbids.", theta.part);
    }
    const char *way = "all the way round the ring";
    if (!ring) {
        way = end.copies == COPIES_LAST ? "up to the end of the path" : "along the whole path";
    }
    return WORDS("Yet step by step %s stays %s %s: a contradiction.", theta.part,
                 truth_word(theta.truth), way);
}

static void tell_all(Telling *telling) {
    const Reason *reason = telling->reason;
    const Copies last = reason->findings[reason->count - 1].copies;
    const size_t clash = last == COPIES_EITHER || last == COPIES_SKIP ? 2 : 3;
    tell_supposition(telling);
    for (size_t n = reason->count - clash; n < reason->count; n++) {
        tell(telling, n);
    }
}

/* With the two halves of each equivalence. */
static Formulas written_parts(Store *store, const Formula *goal) {
    Formulas parts = formula_parts(store, goal);
    const size_t count = parts.count;
    for (size_t n = 0; n < count; n++) {
        const Formula *part = parts.items[n];
        if (part->kind == F_IFF) {
            const Formula *forth = formula_binary(store, F_IMPLIES, left_of(part), right_of(part));
            const Formula *back = formula_binary(store, F_IMPLIES, right_of(part), left_of(part));
            VEC_PUSH(&store->arena, parts, forth);
            VEC_PUSH(&store->arena, parts, back);
        }
    }
    return parts;
}

/* That the goal is valid beside x too, for a witness against a global condition. */
static void tell_other_worlds(Telling *telling) {
    const Page *page = telling->page;
    const Pattern *pattern = telling->pattern;
    Strings unexplained = {0};
    for (size_t world = 1; world < pattern->hub + pattern->cell; world++) {
        const char *name = copy_text(page, pattern, world, INDEX_ANY);
        const Bridge bridge = bridge_to_goal(page->store, telling->witness, world);
        if (bridge.planks.count < 2) {
            VEC_PUSH(page->arena, unexplained,
                     world < pattern->hub ? name : WORDS("every %s", name));
            continue;
        }
        text_format(&telling->out, " Nor can the goal be false at %s%s: then ",
                    world < pattern->hub ? "" : "any ", name);
        tell_planks(telling, COPIES_ALL, bridge, 1);
        text_add(&telling->out, ", which is a contradiction.");
    }
    if (unexplained.count) {
        text_format(&telling->out,
                    " That the goal is valid at %s too, sqema has checked, but it found no short "
                    "reason.",
                    listed_string(page->arena, unexplained));
    }
}

/* A rehearsal finds out which findings need a number. */
const char *reason_text(const Page *page, const Witness *witness, const Formula *goal) {
    Telling telling = {.page = page,
                       .witness = witness,
                       .pattern = &witness->pattern,
                       .reason = witness->reason,
                       .written = written_parts(page->store, goal),
                       .out = text_new(page->arena)};
    Telling rehearsal = telling;
    tell_all(&rehearsal);
    telling.cited = rehearsal.cited;
    tell_all(&telling);
    text_format(&telling.out, ". %s", clash_text(&telling, witness->valid.chains[0].ring));
    if (witness->global) {
        tell_other_worlds(&telling);
    }
    return text_string(&telling.out);
}
