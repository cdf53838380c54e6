#include "answer/judgement.h"

#include "decide/theory.h"
#include "semantics/countermodel.h"
#include "tableau/refute.h"

enum { BOUNDED_EFFORT = 20000 };

bool formula_is_plain(Store *store, const Formula *formula) {
    const Formulas parts = formula_parts(store, formula);
    bool plain = true;
    for (size_t n = 0; plain && n < parts.count; n++) {
        const Symbol *relation = NULL;
        plain = !formula_is_nominal(parts.items[n]);
        if (formula_is_modal(parts.items[n])) {
            const Formula *truth = formula_constant(store, true);
            const Formula *part = parts.items[n];
            plain = part->count == 1 &&
                    formula_is_basic(
                        store, formula_node(store, F_DIAMOND, part->symbol, part->place, &truth, 1),
                        &relation);
        }
    }
    return plain;
}

static bool is_refuted(Store *store, Effort *effort, const Traits *traits, const Formula *negated) {
    return proved_equivalent(store, effort, traits, negated, formula_constant(store, false));
}

static bool is_binary(Signature signature) {
    bool binary = true;
    for (size_t n = 0; n < signature.count; n++) {
        binary &= signature.items[n].places == 2;
    }
    return binary;
}

Judgement judgement_of(Store *store, const Goal *goal) {
    const FrameClass *frames = goal->frames;
    const bool decidable = (!frames || frames->is_cube) && is_binary(goal->frame_signature) &&
                           formula_is_plain(store, goal->formula);
    if (is_refuted(store, decidable ? NULL : &(Effort){BOUNDED_EFFORT}, class_traits(frames),
                   goal->negated) ||
        (!decidable &&
         proves_validity(store, EFFORT_MODEST, class_sentence(frames), NULL, goal->formula))) {
        return (Judgement){.valid = TRUTH_YES};
    }
    Judgement judgement = {0};
    judgement.countermodel = countermodel_smallest(
        store,
        (CountermodelQuery){goal->negated, goal->frame_signature, class_sentence(frames),
                            decidable ? MAX_WORLDS : USUAL_SEARCH, decidable},
        &judgement.searched);
    judgement.valid = judgement.countermodel ? TRUTH_NO : TRUTH_UNKNOWN;
    return judgement;
}

static Traits *traits_for_each(Store *store, Signature signature, CubeAxioms axioms) {
    Traits *traits = NEW(&store->arena, Traits);
    for (size_t n = 0; n < signature.count; n++) {
        if (signature.items[n].places == 2) {
            VEC_PUSH(&store->arena, *traits, (RelationTraits){signature.items[n].symbol, axioms});
        }
    }
    return traits;
}

static const Condition *sentence_of(Store *store, const Traits *traits, const Condition *besides) {
    Conditions parts =
        condition_parts(&store->arena, besides ? besides : condition_constant(true), C_AND);
    for (size_t n = 0; n < traits->count; n++) {
        VEC_PUSH(&store->arena, parts, cube_sentence(store, traits->items[n]));
    }
    return condition_junction(&store->arena, C_AND, parts.items, parts.count);
}

const Model *countermodel_with(Store *store, const Goal *goal, CubeAxioms axioms) {
    enum { MOST_WORLDS = 5 };
    size_t searched = 0;
    const Condition *within = sentence_of(store, traits_for_each(store, goal->signature, axioms),
                                          class_sentence(goal->frames));
    return countermodel_smallest(
        store,
        (CountermodelQuery){goal->negated, goal->frame_signature, within, MOST_WORLDS, false},
        &searched);
}

Strings weakest_logics(Store *store, const Goal *goal) {
    size_t count = 0;
    const CubeLogic *logics = cube_logics(&count);
    const bool plain = formula_is_plain(store, goal->formula);
    VEC(CubeAxioms) found = {0};
    Strings names = {0};
    for (size_t n = 0; n < count; n++) {
        bool extends = false;
        for (size_t k = 0; k < found.count; k++) {
            extends |= (found.items[k] & ~logics[n].axioms) == 0;
        }
        const Traits *traits = traits_for_each(store, goal->signature, logics[n].axioms);
        if (!extends &&
            (is_refuted(store, NULL, traits, goal->negated) ||
             (!plain && proves_validity(store, EFFORT_MODEST, sentence_of(store, traits, NULL),
                                        NULL, goal->formula)))) {
            VEC_PUSH(&store->arena, found, logics[n].axioms);
            VEC_PUSH(&store->arena, names, logics[n].name);
        }
    }
    return names;
}
