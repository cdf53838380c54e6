/* The steps of a told proof as sentences. It words what the checker accepted, and adds nothing. */
#ifndef SQEMA_EXPLAIN_NARRATION_H
#define SQEMA_EXPLAIN_NARRATION_H

#include "check/told.h"
#include "explain/prose.h"

/* A sentence, inside so many cases. It has a label, which may be empty, if it starts a paragraph.
 */
typedef struct {
    size_t depth;
    const char *label;
    const char *text;
} Sentence;

typedef VEC(Sentence) Sentences;

typedef struct {
    Fact fact;
    const char *name;           /* "the condition"; NULL for what goes without saying */
    const Principle *principle; /* if it is one */
    bool stated;                /* since then, and so it is cited like any other fact */
} Premise;

typedef VEC(Premise) Premises;

typedef struct {
    Prose prose;
    const Formula *goal;
    Premises premises;
    NamedWorlds preferred;
    Sentences opening;
    bool makes_valuations; /* rather than being given one */
    bool numbered;         /* facts are cited by the numbers of their sentences */
} Stage;

Sentences narrate(Stage stage, const Passage *passage);

#endif
