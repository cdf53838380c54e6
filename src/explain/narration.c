#include "explain/narration.h"

#include "base/insist.h"
#include "base/utf8.h"
#include "explain/citation.h"
#include "explain/sentences.h"

static void tell_steps(Narration *work, const Passage *passage, bool in_box);

typedef struct {
    NamedWorlds scope;
    Premises premises;
    uint64_t valuation;
} Outside;

static Outside enter(Narration *work, const char *label) {
    work->depth++;
    work->label = label;
    work->open = OPEN_NOTHING;
    return (Outside){work->stage.prose.scope, work->stage.premises, work->valuation};
}

/* A valuation that was made inside is made again if it is needed again. */
static void leave(Narration *work, Outside outside) {
    work->depth--;
    work->stage.prose.scope = outside.scope;
    work->stage.premises = outside.premises;
    work->open = OPEN_NOTHING;
    work->last = (Facts){0};
    if (work->valuation != outside.valuation) {
        work->valuation = UNKNOWN_VALUATION;
    }
}

static void tell_cases(Narration *work, const ToldStep *step, bool in_box) {
    Facts cases = {0};
    insist(step->count > 0);
    for (size_t n = 0; n < step->count; n++) {
        const Fact part = fact_core(work->store, fact_part(work->store, step->claim, n));
        VEC_PUSH(work->arena, cases, part);
    }
    bool gives =
        fact_is_symbolic(cases.items[0]) && prose_attribute(&work->stage.prose, cases.items[0]);
    const bool as_said = step->uses.count == 1 && facts_have(work->last, step->uses.items[0]) &&
                         step->uses.items[0].statement->count == step->count;
    if (as_said && !work->stage.numbered) {
        narration_say(work, WORDS("That makes %s cases.", step->count == 2 ? "two" : "these"));
    } else {
        const char *lead = narration_lead(work, step, &gives);
        narration_say(work, WORDS("%s%s.", lead, narration_list(work, cases, " or ")));
    }
    const char *outer = work->case_number;
    for (size_t n = 0; n < step->count; n++) {
        const Facts given = step->passages[n].given.facts;
        work->case_number = WORDS("%s%s%zu", outer, *outer ? "." : "", n + 1);
        const Outside outside = enter(work, WORDS("Case %s:", work->case_number));
        narration_state(work, WORDS("%s.", prose_fact(&work->stage.prose, cases.items[n])), given,
                        OPEN_ENDING);
        work->supposed = (Supposition){work->sentences.count, ""};
        tell_steps(work, &step->passages[n], in_box);
        work->valuation = outside.valuation;
        leave(work, outside);
    }
    work->case_number = outer;
}

static bool is_by_contradiction(const Narration *work, const Passage *passage) {
    return fact_equal(passage->aim, fact_absurd(work->store)) &&
           !passage->given.introductions.count;
}

/* The passage's claim is the aim, so it needs no announcing. */
static void tell_directly(Narration *work, const ToldStep *step, bool in_box) {
    static const char *const SUPPOSITION = "the supposition";
    const Passage *passage = step->passages;
    const Facts given = passage->given.facts;
    const Formula *formula = step->claim.statement->formula;
    const bool modal = formula && formula_is_modal(formula);
    const bool refuting = is_by_contradiction(work, passage);
    const bool one_of_several =
        !refuting && step->claim.truth &&
        (formula ? formula->kind == F_OR : step->claim.statement->kind == S_OR);
    const Stage outside = work->stage;
    tell_given(work, &passage->given, refuting);
    if (one_of_several) {
        narration_say(work,
                      WORDS("We show that %s.", prose_fact(&work->stage.prose, passage->aim)));
    }
    if (refuting && given.count == 1 && given.items[0].statement->binds &&
        !narration_has_name(work, SUPPOSITION)) {
        narration_christen(work, given.items[0], SUPPOSITION);
    }
    tell_steps(work, passage, one_of_several || (modal ? !refuting : in_box));
    work->stage = outside;
    if (modal && !in_box) {
        announce_valuation(work, step->claim);
        narration_say(work, WORDS("Therefore %s.", prose_fact(&work->stage.prose, step->claim)));
    }
}

static const Principle *induction_in(const Narration *work, const ToldStep *step) {
    for (size_t n = 0; n < step->uses.count; n++) {
        const Premise *premise = narration_premise(work, step->uses.items[n]);
        if (premise && premise->principle && premise->principle->kind == PRINCIPLE_INDUCTION) {
            return premise->principle;
        }
    }
    return NULL;
}

