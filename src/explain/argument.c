#include "explain/argument.h"

#include "answer/certify.h"
#include "answer/examination.h"
#include "explain/assumed.h"
#include "explain/preference.h"
#include "tell/tell.h"

enum { LONGEST_PARAGRAPH = 13, LONGEST_FLOWING = 40 };

typedef struct {
    const Page *page;
    const Goal *goal;
    const Certificate *certificate;
    Statements sets;
    PathsUsed paths;
    const char *gap;
} Arguing;

static void add_premise(const Arguing *work, Premises *premises, Fact fact, const char *name) {
    Store *store = work->page->store;
    fact = fact_core(store, fact);
    VEC_PUSH(work->page->arena, *premises, (Premise){.fact = fact, .name = name});
    const bool divisible = fact_shape(fact) == SHAPE_ALL_PARTS &&
                           !(fact.statement->formula && formula_is_modal(fact.statement->formula));
    for (size_t n = 0; divisible && n < fact_part_count(fact); n++) {
        add_premise(work, premises, fact_part(store, fact, n), name);
    }
}

static void add_properties(const Arguing *work, Premises *premises) {
    static const struct {
        Trait axiom;
        const char *name;
    } nouns[] = {{AXIOM_D, "seriality"},
                 {AXIOM_T, "reflexivity"},
                 {AXIOM_B, "symmetry"},
                 {AXIOM_4, "transitivity"},
                 {AXIOM_5, "the Euclidean property"}};
    Store *store = work->page->store;
    const Signature signature = work->goal->frame_signature;
    for (size_t n = 0; n < signature.count; n++) {
        for (size_t k = 0; signature.items[n].places == 2 && k < COUNT_OF(nouns); k++) {
            const Condition *sentence =
                cube_sentence(store, (RelationTraits){signature.items[n].symbol, nouns[k].axiom});
            add_premise(work, premises,
                        (Fact){statement_of_condition(store, sentence, NULL, 0), true},
                        nouns[k].name);
        }
    }
}

static const char *principle_name(const Prose *prose, const Principle *principle) {
    if (principle_needs_choice(principle)) {
        return "the lemma";
    }
    if (principle->kind == PRINCIPLE_INDUCTION) {
        return format_string(prose->page->arena, "induction %s",
                             prose_induction(prose, principle->least));
    }
    const char *set = prose_defined_name(prose, principle->least);
    return set ? format_string(prose->page->arena, "the definition of %s", set) : NULL;
}

static bool mentions_x(Store *store, const Passage *passage) {
    bool found = false;
    for (size_t n = 0; n < passage->steps.count; n++) {
        const ToldStep *step = &passage->steps.items[n];
        Terms worlds = {0};
        statement_worlds(store, step->claim.statement, &worlds);
        for (size_t k = 0; k < worlds.count; k++) {
            found |= worlds.items[k] == 0;
        }
        for (size_t k = 0; k < step->count; k++) {
            found |= mentions_x(store, &step->passages[k]);
        }
    }
    return found;
}

static void open_with(Stage *stage, const char *sentence) {
    VEC_PUSH(stage->prose.page->arena, stage->opening, (Sentence){.text = sentence});
}

static void open_sufficient(const Arguing *work, Stage *stage) {
    const Page *page = work->page;
    const Certificate *certificate = work->certificate;
    const Fact condition = {certificate->condition, true};
    const Symbols nominals = certificate->failure.statement->interpretation->nominals;
    const char *world = certificate->global
                            ? format_string(page->arena, " and a world %s", page_math(page, "x"))
                            : "";
    const char *fix =
        proof_uses(certificate->sufficient, condition) ? "Let the condition hold, and fix" : "Fix";
    add_premise(work, &stage->premises, condition, "the condition");
    open_with(stage, format_string(page->arena, "%s a valuation%s.", fix, world));
    for (size_t n = 0; n <= nominals.count; n++) {
        VEC_PUSH(page->arena, stage->prose.scope, (NamedWorld){(Term)n, (Var)n});
    }
    for (size_t n = 0; n < nominals.count; n++) {
        open_with(stage, format_string(page->arena, "Let %s be the world that %s names.",
                                       prose_world(&stage->prose, (Term)n + 1),
                                       page_math(page, page_symbol(page, nominals.items[n]))));
    }
}

