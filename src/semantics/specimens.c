#include "semantics/specimens.h"

#include "base/tuning.h"
#include "semantics/satisfaction.h"

/* Returns whether an edge was added. */
static bool close_once(Lanes *edges, size_t worlds, TraitSet axioms) {
    Lanes added = lanes_all(false);
    for (size_t from = 0; from < worlds; from++) {
        for (size_t to = 0; to < worlds; to++) {
            Lanes wanted = axioms & AXIOM_B ? edges[to * worlds + from] : lanes_all(false);
            wanted = from == to && axioms & AXIOM_T ? lanes_all(true) : wanted;
            for (size_t via = 0; via < worlds; via++) {
                if (axioms & AXIOM_4) {
                    wanted = lanes_or(
                        wanted, lanes_and(edges[from * worlds + via], edges[via * worlds + to]));
                }
                if (axioms & AXIOM_5) {
                    wanted = lanes_or(
                        wanted, lanes_and(edges[via * worlds + from], edges[via * worlds + to]));
                }
            }
            added = lanes_or(added, lanes_and(wanted, lanes_not(edges[from * worlds + to])));
            edges[from * worlds + to] = lanes_or(edges[from * worlds + to], wanted);
        }
    }
    return lanes_any(added);
}

static void loop_dead_ends(Lanes *edges, size_t worlds) {
    for (size_t from = 0; from < worlds; from++) {
        Lanes alive = lanes_all(false);
        for (size_t to = 0; to < worlds; to++) {
            alive = lanes_or(alive, edges[from * worlds + to]);
        }
        edges[from * worlds + from] = lanes_or(edges[from * worlds + from], lanes_not(alive));
    }
}

void bundle_close(Bundle *bundle, const Traits *traits) {
    for (size_t n = 0; n < bundle->signature.count; n++) {
        const TraitSet axioms = traits_of(traits, bundle->signature.items[n].symbol);
        if (axioms & AXIOM_D) {
            loop_dead_ends(bundle->tuples[n], bundle->worlds);
        }
        while (axioms && close_once(bundle->tuples[n], bundle->worlds, axioms)) {
        }
    }
}

/* Closing a dense frame makes it a cluster, so most edges go first. */
static void thin_out(Arena *arena, Bundle *bundle, uint64_t seed) {
    Bundle other = bundle_new(arena, bundle->signature, bundle->worlds);
    bundle_sample(&other, ~seed);
    for (size_t n = 0; n < bundle->signature.count; n++) {
        for (size_t tuple = tuple_count(bundle->worlds, bundle->signature.items[n].places);
             tuple-- > 0;) {
            bundle->tuples[n][tuple] = lanes_and(bundle->tuples[n][tuple], other.tuples[n][tuple]);
        }
    }
}

Lanes bundle_members(Arena *arena, const Bundle *bundle, const Condition *sentence) {
    Lanes members = lanes_all(true);
    if (sentence) {
        satisfaction_run(satisfaction_new(arena, sentence, bundle), &members, 1);
    }
    return members;
}

Specimens specimens_of(Arena *arena, Signature signature, const Condition *sentence,
                       const Traits *traits, size_t most_worlds) {
    enum { BUNDLES_ENUMERATED = 2 };
    Specimens specimens = {0};
    for (size_t worlds = 2; worlds <= most_worlds; worlds++) {
        const size_t slots = slot_count(&signature, worlds);
        if (slots > SPECIMENS_MOST_SLOTS) {
            break;
        }
        const size_t bundles = slots <= LANE_BITS ? 1 : BUNDLES_ENUMERATED;
        for (size_t n = 0; n < bundles; n++) {
            Bundle bundle = bundle_new(arena, signature, worlds);
            if (sentence && satisfaction_cost(satisfaction_new(arena, sentence, &bundle)) >
                                SPECIMENS_MOST_WORK) {
                return specimens;
            }
            if (slots <= LANE_BITS + 1) {
                bundle_enumerate(&bundle, n);
            } else {
                bundle_sample(&bundle, n);
            }
            if (slots > LANE_BITS + 1 && n > 0) {
                thin_out(arena, &bundle, worlds);
            }
            bundle_close(&bundle, traits);
            VEC_PUSH(arena, specimens,
                     (Specimen){bundle, bundle_members(arena, &bundle, sentence)});
        }
    }
    return specimens;
}
