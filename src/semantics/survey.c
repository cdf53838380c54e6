#include "semantics/survey.h"

#include "base/insist.h"
#include "base/tuning.h"
#include "semantics/satisfaction.h"
#include "semantics/specimens.h"
#include "semantics/validity.h"

typedef struct {
    Store *store;
    Bundle bundle;
    Validity *validity, *rival, *axiom;
    Satisfaction *local, *global, *within;
    Lanes members;
} Trial;

static bool is_smaller(size_t worlds, size_t edges, const Frame *other) {
    return !other || worlds < other->worlds ||
           (worlds == other->worlds && edges < frame_edge_count(other));
}

static void note_difference(Trial *trial, Difference *difference, Lanes differing, size_t world) {
    differing = lanes_and(differing, trial->members);
    const bool settled = difference->frame && difference->frame->worlds < trial->bundle.worlds;
    if (settled || !lanes_any(differing)) {
        return;
    }
    for (size_t lane = 0; lane < LANES; lane++) {
        if (lanes_get(differing, lane) &&
            is_smaller(trial->bundle.worlds, bundle_edge_count(&trial->bundle, lane),
                       difference->frame)) {
            const bool locally = world != SIZE_MAX;
            *difference = (Difference){bundle_frame(&trial->store->arena, &trial->bundle, lane),
                                       locally, locally ? world : 0};
        }
    }
}

static void note_differences(Trial *trial, Survey *survey, Lanes valid, Lanes holds, size_t world) {
    note_difference(trial, &survey->formula_only, lanes_and(valid, lanes_not(holds)), world);
    note_difference(trial, &survey->condition_only, lanes_and(holds, lanes_not(valid)), world);
}

static Lanes everywhere(const Lanes *at, size_t worlds) {
    Lanes all = lanes_all(true);
    for (size_t world = 0; world < worlds; world++) {
        all = lanes_and(all, at[world]);
    }
    return all;
}

/* Returns the number of frames that were tried, of the first so many. */
static size_t try_bundle(Trial *trial, Survey *survey, size_t frames) {
    const size_t worlds = trial->bundle.worlds;
    Lanes valid[SURVEY_WORLDS];
    Lanes holds[SURVEY_WORLDS];
    trial->members = lanes_all(true);
    if (trial->within) {
        satisfaction_run(trial->within, &trial->members, 1);
    }
    if (trial->axiom && lanes_any(trial->members)) {
        validity_run(trial->axiom, valid);
        trial->members = lanes_and(trial->members, everywhere(valid, worlds));
    }
    if (!lanes_any(trial->members)) {
        return 0;
    }
    validity_run(trial->validity, valid);
    if (trial->local) {
        satisfaction_run(trial->local, holds, worlds);
        for (size_t world = 0; world < worlds; world++) {
            note_differences(trial, survey, valid[world], holds[world], world);
        }
    }
    if (trial->global) {
        Lanes whole;
        satisfaction_run(trial->global, &whole, 1);
        if (trial->rival) {
            validity_run(trial->rival, holds);
            whole = lanes_and(whole, everywhere(holds, worlds));
        }
        note_differences(trial, survey, everywhere(valid, worlds), whole, SIZE_MAX);
    }
    size_t tried = 0;
    const size_t distinct = frames < LANES ? frames : LANES;
    for (size_t lane = 0; lane < distinct; lane++) {
        tried += lanes_get(trial->members, lane);
    }
    return tried;
}

static Satisfaction *prepared(Trial *trial, const Condition *condition, double *cost) {
    Satisfaction *satisfaction =
        condition ? satisfaction_new(&trial->store->arena, condition, &trial->bundle) : NULL;
    *cost += satisfaction ? satisfaction_cost(satisfaction) : 0;
    return satisfaction;
}

static Validity *prepared_formula(Trial *trial, const Formula *formula, double *cost) {
    Validity *validity = formula ? validity_new(trial->store, formula, &trial->bundle) : NULL;
    *cost += validity ? validity_cost(validity) : 0;
    return validity;
}

/* False if even one bundle of this size is too much work. */
static bool try_size(Store *store, Question question, size_t worlds, Survey *survey) {
    Arena *arena = &store->arena;
    const size_t slots = slot_count(&question.signature, worlds);
    if (slots > MAX_TUPLES) {
        return false;
    }
    Trial trial = {.store = store, .bundle = bundle_new(arena, question.signature, worlds)};
    double cost = (double)slots;
    trial.validity = prepared_formula(&trial, question.formula, &cost);
    trial.rival = prepared_formula(&trial, question.rival, &cost);
    trial.axiom = prepared_formula(&trial, question.axiom, &cost);
    trial.local = prepared(&trial, question.local, &cost);
    trial.global = prepared(&trial, question.global, &cost);
    trial.within = prepared(&trial, question.within, &cost);
    const size_t frames = slots <= SURVEY_MOST_SLOTS ? (size_t)1 << slots : 0;
    size_t bundles = (frames + LANES - 1) / LANES;
    const bool exhaustive = bundles && cost * (double)bundles <= SURVEY_EXHAUSTIVE_WORK;
    if (!exhaustive) {
        bundles = cost * SURVEY_MOST_SAMPLES < SURVEY_SAMPLE_WORK
                      ? SURVEY_MOST_SAMPLES
                      : (size_t)(SURVEY_SAMPLE_WORK / cost);
    }
    size_t tried = 0;
    for (size_t n = 0; n < bundles; n++) {
        (exhaustive ? bundle_enumerate : bundle_sample)(&trial.bundle, n);
        bundle_close(&trial.bundle, exhaustive ? NULL : question.traits);
        tried += try_bundle(&trial, survey, exhaustive ? frames : LANES);
    }
    if (bundles) {
        VEC_PUSH(arena, survey->covered, (Coverage){tried, exhaustive});
    }
    return bundles > 0;
}

Survey survey_frames(Store *store, Question question) {
    insist(question.most_worlds <= SURVEY_WORLDS);
    Survey survey = {0};
    for (size_t worlds = 1; worlds <= question.most_worlds; worlds++) {
        if (!try_size(store, question, worlds, &survey)) {
            break;
        }
        const Frame *one = survey.formula_only.frame;
        const Frame *other = survey.condition_only.frame;
        survey.frame =
            other && is_smaller(other->worlds, frame_edge_count(other), one) ? other : one;
        if (question.both_ways ? one && other : one || other) {
            break;
        }
    }
    return survey;
}

size_t survey_exhaustive_size(const Survey *survey) {
    size_t size = 0;
    while (size < survey->covered.count && survey->covered.items[size].exhaustive) {
        size++;
    }
    return size;
}

size_t survey_frame_count(const Survey *survey) {
    size_t count = 0;
    for (size_t n = 0; n < survey->covered.count; n++) {
        count += survey->covered.items[n].frames;
    }
    return count;
}
