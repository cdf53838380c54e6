/* Gödel's translation of intuitionistic logic into S4: a □ before each variable, ¬, → and ↔. */
#ifndef SQEMA_MODAL_GOEDEL_H
#define SQEMA_MODAL_GOEDEL_H

#include "modal/formula.h"

/* NULL if the formula has a modality or a nominal. */
const Formula *goedel_translation(Store *store, const Formula *formula);

/* The formula of which this is the translation, or NULL. */
const Formula *goedel_source(Store *store, const Formula *translation);

#endif