/* `step` shows that a set is closed, and `result` draws the conclusion. */
static void tell_induction(Narration *work, const ToldStep *step, const ToldStep *result) {
    const Prose *prose = &work->stage.prose;
    const Passage *passage = step->passages;
    const size_t claim = ++work->claims;
    const Outside outside = enter(work, WORDS("Claim %zu:", claim));
    narration_state(work, WORDS("%s.", prose_fact(prose, result->claim)), result->gains.facts,
                    OPEN_NOTHING);
    narration_say(work, WORDS("The proof is by induction %s.",
                              prose_induction(prose, induction_in(work, result)->least)));
    tell_hypothesis(work, &passage->given);
    if (!fact_equal(passage->aim, fact_absurd(work->store))) {
        narration_say(work, WORDS("We show that %s.", prose_fact(prose, passage->aim)));
        work->last = passage->given.facts;
    }
    tell_steps(work, passage, true);
    leave(work, outside);
    narration_christen(work, result->claim, WORDS("claim %zu", claim));
}

/* The label of a conjunct of the aim, or NULL if the claim is none. */
static const char *conjunct_label(const Narration *work, Fact aim, Fact claim, size_t *count) {
    Fact whole = aim.statement->kind == S_TRUE_AT ? fact_part(work->store, aim, 0) : aim;
    const bool equivalence = whole.statement->kind == S_IFF;
    whole = equivalence ? fact_part(work->store, whole, 0) : whole;
    for (size_t n = 0; fact_shape(whole) == SHAPE_ALL_PARTS && n < whole.statement->count; n++) {
        if (fact_equal(fact_core(work->store, fact_part(work->store, whole, n)), claim)) {
            if (equivalence) {
                return n ? "(←)" : "(→)";
            }
            return WORDS("(%c)", (char)('a' + (*count)++ % ('z' - 'a')));
        }
    }
    return NULL;
}

/* There is no (a) without a (b). */
static bool is_only_conjunct(const Narration *work, const Passage *passage) {
    size_t count = 0;
    for (size_t n = 0; n + 1 < passage->steps.count; n++) {
        if (passage->steps.items[n].kind == TOLD_SHOW) {
            conjunct_label(work, passage->aim, passage->steps.items[n].claim, &count);
        }
    }
    return count == 1;
}

static void tell_lemma(Narration *work, const ToldStep *step, const char *label) {
    const bool is_half = label && !is_letter(label[1]);
    const size_t claim = label ? 0 : ++work->claims;
    const Outside outside = enter(work, label ? label : WORDS("Claim %zu:", claim));
    if (!is_half) {
        narration_say(work, WORDS("%s%s.", label ? "We show that " : "",
                                  prose_fact(&work->stage.prose, step->claim)));
    }
    const size_t number = work->sentences.count + is_half;
    tell_given(work, &step->passages->given, is_by_contradiction(work, step->passages));
    tell_steps(work, step->passages, !is_half);
    leave(work, outside);
    for (size_t n = 0; n < step->gains.facts.count; n++) {
        table_enter(work->arena, &work->numbers, fact_key(step->gains.facts.items[n]))->number =
            number;
        if (claim) {
            narration_christen(work, step->gains.facts.items[n], WORDS("claim %zu", claim));
        }
    }
}

static void tell_last(Narration *work, const ToldStep *step, bool in_box, bool by_conjuncts) {
    if (step->kind == TOLD_CASES) {
        tell_cases(work, step, in_box);
    } else if (step->kind == TOLD_SHOW) {
        tell_directly(work, step, in_box);
    } else if (fact_equal(step->claim, fact_absurd(work->store))) {
        tell_contradiction(work, step);
    } else if (step->gains.introductions.count) {
        tell_obtaining(work, step);
    } else if (!by_conjuncts && !tell_arrival(work, step)) {
        tell_consequence(work, step);
    }
}

