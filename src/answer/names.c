#include "answer/names.h"

#include "firstorder/print.h"
#include "prove/implication.h"
#include "semantics/satisfaction.h"
#include "simplify/simplify.h"
#include "syntax/condition.h"

#include <stdlib.h>

/* Two bundles hold all 512 frames with one relation on three worlds. */
enum { WORLDS = 3, BUNDLES = 2, LARGEST_NAMED = 64, MOST_VARIABLES = 5, MOST_PROOFS = 4 };

typedef struct {
    Lanes frames[BUNDLES];
} Fingerprint;

typedef struct {
    const Property *property;
    const Condition *sentence;
    size_t relation_count;
    Fingerprint
        fingerprints[2]; /* with R_1 as the first relation of the sample, and as the second */
} Listing;

struct Catalogue {
    Store store;
    Bundle samples[BUNDLES];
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
    Bundle bundle = bundle_new(arena, signature, WORLDS);
    Satisfaction *satisfaction = satisfaction_new(arena, sentence, &bundle);
    Fingerprint fingerprint;
    for (size_t n = 0; n < BUNDLES; n++) {
        for (size_t k = 0; k < signature.count; k++) {
            memcpy(bundle.tuples[k], catalogue->samples[n].tuples[k ^ first],
                   sizeof(Lanes) * WORLDS * WORLDS);
        }
        satisfaction_run(satisfaction, &fingerprint.frames[n], 1);
    }
    return fingerprint;
}

static void fill_catalogue(void *data) {
    Catalogue *catalogue = data;
    Store *store = &catalogue->store;
    Signature both = {0};
    signature_add(&store->arena, &both, (Relation){symbol_new(store, SORT_RELATION, "1"), 2});
    signature_add(&store->arena, &both, (Relation){symbol_new(store, SORT_RELATION, "2"), 2});
    for (size_t n = 0; n < BUNDLES; n++) {
        catalogue->samples[n] = bundle_new(&store->arena, both, WORLDS);
        bundle_sample(&catalogue->samples[n], n);
        Bundle first = catalogue->samples[n];
        first.signature.count = 1;
        bundle_enumerate(&first, n);
    }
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

typedef struct {
    Name name;
    const Listing *entry;
    Fingerprint fingerprint;
} Candidate;

typedef struct {
    Arena *arena;
    const Condition *sentence;
    Fingerprint fingerprint;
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

static bool proves_together(Matching *work, const size_t *chosen, size_t count) {
    Arena *arena = work->arena;
    Fingerprint joint = work->candidates.items[chosen[0]].fingerprint;
    for (size_t n = 1; n < count; n++) {
        for (size_t k = 0; k < BUNDLES; k++) {
            joint.frames[k] =
                lanes_and(joint.frames[k], work->candidates.items[chosen[n]].fingerprint.frames[k]);
        }
    }
    if (memcmp(&joint, &work->fingerprint, sizeof joint) != 0 || work->proofs++ >= MOST_PROOFS) {
        return false;
    }
    const Condition *parts[2];
    for (size_t n = 0; n < count; n++) {
        const Candidate *candidate = &work->candidates.items[chosen[n]];
        parts[n] = instantiate(arena, candidate->entry->sentence, &candidate->name);
    }
    const Condition *named = condition_junction(arena, C_AND, parts, count);
    named = named->first_order ? named : simplify_open(arena, named, 0);
    if (!proved_implication(arena, work->sentence, named, 0, PROOF_QUICK) ||
        !proved_implication(arena, named, work->sentence, 0, PROOF_QUICK)) {
        return false;
    }
    for (size_t n = 0; n < count; n++) {
        add_name(arena, work->naming, work->candidates.items[chosen[n]].name);
    }
    return true;
}

static void list_candidates(Matching *work, const Catalogue *catalogue, Signature signature) {
    for (size_t n = 0; n < catalogue->entries.count; n++) {
        const Listing *entry = &catalogue->entries.items[n];
        for (size_t first = 0; first < signature.count; first++) {
            bool follows = entry->relation_count <= signature.count;
            for (size_t k = 0; follows && k < BUNDLES; k++) {
                follows = !lanes_any(lanes_and(work->fingerprint.frames[k],
                                               lanes_not(entry->fingerprints[first].frames[k])));
            }
            if (follows) {
                const Name name = {
                    entry->property,
                    {signature.items[first].symbol,
                     entry->relation_count > 1 ? signature.items[1 - first].symbol : NULL}};
                VEC_PUSH(work->arena, work->candidates,
                         (Candidate){name, entry, entry->fingerprints[first]});
            }
        }
    }
}

/* Names the sentence as one property, or as up to `most` together. */
static bool name_sentence(Store *store, Catalogue *catalogue, const Condition *sentence,
                          size_t most, Naming *naming) {
    Arena *arena = &store->arena;
    Signature signature = {0};
    if (sentence->size > LARGEST_NAMED || sentence->extent > MOST_VARIABLES) {
        return false;
    }
    condition_signature(arena, sentence, &signature);
    if (signature.count < 1 || signature.count > 2 || signature.items[0].places != 2 ||
        signature.items[signature.count - 1].places != 2) {
        return false;
    }
    if (!catalogue->ready && budget_run(&catalogue->store.budget, fill_catalogue, catalogue)) {
        budget_exceed(&store->budget, LIMIT_MEMORY);
    }
    catalogue->ready = true;
    Matching work = {arena, sentence->first_order ? sentence : simplify_open(arena, sentence, 0),
                     fingerprint_of(arena, catalogue, sentence, signature, 0), .naming = naming};
    /* What no frame satisfies would be "reflexive and empty", which helps no one. */
    if (lanes_any(lanes_or(work.fingerprint.frames[0], work.fingerprint.frames[1]))) {
        list_candidates(&work, catalogue, signature);
    }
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
    return false;
}

Naming naming_of(Store *store, Catalogue *catalogue, const Condition *global) {
    Naming naming = {.complete = true};
    if (global->kind != C_AND || !name_sentence(store, catalogue, global, 1, &naming)) {
        const Conditions conjuncts = condition_parts(&store->arena, global, C_AND);
        for (size_t n = 0; n < conjuncts.count; n++) {
            naming.complete &= name_sentence(store, catalogue, conjuncts.items[n], 2, &naming);
        }
    }
    if (naming.names.count) {
        Signature signature = {0};
        condition_signature(&store->arena, global, &signature);
        naming.several_relations = signature.count > 1;
    }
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
