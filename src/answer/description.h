/* A class of frames as the user describes it to `assume` and `compare`: names, logics, modal
 * formulas and sentences, joined by commas or "and". */
#ifndef SQEMA_ANSWER_DESCRIPTION_H
#define SQEMA_ANSWER_DESCRIPTION_H

#include "kernel/frame_class.h"
#include "names/names.h"

typedef struct {
    Assumption assumption; /* its sentence is NULL for a formula without a known condition, and may
                              have a fixed point */
    const Condition *necessary; /* first-order, and true on all its frames */
    Problem place;              /* in the text */
} DescribedPart;

typedef struct {
    VEC(DescribedPart) parts;
    const Condition *local; /* if the whole text is one condition with x alone free; its part says
                               "for every x" */
    Strings closed;         /* other free variables, which are read universally */
    const Condition *doubtful; /* a condition in which x is both bound and free, or NULL */
    Problem problem;           /* has a message if the text cannot be read */
} Description;

typedef struct {
    const Symbol *relation; /* of which a name speaks unless it says otherwise */
    bool intuitionistic;    /* then KC, or a formula without modalities, describes partial orders */
} Background;

Description description_read(Store *store, Catalogue *catalogue, const char *text,
                             Background background);

#endif
