#include "explain/witness.h"

#include "explain/frames.h"
#include "explain/reason.h"
#include "semantics/countermodel.h"
#include "witness/reasons.h"

#define WORDS(...) format_string(page->arena, __VA_ARGS__)

static Strings hub_worlds(const Page *page, const Pattern *pattern) {
    Strings hub = {0};
    for (size_t world = 0; world < pattern->hub; world++) {
        VEC_PUSH(page->arena, hub, copy_text(page, pattern, world, INDEX_ANY));
    }
    return hub;
}

static const char *worlds_of(const Page *page, const Pattern *pattern) {
    const Strings hub = hub_worlds(page, pattern);
    Strings rows = {0};
    for (size_t world = pattern->hub; world < pattern->hub + pattern->cell; world++) {
        VEC_PUSH(page->arena, rows,
                 WORDS("%s…%s", copy_text(page, pattern, world, INDEX_FIRST),
                       copy_text(page, pattern, world, INDEX_LAST)));
    }
    return WORDS("Take %s %s, and worlds %s.", hub.count > 1 ? "worlds" : "a world",
                 listed_string(page->arena, hub), listed_string(page->arena, rows));
}

/* As seen from the world with the index k, or from the hub. */
static const char *target_text(const Page *page, const Pattern *pattern, PatternEdge edge) {
    const char *name = copy_text(page, pattern, edge.to, INDEX_ANY);
    if (edge.link == LINK_BEHIND) {
        return copy_text(page, pattern, edge.to, INDEX_PREVIOUS);
    }
    if (edge.link == LINK_AHEAD && edge.to < pattern->hub) {
        return WORDS("%s (only if %s on a path)", name, page_math(page, "k = n"));
    }
    if (edge.link == LINK_AHEAD && edge.from < pattern->hub) {
        return WORDS("%s (only on a path)", copy_text(page, pattern, edge.to, INDEX_FIRST));
    }
    if (edge.link == LINK_AHEAD) {
        return copy_text(page, pattern, edge.to, INDEX_NEXT);
    }
    if (edge.from == edge.to) {
        return "itself";
    }
    return edge.from < pattern->hub && edge.to >= pattern->hub ? WORDS("every %s", name) : name;
}

/* "" if the world sees nothing by that relation. */
static const char *sight_text(const Page *page, const Pattern *pattern, size_t relation,
                              size_t from) {
    const PatternEdges slots = pattern_slots(page->arena, pattern, true);
    Strings targets = {0};
    for (size_t n = 0; n < slots.count; n++) {
        const PatternEdge edge = slots.items[n];
        if (edge.relation == relation && edge.from == from && pattern_has(pattern, edge)) {
            VEC_PUSH(page->arena, targets, target_text(page, pattern, edge));
        }
    }
    return listed_string(page->arena, targets);
}

/* A sentence. With several relations, only the worlds that see something are mentioned. */
static const char *edges_text(const Page *page, const Pattern *pattern, size_t relation) {
    const Symbol *symbol = pattern->signature.items[relation].symbol;
    const bool alone = pattern->signature.count == 1;
    Text out = text_new(page->arena);
    for (size_t from = 0; from < pattern->hub + pattern->cell; from++) {
        const char *sight = sight_text(page, pattern, relation, from);
        if (*sight || alone) {
            text_format(&out, "%s%s sees ", out.length ? "; " : "",
                        copy_text(page, pattern, from, INDEX_ANY));
            text_add(&out, *sight ? sight : "nothing");
        }
    }
    if (alone && !symbol->name[0]) {
        return WORDS("Here %s.", text_string(&out));
    }
    return WORDS("By %s, %s.",
                 page_math(page, relation_string(page->arena, page->style.notation, symbol, 1)),
                 out.length ? text_string(&out) : "no world sees any");
}

static const char *frames_text(const Page *page, const Witness *witness) {
    const char *n = page_math(page, "n");
    const char *one = page_math(page, "1");
    Text out = text_new(page->arena);
    text_add(&out, worlds_of(page, &witness->pattern));
    for (size_t relation = 0; relation < witness->pattern.signature.count; relation++) {
        text_format(&out, " %s", edges_text(page, &witness->pattern, relation));
    }
    if (witness->valid.chains[0].ring) {
        text_format(&out, " The indices run round a ring of length %s: after %s comes %s again.", n,
                    n, one);
    } else {
        text_format(&out, " On a path the indices stop at %s; on a ring, after %s comes %s again.",
                    n, n, one);
    }
    return text_string(&out);
}

