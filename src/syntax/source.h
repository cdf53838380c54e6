/* The text that a lexer and its parser work through, and the first problem that they find. */
#ifndef SQEMA_SYNTAX_SOURCE_H
#define SQEMA_SYNTAX_SOURCE_H

#include "base/store.h"
#include "syntax/respell.h"

/* Bytes of the plain text. */
typedef struct {
    size_t start, end;
} Span;

typedef struct {
    Store *store;
    Respelt text;
    size_t at;
    Problem problem;
} Source;

/* False, with a problem, if the text holds a symbol that means nothing here. */
bool source_open(Source *source, Store *store, const char *text);

/* The span of the next so many bytes. */
Span source_advance(Source *source, size_t length);

/* Records the first problem only. */
void source_refuse(Source *source, Span span, const char *format, ...) PRINTF_LIKE(3);

/* "Expected …, but found …"; an empty span is the end of the text. */
void source_expected(Source *source, Span found, const char *what);

/* As the user wrote it. */
const char *source_quote(const Source *source, Span span);

/* The name there, without the marks of a subscript: p_1, p_{1} and p₁ are all p1. */
const char *source_name(const Source *source, const char *start, size_t length);

/* realloc() in the arena, for the generated code, so that a limit may cut a reading short. */
void *source_resize(Source *source, void *old, size_t bytes);

#endif
