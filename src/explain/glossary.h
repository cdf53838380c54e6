/* The technical words that replies use. */
#ifndef SQEMA_EXPLAIN_GLOSSARY_H
#define SQEMA_EXPLAIN_GLOSSARY_H

#include "explain/page.h"

typedef struct {
    const char *word, *meaning;
} GlossaryEntry;

/* NULL after the last. */
const GlossaryEntry *glossary_entry(size_t index);

/* Of a word or phrase, in the singular or the plural, or a property of frames. NULL if unknown. */
const char *glossary_meaning(const Page *page, const char *term);

/* The same, or else what an axiom or a logic of that name is. */
const char *glossary_explain(const Page *page, const char *term);

#endif
