/* The one table of other ways to write a symbol, each with its plain ASCII spelling. */
#ifndef SQEMA_SYNTAX_SPELLING_H
#define SQEMA_SYNTAX_SPELLING_H

#include <stddef.h>

typedef enum {
    SPELT_SYMBOL,  /* a character or a LaTeX command */
    SPELT_GREEK,   /* likewise, naming a variable; each shape of a letter has a row */
    SPELT_UNCLEAR, /* likewise, but refused: `plain` says why */
    SPELT_FONT,    /* a LaTeX command whose braces do not group */
    SPELT_BELOW,   /* a subscript character */
    SPELT_ABOVE,   /* a superscript character */
    SPELT_WORD,    /* a whole word, in any letter case */
} SpellingKind;

typedef struct {
    SpellingKind kind;
    const char *plain;
    const char *forms; /* separated by blanks */
} Spelling;

/* NULL if the table does not have it. */
const Spelling *spelling_of_symbol(const char *form, size_t length);

/* What a word such as "implies" stands for, or NULL if it is free to be a name. */
const char *spelling_of_word(const char *word, size_t length);

#endif
