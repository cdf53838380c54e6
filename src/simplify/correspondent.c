#include "simplify/correspondent.h"

#include "base/tuning.h"
#include "graph/implication.h"
#include "semantics/specimens.h"
#include "simplify/bounds.h"
#include "simplify/counting.h"
#include "simplify/polish.h"
#include "simplify/reduce.h"
#include "simplify/shorten.h"
#include "simplify/simplify.h"

/* For a first-order condition in negation normal form. All relations are full, or all empty. */
static bool holds_on_one_world(const Condition *condition, bool related) {
    switch (condition->kind) {
    case C_FALSE: return false;
    case C_RELATED: return related;
    case C_NOT: return !holds_on_one_world(condition->parts[0], related);
    case C_IFF:
        return holds_on_one_world(condition->parts[0], related) ==
               holds_on_one_world(condition->parts[1], related);
    default: break;
    }
    bool holds = condition->kind != C_OR;
    for (size_t n = 0; holds == (condition->kind != C_OR) && n < condition->count; n++) {
        holds = holds_on_one_world(condition->parts[n], related);
    }
    return holds;
}

/* Some frames, and those on which a sentence holds. Zeroed, it has yet to be made. */
typedef struct {
    Bundle bundle;
    Lanes members;
} Glimpse;

/* Far cheaper than a search for a proof that fails. */
static bool agree_on_two_worlds(Arena *arena, Glimpse *glimpse, const Condition *sentence,
                                const Condition *other) {
    if (!glimpse->bundle.worlds) {
        Signature signature = {0};
        condition_signature(arena, sentence, &signature);
        if (slot_count(&signature, 2) > LANE_BITS) {
            return true;
        }
        glimpse->bundle = bundle_new(arena, signature, 2);
        bundle_enumerate(&glimpse->bundle, 0);
        glimpse->members = bundle_members(arena, &glimpse->bundle, sentence);
    }
    return !lanes_any(lanes_xor(glimpse->members, bundle_members(arena, &glimpse->bundle, other)));
}

/* The sentence with its quantified part number `*skip` made constant: ⊤ for a ∀, ⊥ for an ∃.
 * That part is left in `*cut`, which stays NULL if there are not so many. */
static const Condition *without_part(Arena *arena, const Condition *condition, size_t *skip,
                                     const Condition **cut) {
    if (condition_is_quantified(condition) && (*skip)-- == 0) {
        *cut = condition;
        return condition_constant(condition->kind == C_FORALL);
    }
    for (size_t n = 0; condition->kind != C_IFF && n < condition->count; n++) {
        const Condition *part = without_part(arena, condition->parts[n], skip, cut);
        if (*cut) {
            const Conditions parts = condition_parts(arena, condition, condition->kind);
            parts.items[n] = part;
            return condition_rebuild(arena, condition, parts.items);
        }
    }
    return condition;
}

/* ⊤ can only weaken the sentence and ⊥ only strengthen it, so one direction is left to prove. */
static const Condition *trimmed(Arena *arena, const Condition *sentence) {
    Glimpse glimpse = {0};
    for (size_t number = 0;; number++) {
        size_t skip = number;
        const Condition *cut = NULL;
        const Condition *shorter = without_part(arena, sentence, &skip, &cut);
        if (!cut) {
            return sentence;
        }
        const bool weaker = cut->kind == C_FORALL;
        if (shorter->kind != C_TRUE &&
            holds_on_one_world(shorter, true) == holds_on_one_world(sentence, true) &&
            holds_on_one_world(shorter, false) == holds_on_one_world(sentence, false) &&
            agree_on_two_worlds(arena, &glimpse, sentence, shorter) &&
            proved_implication(arena, weaker ? shorter : sentence, weaker ? sentence : shorter, 0,
                               PROOF_GLANCE)) {
            return trimmed(arena, simplify_open(arena, shorter, 0));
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
    if (!holds_on_one_world(sentence, true) && !holds_on_one_world(sentence, false) &&
        proved_implication(arena, sentence, condition_constant(false), 0, PROOF_QUICK)) {
        return condition_constant(false);
    }
    return sentence->size <= TRIM_LARGEST ? trimmed(arena, sentence) : sentence;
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
    Signature signature = {0};
    condition_signature(&store->arena, condition, &signature);
    Shortening shortening = shortening_new(store, frames, signature, SHORTEN_EFFORT);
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
