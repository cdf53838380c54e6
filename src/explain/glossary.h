/* The technical words that replies use. */
#ifndef SQEMA_EXPLAIN_GLOSSARY_H
#define SQEMA_EXPLAIN_GLOSSARY_H

#include <stddef.h>

typedef struct {
    const char *word, *meaning;
} GlossaryEntry;

/* NULL after the last. */
const GlossaryEntry *glossary_entry(size_t index);

#endif
