#include "names/names.h"

#include "firstorder/print.h"
#include "graph/implication.h"
#include "names/numbered.h"
#include "semantics/specimens.h"
#include "simplify/simplify.h"
#include "syntax/condition.h"
#include "tableau/refute.h"

#include <stdlib.h>

enum { WORLDS = 3, LARGEST_NAMED = 64, MOST_VARIABLES = 5, MOST_PROOFS = 4 };

/* The frames of the sample on which a sentence holds. */
typedef Lanes Fingerprint;

typedef struct {
    const Property *property;
    const Condition *sentence;
    size_t relation_count;
    Fingerprint
        fingerprints[2]; /* with R_1 as the first relation of the sample, and as the second */
} Listing;

struct Catalogue {
    Store store;
    Bundle sample;
    VEC(Listing) entries;
    bool ready;
};

Catalogue *catalogue_new(void) {
    Catalogue *catalogue = calloc(1, sizeof *catalogue);
    if (catalogue) {
        store_init(&catalogue->store);
    }
    return catalogue;
}

void catalogue_free(Catalogue *catalogue) {
    if (catalogue) {
        store_free(&catalogue->store);
        free(catalogue);
    }
}

/* The signature has one or two relations, of two places each. */
static Fingerprint fingerprint_of(Arena *arena, const Catalogue *catalogue,
                                  const Condition *sentence, Signature signature, size_t first) {
    Lanes *tuples[2];
    const Bundle bundle = {WORLDS, signature, tuples};
    for (size_t n = 0; n < signature.count; n++) {
        bundle.tuples[n] = catalogue->sample.tuples[n ^ first];
    }
    return bundle_members(arena, &bundle, sentence);
}

/* Two random relations are hardly ever akin, so in some frames the second is made the first, its
 * converse, or its reflexive and transitive closure. */
static void relate_some(const Bundle *sample) {
    const Lanes same = {{0, 0, 0x0101010101010101U, 0x0101010101010101U}};
    const Lanes converse = {{0, 0, 0x0202020202020202U, 0x0202020202020202U}};
    const Lanes closure = {{0, 0, 0x0404040404040404U, 0x0404040404040404U}};
    const Lanes *first = sample->tuples[0];
    for (size_t from = 0; from < WORLDS; from++) {
        for (size_t to = 0; to < WORLDS; to++) {
            Lanes reached = from == to ? lanes_all(true) : first[from * WORLDS + to];
            for (size_t via = 0; via < WORLDS; via++) {
                reached = lanes_or(reached,
                                   lanes_and(first[from * WORLDS + via], first[via * WORLDS + to]));
            }
            Lanes *second = &sample->tuples[1][from * WORLDS + to];
            *second = lanes_ite(same, first[from * WORLDS + to], *second);
            *second = lanes_ite(converse, first[to * WORLDS + from], *second);
            *second = lanes_ite(closure, reached, *second);
        }
    }
}

static void fill_catalogue(void *data) {
    Catalogue *catalogue = data;
    Store *store = &catalogue->store;
    Signature both = {0};
    signature_add(&store->arena, &both, (Relation){symbol_new(store, SORT_RELATION, "1"), 2});
    signature_add(&store->arena, &both, (Relation){symbol_new(store, SORT_RELATION, "2"), 2});
    catalogue->sample = bundle_new(&store->arena, both, WORLDS);
    bundle_sample(&catalogue->sample, 0);
    bundle_all_shapes(&catalogue->sample);
    relate_some(&catalogue->sample);
    size_t count = 0;
    const Property *all = properties(&count);
    catalogue->entries.count = 0;
    for (size_t n = 0; n < count; n++) {
        Listing entry = {.property = &all[n],
                         .sentence = condition_read(store, all[n].sentence).condition};
        Signature signature = {0};
        condition_signature(&store->arena, entry.sentence, &signature);
        entry.relation_count = signature.count;
        for (size_t first = 0; first < 2; first++) {
            entry.fingerprints[first] =
                fingerprint_of(&store->arena, catalogue, entry.sentence, signature, first);
        }
        VEC_PUSH(&store->arena, catalogue->entries, entry);
    }
}

static const Condition *instantiate(Arena *arena, const Condition *pattern, const Name *name) {
    const Conditions parts = condition_parts(arena, pattern, pattern->kind);
    for (size_t n = 0; n < parts.count; n++) {
        parts.items[n] = instantiate(arena, parts.items[n], name);
    }
    Condition node = *pattern;
    node.parts = parts.items;
    node.relation = pattern->relation ? name->relations[pattern->relation->name[0] == '2'] : NULL;
    return condition_new(arena, node);
}

const Condition *name_sentence(Store *store, Name name) {
    return condition_from_x(&store->arena,
                            instantiate(&store->arena,
                                        condition_read(store, name.property->sentence).condition,
                                        &name));
}

