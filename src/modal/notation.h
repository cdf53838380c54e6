/* How each symbol is written: one row for ASCII, one for Unicode and one for LaTeX. */
#ifndef SQEMA_MODAL_NOTATION_H
#define SQEMA_MODAL_NOTATION_H

#include "base/text.h"
#include "modal/symbol.h"

typedef enum { NOTATION_ASCII, NOTATION_UNICODE, NOTATION_LATEX } Notation;

typedef struct {
    const char *truth, *falsity, *negation, *conjunction, *disjunction, *implication, *equivalence;
    const char *box, *diamond, *open_angle, *close_angle, *converse, *least, *greatest, *comma;
    const char *forall, *exists, *unequal;
    const char *strict; /* after □ or ◇, for the other successors; NULL if it is written [!] */
} Glyphs;

const Glyphs *glyphs_of(Notation notation);

/* The name of an atom, or the index of a relation. */
void notation_name(Text *out, Notation notation, const Symbol *symbol);

/* For a name such as "phi", its letter; otherwise NULL. */
const char *notation_greek(const char *name, size_t length);

/* And conversely, for a letter that it gives. */
const char *notation_greek_name(const char *letter, size_t length);

#endif