static const char *chain_text(const Page *page, Chain chain) {
    const char *shape = chain.ring ? "ring" : "path";
    if (chain.step == 1 && chain.start == 1) {
        return WORDS("a %s", shape);
    }
    if (chain.step == 2 && chain.start <= 2) {
        return WORDS("an %s %s", chain.start == 1 ? "odd" : "even", shape);
    }
    return WORDS("a %s of length %zu, %zu, %zu, …", shape, chain_length(chain, 0),
                 chain_length(chain, 1), chain_length(chain, 2));
}

const char *family_text(const Page *page, FrameFamily family) {
    const char *first = chain_text(page, family.chains[0]);
    if (family.count == 1) {
        return first;
    }
    const char *second = chain_text(page, family.chains[1]);
    if (strcmp(first, second) == 0 && !strstr(first, "length")) {
        return WORDS("two %ss", strchr(first, ' ') + 1);
    }
    return WORDS("%s beside %s", first, second);
}

/* The first in which every chain is long enough to look like one. */
size_t shown_member(FrameFamily family) {
    enum { SHORTEST = 3, LONGEST = 8 };
    size_t t = 0;
    for (size_t n = 0; n < family.count; n++) {
        const Chain chain = family.chains[n];
        while (chain_length(chain, t) < SHORTEST && chain_length(chain, t + 1) <= LONGEST) {
            t++;
        }
    }
    return t;
}

const Model *witness_model(Store *store, const Answer *answer) {
    const Witness *witness = answer->witness;
    const size_t t = shown_member(witness->refuted);
    if (witness->colouring) {
        return colouring_model(&store->arena, witness, t);
    }
    const Frame *frame = family_frame(&store->arena, &witness->pattern, witness->refuted, t);
    return countermodels_on(store, derivation_goal(answer->derivation)->negated, frame)[0];
}

/* `truths` has a bit for each cell of one period. NULL if it has none. */
static const char *copies_text(const Page *page, const Pattern *pattern, size_t world,
                               unsigned truths) {
    const char *name = copy_text(page, pattern, world, INDEX_ANY);
    switch (truths) {
    case 0: return NULL;
    case 1: return WORDS("%s for odd %s", name, page_math(page, "k"));
    case 2: return WORDS("%s for even %s", name, page_math(page, "k"));
    default: return WORDS("every %s", name);
    }
}

static const char *where_true(const Page *page, const Witness *witness, Worlds worlds) {
    static const char *const chain_names[][MOST_CHAINS] = {
        {" on the path", " on the ring"}, {" on the first ring", " on the second ring"}};
    const Pattern *pattern = &witness->pattern;
    const FrameFamily family = witness->refuted;
    Strings places = {0};
    for (size_t world = 0; world < pattern->hub; world++) {
        if (worlds >> world & 1U) {
            VEC_PUSH(page->arena, places,
                     WORDS("at %s", copy_text(page, pattern, world, INDEX_ANY)));
        }
    }
    for (size_t chain = 0; chain < family.count; chain++) {
        const size_t period = witness->colouring->periods[chain];
        /* In the frame that is shown, a second chain's indices go on from the first's. */
        const bool turned = chain > 0 && chain_length(family.chains[0], shown_member(family)) % 2;
        const char *name = family.count > 1 ? chain_names[family.chains[0].ring][chain] : "";
        for (size_t world = pattern->hub; world < pattern->hub + pattern->cell; world++) {
            const Worlds odd = worlds >> world & 1U;
            const Worlds even = worlds >> (world + (period - 1) * pattern->cell) & 1U;
            const Worlds truths = turned ? even | odd << 1U : odd | even << 1U;
            const char *copies = copies_text(page, pattern, world, (unsigned)truths);
            if (copies) {
                VEC_PUSH(page->arena, places, WORDS("at %s%s", copies, name));
            }
        }
        worlds >>= period * pattern->cell;
    }
    return places.count ? WORDS("%s, and nowhere else", listed_string(page->arena, places))
                        : "nowhere";
}

