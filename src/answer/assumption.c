#include "answer/assumption.h"

#include "answer/whole.h"
#include "decide/theory.h"
#include "graph/implication.h"
#include "kernel/conclusion.h"
#include "modal/goedel.h"
#include "modal/normal.h"
#include "names/schemata.h"
#include "names/vocabulary.h"
#include "simplify/correspondent.h"
#include "simplify/simplify.h"
#include "strategy/solve.h"
#include "syntax/condition.h"
#include "tableau/refute.h"

enum { COMPARISON_EFFORT = 2000 };

static const RelationTraits LOEB = {NULL, AXIOM_4 | AXIOM_LOEB};
static const RelationTraits GRZ = {NULL, AXIOM_D | AXIOM_T | AXIOM_4 | AXIOM_GRZ};

/* Whether K proves an axiom with one variable equivalent to the last axiom of that logic. */
static bool is_axiom_of(Store *store, const Formula *axiom, RelationTraits traits) {
    const Logic logic = schemata_of_traits(store, traits);
    const Formula *usual = logic.items[logic.count - 1].formula;
    if (axiom->atom_count != 1 || !axiom->has_variable) {
        return false;
    }
    const Formula *variable = formula_atom(store, axiom->atoms[0].symbol);
    const Formula *values[] = {variable, variable->negation};
    bool same = false;
    for (size_t n = 0; !same && n < COUNT_OF(values); n++) {
        const Formula *instance = schema_instance(store, usual, (Formulas){&values[n], 1, 1});
        same = proved_equivalent(store, &(Effort){COMPARISON_EFFORT}, NULL,
                                 normal_form(store, axiom, POSITIVE),
                                 normal_form(store, instance, POSITIVE));
    }
    return same;
}

static bool has_frames_of_loeb(Store *store, const Derivation *end, const Symbol *relation) {
    static const char *const frames = "∀xyz (Rxy ∧ Ryz → Rxz) ∧ ∀x [lfp X(y). ∀z (Ryz → X(z))](x)";
    Arena *arena = &store->arena;
    if (!derivation_is_finished(end)) {
        return false;
    }
    const Condition *own = simplify_open(
        arena, simplify_correspondent(arena, translate_derivation(store, end)).global, 0);
    const Condition *theirs =
        simplify_open(arena,
                      condition_with_relation(arena, condition_read(store, frames).condition,
                                              symbol_new(store, SORT_RELATION, ""), relation),
                      0);
    return proved_implication(arena, own, theirs, 0, PROOF_QUICK) &&
           proved_implication(arena, theirs, own, 0, PROOF_QUICK);
}

/* The finite frames of these two logics are those of a sentence, which is returned; else NULL. */
static const Condition *add_famous(Store *store, const Derivation *end, Assumption *assumption) {
    const Goal *goal = derivation_goal(end);
    if (goal->signature.count != 1 || !signature_is_binary(goal->signature)) {
        return NULL;
    }
    const Symbol *relation = goal->signature.items[0].symbol;
    RelationTraits traits = {relation, GRZ.axioms};
    if (!is_axiom_of(store, goal->formula, traits)) {
        traits.axioms = LOEB.axioms;
        if (!is_axiom_of(store, goal->formula, traits) &&
            !has_frames_of_loeb(store, end, relation)) {
            return NULL;
        }
    }
    VEC_PUSH(&store->arena, assumption->traits, traits);
    traits.axioms &= ~(TraitSet)AXIOM_D;
    return cube_sentence(store, traits);
}

/* A first-order sentence that is true on the axiom's frames, and if possible on no others. */
static const Condition *bound_of(Store *store, const Formula *axiom, Assumption *assumption) {
    const Derivation *end = solve_all(store, derivation_start(store, axiom), RULES_EXTENDED);
    if (derivation_is_finished(end)) {
        const Condition *global =
            simplify_correspondent(&store->arena, translate_derivation(store, end)).global;
        if (global->first_order) {
            return global;
        }
    }
    const Condition *famous = add_famous(store, end, assumption);
    if (famous) {
        return famous;
    }
    const WholeFrames whole = whole_frames(store, end);
    if (whole.global && whole.global->first_order) {
        return shorten_sentence(store, NULL, whole.global);
    }
    assumption->unexpressed = assumption->unexpressed
                                  ? formula_binary(store, F_AND, assumption->unexpressed, axiom)
                                  : axiom;
    return whole.necessary;
}

static void bound_axioms(Store *store, Assumption *assumption) {
    Arena *arena = &store->arena;
    Conditions bounds = {0};
    for (size_t n = 0; n < assumption->logic.count; n++) {
        const Conditions parts = condition_parts(
            arena, bound_of(store, assumption->logic.items[n].formula, assumption), C_AND);
        for (size_t k = 0; k < parts.count; k++) {
            const Condition *so_far = condition_junction(arena, C_AND, bounds.items, bounds.count);
            if (!proves_condition(store, EFFORT_GLANCE, so_far, NULL, parts.items[k])) {
                VEC_PUSH(arena, bounds, parts.items[k]);
            }
        }
    }
    assumption->sentence = condition_junction(arena, C_AND, bounds.items, bounds.count);
    assumption->inexact = assumption->unexpressed || assumption->traits.count;
}

