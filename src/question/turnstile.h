/* The sign of a claim, as in "S4 ⊢ A", "⊨_K A" and "A, B ⊨ C", and the logic that it may name. */
#ifndef SQEMA_QUESTION_TURNSTILE_H
#define SQEMA_QUESTION_TURNSTILE_H

#include "base/store.h"
#include "base/text.h"

typedef struct {
    size_t start, end; /* of the sign; the end is 0 if the text has none */
    size_t after;      /* the end of any subscript */
    bool denied;       /* it is struck through */
} Turnstile;

/* The first outside brackets. */
Turnstile turnstile_find(const char *text);

/* Whether nothing but blanks and LaTeX's marks for mathematics stand in these bytes. */
bool is_void(Arena *arena, const char *start, const char *end);

/* The text with a blank for a turnstile that only marks it as a claim. */
const char *without_turnstile(Arena *arena, const char *text);

/* These bytes without fonts and the marks of a subscript: \mathbf{S4} and _{S_4} are S4. */
const char *class_spelling(Arena *arena, const char *start, const char *end);

/* That spelling if it is the name of a logic or a property, else NULL. */
const char *class_named_at(Store *store, const char *start, const char *end);

#endif
