#include "simplify/correspondent.h"

#include "base/tuning.h"
#include "check/truth.h"
#include "graph/implication.h"
#include "semantics/specimens.h"
#include "simplify/bounds.h"
#include "simplify/counting.h"
#include "simplify/polish.h"
#include "simplify/reduce.h"
#include "simplify/shorten.h"
#include "simplify/simplify.h"

/* Which of two one-world frames satisfy a first-order sentence, a bit each: the one without edges,
 * and the one with all. */
static unsigned one_world_models(Arena *arena, Signature signature, const Condition *sentence) {
    bool related = false;
    const Frame frame = {
        .worlds = 1, .signature = signature, .tuples = NEW_ARRAY(arena, bool *, signature.count)};
    for (size_t n = 0; n < signature.count; n++) {
        frame.tuples[n] = &related;
    }
    const unsigned empty = frame_satisfies(arena, &frame, sentence);
    related = true;
    const unsigned full = frame_satisfies(arena, &frame, sentence);
    return empty | full << 1U;
}

static Signature signature_in(Arena *arena, const Condition *condition) {
    Signature signature = {0};
    condition_signature(arena, condition, &signature);
    return signature;
}

/* Where a sentence holds on the smallest frames. */
typedef struct {
    Signature signature;
    unsigned on_one_world;
    Bundle bundle; /* of all frames with two worlds; zeroed until it is needed */
    Lanes members;
} SmallModels;

/* Far cheaper than a search for a proof that fails. */
static bool agree_on_small_frames(Arena *arena, SmallModels *models, const Condition *sentence,
                                  const Condition *other) {
    if (one_world_models(arena, models->signature, other) != models->on_one_world) {
        return false;
    }
    if (slot_count(&models->signature, 2) > LANE_BITS) {
        return true;
    }
    if (!models->bundle.worlds) {
        models->bundle = bundle_new(arena, models->signature, 2);
        bundle_enumerate(&models->bundle, 0);
        models->members = bundle_members(arena, &models->bundle, sentence);
    }
    return !lanes_any(lanes_xor(models->members, bundle_members(arena, &models->bundle, other)));
}

/* The sentence with its quantified part number `*skip` made constant: ⊤ for a ∀, ⊥ for an ∃.
 * That part is left in `*cut`, which stays NULL if there are not so many. */
static const Condition *without_part(Arena *arena, const Condition *condition, size_t *skip,
                                     const Condition **cut) {
    if (condition_is_quantified(condition) && (*skip)-- == 0) {
        *cut = condition;
        return condition_constant(condition->kind == C_FORALL);
    }
    if (condition->kind == C_IFF) {
        return condition;
    }
    for (size_t n = 0; n < condition->count; n++) {
        const Condition *part = without_part(arena, condition->parts[n], skip, cut);
        if (*cut) {
            const Conditions parts = condition_parts(arena, condition, condition->kind);
            parts.items[n] = part;
            return condition_rebuild(arena, condition, parts.items);
        }
    }
    return condition;
}

static SmallModels small_models_of(Arena *arena, const Condition *sentence) {
    const Signature signature = signature_in(arena, sentence);
    return (SmallModels){.signature = signature,
                         .on_one_world = one_world_models(arena, signature, sentence)};
}

/* ⊤ can only weaken the sentence and ⊥ only strengthen it, so one direction is left to prove. */
static const Condition *trimmed(Arena *arena, const Condition *sentence, SmallModels models) {
    for (size_t number = 0;; number++) {
        size_t skip = number;
        const Condition *cut = NULL;
        const Condition *shorter = without_part(arena, sentence, &skip, &cut);
        if (!cut) {
            return sentence;
        }
        if (shorter->kind == C_TRUE || !agree_on_small_frames(arena, &models, sentence, shorter)) {
            continue;
        }
        const Condition *weaker = cut->kind == C_FORALL ? shorter : sentence;
        const Condition *stronger = cut->kind == C_FORALL ? sentence : shorter;
        if (proved_implication(arena, weaker, stronger, 0, PROOF_GLANCE)) {
            shorter = simplify_open(arena, shorter, 0);
            return trimmed(arena, shorter, small_models_of(arena, shorter));
        }
    }
}

