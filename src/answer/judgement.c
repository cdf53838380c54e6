#include "answer/judgement.h"

#include "answer/logic.h"
#include "base/insist.h"
#include "check/truth.h"
#include "decide/prover.h"
#include "decide/theory.h"
#include "modal/goedel.h"
#include "semantics/countermodel.h"
#include "tableau/refute.h"

enum {
    BOUNDED_EFFORT = 20000,  /* of the prover, where it cannot decide */
    CHEAP_SHRINKING = 60000, /* literals and steps, in the search for a smaller countermodel */
    LONG_SHRINKING = 4000000,
};

/* A judgement is kept in the store, so that nothing is lost if later work meets a limit. */
typedef struct {
    Shared shared;
    const Formula *formula;
    const FrameClass *frames;
    Judgement judgement;
} Remembered;

static bool is_refuted(Store *store, Effort *effort, const Traits *traits, const Formula *negated) {
    return proved_equivalent(store, effort, traits, negated, formula_constant(store, false));
}

static Traits *traits_for_each(Store *store, Signature signature, TraitSet axioms) {
    Traits *traits = NEW(&store->arena, Traits);
    for (size_t n = 0; n < signature.count; n++) {
        if (signature.items[n].places == 2) {
            VEC_PUSH(&store->arena, *traits, (RelationTraits){signature.items[n].symbol, axioms});
        }
    }
    return traits;
}

const Formula *goal_intuitionistic(Store *store, const Goal *goal) {
    return class_is_forcing(goal->frames) ? goedel_source(store, goal->formula) : NULL;
}

/* Of the translations of intuitionistic formulas, Grz proves those that S4 does, and its
 * countermodels are partial orders. */
static bool is_decided_in_grz(Store *store, const Goal *goal) {
    return logic_is_intuitionistic(store, goal);
}

static bool is_decidable(Store *store, const Goal *goal) {
    return (!goal->frames || goal->frames->is_cube || is_decided_in_grz(store, goal)) &&
           signature_is_binary(goal->frame_signature) && formula_is_plain(store, goal->formula);
}

static Deduction deduced(Store *store, const Goal *goal, Thoroughness thoroughness) {
    return deduce(store, class_logic(goal->frames), class_traits(goal->frames), goal->formula,
                  thoroughness);
}

static Judgement with_deduction(Store *store, const Goal *goal, Judgement judgement,
                                const Deduction *deduction) {
    if (!deduction->checked) {
        return judgement;
    }
    Judgement derived = {.valid = TRUTH_YES, .grounds = grounds_checked(deduction->checked)};
    if (logic_is_assumed(store, goal)) {
        derived.theorem = TRUTH_YES;
        derived.theorem_grounds = derived.grounds;
    }
    return derived;
}

Deduction deduction_of(Store *store, const Goal *goal, Judgement *judgement) {
    if (judgement->valid == TRUTH_NO || !signature_is_binary(goal->frame_signature)) {
        return (Deduction){0};
    }
    const Deduction deduction = deduced(store, goal, DEDUCE_THOROUGHLY);
    *judgement = with_deduction(store, goal, *judgement, &deduction);
    return deduction;
}

Judgement judgement_of_validity(Store *store, const Goal *goal, Grounds grounds) {
    Judgement judgement = {.valid = TRUTH_YES, .grounds = grounds};
    judgement.theorem_grounds = grounds_cited(logic_completeness(store, goal));
    judgement.theorem = judgement.theorem_grounds.kind ? TRUTH_YES : TRUTH_UNKNOWN;
    return judgement;
}

Judgement judgement_derived(Store *store, const Goal *goal, Judgement judgement) {
    if (judgement.valid == TRUTH_NO || judgement.theorem_grounds.checked ||
        !logic_is_assumed(store, goal)) {
        return judgement;
    }
    const Deduction deduction = deduced(store, goal, DEDUCE_BRIEFLY);
    return with_deduction(store, goal, judgement, &deduction);
}

/* A variable is forced where its box is true, and the goal speaks of nothing else. */
static const Model *closed_upwards(Store *store, const Model *model) {
    Model *closed = arena_copy(&store->arena, model, sizeof *model);
    closed->valuation = (Valuation){0};
    for (size_t n = 0; n < model->valuation.count; n++) {
        const Symbol *atom = model->valuation.items[n].atom;
        const Worlds worlds =
            model_truth(store, model, goedel_translation(store, formula_atom(store, atom)));
        VEC_PUSH(&store->arena, closed->valuation, (Assignment){atom, worlds});
    }
    return closed;
}

