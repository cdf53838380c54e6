/* Text that can be read as a modal formula, but is most likely something else. */
#ifndef SQEMA_QUESTION_MISTAKES_H
#define SQEMA_QUESTION_MISTAKES_H

#include "syntax/formula.h"

/* What the text is instead: a condition, a name, or another notation. The formula is its reading,
 * or NULL if it has none. The problem has no message if nothing is amiss. */
Problem mistake_in(Store *store, const char *text, const Formula *formula);

/* Why one of the premises cannot be one, as in "M, w ⊨ p"; or NULL. */
const char *mistaken_premise(Store *store, const Parsed *sequent);

/* Adds a note for each variable that has the name of a logic, or for a goal that is just a word. */
void note_names_as_variables(Store *store, Parsed *parsed);

/* One word such as K4W or S3, which would be read as [4]W or as a variable. */
bool is_like_a_logic(const char *word);

bool has_modality(Store *store, const Formula *formula);

#endif
