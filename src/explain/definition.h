/* What `define` has found, worded as a solution. */
#ifndef SQEMA_EXPLAIN_DEFINITION_H
#define SQEMA_EXPLAIN_DEFINITION_H

#include "define/definability.h"
#include "explain/witness.h"

/* Paragraphs, each with a label that may be empty. */
Notes definition_notes(const Page *page, const Definability *found);

void show_definition(Page *page, const Definability *found);

#endif