/* What the lemma says has been stated in full, and is cited as the lemma. */
static bool tell_use_of_lemma(Narration *work, const ToldStep *step) {
    const Premise *lemma = step->uses.count ? narration_premise(work, step->uses.items[0]) : NULL;
    if (!lemma || !lemma->principle || !principle_needs_choice(lemma->principle) ||
        !step->claim.statement->binds) {
        return false;
    }
    const char *relation = relation_string(work->arena, work->stage.prose.page->style.notation,
                                           lemma->principle->relation, 1);
    const char *sentence = WORDS("The lemma applies, since %s is transitive.",
                                 page_math(work->stage.prose.page, relation));
    bool said = false;
    for (size_t n = 0; n < work->sentences.count; n++) {
        said |= strcmp(work->sentences.items[n].text, sentence) == 0;
    }
    if (!said) {
        narration_say(work, sentence);
    }
    narration_christen(work, step->claim, lemma->name);
    return true;
}

/* What a set's definition says for particular worlds is cited as the definition. */
static bool pass_over_definition(Narration *work, const ToldStep *step) {
    const Premise *premise =
        step->uses.count == 1 ? narration_premise(work, step->uses.items[0]) : NULL;
    const Principle *principle = premise ? premise->principle : NULL;
    if (!principle || !principle->binds || !premise->name ||
        principle->kind == PRINCIPLE_INDUCTION || fact_shape(step->claim) != SHAPE_ALL_WORLDS) {
        return false;
    }
    narration_christen(work, step->claim, premise->name);
    return true;
}

/* A premise that is a single atom is stated before it is used. */
static void recall_atoms(Narration *work, const ToldStep *step) {
    for (size_t n = 0; n < step->uses.count; n++) {
        Fact *fact = &step->uses.items[n];
        const Premise *premise = narration_premise(work, *fact);
        if (premise && premise->name && fact_shape(*fact) == SHAPE_ATOM &&
            !starts_with(premise->name, "claim")) {
            const char *sentence =
                WORDS("By %s, %s.", premise->name, prose_fact(&work->stage.prose, *fact));
            if (fact_is_symbolic(*fact)) {
                sentence = WORDS("%s gives %s.", narration_capitalised(work, premise->name),
                                 prose_fact(&work->stage.prose, *fact));
            }
            narration_state(work, sentence, (Facts){fact, 1, 0}, OPEN_ENDING);
            work->stage.premises.capacity = 0;
            VEC_PUSH(work->arena, work->stage.premises, (Premise){.fact = *fact, .stated = true});
        }
    }
}

/* "p is true at y", where p has just been made so. */
static bool is_said_when_used(const Narration *work, const ToldStep *step) {
    return fact_is_defined_variable(step->claim) && !step->uses.count && !work->stage.numbered;
}

/* `in_box` says that the aim has been named, so that it is not named again when it is reached. */
static void tell_steps(Narration *work, const Passage *passage, bool in_box) {
    const ToldSteps steps = passage->steps;
    const bool unlabelled = is_only_conjunct(work, passage);
    size_t conjuncts = 0;
    size_t labelled = 0;
    for (size_t n = 0; n < steps.count; n++) {
        const ToldStep *step = &steps.items[n];
        budget_poll(work->arena->budget);
        announce_valuation(work, step->claim);
        for (size_t k = 0; k < step->uses.count && !statement_valued_part(step->claim.statement);
             k++) {
            announce_valuation(work, step->uses.items[k]);
        }
        recall_atoms(work, step);
        if (n + 1 == steps.count) {
            tell_last(work, step, in_box, labelled > 1 && labelled == step->uses.count);
        } else if (step->kind == TOLD_SHOW && step[1].kind == TOLD_HAVE &&
                   induction_in(work, &step[1]) && facts_have(step[1].uses, step->claim)) {
            tell_induction(work, step, &step[1]);
            n++;
        } else if (step->kind == TOLD_SHOW) {
            const char *label =
                unlabelled ? NULL : conjunct_label(work, passage->aim, step->claim, &conjuncts);
            labelled += label != NULL;
            tell_lemma(work, step, label);
        } else if (step->gains.introductions.count) {
            tell_obtaining(work, step);
        } else if (!tell_use_of_lemma(work, step) && !pass_over_definition(work, step) &&
                   !is_said_when_used(work, step)) {
            tell_consequence(work, step);
        }
    }
}

Sentences narrate(Stage stage, const Passage *passage) {
    Narration work = {.stage = stage,
                      .store = stage.prose.page->store,
                      .arena = stage.prose.page->arena,
                      .sentences = {stage.opening.items, stage.opening.count, 0},
                      .case_number = ""};
    tell_steps(&work, passage, false);
    return work.sentences;
}