typedef struct {
    Name name;
    const Listing *entry;
    Fingerprint fingerprint;
} Candidate;

typedef struct {
    Store *store;
    const FrameClass *frames;
    const Condition *sentence;
    Fingerprint fingerprint;
    Fingerprint members;       /* of the class */
    VEC(Candidate) candidates; /* the properties that hold on every frame where it does */
    size_t proofs;
    Naming *naming;
} Matching;

static void add_name(Arena *arena, Naming *naming, Name name) {
    for (size_t n = 0; n < naming->names.count; n++) {
        if (memcmp(&naming->names.items[n], &name, sizeof name) == 0) {
            return;
        }
    }
    VEC_PUSH(arena, naming->names, name);
}

static bool is_within(Fingerprint part, Fingerprint whole) {
    return !lanes_any(lanes_and(part, lanes_not(whole)));
}

static bool implies(const Matching *work, const Condition *premise, const Condition *conclusion) {
    if (work->frames && premise->first_order && conclusion->first_order) {
        return proves_condition(work->store, EFFORT_MODEST / 4, work->frames->sentence, premise,
                                conclusion);
    }
    return proved_implication(&work->store->arena, premise, conclusion, 0, PROOF_QUICK);
}

static bool proves_together(Matching *work, const size_t *chosen, size_t count) {
    Arena *arena = &work->store->arena;
    Fingerprint joint = work->candidates.items[chosen[0]].fingerprint;
    for (size_t n = 1; n < count; n++) {
        joint = lanes_and(joint, work->candidates.items[chosen[n]].fingerprint);
    }
    if (lanes_any(lanes_xor(joint, work->fingerprint)) || work->proofs++ >= MOST_PROOFS) {
        return false;
    }
    const Condition *parts[2];
    for (size_t n = 0; n < count; n++) {
        const Candidate *candidate = &work->candidates.items[chosen[n]];
        parts[n] = instantiate(arena, candidate->entry->sentence, &candidate->name);
    }
    const Condition *named = condition_junction(arena, C_AND, parts, count);
    named = named->first_order ? named : simplify_open(arena, named, 0);
    if (!implies(work, work->sentence, named) || !implies(work, named, work->sentence)) {
        return false;
    }
    for (size_t n = 0; n < count; n++) {
        add_name(arena, work->naming, work->candidates.items[chosen[n]].name);
    }
    return true;
}

static void list_candidates(Matching *work, const Catalogue *catalogue, Signature signature) {
    const bool elementary = work->sentence->first_order && !work->frames;
    for (size_t n = 0; n < catalogue->entries.count; n++) {
        const Listing *entry = &catalogue->entries.items[n];
        for (size_t first = 0; first < signature.count; first++) {
            if (entry->relation_count <= signature.count &&
                (entry->sentence->first_order || !elementary) &&
                is_within(work->fingerprint, entry->fingerprints[first]) &&
                !(work->frames && is_within(work->members, entry->fingerprints[first]))) {
                const Name name = {
                    entry->property,
                    {signature.items[first].symbol,
                     entry->relation_count > 1 ? signature.items[1 - first].symbol : NULL}};
                VEC_PUSH(
                    &work->store->arena, work->candidates,
                    (Candidate){name, entry, lanes_and(work->members, entry->fingerprints[first])});
            }
        }
    }
}

/* In a class, several properties may say the same, and the shortest says it best. */
static void sort_by_weight(Matching *work) {
    Candidate *items = work->candidates.items;
    for (size_t n = 1; n < work->candidates.count; n++) {
        const Candidate moved = items[n];
        size_t at = n;
        for (; at > 0 && condition_weight(items[at - 1].entry->sentence) >
                             condition_weight(moved.entry->sentence);
             at--) {
            items[at] = items[at - 1];
        }
        items[at] = moved;
    }
}

/* Lists no candidates unless the sentence is small, and it and the class have one or two relations
 * of two places. */
static Matching matching_for(Store *store, Catalogue *catalogue, const FrameClass *frames,
                             const Condition *sentence, Naming *naming) {
    Arena *arena = &store->arena;
    Matching work = {.store = store, .frames = frames, .sentence = sentence, .naming = naming};
    Signature signature = {0};
    const size_t latitude = frames || !naming->complete ? 2 : 1;
    if (sentence->size > latitude * latitude * LARGEST_NAMED ||
        sentence->extent > MOST_VARIABLES + latitude - 1) {
        return work;
    }
    condition_signature(arena, sentence, &signature);
    signature_merge(arena, &signature, frames ? frames->signature : (Signature){0});
    if (signature.count < 1 || signature.count > 2 || signature.items[0].places != 2 ||
        signature.items[signature.count - 1].places != 2) {
        return work;
    }
    if (!catalogue->ready && budget_run(&catalogue->store.budget, fill_catalogue, catalogue)) {
        budget_exceed(&store->budget, catalogue->store.budget.exceeded);
    }
    catalogue->ready = true;
    work.sentence = sentence->first_order ? sentence : simplify_open(arena, sentence, 0);
    work.members =
        frames ? fingerprint_of(arena, catalogue, frames->sentence, signature, 0) : lanes_all(true);
    work.fingerprint =
        lanes_and(work.members, fingerprint_of(arena, catalogue, sentence, signature, 0));
    /* What no frame satisfies would be "reflexive and empty", which helps no one. */
    if (lanes_any(work.fingerprint)) {
        list_candidates(&work, catalogue, signature);
    }
    if (frames) {
        sort_by_weight(&work);
    }
    return work;
}

