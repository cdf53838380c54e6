/* Names for a global condition. Small frames pick the candidates; only a proof gives the name. */
#ifndef SQEMA_NAMES_NAMES_H
#define SQEMA_NAMES_NAMES_H

#include "firstorder/condition.h"
#include "kernel/frame_class.h"
#include "modal/notation.h"
#include "names/properties.h"

/* The properties, read once and kept across many formulas. */
typedef struct Catalogue Catalogue;

/* NULL if there is no memory for it. */
Catalogue *catalogue_new(void);
void catalogue_free(Catalogue *catalogue);

typedef struct {
    const Property *property;
    const Symbol *relations[2];
} Name;

typedef struct {
    VEC(Name) names;
    bool complete; /* together they are equivalent to the condition, not just part of it */
    bool several_relations;
} Naming;

Naming naming_of(Store *store, Catalogue *catalogue, const Condition *global);

/* The same on the frames of a class, which may be NULL. */
Naming naming_within(Store *store, Catalogue *catalogue, const FrameClass *frames,
                     const Condition *global);

/* The properties that a sentence is proved to imply, less those that the class or earlier ones do.
 */
Naming naming_of_consequences(Store *store, Catalogue *catalogue, const FrameClass *frames,
                              const Condition *sentence);

const Condition *name_sentence(Store *store, Name name);

const char *name_string(Arena *arena, Notation notation, const Naming *naming, size_t index);

#endif