static void open_necessary(const Arguing *work, Stage *stage, const Passage *passage) {
    const Page *page = work->page;
    const Certificate *certificate = work->certificate;
    const char *x = page_math(page, "x");
    for (size_t n = 0; n < certificate->instances.count; n++) {
        add_premise(work, &stage->premises, certificate->instances.items[n], "validity");
    }
    const bool has_x = !certificate->global || mentions_x(page->store, passage);
    if (has_x) {
        VEC_PUSH(page->arena, stage->prose.scope, (NamedWorld){0, 0});
    }
    if (!certificate->global) {
        const bool absurd =
            fact_equal((Fact){certificate->condition, true}, fact_absurd(page->store));
        open_with(stage, format_string(page->arena, "%s valid at %s.",
                                       absurd ? "Suppose that the goal is" : "Let the goal be", x));
    } else if (has_x) {
        open_with(stage,
                  format_string(page->arena,
                                "Let the goal be valid on the frame, and let %s be any world.", x));
    } else {
        open_with(stage, "Let the goal be valid on the frame.");
    }
}

static bool is_long(Sentences sentences) {
    size_t run = 0;
    for (size_t n = 0; n < sentences.count && run <= LONGEST_PARAGRAPH; n++) {
        const bool starts = !n || sentences.items[n].label ||
                            sentences.items[n].depth != sentences.items[n - 1].depth;
        run = starts ? 1 : run + 1;
    }
    return run > LONGEST_PARAGRAPH || sentences.count > LONGEST_FLOWING;
}

static Direction remark(const Page *page, const char *title, const char *sentence) {
    Direction direction = {.title = title};
    VEC_PUSH(page->arena, direction.sentences, (Sentence){.text = sentence});
    return direction;
}

typedef struct {
    Store *store;
    Facts premises;
    const Proof *proof;
    const Passage *passage;
} Telling;

static void tell(void *data) {
    Telling *work = data;
    work->passage = tell_proof(work->store, work->premises, work->proof);
}

static Direction direction_of(Arguing *work, bool sufficient, const char *title) {
    const Page *page = work->page;
    Store *store = page->store;
    const Certificate *certificate = work->certificate;
    const Proof *proof = sufficient ? certificate->sufficient : certificate->necessary;
    if (!proof) {
        return remark(page, title,
                      format_string(page->arena,
                                    "There is no separate proof of this, since %s. It rests on the "
                                    "rules and the simplifier alone.",
                                    work->gap));
    }
    Telling telling = {store,
                       (sufficient ? certificate_sufficient_premises
                                   : certificate_necessary_premises)(store, certificate),
                       proof, NULL};
    static const double RESERVE = 0.1;
    if (budget_attempt_leaving(&store->budget, RESERVE, tell, &telling) == LIMIT_TIME) {
        return remark(page, title,
                      "A proof was found and checked, but the time ran out in telling it.");
    }
    if (!telling.passage) {
        return remark(page, title,
                      "A proof was found and checked, but it could not be put into few enough "
                      "steps to tell.");
    }
    Stage stage = {.prose = {.page = page, .sets = &work->sets, .paths = &work->paths},
                   .goal = work->goal->formula,
                   .makes_valuations = !sufficient,
                   .preferred = preferred_names(store, telling.passage, certificate->condition,
                                                !certificate->global)};
    add_premise(work, &stage.premises, (Fact){certificate->assumed, true}, "the assumption");
    if (sufficient) {
        open_sufficient(work, &stage);
    } else {
        open_necessary(work, &stage, telling.passage);
    }
    add_properties(work, &stage.premises);
    for (size_t n = 0; n < certificate->principles.count; n++) {
        const Principle *principle = &certificate->principles.items[n];
        const Fact fact = principle_fact(store, principle);
        if (proof_uses(proof, fact)) {
            VEC_PUSH(page->arena, stage.premises,
                     (Premise){.fact = fact,
                               .name = principle_name(&stage.prose, principle),
                               .principle = principle});
        }
    }
    const Sentences flowing = narrate(stage, telling.passage);
    stage.numbered = is_long(flowing);
    return (Direction){title, stage.numbered ? narrate(stage, telling.passage) : flowing,
                       stage.numbered};
}

static const char *claim_text(const Page *page, const Goal *goal, const Condition *condition,
                              bool global) {
    Arena *arena = page->arena;
    const char *formula = page_math(page, page_formula(page, goal->formula));
    const char *assuming =
        goal->frames ? format_string(arena, "Assuming %s, ", class_text(page, goal->frames)) : "";
    const char *x = page_math(page, "x");
    if (condition->kind == C_TRUE || condition->kind == C_FALSE) {
        return format_string(arena, "%s%s is valid %s %s %s%s.", assuming, formula,
                             global ? "on" : "at", condition->kind == C_TRUE ? "every" : "no",
                             global ? "frame" : "world ", global ? "" : x);
    }
    return format_string(arena, "%s%s is valid %s%s exactly when %s.", assuming, formula,
                         global ? "on a frame" : "at ", global ? "" : x,
                         page_math(page, page_condition(page, condition)));
}

