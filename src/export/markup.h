/* Text inside HTML or SVG. */
#ifndef SQEMA_EXPORT_MARKUP_H
#define SQEMA_EXPORT_MARKUP_H

#include "base/arena.h"

/* Escaped, with a marked subformula as a <mark> element. */
const char *markup(Arena *arena, const char *text);

/* The same, with the index of each R_a between these two tags. */
const char *markup_indices(Arena *arena, const char *text, const char *open, const char *close);

#endif
