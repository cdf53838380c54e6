/* What is assumed: a class of frames, and the logic by which it was given. NULL stands for all
 * frames, with nothing assumed. */
#ifndef SQEMA_KERNEL_FRAME_CLASS_H
#define SQEMA_KERNEL_FRAME_CLASS_H

#include "check/hilbert.h"
#include "decide/traits.h"
#include "firstorder/condition.h"

/* One thing that was assumed. */
typedef struct {
    const Condition *sentence; /* true on all its frames */
    const char *name;     /* of a property or a logic, in ASCII as `assume` takes it; or NULL */
    const Formula *axiom; /* if it was given as a formula or a logic */
    Logic logic;          /* its axioms one by one; for a property, those of the cube that it has */
    bool is_logic;        /* its frames are exactly those of these axioms */
    bool canonical;       /* they are known to be */
    bool inexact;         /* the sentence may hold on other frames too */
    const Formula *unexpressed; /* if even on finite ones: what must be valid besides */
    Traits traits;              /* Löb's or Grzegorczyk's, which no sentence shows */
    bool forcing;               /* the partial orders of intuitionistic logic */
} Assumption;

typedef VEC(Assumption) Assumptions;

typedef struct FrameClass {
    Assumptions parts;
    const Condition *sentence; /* first-order, and true on every frame of the class */
    bool inexact;
    const Formula *unexpressed;
    Signature signature;
    Logic logic;                      /* all that is valid in the class by assumption */
    const Traits *traits;             /* that are proved of it */
    bool is_cube;                     /* they say all that there is to say, so the prover decides */
    const struct FrameClass *general; /* of which this is the copy for a goal's relations */
} FrameClass;

/* The sentences are first-order, and the parts agree on the places of each relation. */
FrameClass *frame_class_new(Store *store, Assumptions parts);

/* Whether the formula and the class, which may be NULL, agree on the places of each relation. */
bool class_fits(Store *store, const FrameClass *frames, const Formula *formula);

/* What the traits say of the relation, as far as a first-order sentence can. */
const Condition *cube_sentence(Store *store, RelationTraits traits);

static inline const Condition *class_sentence(const FrameClass *frames) {
    return frames ? frames->sentence : NULL;
}

static inline const Formula *class_unexpressed(const FrameClass *frames) {
    return frames ? frames->unexpressed : NULL;
}

static inline const Traits *class_traits(const FrameClass *frames) {
    return frames ? frames->traits : NULL;
}

static inline Logic class_logic(const FrameClass *frames) {
    return frames ? frames->logic : (Logic){0};
}

static inline bool class_is_everything(const FrameClass *frames) {
    return !frames || (frames->sentence->kind == C_TRUE && !frames->inexact);
}

static inline bool class_is_forcing(const FrameClass *frames) {
    return frames && frames->parts.items[0].forcing;
}

/* As the user gave it. */
static inline const FrameClass *class_as_given(const FrameClass *frames) {
    return frames && frames->general ? frames->general : frames;
}

#endif
