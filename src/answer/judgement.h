/* Whether a goal is valid on every frame of a class, whatever comes of the elimination; and whether
 * it is a theorem of the class's logic, which is another question. */
#ifndef SQEMA_ANSWER_JUDGEMENT_H
#define SQEMA_ANSWER_JUDGEMENT_H

#include "answer/claims.h"
#include "derive/derive.h"
#include "kernel/system.h"
#include "modal/frame.h"

typedef enum { TRUTH_UNKNOWN, TRUTH_YES, TRUTH_NO } Truth;

typedef struct {
    Truth valid;
    Grounds grounds;
    const Model *countermodel; /* if it is not valid, and there is one of moderate size */
    bool smallest;
    size_t searched; /* no countermodel has so many worlds or fewer */
    Truth theorem;
    Grounds theorem_grounds;
} Judgement;

/* In the modal cube, GL and Grz, a formula with plain modalities alone is always settled. */
Judgement judgement_of(Store *store, const Goal *goal);

/* The same, after a longer search for a smallest countermodel. */
Judgement judgement_in_full(Store *store, const Goal *goal);

/* The same, resting on a derivation if one comes at once. */
Judgement judgement_derived(Store *store, const Goal *goal, Judgement judgement);

/* The same, now that these grounds show the goal valid. */
Judgement judgement_of_validity(Store *store, const Goal *goal, Grounds grounds);

/* A short derivation from the axioms of the goal's class, on which the judgement then rests. It has
 * no lines if none is found. */
Deduction deduction_of(Store *store, const Goal *goal, Judgement *judgement);

/* The intuitionistic formula that the goal stands for, or NULL. */
const Formula *goal_intuitionistic(Store *store, const Goal *goal);

/* A smallest countermodel in the goal's class whose relations also have these properties; or NULL.
 */
const Model *countermodel_with(Store *store, const Goal *goal, TraitSet traits);

/* The logics of the cube, taken for each relation, that are proved to hold the
 * goal, less those that extend another. */
Strings weakest_logics(Store *store, const Goal *goal);

/* Likewise GL and Grz, for a goal with plain modalities alone. */
Strings provability_logics(Store *store, const Goal *goal);

#endif
