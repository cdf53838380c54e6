/* The axioms of a logic one by one, with their usual names. */
#ifndef SQEMA_NAMES_SCHEMATA_H
#define SQEMA_NAMES_SCHEMATA_H

#include "check/hilbert.h"
#include "decide/traits.h"

/* A logic's name stands for several axioms. A formula, whose name is NULL, stands for itself. */
Logic schemata_of(Store *store, const char *name, const Formula *axiom);

/* The usual axioms of the logic that has these traits. */
Logic schemata_of_traits(Store *store, RelationTraits traits);

/* The trait whose usual axiom this is, letter for letter; or 0. */
TraitSet schema_trait(const Schema *schema);

#endif
