/* Text inside HTML or SVG. */
#ifndef SQEMA_EXPORT_MARKUP_H
#define SQEMA_EXPORT_MARKUP_H

#include "base/text.h"

/* Escaped, with a marked subformula as a <mark> element. */
const char *markup(Arena *arena, const char *text);

#endif