/* False, with nothing changed, unless it is a countermodel in the class. */
static bool take_countermodel(Store *store, const Goal *goal, const Model *model,
                              Judgement *judgement) {
    if (!model) {
        return false;
    }
    if (goal_intuitionistic(store, goal)) {
        model = closed_upwards(store, model);
    }
    const Formula *unexpressed = class_unexpressed(goal->frames);
    const Checked *checked =
        countermodel_check(store, model, goal->formula, class_sentence(goal->frames));
    if (!checked || (unexpressed && !frame_validates(store, model->frame, unexpressed))) {
        return false;
    }
    judgement->valid = TRUTH_NO;
    judgement->grounds = unexpressed ? grounds_if(true, GROUNDS_PROVER) : grounds_checked(checked);
    judgement->countermodel = model;
    return true;
}

static void seek_smallest(Store *store, const Goal *goal, Effort *effort, Judgement *judgement) {
    const bool decidable = is_decidable(store, goal);
    const Model *known = judgement->countermodel;
    const CountermodelQuery query = {.negated = goal->negated,
                                     .signature = goal->frame_signature,
                                     .within = class_sentence(goal->frames),
                                     .most_worlds = decidable ? MAX_WORLDS : USUAL_SEARCH,
                                     .rooted = decidable,
                                     .axiom = class_unexpressed(goal->frames),
                                     .effort = effort};
    const Model *found = countermodel_smallest(store, query, &judgement->searched);
    judgement->smallest = take_countermodel(store, goal, found, judgement) ||
                          (known && known->frame->worlds == judgement->searched + 1);
}

static Judgement decided(Store *store, const Goal *goal, size_t shrinking) {
    const Traits *traits = class_traits(goal->frames);
    if (is_decided_in_grz(store, goal)) {
        traits = traits_for_each(store, goal->frame_signature, AXIOM_T | AXIOM_4 | AXIOM_GRZ);
    }
    const Decision decision =
        prover_decide(store, NULL, (Inquest){.traits = traits, .signature = &goal->frame_signature},
                      goal->negated);
    const Grounds grounds = grounds_if(true, GROUNDS_PROVER);
    if (decision.outcome == DECIDED_IMPOSSIBLE) {
        return judgement_of_validity(store, goal, grounds);
    }
    Judgement judgement = {.valid = TRUTH_NO, .grounds = grounds};
    insist(!decision.model || take_countermodel(store, goal, decision.model, &judgement));
    seek_smallest(store, goal, &(Effort){shrinking}, &judgement);
    return judgement;
}

static Judgement searched(Store *store, const Goal *goal, size_t shrinking) {
    const FrameClass *frames = goal->frames;
    if (is_refuted(store, &(Effort){BOUNDED_EFFORT}, class_traits(frames), goal->negated)) {
        return judgement_of_validity(store, goal, grounds_if(true, GROUNDS_PROVER));
    }
    const Checked *proof =
        proves_validity(store, EFFORT_MODEST, class_sentence(frames), NULL, goal->formula);
    if (proof) {
        return judgement_of_validity(store, goal, grounds_checked(proof));
    }
    Judgement judgement = {0};
    /* The prover's model may happen to lie in the class. */
    if (signature_is_binary(goal->frame_signature) && formula_is_plain(store, goal->formula)) {
        const Inquest inquest = {.traits = class_traits(frames),
                                 .signature = &goal->frame_signature};
        const Model *model =
            prover_decide(store, &(Effort){BOUNDED_EFFORT}, inquest, goal->negated).model;
        take_countermodel(store, goal,
                          model && model->frame->worlds <= 2 * (size_t)USUAL_SEARCH ? model : NULL,
                          &judgement);
    }
    if (!judgement.countermodel && frames && frames->inexact) {
        judgement = judgement_derived(store, goal, judgement);
    }
    if (judgement.valid != TRUTH_YES) {
        seek_smallest(store, goal, judgement.countermodel ? &(Effort){shrinking} : NULL,
                      &judgement);
    }
    return judgement;
}

