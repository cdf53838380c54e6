/* The class of frames that is assumed. NULL stands for all frames, with nothing assumed. */
#ifndef SQEMA_KERNEL_FRAME_CLASS_H
#define SQEMA_KERNEL_FRAME_CLASS_H

#include "decide/traits.h"
#include "firstorder/condition.h"

/* One thing that was assumed. Only its sentence matters to the rules. */
typedef struct {
    const Condition *sentence;
    const char *name;     /* of a property or a logic, in ASCII as `assume` takes it; or NULL */
    const Formula *axiom; /* if it was given as a formula or a logic */
    bool canonical;       /* the axiom is known to be */
} Assumption;

typedef VEC(Assumption) Assumptions;

typedef struct {
    Assumptions parts;
    const Condition *sentence;
    Signature signature;
    const Traits *traits; /* the axioms of the modal cube that are proved from the sentence */
    bool is_cube;         /* and the sentence from them */
} FrameClass;

/* The sentences are first-order, and agree on the places of each relation. */
const FrameClass *frame_class_new(Store *store, Assumptions parts);

/* Whether the formula and the class, which may be NULL, agree on the places of each relation. */
bool class_fits(Store *store, const FrameClass *frames, const Formula *formula);

/* What those axioms say of the relation. */
const Condition *cube_sentence(Store *store, RelationTraits traits);

static inline const Condition *class_sentence(const FrameClass *frames) {
    return frames ? frames->sentence : NULL;
}

static inline const Traits *class_traits(const FrameClass *frames) {
    return frames ? frames->traits : NULL;
}

static inline bool class_is_everything(const FrameClass *frames) {
    return !frames || frames->sentence->kind == C_TRUE;
}

#endif
