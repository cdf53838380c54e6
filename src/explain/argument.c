#include "explain/argument.h"

#include "answer/certify.h"
#include "explain/assumed.h"
#include "explain/narration.h"

enum { LONGEST_FLOWING = 14, LARGEST_TOLD = 4000, MOST_VALUES_TOLD = 6 };

bool direction_is_long(const Direction *direction) {
    return direction->sentences.count > LONGEST_FLOWING;
}

static bool can_tell(const Proof *proof) {
    return proof && proof_steps(proof, LARGEST_TOLD) < LARGEST_TOLD;
}

static NamedFacts assumptions_named(const Page *page, const Goal *goal,
                                    const Certificate *certificate) {
    static const struct {
        Trait axiom;
        const char *name;
    } nouns[] = {{AXIOM_D, "seriality"},
                 {AXIOM_T, "reflexivity"},
                 {AXIOM_B, "symmetry"},
                 {AXIOM_4, "transitivity"},
                 {AXIOM_5, "the Euclidean property"}};
    NamedFacts named = {0};
    VEC_PUSH(page->arena, named, (NamedFact){{certificate->assumed, true}, "the assumption"});
    for (size_t n = 0; goal->frames && n < goal->frames->traits->count; n++) {
        for (size_t k = 0; k < COUNT_OF(nouns); k++) {
            const Condition *sentence =
                cube_sentence(page->store, (RelationTraits){goal->frames->traits->items[n].relation,
                                                            nouns[k].axiom});
            VEC_PUSH(page->arena, named,
                     (NamedFact){{statement_of_condition(page->store, sentence, NULL, 0), true},
                                 nouns[k].name});
        }
    }
    return named;
}

static Prose prose_for(const Page *page, const Goal *goal) {
    Prose prose = {.page = page, .goal = goal->formula};
    prose_name(&prose, &(Term){0}, 1);
    return prose;
}

static Sentences tell_sufficient(const Page *page, const Goal *goal,
                                 const Certificate *certificate) {
    Prose prose = prose_for(page, goal);
    NamedFacts named = assumptions_named(page, goal, certificate);
    const Statement *failure = certificate->failure.statement;
    const Symbols nominals = failure->interpretation->nominals;
    const Fact condition = {certificate->condition, true};
    const Strings names = prose_name(&prose, failure->terms + 1, nominals.count);
    VEC_PUSH(page->arena, named, (NamedFact){condition, "the condition"});
    prose.scope.valuation = failure;
    prose_say(&prose, proof_uses(certificate->sufficient, condition)
                          ? "Let the condition hold, and fix a valuation."
                          : "Fix a valuation.");
    for (size_t n = 0; n < nominals.count; n++) {
        prose_say(&prose, "Let %s be the world that %s names.", names.items[n],
                  page_math(page, page_symbol(page, nominals.items[n])));
    }
    narrate_proof(&prose, certificate->sufficient, certificate->failure, named);
    return prose.sentences;
}

static Sentences tell_necessary(const Page *page, const Goal *goal,
                                const Certificate *certificate) {
    Prose prose = prose_for(page, goal);
    NamedFacts named = assumptions_named(page, goal, certificate);
    for (size_t n = 0; n < certificate->instances.count; n++) {
        VEC_PUSH(page->arena, named, (NamedFact){certificate->instances.items[n], "validity"});
    }
    prose_say(&prose, "Let the goal be valid at %s.", page_math(page, "x"));
    narrate_proof(&prose, certificate->necessary, (Fact){certificate->condition, false}, named);
    return prose.sentences;
}

static bool uses_rule(const Page *page, const Derivation *derivation, Rule rule) {
    const Moves moves = extended_moves(page->arena, derivation_stages(page->arena, derivation));
    bool found = false;
    for (size_t n = 0; n < moves.count; n++) {
        found |= moves.items[n].rule == rule;
    }
    return found;
}

static Sentences sketch_sufficient(const Page *page, const Derivation *derivation) {
    Prose prose = {.page = page};
    prose_say(&prose, "Let some valuation make the goal false at %s, and call that world %s.",
              page_math(page, "x"),
              page_math(page, page_formula(page, derivation_goal(derivation)->here)));
    prose_say(&prose, "It satisfies a first system of the derivation.");
    if (uses_rule(page, derivation, RULE_FIX)) {
        prose_say(
            &prose,
            "The valuation contains the least one, which exists by the Knaster–Tarski theorem.");
    }
    prose_say(&prose,
              "By Ackermann's lemma, each move keeps some branch satisfiable, so a last one is.");
    prose_say(&prose, "That is what the condition denies.");
    return prose.sentences;
}

