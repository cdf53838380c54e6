/* The first stage of both readers: Unicode and LaTeX become plain ASCII. */
#ifndef SQEMA_SYNTAX_RESPELL_H
#define SQEMA_SYNTAX_RESPELL_H

#include "base/text.h"

typedef struct {
    const char *original;
    const char *plain;
    size_t length;
    const size_t *origins; /* for each plain byte and the end, where it came from; NULL if same */
    bool had_latex;
} Respelt;

/* Subscripts become _{…} and superscripts ^{…}. False on a symbol that means nothing here. */
bool respell(Arena *arena, const char *text, Respelt *respelt, Problem *problem);

/* A problem with the plain bytes from `start` to `end`, placed in the original text. */
Problem respelt_problem(const Respelt *respelt, size_t start, size_t end, const char *message);

/* Those bytes as the user wrote them, shortened if long. */
const char *respelt_quote(Arena *arena, const Respelt *respelt, size_t start, size_t end);

/* The brace that closes the one at `open`; NULL if there is none there, or none does. */
const char *closing_brace(const char *open);

#endif
