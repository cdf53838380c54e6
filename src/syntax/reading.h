/* What the lexer and the parser share while one formula is read. */
#ifndef SQEMA_SYNTAX_READING_H
#define SQEMA_SYNTAX_READING_H

#include "base/table.h"
#include "modal/signature.h"
#include "syntax/formula.h"
#include "syntax/respell.h"

/* Bytes of the plain text. */
typedef struct {
    size_t start, end;
} Span;

typedef struct {
    FormulaKind kind;
    const Symbol *relation;
    size_t place;
    bool bare_converse; /* written without saying which place is swapped */
    size_t times;       /* 3 for □³ */
} Modality;

typedef struct {
    Store *store;
    ReadOptions options;
    Respelt text;
    size_t at;
    size_t open_brackets;
    bool after_operand, after_at;
    Signature signature;
    Table renamed;  /* Sofia's names, to ours */
    Table spelling; /* a name less what could be operators, to the whole name */
    size_t nominal_count;
    Parsed result;
} Reading;

typedef enum {
    WORD_REFUSED,
    WORD_ATOM,
    WORD_MODALITY,
    WORD_CONNECTIVE,
} WordKind;

typedef struct {
    WordKind kind;
    size_t length; /* "GFp" is three words */
    const Symbol *atom;
    Modality modality;
    const char *connective; /* its plain spelling */
} Word;

/* Records the first problem only. */
void reading_refuse(Reading *reading, Span span, const char *format, ...) PRINTF_LIKE(3);
const char *reading_quote(const Reading *reading, Span span);

/* word.c */
Word reading_word(Reading *reading, Span span);
const char *reading_name(Reading *reading, const char *start, size_t length);

/* modality.c */
const Symbol *reading_relation(Reading *reading, const char *index);
bool reading_modality(Reading *reading, Span span, Modality *modality);
size_t subscript_length(const char *text);

/* NULL after a refusal. */
const Formula *reading_apply(Reading *reading, Span span, Modality modality, Formulas arguments);

/* lexer.l */
void reading_parse(Reading *reading);

#endif