static void add_readings(Prose prose, const Condition *condition, Strings *readings) {
    Arena *arena = prose.page->arena;
    if (!condition_is_fixed_point(condition)) {
        for (size_t n = 0; n < condition->count; n++) {
            add_readings(prose, condition->parts[n], readings);
        }
        return;
    }
    const Var free = condition->vars[0];
    Term *worlds = NEW_ARRAY(arena, Term, free);
    for (Var n = 0; n < free; n++) {
        worlds[n] = (Term)n;
        VEC_PUSH(arena, prose.scope, (NamedWorld){worlds[n], n});
    }
    const Fact said = {statement_of_condition(prose.page->store, condition, worlds, free), true};
    const char *reading = format_string(arena, "that %s", prose_fact(&prose, said));
    VEC_PUSH(arena, *readings, reading);
}

/* The claim has its fixed points in symbols, and the proof in words. NULL if there are none. */
static const char *readings_text(const Prose *prose, const Condition *condition) {
    Strings readings = {0};
    if (condition_is_statable(condition)) {
        add_readings(*prose, condition, &readings);
    }
    if (!readings.count) {
        return NULL;
    }
    return format_string(prose->page->arena, "%s %s.",
                         readings.count > 1 ? "In their order, the fixed points in the claim say"
                                            : "The fixed point in the claim says",
                         prose_list(prose, readings, ", and "));
}

/* A definition may speak of further sets, which then follow. */
static Direction definitions_of(Arguing *work, const Condition *condition) {
    const Prose prose = {.page = work->page, .sets = &work->sets, .paths = &work->paths};
    const char *readings = readings_text(&prose, condition);
    Direction direction = {.title = work->sets.count ? "sets" : "meaning"};
    for (size_t n = 0; n < work->sets.count; n++) {
        const char *definition = prose_definition(&prose, work->sets.items[n]);
        VEC_PUSH(work->page->arena, direction.sentences, (Sentence){.text = definition});
    }
    if (readings) {
        VEC_PUSH(work->page->arena, direction.sentences, (Sentence){.text = readings});
    }
    return direction;
}

Argument argument_of(const Page *page, const Answer *answer) {
    const Goal *goal = derivation_goal(answer->derivation);
    const Certification found = certify(page->store, answer, CERTIFY_FULLY);
    const Condition *local = answer->condition.local;
    const Condition *condition = local ? local : answer->condition.global;
    Arguing work = {
        .page = page, .goal = goal, .certificate = &found.certificate, .gap = found.gap};
    paths_notice(&work.paths, condition);
    Direction halves[2] = {0};
    if (!found.checked && answer_deduction(page->store, answer).checked) {
        halves[0] = remark(page, "proof",
                           "The assumed axioms are valid on the frame, and the rules of "
                           "a normal logic keep validity. 'derive' shows a checked derivation of "
                           "the goal from them.");
    } else if (condition->kind != C_FALSE) {
        halves[0] = direction_of(&work, true, condition->kind == C_TRUE ? "proof" : "if");
    }
    if (condition->kind != C_TRUE) {
        halves[1] = direction_of(&work, false, condition->kind == C_FALSE ? "proof" : "only if");
    }
    const Principle *lemma = certificate_choice(&found.certificate);
    const Direction sets = definitions_of(&work, condition);
    const char *paths = paths_text(page, &work.paths);
    const Direction all[] = {*paths ? remark(page, "notation", paths) : (Direction){0}, sets,
                             lemma ? remark(page, "lemma", prose_lemma(page, lemma))
                                   : (Direction){0},
                             halves[0], halves[1]};
    Argument argument = {.claim = claim_text(page, goal, condition, !local),
                         .checked = found.checked};
    for (size_t n = 0; n < COUNT_OF(all); n++) {
        if (all[n].sentences.count) {
            VEC_PUSH(page->arena, argument.directions, all[n]);
        }
    }
    return argument;
}

/* A short proof flows as paragraphs, one for each case. */
static void show_direction(Page *page, const Direction *direction) {
    enum { DEEPEST = 8 };
    const Sentences sentences = direction->sentences;
    const bool numbered = direction->numbered;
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
        text_format(&body, "%s%s", first.label ? first.label : "",
                    first.label && *first.label ? " " : "");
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
