/* The sentence for one step of a told proof. It is for narration.c alone. */
#ifndef SQEMA_EXPLAIN_SENTENCES_H
#define SQEMA_EXPLAIN_SENTENCES_H

#include "base/table.h"
#include "explain/narration.h"

#define WORDS(...) format_string(work->arena, __VA_ARGS__)

enum { UNKNOWN_VALUATION = 2 }; /* no key is even */

/* What the last sentence can still take in. */
typedef enum {
    OPEN_NOTHING,
    OPEN_TAKING,
    OPEN_SUPPOSING,
    OPEN_MAKING,
    OPEN_DERIVING,
    OPEN_ENDING
} OpenSentence;

/* A sentence that only supposes one fact, and the words before that fact. */
typedef struct {
    size_t number;
    const char *lead;
} Supposition;

typedef struct {
    Stage stage;
    Store *store;
    Arena *arena;
    Sentences sentences;
    size_t depth;
    const char *label; /* for the next sentence */
    const char *case_number;
    uint64_t valuation; /* a hash of the one in force; 0 before the first */
    size_t claims;
    Table numbers; /* of the sentence that states each fact */
    Facts last;    /* that the last sentence stated */
    OpenSentence open;
    Supposition supposed;
    Strings taken; /* the worlds and the facts of an open "Take y with Rxy" */
    Facts with;
} Narration;

void narration_say(Narration *work, const char *sentence);

void narration_state(Narration *work, const char *sentence, Facts facts, OpenSentence open);

const char *narration_list(const Narration *work, Facts facts, const char *joint);

const Statement *statement_valued_part(const Statement *statement);

/* Each valuation but the first starts a paragraph. */
void announce_valuation(Narration *work, Fact fact);

const Premise *narration_premise(const Narration *work, Fact fact);

bool fact_is_defined_variable(Fact fact);

bool fact_is_symbolic(Fact fact);

const char *narration_capitalised(const Narration *work, const char *words);

/* The words before a step's claim. `gives` says whether a premise may be said to give it. */
const char *narration_lead(Narration *work, const ToldStep *step, bool *gives);

void tell_consequence(Narration *work, const ToldStep *step);

void tell_obtaining(Narration *work, const ToldStep *step);

void tell_contradiction(Narration *work, const ToldStep *step);

/* The last step of a passage, where it only puts together what has been said. */
bool tell_arrival(Narration *work, const ToldStep *step);

void tell_given(Narration *work, const Unpacking *given, bool for_contradiction);

/* The start of an induction's step. */
void tell_hypothesis(Narration *work, const Unpacking *given);

/* From here to the end of the passage, the fact is cited by that name. */
void narration_christen(Narration *work, Fact fact, const char *name);

bool narration_has_name(const Narration *work, const char *name);

#endif
