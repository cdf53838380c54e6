/* The last step of the algorithm, from a system without variables to a condition, as it is shown.
 */
#ifndef SQEMA_EXPLAIN_TRANSLATION_H
#define SQEMA_EXPLAIN_TRANSLATION_H

#include "explain/page.h"
#include "kernel/derivation.h"

typedef struct {
    Strings equations;                /* each in words */
    const char *names;                /* "i is x and j is y" */
    const char *negated, *translated; /* formulas */
} Translation;

/* False if that would be more than so many symbols. */
bool translation_of(const Page *page, const System *system, size_t most, Translation *translation);

typedef enum { DETAIL_BRIEF = 40, DETAIL_USUAL = 400, DETAIL_FULL = 20000 } Detail;

/* For every branch of a finished derivation; in brief, only the translation of a short one. */
void show_translation(Page *page, const Derivation *derivation, Detail detail);

#endif