/* Where the first-order bounds on a condition meet, it is first-order. */
static const Condition *squeezed(Arena *arena, const Condition *condition, Var free) {
    if (condition->first_order || condition->size > BOUNDS_LARGEST_COMPARED) {
        return condition;
    }
    const Condition *weaker =
        simplify_open(arena, first_order_bound(arena, condition, BOUND_WEAKER), free);
    const Condition *stronger =
        simplify_open(arena, first_order_bound(arena, condition, BOUND_STRONGER), free);
    if (!proved_implication(arena, weaker, stronger, free, PROOF_QUICK)) {
        return condition;
    }
    return condition_weight(weaker) < condition_weight(stronger) ? weaker : stronger;
}

static const Condition *local_of(Arena *arena, const Condition *translation) {
    const Condition *local = simplify_open(arena, translation, 1);
    /* Fixed points are simplified first, before their parameters are identified. */
    if (!local->first_order) {
        return squeezed(arena, simplify_open(arena, local, 1), 1);
    }
    const Condition *counted = with_plain_counts(arena, local);
    return counted == local ? local : simplify_open(arena, counted, 1);
}

/* "For every x", simplified in its own right: one instance can make part of another idle. */
static const Condition *global_of(Arena *arena, const Condition *local) {
    const Conditions conjuncts = condition_parts(arena, local, C_AND);
    for (size_t n = 0; n < conjuncts.count; n++) {
        conjuncts.items[n] = condition_quantified(arena, C_FORALL, 0, 1, conjuncts.items[n]);
    }
    const Condition *sentence = condition_junction(arena, C_AND, conjuncts.items, conjuncts.count);
    sentence = sentence->first_order ? closure_reduced(arena, sentence)
                                     : simplify_open(arena, sentence, 0);
    if (!sentence->first_order) {
        return squeezed(arena, simplify_open(arena, sentence, 0), 0);
    }
    const SmallModels models = small_models_of(arena, sentence);
    if (!models.on_one_world &&
        proved_implication(arena, sentence, condition_constant(false), 0, PROOF_QUICK)) {
        return condition_constant(false);
    }
    return sentence->size <= TRIM_LARGEST ? trimmed(arena, sentence, models) : sentence;
}

Correspondent simplify_correspondent(Arena *arena, const Condition *local) {
    local = local_of(arena, local);
    return (Correspondent){condition_polished(arena, local),
                           condition_polished(arena, global_of(arena, local))};
}

const Condition *simplify_local(Arena *arena, const Condition *local) {
    return condition_polished(arena, local_of(arena, local));
}

static const Condition *shortest(Store *store, const FrameClass *frames, const Condition *condition,
                                 Var free) {
    condition =
        frames ? condition_reduced(&store->arena, condition, free, frames->sentence) : condition;
    if (!condition->first_order) {
        return condition;
    }
    Shortening shortening =
        shortening_new(store, frames, signature_in(&store->arena, condition), SHORTEN_EFFORT);
    return shortened(&shortening, condition, free);
}

Correspondent shorten_correspondent(Store *store, const FrameClass *frames,
                                    const Condition *local) {
    Arena *arena = &store->arena;
    local = shortest(store, frames, local_of(arena, local), 1);
    return (Correspondent){
        condition_polished(arena, local),
        condition_polished(arena, shortest(store, frames, global_of(arena, local), 0))};
}

const Condition *shorten_sentence(Store *store, const FrameClass *frames,
                                  const Condition *sentence) {
    return condition_polished(
        &store->arena, shortest(store, frames, simplify_open(&store->arena, sentence, 0), 0));
}
