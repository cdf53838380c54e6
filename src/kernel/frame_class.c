#include "kernel/frame_class.h"

#include "base/insist.h"
#include "syntax/condition.h"
#include "tableau/refute.h"

static const struct {
    Trait axiom;
    const char *sentence;
} properties[] = {{AXIOM_T, "∀x Rxx"},
                  {AXIOM_D, "∀x ∃y Rxy"},
                  {AXIOM_B, "∀xy (Rxy → Ryx)"},
                  {AXIOM_4, "∀xyz (Rxy ∧ Ryz → Rxz)"},
                  {AXIOM_5, "∀xyz (Rxy ∧ Rxz → Ryz)"},
                  {AXIOM_LOEB, "∀x ¬Rxx"},
                  {AXIOM_GRZ, "∀xy (Rxy ∧ Ryx → x = y)"}};

enum { FIRST_ORDER_TRAITS = AXIOM_D | AXIOM_T | AXIOM_B | AXIOM_4 | AXIOM_5 };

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
        if (properties[n].axiom & FIRST_ORDER_TRAITS &&
            proves_condition(
                store, EFFORT_GLANCE, sentence, NULL,
                cube_sentence(store, (RelationTraits){relation, properties[n].axiom}))) {
            proved.axioms |= properties[n].axiom;
        }
    }
    return proved;
}

static void add_part(Store *store, FrameClass *frames, const Assumption *part) {
    Arena *arena = &store->arena;
    insist(part->sentence->first_order &&
           !condition_signature(arena, part->sentence, &frames->signature));
    if (part->inexact) {
        insist(signature_merge(arena, &frames->signature, signature_of(store, part->axiom)));
        frames->inexact = true;
    }
    if (part->unexpressed) {
        frames->unexpressed =
            frames->unexpressed
                ? formula_binary(store, F_AND, frames->unexpressed, part->unexpressed)
                : part->unexpressed;
    }
    for (size_t n = 0; n < part->logic.count; n++) {
        bool known = false;
        for (size_t k = 0; k < frames->logic.count; k++) {
            known |= frames->logic.items[k].formula == part->logic.items[n].formula;
        }
        if (!known) {
            VEC_PUSH(arena, frames->logic, part->logic.items[n]);
        }
    }
}

/* The prover is complete for GL and Grz, but not for what other traits make of them. */
static bool is_decided(TraitSet traits) {
    return !(traits & ~(TraitSet)FIRST_ORDER_TRAITS) || traits == (AXIOM_4 | AXIOM_LOEB) ||
           traits == (AXIOM_D | AXIOM_T | AXIOM_4 | AXIOM_GRZ);
}

FrameClass *frame_class_new(Store *store, Assumptions parts) {
    Arena *arena = &store->arena;
    FrameClass *frames = NEW(arena, FrameClass);
    Conditions sentences = {0};
    for (size_t n = 0; n < parts.count; n++) {
        add_part(store, frames, &parts.items[n]);
        VEC_PUSH(arena, sentences, parts.items[n].sentence);
    }
    frames->parts = parts;
    frames->sentence = condition_junction(arena, C_AND, sentences.items, sentences.count);
    Traits *traits = NEW(arena, Traits);
    Conditions cube = {0};
    bool decided = !frames->unexpressed;
    for (size_t n = 0; n < frames->signature.count; n++) {
        if (frames->signature.items[n].places != 2) {
            continue;
        }
        RelationTraits own =
            proved_axioms(store, frames->sentence, frames->signature.items[n].symbol);
        for (size_t k = 0; k < parts.count; k++) {
            own.axioms |= traits_of(&parts.items[k].traits, own.relation);
        }
        decided &= is_decided(own.axioms);
        VEC_PUSH(arena, *traits, own);
        VEC_PUSH(arena, cube, cube_sentence(store, own));
    }
    frames->traits = traits;
    frames->is_cube =
        decided && proves_condition(store, EFFORT_GLANCE,
                                    condition_junction(arena, C_AND, cube.items, cube.count), NULL,
                                    frames->sentence);
    return frames;
}

bool class_fits(Store *store, const FrameClass *frames, const Formula *formula) {
    Signature signature = frames ? signature_of(store, formula) : (Signature){0};
    return !frames || signature_merge(&store->arena, &signature, frames->signature);
}
