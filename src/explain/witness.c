#include "explain/witness.h"

#include "explain/frames.h"
#include "semantics/countermodel.h"

#define WORDS(...) format_string(page->arena, __VA_ARGS__)

static const char *world_text(const Page *page, const Pattern *pattern, size_t world) {
    return page_math(page, pattern_world_name(pattern, world));
}

static const char *worlds_between(const Page *page, const Pattern *pattern, size_t first,
                                  size_t count) {
    Text out = text_new(page->arena);
    for (size_t n = 0; n < count; n++) {
        text_format(&out, "%s%s", list_separator(n, count), world_text(page, pattern, first + n));
    }
    return text_string(&out);
}

static const char *target_text(const Page *page, const Pattern *pattern, PatternEdge edge) {
    const char *name = world_text(page, pattern, edge.to);
    if (edge.link == LINK_BEHIND) {
        return WORDS("the previous %s", name);
    }
    if (edge.link == LINK_AHEAD && edge.to < pattern->hub) {
        return WORDS("%s (from a path's last cell)", name);
    }
    if (edge.link == LINK_AHEAD) {
        return WORDS(edge.from < pattern->hub ? "a path's first %s" : "the next %s", name);
    }
    if (edge.from == edge.to) {
        return "itself";
    }
    return edge.to < pattern->hub
               ? name
               : WORDS(edge.from < pattern->hub ? "every %s" : "its own %s", name);
}

static const char *edges_text(const Page *page, const Pattern *pattern) {
    const PatternEdges slots = pattern_slots(page->arena, pattern, true);
    Text out = text_new(page->arena);
    Strings targets = {0};
    for (size_t n = 0; n < slots.count; n++) {
        const PatternEdge edge = slots.items[n];
        const Symbol *relation = pattern->signature.items[edge.relation].symbol;
        if (pattern_has(pattern, edge)) {
            VEC_PUSH(page->arena, targets, target_text(page, pattern, edge));
        }
        if (!targets.count || (n + 1 < slots.count && slots.items[n + 1].from == edge.from)) {
            continue;
        }
        text_format(&out, "%s%s%s sees ", out.length ? "; " : "",
                    edge.from < pattern->hub ? "" : "each ", world_text(page, pattern, edge.from));
        for (size_t k = 0; k < targets.count; k++) {
            text_format(&out, "%s%s", list_separator(k, targets.count), targets.items[k]);
        }
        if (relation->name[0] || pattern->signature.count > 1) {
            text_format(
                &out, " by %s",
                page_math(page, relation_string(page->arena, page->style.notation, relation, 1)));
        }
        targets.count = 0;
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
    return WORDS("a %s of %zu, %zu, %zu, … cells", shape, chain.start, chain.start + chain.step,
                 chain.start + 2 * chain.step);
}

const char *family_text(const Page *page, FrameFamily family) {
    const char *first = chain_text(page, family.chains[0]);
    if (family.count == 1) {
        return first;
    }
    const char *second = chain_text(page, family.chains[1]);
    return strcmp(first, second) == 0 ? WORDS("two %ss", strchr(first, ' ') + 1)
                                      : WORDS("%s beside %s", first, second);
}

const Model *witness_model(Store *store, const Answer *answer, size_t t) {
    const Frame *frame =
        family_frame(&store->arena, &answer->witness->pattern, answer->witness->refuted, t);
    return countermodels_on(store, derivation_goal(answer->derivation)->negated, frame)[0];
}

/* A ring of one cell is only a loop, which hides the idea. */
static size_t shown_member(const Witness *witness) {
    const Chain last = witness->refuted.chains[witness->refuted.count - 1];
    return last.start == 1 && witness->pattern.cell == 1 ? 1 : 0;
}

Notes witness_notes(const Page *page, const Answer *answer) {
    const Witness *witness = answer->witness;
    const Pattern *pattern = &witness->pattern;
    const Model *model = witness_model(page->store, answer, shown_member(witness));
    const char *hub = world_text(page, pattern, 0);
    const char *likeness =
        witness->refuted.count == 1
            ? "one long ring from another"
            : (witness->valid.chains[0].ring ? "one long ring from two"
                                             : "a long path from one beside a long ring");
    const Note notes[] = {
        {"frames", WORDS("Hub %s; many cells like %s. Here %s.",
                         worlds_between(page, pattern, 0, pattern->hub),
                         worlds_between(page, pattern, pattern->hub, pattern->cell),
                         edges_text(page, pattern))},
        {"valid", WORDS("%s, if the cells form %s; checked for every length.",
                        witness->global ? "Everywhere" : WORDS("At %s", hub),
                        family_text(page, witness->valid))},
        {"fails", WORDS("At %s, if they form %s. In a small one, take %s.", hub,
                        family_text(page, witness->refuted), model_valuation(page, model))},
        {"so",
         WORDS("A first-order formula sees only so far along the cells, and cannot tell %s (Hanf).",
               likeness)}};
    return (Notes){arena_copy(page->arena, notes, sizeof notes), COUNT_OF(notes), 0};
}

void show_witness(Page *page, const Answer *answer) {
    const Notes notes = witness_notes(page, answer);
    for (size_t n = 0; n < notes.count; n++) {
        page_note(page, notes.items[n].label, "%s", notes.items[n].text);
    }
    page_own_words(
        page, "try",
        WORDS("frame %s",
              frame_string(page->arena,
                           family_frame(page->arena, &answer->witness->pattern,
                                        answer->witness->refuted, shown_member(answer->witness)))));
}