static void tell_values(Prose *prose, const BranchValuations *branch, const char *lead) {
    const Page *page = prose->page;
    Text text = text_new(page->arena);
    for (size_t n = 0; n < branch->candidates.count && n < MOST_VALUES_TOLD; n++) {
        const Values values = branch->candidates.items[n];
        for (size_t k = 0; k < values.count; k++) {
            text_format(&text, "%s%s", k ? ", " : (n ? "; or else " : ""),
                        page_math(page, format_string(page->arena, "%s := %s",
                                                      page_symbol(page, values.items[k].variable),
                                                      page_formula(page, values.items[k].value))));
        }
    }
    if (branch->needs_choice) {
        prose_say(prose,
                  "%s the left sides that the cofinal rule found hold in a set that is closed "
                  "under successors, and in which every world sees another.",
                  lead);
        prose_say(prose, "By the lemma on cofinal halves, which needs the axiom of choice, that "
                         "set falls into two halves that each of its worlds sees.");
        prose_say(prose, "Make the rule's variable true on one half and false on the other%s.",
                  text.length ? ", and give any others the values of the derivation" : "");
    } else if (text.length) {
        prose_say(prose, "%s take %s%s.", lead, text_string(&text),
                  branch->candidates.count > MOST_VALUES_TOLD ? ", and so on" : "");
    }
}

static Sentences sketch_necessary(const Page *page, const Derivation *derivation,
                                  Valuations valuations) {
    Prose prose = {.page = page};
    prose_say(&prose, "Let the condition fail at %s, and call that world %s.", page_math(page, "x"),
              page_math(page, page_formula(page, derivation_goal(derivation)->here)));
    prose_say(&prose, "Then a last system of the derivation is satisfied.");
    for (size_t n = 0; n < valuations.count; n++) {
        tell_values(&prose, &valuations.items[n],
                    valuations.count > 1 ? format_string(page->arena, "For branch %zu,", n + 1)
                                         : "There,");
    }
    prose_say(&prose,
              "Read backwards, the moves show that this valuation makes the goal false at %s.",
              page_math(page, "x"));
    return prose.sentences;
}

Argument argument_of(const Page *page, const Answer *answer) {
    const Goal *goal = derivation_goal(answer->derivation);
    const Certification found = certify(page->store, answer, CERTIFY_FULLY);
    const Certificate *certificate = &found.certificate;
    const Condition *local = answer->condition.local;
    const char *formula = page_math(page, page_formula(page, goal->formula));
    const char *assuming =
        goal->frames ? format_string(page->arena, "Assuming %s, ", class_text(page, goal->frames))
                     : "";
    Argument argument = {.checked = !found.gap && can_tell(certificate->sufficient) &&
                                    can_tell(certificate->necessary)};
    if (local->count == 0 && local->arity == 0) {
        argument.claim =
            format_string(page->arena, "%s%s is valid at %s world %s.", assuming, formula,
                          local->kind == C_TRUE ? "every" : "no", page_math(page, "x"));
    } else {
        argument.claim =
            format_string(page->arena, "%s%s is valid at %s exactly when %s.", assuming, formula,
                          page_math(page, "x"), page_math(page, page_condition(page, local)));
    }
    if (local->kind != C_FALSE) {
        const Sentences sentences = can_tell(certificate->sufficient)
                                        ? tell_sufficient(page, goal, certificate)
                                        : sketch_sufficient(page, answer->derivation);
        VEC_PUSH(page->arena, argument.directions,
                 (Direction){local->kind == C_TRUE ? "proof" : "if", sentences});
    }
    if (local->kind != C_TRUE) {
        const Sentences sentences =
            can_tell(certificate->necessary)
                ? tell_necessary(page, goal, certificate)
                : sketch_necessary(page, answer->derivation, found.valuations);
        VEC_PUSH(page->arena, argument.directions,
                 (Direction){local->kind == C_FALSE ? "proof" : "only if", sentences});
    }
    if (!argument.checked) {
        Prose note = {.page = page};
        prose_say(&note, "Where this follows the derivation it is only an outline, since %s.",
                  found.gap ? found.gap : "the checked proof is too long to tell");
        VEC_PUSH(page->arena, argument.directions, (Direction){"note", note.sentences});
    }
    return argument;
}

/* A short proof flows as paragraphs, one for each case. */
static void show_direction(Page *page, const Direction *direction) {
    enum { DEEPEST = 8 };
    const Sentences sentences = direction->sentences;
    const bool numbered = direction_is_long(direction);
    for (size_t n = 0; n < sentences.count;) {
        const Sentence first = sentences.items[n];
        Text lead = text_new(page->arena);
        Text body = text_new(page->arena);
        text_add(&lead, page_padded(page, page_toned(page, TONE_FAINT, n ? "" : direction->title),
                                    LABEL_WIDTH));
        text_add(&lead, numbered ? page_padded(page, format_string(page->arena, "%zu.", n + 1),
                                               sentences.count < 100 ? 4 : 6)
                                 : "");
        text_repeat(&lead, "  ", first.depth < DEEPEST ? first.depth : DEEPEST);
        text_format(&body, "%s%s", first.label ? first.label : "", first.label ? " " : "");
        do {
            text_format(&body, "%s ", sentences.items[n++].text);
        } while (!numbered && n < sentences.count && !sentences.items[n].label &&
                 sentences.items[n].depth == first.depth);
        page_hang(page, text_string(&lead), arena_string(page->arena, body.bytes, body.length - 1),
                  false);
    }
}

void show_argument(Page *page, const Argument *argument) {
    page_note(page, "claim", "%s", argument->claim);
    for (size_t n = 0; n < argument->directions.count; n++) {
        show_direction(page, &argument->directions.items[n]);
    }
}
