/* Whether a goal is valid on every frame of a class, whatever comes of the elimination. */
#ifndef SQEMA_ANSWER_JUDGEMENT_H
#define SQEMA_ANSWER_JUDGEMENT_H

#include "kernel/system.h"

typedef enum { TRUTH_UNKNOWN, TRUTH_YES, TRUTH_NO } Truth;

typedef struct {
    Truth valid;
    const Model *countermodel; /* a smallest, if it is not valid */
    size_t searched;           /* worlds, if it is not settled */
} Judgement;

/* For a logic of the modal cube and a formula with plain modalities alone, it is always settled. */
Judgement judgement_of(Store *store, const Goal *goal);

/* A smallest countermodel in the goal's class whose relations also have these properties; or NULL.
 */
const Model *countermodel_with(Store *store, const Goal *goal, CubeAxioms axioms);

/* Whether the formula is in the language of the logics of the cube. */
bool formula_is_plain(Store *store, const Formula *formula);

/* The logics of the cube, taken for each relation, that are proved to hold the goal, less those
 * that extend another. */
Strings weakest_logics(Store *store, const Goal *goal);

#endif
