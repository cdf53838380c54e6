/* The names of normal modal logics, and the axioms that they stand for. */
#ifndef SQEMA_NAMES_LOGICS_H
#define SQEMA_NAMES_LOGICS_H

#include "modal/formula.h"

/* Such as S4, GL, KD45 or S4.3. False if the name, in this letter case, is none. */
bool logic_axioms(Arena *arena, const char *name, Strings *axioms);

/* The axioms as one formula; ⊤ if there are none. */
const Formula *axioms_formula(Store *store, Strings axioms);

#endif
