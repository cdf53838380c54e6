/* Deciding whether a candidate defines a class: small frames weed out, and only a proof accepts. */
#ifndef SQEMA_DEFINE_TRIAL_H
#define SQEMA_DEFINE_TRIAL_H

#include "answer/claims.h"
#include "define/obstruction.h"
#include "semantics/specimens.h"

typedef struct {
    Quest quest;
    Specimens specimens;
    Lanes wanted[MOST_SPECIMENS]; /* the frames of each that are in the class */
    Effort testing, proving;
} Trial;

Trial trial_for(Quest quest);

typedef enum {
    FIT_NONE,  /* it fails on a frame of the class */
    FIT_WIDER, /* it is valid on those, and on others too */
    FIT_EXACT, /* as far as the small frames show */
} Fit;

Fit trial_fit(Trial *trial, const Formula *formula);

/* That it is valid on exactly the frames of the class, among those assumed. With `insistent`, a
 * failure takes longer. */
Grounds trial_proof(Trial *trial, const Formula *formula, bool insistent);

/* The same by a certificate alone, which is NULL if none is found quickly. */
const Checked *trial_certificate(const Trial *trial, const Formula *formula);

#endif