static const char *failure_text(const Page *page, const Answer *answer) {
    const Witness *witness = answer->witness;
    const Pattern *pattern = &witness->pattern;
    Text out = text_new(page->arena);
    text_format(&out, "At %s, on %s", copy_text(page, pattern, 0, INDEX_ANY),
                family_text(page, witness->refuted));
    if (witness->refuted.count > 1) {
        text_format(&out, ", sharing %s", listed_string(page->arena, hub_worlds(page, pattern)));
    }
    if (!witness->colouring) {
        text_format(&out, "; checked for every length. In the frame shown, take %s.",
                    model_valuation(page, witness_model(page->store, answer)));
        return text_string(&out);
    }
    const Valuation valuation = witness->colouring->valuation;
    for (size_t n = 0; n < valuation.count; n++) {
        text_format(&out, "%s%s true %s", n ? "; " : ": make ",
                    page_math(page, page_symbol(page, valuation.items[n].atom)),
                    where_true(page, witness, valuation.items[n].worlds));
    }
    text_char(&out, '.');
    return text_string(&out);
}

static const char *validity_text(const Page *page, const Answer *answer) {
    const Witness *witness = answer->witness;
    const char *root = copy_text(page, &witness->pattern, 0, INDEX_ANY);
    const char *family = family_text(page, witness->valid);
    if (!witness->reason) {
        return WORDS("At %s, on %s; sqema has checked that for every length, but found no short "
                     "reason.",
                     witness->global ? "every world" : root, family);
    }
    return WORDS("At %s, on %s. %s", root, family,
                 reason_text(page, witness, derivation_goal(answer->derivation)->formula));
}

static const char *moral_text(const Page *page, const Witness *witness) {
    const bool alone = witness->pattern.hub == 1;
    const char *likeness = "a long path from one beside a long ring";
    if (witness->valid.chains[0].ring) {
        likeness =
            witness->refuted.count == 1 ? "one long ring from another" : "one long ring from two";
    }
    return WORDS(
        "%s. But set x%s aside, and mark the worlds that are joined to %s. On what is left, a "
        "first-order formula looks only a fixed distance along the indices, so it cannot tell %s "
        "(Hanf's theorem).",
        witness->global
            ? "A condition would have to tell these two kinds of frame apart"
            : "A local condition would have to tell these two kinds of frame apart at x",
        alone ? "" : " and the other worlds without an index", alone ? "it" : "each", likeness);
}

enum { NOTE_FRAMES, NOTE_VALID, NOTE_FAILS, NOTE_MORAL, NOTE_COUNT };

Notes witness_notes(const Page *page, const Answer *answer) {
    const Witness *witness = answer->witness;
    const Note notes[] = {[NOTE_FRAMES] = {"frames", frames_text(page, witness)},
                          [NOTE_VALID] = {"valid", validity_text(page, answer)},
                          [NOTE_FAILS] = {"fails", failure_text(page, answer)},
                          [NOTE_MORAL] = {"so", moral_text(page, witness)}};
    return (Notes){arena_copy(page->arena, notes, sizeof notes), NOTE_COUNT, 0};
}

static void offer_valid_frame(Page *page, const Witness *witness) {
    const Frame *frame =
        family_frame(page->arena, &witness->pattern, witness->valid, shown_member(witness->valid));
    page_own_words(page, "try", WORDS("frame %s", frame_string(page->arena, frame)));
}

/* With its valuation, so that `frame` traces how the goal fails. */
static void offer_refuting_model(Page *page, const Model *model) {
    Text out = text_new(page->arena);
    text_format(&out, "frame %s", frame_string(page->arena, model->frame));
    for (size_t n = 0; n < model->valuation.count; n++) {
        const Assignment values = model->valuation.items[n];
        const char *lead = WORDS(" %s:", values.atom->name);
        for (size_t world = 0; world < model->frame->worlds; world++) {
            if (values.worlds >> world & 1U) {
                text_format(&out, "%s%s", lead, model->frame->names.items[world]);
                lead = ",";
            }
        }
    }
    page_own_words(page, "try", text_string(&out));
}

void show_witness(Page *page, const Answer *answer) {
    const Notes notes = witness_notes(page, answer);
    for (size_t n = 0; n < notes.count; n++) {
        page_note(page, notes.items[n].label, "%s", notes.items[n].text);
        if (n == NOTE_VALID) {
            offer_valid_frame(page, answer->witness);
        } else if (n == NOTE_FAILS) {
            offer_refuting_model(page, witness_model(page->store, answer));
        }
    }
}
