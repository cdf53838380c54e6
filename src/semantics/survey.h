/* Compares a modal formula with conditions on small frames. A difference is a proof; agreement is
 * only evidence. */
#ifndef SQEMA_SEMANTICS_SURVEY_H
#define SQEMA_SEMANTICS_SURVEY_H

#include "base/tuning.h"
#include "decide/traits.h"
#include "firstorder/condition.h"
#include "modal/frame.h"

typedef struct {
    const Formula *formula;
    const Condition *local, *global; /* either may be NULL */
    Signature signature;             /* of all three */
    size_t most_worlds;
    const Condition *within; /* only its frames count; may be NULL */
    const Traits *traits;    /* what is known of those, so that samples can be drawn from them */
    const Formula
        *rival;     /* a formula whose validity on the frame is part of `global`; may be NULL */
    bool both_ways; /* go on until each side has held without the other */
    const Formula *axiom; /* only frames on which it is valid count; may be NULL */
} Question;

typedef struct {
    size_t frames;
    bool exhaustive;
} Coverage;

typedef struct {
    const Frame *frame; /* with the fewest worlds and then edges; NULL if none was found */
    bool locally;       /* they differ at `world`, rather than on the frame as a whole */
    size_t world;
} Difference;

typedef struct {
    VEC(Coverage) covered;                   /* for 1, 2, … worlds, as far as the work allowed */
    Difference formula_only, condition_only; /* where one side holds and the other does not */
    const Frame *frame;                      /* the smaller of their frames, or NULL */
} Survey;

Survey survey_frames(Store *store, Question question);

/* The largest size up to which every frame was tried. */
size_t survey_exhaustive_size(const Survey *survey);

/* How many frames were tried. A class may have no small ones. */
size_t survey_frame_count(const Survey *survey);

#endif
