/* Classes of frames by name: the properties that sqema prints, and the textbooks' words for them.
 */
#ifndef SQEMA_NAMES_VOCABULARY_H
#define SQEMA_NAMES_VOCABULARY_H

#include "kernel/frame_class.h"

/* What a name such as "preorder", "reflexive (R_a)" or "S4" stands for, over `relation` unless
 * it says otherwise. A logic has an axiom and no sentence yet. False if it is no name. */
bool vocabulary_look_up(Store *store, const char *text, const Symbol *relation, Assumption *part);

/* The property of which the text may be a misspelling, or NULL. */
const char *vocabulary_nearest(const char *text);

/* Whether a name, which may be NULL, is made of others, as "directed preorder" is. */
bool vocabulary_is_phrase(Store *store, const char *name);

/* A note for a name, as an Assumption has it, that many authors use otherwise; else NULL. */
const char *vocabulary_caveat(const char *name);

#endif
