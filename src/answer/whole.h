/* Conditions on whole frames, for a goal whose local condition is not known or not first-order. */
#ifndef SQEMA_ANSWER_WHOLE_H
#define SQEMA_ANSWER_WHOLE_H

#include "certify/thesis.h"

typedef struct {
    const Condition *necessary; /* a first-order sentence that all its frames satisfy; may be ⊤ */
    const Condition *global;    /* a sentence for exactly its frames, not yet shortened; or NULL */
    Leads leads;
    const Checked *checked; /* if that had to be proved in order to be found */
} WholeFrames;

/* Within the goal's class, from the branches that are solved and from instances of the goal. */
WholeFrames whole_frames(Store *store, const Derivation *derivation);

#endif
