#include "explain/narrator.h"

#include "base/utf8.h"
#include "tableau/refute.h"

void narration_say(Narration *work, const char *sentence) {
    VEC_PUSH(work->arena, work->sentences, (Sentence){work->depth, work->label, sentence});
    work->label = NULL;
    work->open = OPEN_NOTHING;
    work->last = (Facts){0};
}

void narration_state(Narration *work, const char *sentence, Facts facts, OpenSentence open) {
    narration_say(work, sentence);
    for (size_t n = 0; n < facts.count; n++) {
        table_enter(work->arena, &work->numbers, fact_key(facts.items[n]))->number =
            work->sentences.count;
    }
    work->last = facts;
    work->open = open;
}

const char *narration_reopen(Narration *work) {
    const Sentence last = work->sentences.items[--work->sentences.count];
    work->label = last.label;
    work->supposed.number = 0;
    return arena_string(work->arena, last.text, strlen(last.text) - 1);
}

const char *narration_list(const Narration *work, Facts facts, const char *joint) {
    Strings words = {0};
    facts = facts_distinct(work->store, facts);
    for (size_t n = 0; n < facts.count; n++) {
        const char *fact = prose_fact(&work->stage.prose, facts.items[n]);
        const bool needs_brackets =
            facts.count > 1 && (n + 1 < facts.count || !facts.items[n].statement->binds) &&
            !prose_attribute(&work->stage.prose, facts.items[n]) && facts.items[n].statement->count;
        VEC_PUSH(work->arena, words, needs_brackets ? WORDS("(%s)", fact) : fact);
    }
    return prose_list(&work->stage.prose, words, joint);
}

const Statement *statement_valued_part(const Statement *statement) {
    if (statement->kind == S_TRUE_AT) {
        return statement;
    }
    const Statement *found = NULL;
    for (size_t n = 0; !found && n < statement->count; n++) {
        found = statement_valued_part(statement->parts[n]);
    }
    return found;
}

const Premise *narration_premise(const Narration *work, Fact fact) {
    const Premises premises = work->stage.premises;
    for (size_t n = premises.count; n-- > 0;) {
        if (fact_equal(premises.items[n].fact, fact)) {
            return premises.items[n].stated ? NULL : &premises.items[n];
        }
    }
    return NULL;
}

bool fact_is_defined_variable(Fact fact) {
    return fact.statement->kind == S_TRUE_AT && fact.statement->formula->kind == F_ATOM;
}

bool fact_is_symbolic(Fact fact) {
    return fact.statement->kind != S_TRUE_AT && fact.statement->kind != S_MEMBER &&
           fact.statement->kind != S_LEAST;
}

const char *narration_capitalised(const Narration *work, const char *words) {
    return WORDS("%c%s", is_lower(*words) ? *words - 'a' + 'A' : *words, words + 1);
}

void narration_christen(Narration *work, Fact fact, const char *name) {
    work->stage.premises.capacity = 0;
    VEC_PUSH(work->arena, work->stage.premises, (Premise){.fact = fact, .name = name});
}

bool narration_has_name(const Narration *work, const char *name) {
    bool found = false;
    for (size_t n = 0; n < work->stage.premises.count; n++) {
        const char *old = work->stage.premises.items[n].name;
        found |= old && strcmp(old, name) == 0;
    }
    return found;
}
