#include "explain/sentences.h"

#include "base/utf8.h"
#include "explain/citation.h"
#include "tableau/refute.h"
#include "tell/tell.h"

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
    const char *start = arena_string(work->arena, narration_reopen(work), length - strlen(ending));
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
        narration_reopen(work);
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
        narration_say(work, WORDS("%s, as required.", narration_reopen(work)));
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
            narration_reopen(work);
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
        narration_state(work, WORDS("%s, and that %s.", narration_reopen(work), supposed), facts,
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