static void add_cube_axioms(Store *store, Assumption *property) {
    const FrameClass *alone = frame_class_new(store, (Assumptions){property, 1, 1});
    for (size_t n = 0; n < alone->traits->count; n++) {
        const Logic logic = schemata_of_traits(store, alone->traits->items[n]);
        for (size_t k = 0; k < logic.count; k++) {
            VEC_PUSH(&store->arena, property->logic, logic.items[k]);
        }
    }
    property->is_logic = property->canonical = alone->is_cube;
}

bool assumption_of(Store *store, const DescribedPart *part, Assumption *assumption) {
    *assumption = part->assumption;
    const bool first_order = assumption->sentence && assumption->sentence->first_order;
    if (!assumption->axiom) {
        if (first_order) {
            add_cube_axioms(store, assumption);
        }
        return first_order;
    }
    assumption->logic = schemata_of(store, assumption->name, assumption->axiom);
    assumption->is_logic = true;
    if (!first_order) {
        assumption->canonical = false;
        bound_axioms(store, assumption);
    }
    return true;
}

const FrameClass *class_for_forcing(Store *store) {
    const Symbol *relation = symbol_new(store, SORT_RELATION, "");
    Assumption *orders = NEW(&store->arena, Assumption);
    vocabulary_look_up(store, "partial order", relation, orders);
    orders->logic = schemata_of_traits(store, (RelationTraits){relation, AXIOM_T | AXIOM_4});
    orders->forcing = true;
    return frame_class_new(store, (Assumptions){orders, 1, 1});
}

static Assumption for_relation(Store *store, Assumption part, const Symbol *relation) {
    Arena *arena = &store->arena;
    const Symbol *plain = symbol_new(store, SORT_RELATION, "");
    Assumption copy = part;
    copy.sentence = condition_with_relation(arena, part.sentence, plain, relation);
    copy.name = part.name ? format_string(arena, "%s (R_%s)", part.name, relation->name) : NULL;
    copy.axiom = part.axiom ? formula_with_relation(store, part.axiom, plain, relation) : NULL;
    copy.unexpressed =
        part.unexpressed ? formula_with_relation(store, part.unexpressed, plain, relation) : NULL;
    copy.logic = (Logic){0};
    copy.traits = (Traits){0};
    for (size_t n = 0; n < part.logic.count; n++) {
        Schema schema = part.logic.items[n];
        schema.formula = formula_with_relation(store, schema.formula, plain, relation);
        VEC_PUSH(arena, copy.logic, schema);
    }
    for (size_t n = 0; n < part.traits.count; n++) {
        VEC_PUSH(arena, copy.traits, (RelationTraits){relation, part.traits.items[n].axioms});
    }
    return copy;
}

static Signature signature_of_part(Store *store, const Assumption *part) {
    Signature signature = part->axiom ? signature_of(store, part->axiom) : (Signature){0};
    condition_signature(&store->arena, part->sentence, &signature);
    return signature;
}

const FrameClass *class_for_relations(Store *store, const FrameClass *frames, Signature relations) {
    frames = class_as_given(frames);
    if (!frames || class_is_forcing(frames)) {
        return frames;
    }
    const Symbol *plain = symbol_new(store, SORT_RELATION, "");
    const Relation *unindexed = signature_find(&frames->signature, plain);
    if (!unindexed || unindexed->places != 2 || !relations.count ||
        signature_find(&relations, plain) || !signature_is_binary(relations)) {
        return frames;
    }
    Assumptions parts = {0};
    for (size_t n = 0; n < frames->parts.count; n++) {
        const Assumption part = frames->parts.items[n];
        const Signature own = signature_of_part(store, &part);
        if (!signature_find(&own, plain)) {
            VEC_PUSH(&store->arena, parts, part);
            continue;
        }
        /* R is then a relation like any other. */
        if (own.count > 1) {
            return frames;
        }
        for (size_t k = 0; k < relations.count; k++) {
            const Assumption copy = for_relation(store, part, relations.items[k].symbol);
            VEC_PUSH(&store->arena, parts, copy);
        }
    }
    FrameClass *copies = frame_class_new(store, parts);
    copies->general = frames;
    return copies;
}

const Formula *goal_within(Store *store, const FrameClass *frames, const Formula *formula) {
    const Formula *translation =
        class_is_forcing(frames) ? goedel_translation(store, formula) : NULL;
    return translation ? translation : formula;
}

const FrameClass *class_for_goal(Store *store, const FrameClass *frames, const Formula *goal) {
    return frames ? class_for_relations(store, frames, signature_of(store, goal)) : NULL;
}
