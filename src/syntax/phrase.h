/* A condition as it was written, before its names are looked up. Its lexer and parser share this.
 */
#ifndef SQEMA_SYNTAX_PHRASE_H
#define SQEMA_SYNTAX_PHRASE_H

#include "base/table.h"
#include "firstorder/condition.h"
#include "syntax/source.h"

typedef struct {
    const char *name;
    Span span;
} Mention;
typedef VEC(Mention) Mentions;

typedef struct Phrase Phrase;
struct Phrase {
    ConditionKind kind;
    Span span;
    const Symbol *relation;
    uint32_t steps;
    Mention set;
    Mentions worlds;
    VEC(Phrase *) parts;
};

typedef struct {
    Source source;
    Table bound;        /* every name that a binder has had so far, as a variable's symbol */
    int previous;       /* the last token */
    Span order, letter; /* the first < and the first plain R */
    Phrase *whole;
} PhraseReading;

/* The bytes of so many letters, with any number and primes after them. */
size_t phrase_name_length(const char *text, size_t letters);

/* Reads R, R_a, R^2 or R+ at the source's place. Returns its length, or 0 after a refusal. */
size_t phrase_relation(PhraseReading *reading, Span span, Phrase *atom);

/* The letters of the variable that a binder has at `text`; 0 if its body starts there. */
size_t phrase_binding_letters(const char *text, bool first);

bool phrase_is_bound(const PhraseReading *reading, const char *text, size_t letters);

/* condition_lexer.l */
void phrase_read(PhraseReading *reading);

#endif