static bool name_by_number(const Matching *work) {
    Store *store = work->store;
    const Properties numbered = numbered_properties(&store->arena, work->sentence, work->frames);
    Signature signature = {0};
    if (numbered.count) {
        condition_signature(&store->arena, work->sentence, &signature);
    }
    if (signature.count != 1 || signature.items[0].places != 2) {
        return false;
    }
    for (size_t n = 0; n < numbered.count; n++) {
        const Name name = {numbered.items[n], {signature.items[0].symbol}};
        const Condition *named = name_sentence(store, name);
        if (implies(work, named, work->sentence) && implies(work, work->sentence, named)) {
            add_name(&store->arena, work->naming, name);
            return true;
        }
    }
    return false;
}

/* Names the sentence as one property, or as up to `most` together. */
static bool name_as_property(Store *store, Catalogue *catalogue, const FrameClass *frames,
                             const Condition *sentence, size_t most, Naming *naming) {
    Matching work = matching_for(store, catalogue, frames, sentence, naming);
    for (size_t n = 0; n < work.candidates.count; n++) {
        if (proves_together(&work, &n, 1)) {
            return true;
        }
    }
    for (size_t n = 0; most > 1 && n < work.candidates.count; n++) {
        for (size_t k = 0; k < n; k++) {
            if (proves_together(&work, (size_t[]){k, n}, 2)) {
                return true;
            }
        }
    }
    return name_by_number(&work);
}

static bool has_several_relations(Arena *arena, const FrameClass *frames,
                                  const Condition *sentence) {
    Signature signature = {0};
    condition_signature(arena, sentence, &signature);
    signature_merge(arena, &signature, frames ? frames->signature : (Signature){0});
    return signature.count > 1;
}

Naming naming_of_consequences(Store *store, Catalogue *catalogue, const FrameClass *frames,
                              const Condition *sentence) {
    Naming naming = {.several_relations = has_several_relations(&store->arena, frames, sentence)};
    const Matching work = matching_for(store, catalogue, frames, sentence, &naming);
    Fingerprint told = work.members;
    for (size_t n = 0; n < work.candidates.count; n++) {
        const Candidate *candidate = &work.candidates.items[n];
        if (candidate->entry->sentence->first_order && !is_within(told, candidate->fingerprint) &&
            proves_condition(
                store, EFFORT_GLANCE, class_sentence(frames), sentence,
                instantiate(&store->arena, candidate->entry->sentence, &candidate->name))) {
            add_name(&store->arena, &naming, candidate->name);
            told = lanes_and(told, candidate->fingerprint);
        }
    }
    return naming;
}

Naming naming_of(Store *store, Catalogue *catalogue, const Condition *global) {
    return naming_within(store, catalogue, NULL, global);
}

Naming naming_within(Store *store, Catalogue *catalogue, const FrameClass *frames,
                     const Condition *global) {
    Naming naming = {.complete = true};
    if (global->kind != C_AND || !name_as_property(store, catalogue, frames, global, 1, &naming)) {
        const Conditions conjuncts = condition_parts(&store->arena, global, C_AND);
        for (size_t n = 0; n < conjuncts.count; n++) {
            naming.complete &=
                name_as_property(store, catalogue, frames, conjuncts.items[n], 2, &naming);
        }
    }
    naming.several_relations =
        naming.names.count && has_several_relations(&store->arena, frames, global);
    return naming;
}

const char *name_string(Arena *arena, Notation notation, const Naming *naming, size_t index) {
    const Name *name = &naming->names.items[index];
    const char *pattern = name->property->name;
    const char *math = notation == NOTATION_LATEX ? "$" : "";
    if (!name->relations[1] && naming->several_relations) {
        pattern = format_string(arena, "%s (#)", pattern);
    }
    Text out = text_new(arena);
    for (; *pattern; pattern++) {
        if (*pattern == '#' || *pattern == '$') {
            text_format(&out, "%s%s%s", math,
                        relation_string(arena, notation, name->relations[*pattern == '$'], 1),
                        math);
        } else {
            text_char(&out, *pattern);
        }
    }
    return text_string(&out);
}
