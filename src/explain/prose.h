/* The sentences of a proof, put together from its facts as they come. */
#ifndef SQEMA_EXPLAIN_PROSE_H
#define SQEMA_EXPLAIN_PROSE_H

#include "check/proof.h"
#include "explain/page.h"

/* A sentence, inside so many cases. It has a label if it starts a case. */
typedef struct {
    size_t depth;
    const char *label;
    const char *text;
} Sentence;
typedef VEC(Sentence) Sentences;

/* The worlds that have been named, in order, and the valuation that is in force. */
typedef struct {
    Terms worlds;
    const Statement *valuation;
} Scope;

typedef enum { OPEN_NOTHING, OPEN_TAKING, OPEN_LETTING, OPEN_DERIVING } OpenSentence;

typedef struct {
    const Page *page;
    const Formula *goal;
    Sentences sentences;
    Scope scope;
    size_t depth;
    const char *label;   /* for the next sentence */
    OpenSentence open;   /* what the last sentence can still take in */
    Strings taken, with; /* of an open "Take y with Rxy" */
    Fact last;           /* that was stated */
} Prose;

/* Whether a fact can be put in words as it stands. */
bool prose_can_say(Fact fact);

/* "□p is true at x", or "Rxy" */
const char *prose_fact(Prose *prose, Fact fact);

void prose_say(Prose *prose, const char *format, ...) PRINTF_LIKE(2);

/* Gives the worlds the next free names, and returns those. */
Strings prose_name(Prose *prose, const Term *worlds, size_t count);

/* "Take y with Rxy", and "Let □p be true at y". */
void prose_take(Prose *prose, Strings names, Facts given);
void prose_suppose(Prose *prose, Facts given);

/* What a fact comes from: something with a name, such as "the condition", or another fact. */
typedef struct {
    const char *name;
    Fact fact;
} Basis;

#define BY_DEFINITION "the valuation"

void prose_find(Prose *prose, Basis source, Strings names, Facts given);
void prose_derive(Prose *prose, Basis source, Facts facts, const char *joint);
void prose_conclude(Prose *prose, Fact fact);

/* For what needs no argument. It does not take the place of the last fact as a reason. */
void prose_observe(Prose *prose, Fact fact);

/* Ends the last sentence with these words, or makes a sentence of the others. */
void prose_finish(Prose *prose, const char *ending, const char *alone);

#endif
