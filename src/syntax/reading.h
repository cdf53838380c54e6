/* What the lexer and the parser share while one formula is read. */
#ifndef SQEMA_SYNTAX_READING_H
#define SQEMA_SYNTAX_READING_H

#include "base/table.h"
#include "modal/signature.h"
#include "syntax/formula.h"
#include "syntax/source.h"

/* The traditions in which a modality can be written. M and ⥽ belong to two each. */
typedef enum {
    WRITTEN_SYMBOL = 1,
    WRITTEN_TENSE = 2,
    WRITTEN_L = 4,
    WRITTEN_K = 8,
    WRITTEN_M = WRITTEN_L | WRITTEN_K,
    WRITTEN_FISHHOOK = WRITTEN_SYMBOL | WRITTEN_L,
} Writing;

typedef struct {
    Writing style;
    bool place;
    Span span;
} Spelt;
typedef VEC(Spelt) Spelts;

typedef struct {
    FormulaKind kind;
    const Symbol *relation;
    size_t place;
    bool bare_converse; /* written without saying which place is swapped */
    size_t times;       /* 3 for □³ */
    bool with_present;  /* ⊡p is p ∧ □p */
    Writing style;
} Modality;

typedef struct {
    Source source;
    ReadOptions options;
    size_t open_brackets;
    bool started, after_operand, after_at;
    Signature signature;
    Table renamed;  /* names that we cannot keep, to ours */
    Table spelling; /* a name less what could be operators, to the whole name */
    size_t nominal_count;
    Table notations;     /* a relation to the ways it has been spelt */
    Span clashing[2];    /* the first two modalities whose notations do not go together */
    Span leading_letter; /* an operator letter that starts the text */
    size_t letters;      /* operator letters so far */
    unsigned box_letters,
        angled_letters; /* which of G, H, L and K were operators, and which stood as in ⟨K⟩ */
    bool angled_duals;
    size_t indexed;                               /* modalities with an index so far */
    bool has_box_symbol, has_letter_p, has_chain; /* the last is of ↔ */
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

/* notations.c */
void reading_note_notation(Reading *reading, Span span, Modality modality);
void reading_refuse_mixed_notations(Reading *reading);
void reading_refuse_lone_fishhook(Reading *reading);

/* word.c */
Word reading_word(Reading *reading, Span span);

/* modality.c */
const Symbol *reading_relation(Reading *reading, const char *index);
bool reading_modality(Reading *reading, Span span, Modality *modality);
size_t subscript_length(const char *text);
/* The modality of an operator letter. */
Modality reading_letter(Reading *reading, char letter, const char *index);
/* A bit for each of G, H, L and K; 0 for any other letter. */
unsigned box_letter_bit(char letter);

/* NULL after a refusal. */
const Formula *reading_apply(Reading *reading, Span span, Modality modality, Formulas arguments);

/* lexer.l */
void reading_parse(Reading *reading);

#endif
