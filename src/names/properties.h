/* The standard properties of frames that have a name. */
#ifndef SQEMA_NAMES_PROPERTIES_H
#define SQEMA_NAMES_PROPERTIES_H

#include <stddef.h>

typedef struct {
    const char *name;     /* in a property of two relations, # and $ stand for them */
    const char *aside;    /* another name or a gloss; may be NULL */
    const char *sentence; /* over R_1, or R_1 and R_2 */
} Property;

const Property *properties(size_t *count);

#endif
