#include "kernel/frame_class.h"

#include "base/insist.h"
#include "syntax/condition.h"
#include "tableau/refute.h"

static const struct {
    CubeAxiom axiom;
    const char *sentence;
} properties[] = {{AXIOM_T, "∀x Rxx"},
                  {AXIOM_D, "∀x ∃y Rxy"},
                  {AXIOM_B, "∀xy (Rxy → Ryx)"},
                  {AXIOM_4, "∀xyz (Rxy ∧ Ryz → Rxz)"},
                  {AXIOM_5, "∀xyz (Rxy ∧ Rxz → Ryz)"}};

const Condition *cube_sentence(Store *store, RelationTraits traits) {
    const Condition *parts[COUNT_OF(properties)];
    size_t count = 0;
    for (size_t n = 0; n < COUNT_OF(properties); n++) {
        if (traits.axioms & properties[n].axiom) {
            parts[count++] = condition_with_relation(
                &store->arena, condition_read(store, properties[n].sentence).condition,
                symbol_new(store, SORT_RELATION, ""), traits.relation);
        }
    }
    return condition_junction(&store->arena, C_AND, parts, count);
}

static RelationTraits proved_axioms(Store *store, const Condition *sentence,
                                    const Symbol *relation) {
    RelationTraits proved = {relation, 0};
    for (size_t n = 0; n < COUNT_OF(properties); n++) {
        if (proves_condition(
                store, EFFORT_GLANCE, sentence, NULL,
                cube_sentence(store, (RelationTraits){relation, properties[n].axiom}))) {
            proved.axioms |= properties[n].axiom;
        }
    }
    return proved;
}

const FrameClass *frame_class_new(Store *store, Assumptions parts) {
    Arena *arena = &store->arena;
    FrameClass *frames = NEW(arena, FrameClass);
    Conditions sentences = {0};
    for (size_t n = 0; n < parts.count; n++) {
        const Condition *sentence = parts.items[n].sentence;
        insist(sentence->first_order && !condition_signature(arena, sentence, &frames->signature));
        VEC_PUSH(arena, sentences, sentence);
    }
    frames->parts = parts;
    frames->sentence = condition_junction(arena, C_AND, sentences.items, sentences.count);
    Traits *traits = NEW(arena, Traits);
    Conditions cube = {0};
    for (size_t n = 0; n < frames->signature.count; n++) {
        if (frames->signature.items[n].places == 2) {
            VEC_PUSH(arena, *traits,
                     proved_axioms(store, frames->sentence, frames->signature.items[n].symbol));
            VEC_PUSH(arena, cube, cube_sentence(store, traits->items[traits->count - 1]));
        }
    }
    frames->traits = traits;
    frames->is_cube = proves_condition(store, EFFORT_GLANCE,
                                       condition_junction(arena, C_AND, cube.items, cube.count),
                                       NULL, frames->sentence);
    return frames;
}

bool class_fits(Store *store, const FrameClass *frames, const Formula *formula) {
    Signature signature = frames ? signature_of(store, formula) : (Signature){0};
    return !frames || signature_merge(&store->arena, &signature, frames->signature);
}
