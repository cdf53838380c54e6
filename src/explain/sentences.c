#include "explain/sentences.h"

#include "base/utf8.h"
#include "tableau/refute.h"
#include "tell/tell.h"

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

/* Takes back the last sentence, without its full stop, to say it again with more. */
static const char *reopen(Narration *work) {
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

/* " with Rxy and p true at y" */
static const char *attributes_text(const Narration *work, Facts facts) {
    Strings words = {0};
    facts = facts_distinct(work->store, facts);
    for (size_t n = 0; n < facts.count; n++) {
        const char *attribute = prose_attribute(&work->stage.prose, facts.items[n]);
        if (!attribute) {
            return WORDS(" such that %s", narration_list(work, facts, " and "));
        }
        VEC_PUSH(work->arena, words, attribute);
    }
    return facts.count ? WORDS(" with %s", prose_list(&work->stage.prose, words, " and ")) : "";
}

static bool is_name_of(NamedWorlds worlds, Var name) {
    bool found = false;
    for (size_t n = 0; n < worlds.count; n++) {
        found |= worlds.items[n].name == name;
    }
    return found;
}

/* The claim's name for the world if that is free; else one that the claim has no use for. */
static Var name_for(const Narration *work, Term world) {
    const NamedWorlds preferred = work->stage.preferred;
    const NamedWorlds scope = work->stage.prose.scope;
    for (size_t n = 0; n < preferred.count; n++) {
        if (preferred.items[n].world == world && !is_name_of(scope, preferred.items[n].name)) {
            return preferred.items[n].name;
        }
    }
    Var name = 0;
    while (is_name_of(scope, name) || is_name_of(preferred, name)) {
        name++;
    }
    return name;
}

static void name_worlds(Narration *work, const Unpacking *unpacking, Strings *names) {
    Prose *prose = &work->stage.prose;
    prose->scope.capacity = 0;
    for (size_t n = 0; n < unpacking->introductions.count; n++) {
        const Introduction introduction = unpacking->introductions.items[n];
        for (size_t k = 0; k < introduction.fact.statement->binds; k++) {
            const NamedWorld named = {introduction.worlds[k],
                                      name_for(work, introduction.worlds[k])};
            VEC_PUSH(work->arena, prose->scope, named);
            VEC_PUSH(work->arena, *names, prose_world(prose, named.world));
        }
    }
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

static const char *nominals_text(const Narration *work, const Statement *said) {
    const Page *page = work->stage.prose.page;
    const Symbols nominals = said->interpretation->nominals;
    Text out = text_new(work->arena);
    for (size_t n = 0; n < nominals.count; n++) {
        if (formula_polarity(work->stage.goal, nominals.items[n])) {
            text_format(&out, "%s %s name %s",
                        out.length || said->interpretation->definitions.count ? ", and let" : "Let",
                        page_math(page, page_symbol(page, nominals.items[n])),
                        prose_world(&work->stage.prose, said->terms[n + 1]));
        }
    }
    return text_string(&out);
}

void announce_valuation(Narration *work, Fact fact) {
    const Statement *said = statement_valued_part(fact.statement);
    for (size_t n = 1; said && n < said->arity; n++) {
        said = said->terms[n] < 0 ? NULL : said;
    }
    if (!said || !work->stage.makes_valuations) {
        return;
    }
    const char *nominals = nominals_text(work, said);
    uint64_t valuation = 0;
    for (size_t n = 0; n < said->interpretation->definitions.count; n++) {
        valuation = hash_key(hash_mix(valuation, value_in(work->store, said, n)->shared.hash));
    }
    for (size_t n = 1; *nominals && n < said->arity; n++) {
        valuation = hash_key(hash_mix(valuation, (uint64_t)said->terms[n]));
    }
    if (work->valuation == valuation) {
        return;
    }
    if (work->valuation && !work->label) {
        work->label = "";
    }
    if (said->interpretation->definitions.count) {
        narration_say(work, WORDS("%s %s%s.", work->valuation ? "Now make" : "Make",
                                  prose_valuation(&work->stage.prose, said), nominals));
    } else {
        narration_say(work, WORDS("%s.", nominals));
    }
    work->open = OPEN_MAKING;
    work->valuation = valuation;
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

/* What a step uses, as a reader is told of it. */
typedef struct {
    Strings names;
    Facts recalled; /* that have to be said again */
    bool follows;   /* it uses what was said last */
} Citation;

/* Not a loop, which a reader would not think of unless it is cited. */
static bool is_plain_edge(Fact fact) {
    const Statement *edge = fact.statement;
    return fact.truth && edge->kind == S_RELATED &&
           (edge->arity != 2 || edge->terms[0] != edge->terms[1]);
}

/* An edge that only guards a quantifier goes without saying. */
static Citation citation_of(const Narration *work, const ToldStep *step) {
    bool quantifies =
        step->claim.statement->formula && formula_is_modal(step->claim.statement->formula);
    for (size_t n = 0; n < step->uses.count; n++) {
        const Premise *premise = narration_premise(work, step->uses.items[n]);
        const Statement *used = step->uses.items[n].statement;
        const bool universal = used->binds || (used->formula && formula_is_modal(used->formula));
        quantifies |= premise ? premise->name != NULL : universal;
    }
    const bool is_example = step->kind == TOLD_HAVE && step->claim.truth &&
                            step->claim.statement->kind == S_EXISTS &&
                            !step->gains.introductions.count;
    quantifies &= !is_example;
    Citation citation = {0};
    for (size_t n = 0; n < step->uses.count; n++) {
        const Fact fact = step->uses.items[n];
        const Premise *premise = narration_premise(work, fact);
        const bool is_guard = quantifies && is_plain_edge(fact);
        if (facts_have(work->last, fact)) {
            citation.follows = true;
        }
        if (premise && premise->name) {
            VEC_PUSH(work->arena, citation.names, premise->name);
        } else if (!premise &&
                   (work->stage.numbered || (!is_guard && !facts_have(work->last, fact)))) {
            VEC_PUSH(work->arena, citation.recalled, fact);
        }
    }
    return citation;
}

/* Whether the step passes between a variable's truth and what the valuation says of it. */
static bool uses_valuation(const Narration *work, const ToldStep *step) {
    if (!work->stage.makes_valuations) {
        return false;
    }
    bool from_variable = false;
    bool from_truth = false;
    for (size_t n = 0; n < step->uses.count; n++) {
        from_variable |= fact_is_defined_variable(step->uses.items[n]);
        from_truth |= statement_valued_part(step->uses.items[n].statement) != NULL;
    }
    return statement_valued_part(step->claim.statement) ? !from_truth : from_variable;
}

/* "As Rxy, q is true at y" would leave the reader to guess that the valuation is meant. */
static bool hides_valuation(const Narration *work, const ToldStep *step, const Citation *citation) {
    bool hidden = citation->recalled.count && uses_valuation(work, step);
    for (size_t n = 0; n < citation->recalled.count; n++) {
        hidden &= !fact_is_defined_variable(citation->recalled.items[n]);
    }
    return hidden;
}

static const char *numbered_lead(const Narration *work, const ToldStep *step,
                                 const Citation *citation) {
    Strings all = {citation->names.items, citation->names.count, 0};
    if (uses_valuation(work, step) && (step->uses.count || work->open != OPEN_MAKING)) {
        VEC_PUSH(work->arena, all, "the valuation");
    }
    for (size_t number = 1; number <= work->sentences.count; number++) {
        bool cited = false;
        for (size_t n = 0; n < citation->recalled.count; n++) {
            const TableEntry *entry =
                table_find(&work->numbers, fact_key(citation->recalled.items[n]));
            cited |= entry && entry->number == number;
        }
        if (cited) {
            VEC_PUSH(work->arena, all, WORDS("%zu", number));
        }
    }
    if (all.count) {
        return WORDS("By %s, ", prose_list(&work->stage.prose, all, " and "));
    }
    const Premise *sole =
        step->uses.count == 1 ? narration_premise(work, step->uses.items[0]) : NULL;
    return sole && sole->principle ? "By definition, " : "Then ";
}

const char *narration_capitalised(const Narration *work, const char *words) {
    return WORDS("%c%s", is_lower(*words) ? *words - 'a' + 'A' : *words, words + 1);
}

/* Not the same word twice running. */
static const char *so(const Narration *work) {
    const char *last = work->sentences.items[work->sentences.count - 1].text;
    if (work->label || work->sentences.items[work->sentences.count - 1].label ||
        work->open == OPEN_TAKING || work->open == OPEN_SUPPOSING) {
        return "Then ";
    }
    return starts_with(last, "Hence") ? "So " : "Hence ";
}

const char *narration_lead(Narration *work, const ToldStep *step, bool *gives) {
    Citation citation = citation_of(work, step);
    if (!work->stage.numbered && hides_valuation(work, step, &citation)) {
        VEC_PUSH(work->arena, citation.names, "the valuation");
    }
    const char *names = prose_list(&work->stage.prose, citation.names, " and ");
    *gives = *gives && citation.names.count == 1 && !starts_with(names, "claim") &&
             !work->stage.numbered;
    if (work->stage.numbered) {
        return numbered_lead(work, step, &citation);
    }
    const char *recalled = citation.recalled.count
                               ? WORDS("As %s, ", narration_list(work, citation.recalled, " and "))
                               : NULL;
    if (citation.names.count) {
        if (*gives) {
            return recalled ? WORDS("%s%s gives ", recalled, names)
                            : WORDS("%s gives ", narration_capitalised(work, names));
        }
        return recalled ? WORDS("%s%s show%s that ", recalled, names,
                                citation.names.count > 1 ? "" : "s")
                        : WORDS("By %s, ", names);
    }
    if (recalled && citation.follows && fact_shape(step->claim) == SHAPE_ATOM &&
        fact_is_symbolic(step->claim) && fact_is_symbolic(citation.recalled.items[0])) {
        return WORDS("With %s, that gives ", narration_list(work, citation.recalled, " and "));
    }
    if (recalled) {
        /* After a compound, a comma alone would not show where the claim begins. */
        const Fact last = citation.recalled.items[citation.recalled.count - 1];
        return last.statement->count ? WORDS("%sit follows that ", recalled) : recalled;
    }
    if (step->uses.count == 1 && fact_is_defined_variable(step->uses.items[0]) &&
        uses_valuation(work, step)) {
        return work->last.count > 2 || work->open == OPEN_TAKING ? "By the valuation, "
                                                                 : "That is, ";
    }
    if (!citation.follows) {
        if (work->open == OPEN_MAKING) {
            return "Then ";
        }
        return uses_valuation(work, step) ? "By the valuation, " : "Also ";
    }
    return work->open == OPEN_DERIVING ? WORDS("%s, so ", reopen(work)) : so(work);
}

/* "y = x. Hence x = y" is said once, the second way. */
static bool turn_equality(Narration *work, const ToldStep *step) {
    const Prose *prose = &work->stage.prose;
    if (work->stage.numbered || step->claim.statement->kind != S_EQUAL || step->uses.count != 1 ||
        step->uses.items[0].statement->kind != S_EQUAL || !work->last.count ||
        !fact_equal(work->last.items[work->last.count - 1], step->uses.items[0])) {
        return false;
    }
    const Sentence last = work->sentences.items[work->sentences.count - 1];
    const char *ending = WORDS(" %s.", prose_fact(prose, step->uses.items[0]));
    const size_t length = strlen(last.text);
    if (length < strlen(ending) || strcmp(last.text + length - strlen(ending), ending) != 0) {
        return false;
    }
    Facts stated = {work->last.items, work->last.count, 0};
    VEC_PUSH(work->arena, stated, step->claim);
    const OpenSentence open = work->open;
    const char *start = arena_string(work->arena, reopen(work), length - strlen(ending));
    narration_state(work, WORDS("%s %s.", start, prose_fact(prose, step->claim)), stated, open);
    return true;
}

void tell_consequence(Narration *work, const ToldStep *step) {
    if (turn_equality(work, step)) {
        return;
    }
    bool gives = fact_is_symbolic(step->claim) && prose_attribute(&work->stage.prose, step->claim);
    const size_t before = work->sentences.count;
    const char *lead = narration_lead(work, step, &gives);
    const bool joined = work->sentences.count < before;
    Facts stated = {step->gains.facts.items, step->gains.facts.count, 0};
    VEC_PUSH(work->arena, stated, step->claim);
    const char *claim = prose_fact(&work->stage.prose, step->claim);
    if (fact_denies_implication(step->claim)) {
        const char *halves = narration_list(work, step->gains.facts, " and ");
        narration_state(work, WORDS("%s%s, so %s.", lead, claim, halves), stated, OPEN_ENDING);
        return;
    }
    narration_state(work, WORDS("%s%s.", lead, claim), stated,
                    joined || starts_with(lead, "That is") ? OPEN_ENDING : OPEN_DERIVING);
}

void tell_obtaining(Narration *work, const ToldStep *step) {
    /* What has just been supposed to exist is named at once. */
    const bool just_supposed = work->supposed.number == work->sentences.count &&
                               step->claim.statement->binds && work->last.count == 1 &&
                               facts_have(work->last, step->claim);
    bool gives = !just_supposed;
    const char *lead = just_supposed ? work->supposed.lead : narration_lead(work, step, &gives);
    if (just_supposed) {
        reopen(work);
    }
    Strings names = {0};
    Facts facts = {0};
    name_worlds(work, &step->gains, &names);
    for (size_t n = 0; n < step->gains.facts.count; n++) {
        if (!fact_equal(step->gains.facts.items[n], step->claim)) {
            VEC_PUSH(work->arena, facts, step->gains.facts.items[n]);
        }
    }
    const char *there = names.count > 1 ? "there are " : "there is ";
    narration_state(work,
                    WORDS("%s%s%s%s.", lead, gives ? "" : there,
                          prose_list(&work->stage.prose, names, " and "),
                          attributes_text(work, facts)),
                    step->gains.facts, OPEN_ENDING);
}

void tell_contradiction(Narration *work, const ToldStep *step) {
    Citation citation = citation_of(work, step);
    if (work->stage.numbered) {
        narration_say(work,
                      WORDS("%sthat is a contradiction.", numbered_lead(work, step, &citation)));
        return;
    }
    const char *names = prose_list(&work->stage.prose, citation.names, " and ");
    const char *others = narration_list(work, citation.recalled, " and ");
    if (citation.names.count) {
        narration_say(work, WORDS("%s%s%s contradicts %s.", *others ? "As " : "", others,
                                  *others ? ", that" : "That", names));
    } else if (*others) {
        narration_say(work, WORDS("But %s: a contradiction.", others));
    } else if (step->uses.count == 1 && fact_is_defined_variable(step->uses.items[0])) {
        narration_say(work, "That contradicts the valuation.");
    } else {
        narration_say(work, step->uses.count > 1 ? "Those contradict each other."
                                                 : "That is impossible.");
    }
}

bool tell_arrival(Narration *work, const ToldStep *step) {
    const Statement *claim = step->claim.statement;
    const bool is_goal = claim->formula == work->stage.goal && !formula_is_modal(claim->formula);
    const bool is_disjunction = claim->formula && claim->formula->kind == F_OR;
    bool gathers = claim->count || is_goal || is_disjunction || facts_have(step->uses, step->claim);
    for (size_t n = 0; !claim->formula && n < step->uses.count; n++) {
        gathers &= !fact_is_defined_variable(step->uses.items[n]);
    }
    const Citation citation = citation_of(work, step);
    if (!gathers || !step->uses.count || citation.names.count) {
        return false;
    }
    if (work->stage.numbered) {
        narration_say(
            work, WORDS("%sthat is what was to be shown.", numbered_lead(work, step, &citation)));
    } else if (!citation.recalled.count &&
               (work->open == OPEN_DERIVING || work->open == OPEN_ENDING)) {
        narration_say(work, WORDS("%s, as required.", reopen(work)));
    } else {
        narration_say(work,
                      WORDS("So %s, as required.", narration_list(work, step->uses, " and ")));
    }
    return true;
}

void tell_given(Narration *work, const Unpacking *given, bool for_contradiction) {
    Facts facts = given->facts;
    if (!given->introductions.count && !facts.count) {
        return;
    }
    if (!for_contradiction && (given->introductions.count || work->open == OPEN_TAKING)) {
        if (work->open == OPEN_TAKING) {
            reopen(work);
        } else {
            work->taken = (Strings){0};
            work->with = (Facts){0};
        }
        name_worlds(work, given, &work->taken);
        for (size_t n = 0; n < facts.count; n++) {
            VEC_PUSH(work->arena, work->with, facts.items[n]);
        }
        narration_state(work,
                        WORDS("Take %s%s%s.", work->with.count ? "" : "any ",
                              prose_list(&work->stage.prose, work->taken, " and "),
                              attributes_text(work, work->with)),
                        work->with, OPEN_TAKING);
        return;
    }
    const char *supposed = narration_list(work, facts, " and ");
    if (work->open == OPEN_SUPPOSING && !for_contradiction && !work->stage.numbered) {
        narration_state(work, WORDS("%s, and that %s.", reopen(work), supposed), facts,
                        OPEN_NOTHING);
    } else {
        const char *lead =
            for_contradiction ? "Suppose, for a contradiction, that " : "Suppose that ";
        narration_state(work, WORDS("%s%s.", lead, supposed), facts, OPEN_SUPPOSING);
        work->supposed = (Supposition){work->sentences.count, lead};
    }
}

void tell_hypothesis(Narration *work, const Unpacking *given) {
    const Facts facts = given->facts;
    if (facts.count != 1 || fact_shape(facts.items[0]) != SHAPE_ALL_WORLDS ||
        !given->introductions.count) {
        tell_given(work, given, false);
    } else {
        Strings names = {0};
        name_worlds(work, given, &names);
        narration_state(work,
                        WORDS("Take %s, and assume as induction hypothesis that %s.",
                              prose_list(&work->stage.prose, names, " and "),
                              narration_list(work, facts, "")),
                        facts, OPEN_NOTHING);
    }
    for (size_t n = 0; n < facts.count; n++) {
        if (fact_shape(facts.items[n]) == SHAPE_ALL_WORLDS) {
            narration_christen(work, facts.items[n], "the induction hypothesis");
        }
    }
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
