/* What a narration has said so far, and the names that it has given to facts. */
#ifndef SQEMA_EXPLAIN_NARRATOR_H
#define SQEMA_EXPLAIN_NARRATOR_H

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

/* Takes back the last sentence, without its full stop, to say it again with more. */
const char *narration_reopen(Narration *work);

const char *narration_list(const Narration *work, Facts facts, const char *joint);

const Statement *statement_valued_part(const Statement *statement);

const Premise *narration_premise(const Narration *work, Fact fact);

bool fact_is_defined_variable(Fact fact);

bool fact_is_symbolic(Fact fact);

const char *narration_capitalised(const Narration *work, const char *words);

/* From here to the end of the passage, the fact is cited by that name. */
void narration_christen(Narration *work, Fact fact, const char *name);

bool narration_has_name(const Narration *work, const char *name);

#endif
