/* Small frames of a class, on which most conditions that differ there can be told apart at once. */
#ifndef SQEMA_SEMANTICS_SPECIMENS_H
#define SQEMA_SEMANTICS_SPECIMENS_H

#include "decide/traits.h"
#include "firstorder/condition.h"
#include "semantics/bundle.h"

enum { MOST_SPECIMENS = 8 };

typedef struct {
    Bundle bundle;
    Lanes members; /* the frames of the bundle that are in the class */
} Specimen;

/* The sentence and the logic may be NULL. The same arguments give the same frames. */
typedef VEC(Specimen) Specimens;
Specimens specimens_of(Arena *arena, Signature signature, const Condition *sentence,
                       const Traits *traits, size_t most_worlds);

/* Adds to each frame the edges that the logic's axioms ask for. */
void bundle_close(Bundle *bundle, const Traits *traits);

/* The frames of the bundle on which a sentence holds; all of them for NULL. */
Lanes bundle_members(Arena *arena, const Bundle *bundle, const Condition *sentence);

#endif
