#include "semantics/survey.h"

#include "semantics/satisfaction.h"
#include "semantics/validity.h"

#include <assert.h>

/* In operations on lanes, for one size of frame. */
static const double EXHAUSTIVE_WORK = 1.2e9;
static const double SAMPLE_WORK = 6e7;
enum { MOST_SAMPLE_BUNDLES = 64, MOST_EXHAUSTIVE_SLOTS = 20 };

typedef struct {
    Store *store;
    Bundle bundle;
    Validity *validity;
    Satisfaction *local, *global;
    size_t fewest_edges;
} Trial;

static void note_differences(Trial *trial, Survey *survey, Lanes valid, Lanes holds, size_t world) {
    const Lanes differing = lanes_xor(valid, holds);
    for (size_t lane = 0; lanes_any(differing) && lane < LANES; lane++) {
        const size_t edges =
            lanes_get(differing, lane) ? bundle_edge_count(&trial->bundle, lane) : SIZE_MAX;
        if (edges < trial->fewest_edges) {
            trial->fewest_edges = edges;
            survey->frame = bundle_frame(&trial->store->arena, &trial->bundle, lane);
            survey->locally = world != SIZE_MAX;
            survey->world = survey->locally ? world : 0;
            survey->valid = lanes_get(valid, lane);
        }
    }
}

static void try_bundle(Trial *trial, Survey *survey) {
    Lanes valid[SURVEY_WORLDS];
    Lanes holds[SURVEY_WORLDS];
    Lanes everywhere = lanes_all(true);
    validity_run(trial->validity, valid);
    if (trial->local) {
        satisfaction_run(trial->local, holds, trial->bundle.worlds);
    }
    for (size_t world = 0; world < trial->bundle.worlds; world++) {
        everywhere = lanes_and(everywhere, valid[world]);
        if (trial->local) {
            note_differences(trial, survey, valid[world], holds[world], world);
        }
    }
    if (trial->global) {
        satisfaction_run(trial->global, holds, 1);
        note_differences(trial, survey, everywhere, holds[0], SIZE_MAX);
    }
}

/* False if even one bundle of this size is too much work. */
static bool try_size(Store *store, Question question, size_t worlds, Survey *survey) {
    Arena *arena = &store->arena;
    const size_t slots = slot_count(&question.signature, worlds);
    if (slots > MAX_TUPLES) {
        return false;
    }
    Trial trial = {store, bundle_new(arena, question.signature, worlds), .fewest_edges = SIZE_MAX};
    trial.validity = validity_new(store, question.formula, &trial.bundle);
    trial.local = question.local ? satisfaction_new(arena, question.local, &trial.bundle) : NULL;
    trial.global = question.global ? satisfaction_new(arena, question.global, &trial.bundle) : NULL;
    const double cost = (double)slots + validity_cost(trial.validity) +
                        (trial.local ? satisfaction_cost(trial.local) : 0) +
                        (trial.global ? satisfaction_cost(trial.global) : 0);
    const size_t frames = slots <= MOST_EXHAUSTIVE_SLOTS ? (size_t)1 << slots : 0;
    size_t bundles = (frames + LANES - 1) / LANES;
    const bool exhaustive = bundles && cost * (double)bundles <= EXHAUSTIVE_WORK;
    if (!exhaustive) {
        bundles = cost * MOST_SAMPLE_BUNDLES < SAMPLE_WORK ? MOST_SAMPLE_BUNDLES
                                                           : (size_t)(SAMPLE_WORK / cost);
    }
    for (size_t n = 0; n < bundles; n++) {
        (exhaustive ? bundle_enumerate : bundle_sample)(&trial.bundle, n);
        try_bundle(&trial, survey);
    }
    if (bundles) {
        VEC_PUSH(arena, survey->covered,
                 (Coverage){exhaustive ? frames : bundles * LANES, exhaustive});
    }
    return bundles > 0;
}

Survey survey_frames(Store *store, Question question) {
    assert(question.most_worlds <= SURVEY_WORLDS);
    Survey survey = {0};
    size_t worlds = 1;
    while (worlds <= question.most_worlds && !survey.frame &&
           try_size(store, question, worlds, &survey)) {
        worlds++;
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