static Judgement judged(Store *store, const Goal *goal, size_t shrinking) {
    Judgement judgement = (is_decidable(store, goal) ? decided : searched)(store, goal, shrinking);
    if (judgement.valid == TRUTH_NO && logic_covers(store, goal)) {
        judgement.theorem = TRUTH_NO;
        judgement.theorem_grounds = judgement.grounds;
    }
    return judgement;
}

Judgement judgement_of(Store *store, const Goal *goal) {
    const uint64_t hash = hash_mix(SHARED_JUDGEMENT, goal->formula->shared.hash);
    for (const Shared *old = store_chain(store, hash); old; old = old->next) {
        const Remembered *remembered = (const Remembered *)old;
        if (old->kind == SHARED_JUDGEMENT && remembered->formula == goal->formula &&
            remembered->frames == goal->frames) {
            return remembered->judgement;
        }
    }
    const Judgement judgement = judged(store, goal, CHEAP_SHRINKING);
    Remembered *remembered = NEW(&store->arena, Remembered);
    *remembered =
        (Remembered){.formula = goal->formula, .frames = goal->frames, .judgement = judgement};
    store_reserve(store);
    store_share(store, &remembered->shared, SHARED_JUDGEMENT, hash);
    return judgement;
}

Judgement judgement_in_full(Store *store, const Goal *goal) {
    const Judgement brief = judgement_of(store, goal);
    return brief.valid == TRUTH_NO && !brief.smallest ? judged(store, goal, LONG_SHRINKING) : brief;
}

static const Condition *sentence_of(Store *store, const Traits *traits, const Condition *besides) {
    Conditions parts =
        condition_parts(&store->arena, besides ? besides : condition_constant(true), C_AND);
    for (size_t n = 0; n < traits->count; n++) {
        VEC_PUSH(&store->arena, parts, cube_sentence(store, traits->items[n]));
    }
    return condition_junction(&store->arena, C_AND, parts.items, parts.count);
}

const Model *countermodel_with(Store *store, const Goal *goal, TraitSet traits) {
    enum { MOST_WORLDS = 5 };
    size_t searched = 0;
    const Condition *within = sentence_of(store, traits_for_each(store, goal->signature, traits),
                                          class_sentence(goal->frames));
    return countermodel_smallest(store,
                                 (CountermodelQuery){goal->negated, goal->frame_signature, within,
                                                     MOST_WORLDS, false,
                                                     class_unexpressed(goal->frames), NULL},
                                 &searched);
}

Strings weakest_logics(Store *store, const Goal *goal) {
    size_t count = 0;
    const CubeLogic *logics = cube_logics(&count);
    const bool plain = formula_is_plain(store, goal->formula);
    VEC(TraitSet) found = {0};
    Strings names = {0};
    for (size_t n = 0; n < count; n++) {
        bool extends = false;
        for (size_t k = 0; k < found.count; k++) {
            extends |= (found.items[k] & ~logics[n].axioms) == 0;
        }
        const Traits *traits = traits_for_each(store, goal->signature, logics[n].axioms);
        if (!extends &&
            (is_refuted(store, plain ? NULL : &(Effort){BOUNDED_EFFORT}, traits, goal->negated) ||
             (!plain && proves_validity(store, EFFORT_MODEST, sentence_of(store, traits, NULL),
                                        NULL, goal->formula)))) {
            VEC_PUSH(&store->arena, found, logics[n].axioms);
            VEC_PUSH(&store->arena, names, logics[n].name);
        }
    }
    return names;
}

Strings provability_logics(Store *store, const Goal *goal) {
    static const CubeLogic logics[] = {{"GL", AXIOM_4 | AXIOM_LOEB},
                                       {"Grz", AXIOM_T | AXIOM_4 | AXIOM_GRZ}};
    Strings names = {0};
    for (size_t n = 0; n < COUNT_OF(logics) && formula_is_plain(store, goal->formula); n++) {
        const Inquest inquest = {.traits =
                                     traits_for_each(store, goal->signature, logics[n].axioms)};
        if (prover_decide(store, NULL, inquest, goal->negated).outcome == DECIDED_IMPOSSIBLE) {
            VEC_PUSH(&store->arena, names, logics[n].name);
        }
    }
    return names;
}
