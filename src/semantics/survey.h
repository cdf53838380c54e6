/* Compares a modal formula with conditions on small frames. A difference is a proof; agreement is
 * only evidence. */
#ifndef SQEMA_SEMANTICS_SURVEY_H
#define SQEMA_SEMANTICS_SURVEY_H

#include "firstorder/condition.h"
#include "modal/frame.h"

typedef struct {
    const Formula *formula;
    const Condition *local, *global; /* either may be NULL */
    Signature signature;             /* of all three */
    size_t most_worlds;
} Question;

typedef struct {
    size_t frames;
    bool exhaustive;
} Coverage;

typedef struct {
    VEC(Coverage) covered; /* for 1, 2, … worlds, as far as the work allowed */
    const Frame *frame;    /* where they differ, with the fewest worlds and then edges; or NULL */
    bool locally;          /* they differ at `world`, rather than on the frame as a whole */
    size_t world;
    bool valid; /* it is the formula that holds there */
} Survey;

enum { SURVEY_WORLDS = 5 };

Survey survey_frames(Store *store, Question question);

/* The largest size up to which every frame was tried. */
size_t survey_exhaustive_size(const Survey *survey);

#endif
