#include "tell/tell.h"

#include "base/tuning.h"
#include "tableau/refute.h"
#include "tell/scene.h"

enum { DEEPEST_PASSAGE = 80, MOST_PLAIN_STEPS = 2 };

static bool is_absurd(const Scene *scene, Fact fact) {
    return fact_equal(fact, fact_absurd(scene->store));
}

/* A refutation of the facts at hand with one more. It has no proof if none is found. */
static Guide guide_for(Scene *scene, Fact denial, size_t effort) {
    Store *store = scene->store;
    const StoreMark mark = store_mark(store);
    const size_t worlds = *scene->worlds;
    Facts premises = {0};
    VEC_PUSH(&store->arena, premises, denial);
    for (size_t n = 0; n < scene->known.count; n++) {
        if (!scene->known.items[n].aside) {
            VEC_PUSH(&store->arena, premises, scene->known.items[n].fact);
        }
    }
    Effort allowance = {effort_is_spent(scene->effort) ? 0 : effort};
    const Proof *proof = refutation_of(store, &allowance, premises, scene->worlds);
    effort_spend(scene->effort, effort - allowance.left);
    if (!proof) {
        store_rewind(store, mark);
        *scene->worlds = worlds;
        return (Guide){0};
    }
    return guide_of(store, proof, effort - allowance.left);
}

/* A smaller task has a smaller tableau. If none is found, the old one still serves. */
static void renew_guide(Scene *scene, Fact aim) {
    const Guide guide = guide_for(scene, fact_opposite(aim), CERTIFY_DIRECT_EFFORT);
    if (guide.proof) {
        scene->guide = guide;
    }
}

/* Whether it can be shown without taking a world or supposing anything. */
static bool is_plain(Store *store, Fact aim) {
    aim = fact_core(store, aim);
    const Fact inside = fact_inside(store, aim);
    const FactShape shape = fact_shape(inside);
    if (aim.statement->formula && aim.statement->formula->kind == F_ATOM) {
        return true;
    }
    if (shape != SHAPE_ALL_PARTS && shape != SHAPE_SOME_PART) {
        return shape != SHAPE_ALL_WORLDS;
    }
    bool plain = !(inside.statement->kind == S_IMPLIES && inside.truth);
    for (size_t n = 0; plain && n < fact_part_count(inside); n++) {
        plain = is_plain(store, fact_part(store, inside, n));
    }
    return plain;
}

/* Of several ways to the claim the last is pursued, and the others are supposed to fail. */
static Fact suppose_all_but_one(Scene *scene, Fact denial, Unpacking *given) {
    Store *store = scene->store;
    const size_t last = fact_part_count(denial) - 1;
    for (size_t n = 0; n < last; n++) {
        scene_gain(scene, fact_part(store, denial, n), given);
    }
    return fact_core(store, fact_opposite(fact_part(store, denial, last)));
}

static bool can_open(const Scene *scene, Fact claim) {
    const Fact denial = fact_opposite(fact_inside(scene->store, claim));
    if (is_plain(scene->store, claim)) {
        return false;
    }
    return fact_shape(denial) == SHAPE_ALL_PARTS ||
           (fact_shape(denial) == SHAPE_SOME_WORLD && scene_witnesses(scene, denial));
}

/* Takes the worlds and makes the suppositions that the claim calls for. Returns the aim. */
static Fact open_claim(Scene *scene, Fact claim, Unpacking *given) {
    Store *store = scene->store;
    Fact denial = fact_opposite(fact_inside(store, claim));
    if (fact_shape(denial) == SHAPE_SOME_WORLD) {
        denial = fact_core(
            store,
            scene_introduce(scene, (Introduction){denial, scene_witnesses(scene, denial)}, given));
        const bool guarded = denial.statement->kind == (denial.truth ? S_AND : S_IMPLIES);
        if (!guarded) {
            return fact_opposite(denial);
        }
    }
    return suppose_all_but_one(scene, denial, given);
}

static bool prove(Scene *scene, Fact aim);

static bool complete(Scene *inner, Passage *passage) {
    VEC_PUSH(&inner->store->arena, inner->showing, passage->aim);
    if (inner->showing.count > DEEPEST_PASSAGE || !prove(inner, passage->aim)) {
        return false;
    }
    passage->steps = inner->steps;
    passage_tidy(inner->store, passage);
    return true;
}

typedef enum { DIRECTLY, BY_CONTRADICTION } Manner;

static bool show(Scene *scene, Fact claim, Guide guide, Manner manner) {
    Store *store = scene->store;
    Scene inner = scene_within(scene);
    Passage *passage = NEW(&store->arena, Passage);
    inner.guide = guide;
    for (size_t n = 0; n < inner.known.count; n++) {
        Known *known = &inner.known.items[n];
        known->aside |= guide.proof != scene->guide.proof && !proof_uses(guide.proof, known->fact);
    }
    passage->aim = claim;
    VEC_PUSH(&store->arena, inner.showing, claim);
    if (manner == BY_CONTRADICTION) {
        scene_gain(&inner, fact_opposite(claim), &passage->given);
        passage->aim = fact_absurd(store);
    } else if (can_open(&inner, claim)) {
        passage->aim = open_claim(&inner, claim, &passage->given);
        renew_guide(&inner, passage->aim);
    }
    if (!complete(&inner, passage)) {
        return false;
    }
    ToldStep step = {.kind = TOLD_SHOW, .claim = claim, .passages = passage, .count = 1};
    scene_gain(scene, claim, &step.gains);
    scene_add(scene, step);
    return true;
}

static size_t quantifier_steps(const Proof *proof) {
    size_t steps = proof->kind == STEP_INSTANCE || proof->kind == STEP_WITNESS;
    for (size_t n = 0; n < proof->count; n++) {
        steps += quantifier_steps(proof->next[n]);
    }
    return steps;
}

/* "□p is true at x", where p is made true at the successors of x, needs no passage. */
static bool is_immediate(const Scene *scene, Fact claim, const Proof *proof, Facts *uses) {
    enum { MOST_IMMEDIATE_STEPS = 24 };
    const Statement *said = claim.statement;
    if (said->kind != S_TRUE_AT || !said->interpretation->definitions.count ||
        proof_steps(proof, MOST_IMMEDIATE_STEPS) >= MOST_IMMEDIATE_STEPS ||
        quantifier_steps(proof) > MOST_PLAIN_STEPS) {
        return false;
    }
    bool atomic = true;
    for (size_t n = 0; n < scene->known.count; n++) {
        const Fact fact = scene->known.items[n].fact;
        if (proof_uses(proof, fact)) {
            atomic &= fact_shape(fact) == SHAPE_ATOM;
            VEC_PUSH(&scene->store->arena, *uses, fact);
        }
    }
    return atomic;
}

/* A passage that supposes nothing and names no world need not be set apart. */
static void unwrap_last(Scene *scene) {
    const Passage *passage = scene->steps.items[scene->steps.count - 1].passages;
    bool bare = is_plain(scene->store, passage->aim) && !passage->given.facts.count &&
                !passage->given.introductions.count &&
                fact_equal(passage->aim, scene->steps.items[scene->steps.count - 1].claim);
    for (size_t n = 0; n < passage->steps.count; n++) {
        const ToldStep *step = &passage->steps.items[n];
        bare &= step->kind != TOLD_CASES && !step->gains.introductions.count;
    }
    scene->steps.count -= bare;
    for (size_t n = 0; bare && n < passage->steps.count; n++) {
        ToldStep step = passage->steps.items[n];
        step.gains = (Unpacking){0};
        scene_gain(scene, step.claim, &step.gains);
        scene_add(scene, step);
    }
}

static bool show_if_provable(Scene *scene, Fact claim) {
    if (scene->absurd || facts_have(scene->showing, claim)) {
        return false;
    }
    const Guide guide =
        guide_for(scene, fact_opposite(claim), TELL_LEMMA_EFFORT + scene->guide.cost);
    if (!guide.proof || !proof_uses(guide.proof, fact_opposite(claim))) {
        return false;
    }
    Facts uses = {0};
    if (is_immediate(scene, claim, guide.proof, &uses)) {
        scene_have(scene, claim, uses);
        scene->steps.items[scene->steps.count - 1].reason = guide.proof;
        return true;
    }
    if (!show(scene, claim, guide, DIRECTLY)) {
        return false;
    }
    unwrap_last(scene);
    return true;
}

static bool concludes(Scene *scene, Fact aim, Shower *shower) {
    Facts uses = {0};
    scene_seek_clash(scene);
    if (!is_absurd(scene, aim) && scene_assembles(scene, aim, shower, &uses)) {
        scene_have(scene, aim, uses);
        return true;
    }
    return scene->absurd;
}

/* The two ways for ↔ to fail read as well as cases that say that something is so. */
static bool is_denial(Facts cases, size_t index) {
    bool all_conjunctive = true;
    for (size_t n = 0; n < cases.count; n++) {
        all_conjunctive &= !cases.items[n].truth && cases.items[n].statement->kind == S_IMPLIES;
    }
    return !cases.items[index].truth && !all_conjunctive;
}

/* Shows the antecedent of an implication at hand. */
static bool settle_an_alternative(Scene *scene) {
    for (size_t n = 0; n < scene->known.count; n++) {
        const Facts cases = scene_alternatives(scene, scene->known.items[n]).cases;
        for (size_t k = 0; k < cases.count; k++) {
            if (is_denial(cases, k) && show_if_provable(scene, fact_opposite(cases.items[k]))) {
                return true;
            }
        }
    }
    return false;
}

/* Few cases, and for choice such as say that something is so. */
static size_t awkwardness(Facts cases) {
    enum { OF_A_DENIAL = 100 };
    size_t score = cases.count;
    for (size_t n = 0; n < cases.count; n++) {
        score += is_denial(cases, n) ? OF_A_DENIAL : 0;
    }
    return score;
}

static Alternatives best_alternatives(Scene *scene) {
    Alternatives best = {0};
    for (size_t n = 0; n < scene->known.count; n++) {
        const Alternatives found = scene_alternatives(scene, scene->known.items[n]);
        if (found.cases.count &&
            (!best.cases.count || awkwardness(found.cases) < awkwardness(best.cases))) {
            best = found;
        }
    }
    return best;
}

static Fact disjunction_of(Store *store, Facts cases) {
    const Statement **parts = NEW_ARRAY(&store->arena, const Statement *, cases.count);
    for (size_t n = 0; n < cases.count; n++) {
        parts[n] = cases.items[n].statement;
        if (!cases.items[n].truth) {
            parts[n] =
                statement_new(store, (Statement){.kind = S_NOT, .parts = &parts[n], .count = 1});
        }
    }
    return (Fact){
        statement_new(store, (Statement){.kind = S_OR, .parts = parts, .count = cases.count}),
        true};
}

static bool is_literal(const Statement *statement) {
    return statement->kind == S_RELATED || statement->kind == S_EQUAL;
}

/* Whether the case is one of the aim's own disjuncts, but for the order of an equation. */
static bool is_mere_disjunct(const Passage *passage) {
    const Facts given = passage->given.facts;
    bool mere = given.count == 1 && is_literal(given.items[0].statement) &&
                passage->aim.statement->kind == S_OR;
    for (size_t n = 0; mere && n < passage->steps.count; n++) {
        const ToldStep *step = &passage->steps.items[n];
        const Fact before = n ? step[-1].claim : given.items[0];
        mere = step->kind == TOLD_HAVE && step->uses.count == 1 &&
               fact_equal(step->uses.items[0], before) &&
               (n + 1 == passage->steps.count || is_literal(step->claim.statement));
    }
    return mere;
}

static bool take_cases(Scene *scene, Alternatives found, Fact aim) {
    Store *store = scene->store;
    Passage *passages = NEW_ARRAY(&store->arena, Passage, found.cases.count);
    bool trivial = true;
    for (size_t n = 0; n < found.cases.count; n++) {
        Scene inner = scene_within(scene);
        passages[n].aim = aim;
        scene_gain(&inner, found.cases.items[n], &passages[n].given);
        renew_guide(&inner, aim);
        if (!complete(&inner, &passages[n])) {
            return false;
        }
        /* A case that does without its assumption does for all. */
        if (!passage_uses_given(&passages[n])) {
            for (size_t k = 0; k < passages[n].steps.count; k++) {
                scene_add(scene, passages[n].steps.items[k]);
            }
            return true;
        }
        trivial &= is_mere_disjunct(&passages[n]);
    }
    Fact disjunction = disjunction_of(store, found.cases);
    if (trivial) {
        scene_have(scene, disjunction, found.uses);
        scene_have(scene, aim, (Facts){&disjunction, 1, 1});
    } else {
        scene_add(scene, (ToldStep){.kind = TOLD_CASES,
                                    .claim = disjunction,
                                    .uses = found.uses,
                                    .passages = passages,
                                    .count = found.cases.count});
    }
    return true;
}

static bool reach(Scene *scene, Fact aim) {
    bool renewed = false;
    while (!effort_is_spent(scene->effort)) {
        if (concludes(scene, aim, NULL)) {
            return true;
        }
        if (scene_advance(scene) || settle_an_alternative(scene)) {
            continue;
        }
        if (concludes(scene, aim, show_if_provable)) {
            return true;
        }
        const Alternatives found = best_alternatives(scene);
        const bool natural =
            awkwardness(found.cases) == found.cases.count && !facts_have(found.cases, aim);
        if (found.cases.count && (natural || is_absurd(scene, aim))) {
            return take_cases(scene, found, aim);
        }
        if (!is_absurd(scene, aim)) {
            return show(scene, aim, scene->guide, BY_CONTRADICTION);
        }
        if (renewed) {
            break;
        }
        renew_guide(scene, aim);
        renewed = true;
    }
    return false;
}

static bool prove_conjuncts(Scene *scene, Fact aim) {
    Store *store = scene->store;
    const Fact inside = fact_inside(store, aim);
    Facts uses = {0};
    for (size_t n = 0; n < fact_part_count(inside); n++) {
        const Fact part = fact_core(store, fact_part(store, inside, n));
        if (scene_assembles(scene, part, NULL, &uses)) {
            continue;
        }
        Scene narrower = *scene;
        renew_guide(&narrower, part);
        if (!show(scene, part, narrower.guide, DIRECTLY) ||
            !scene_assembles(scene, part, NULL, &uses)) {
            return false;
        }
    }
    scene_have(scene, aim, uses);
    return true;
}

/* Adds steps of which the last claims the aim or ⊥, or takes cases. */
static bool prove(Scene *scene, Fact aim) {
    Store *store = scene->store;
    budget_poll(&store->budget);
    if (scene_knows(scene, aim) || is_plain(store, aim)) {
        return reach(scene, aim);
    }
    if (fact_shape(fact_inside(store, aim)) == SHAPE_ALL_PARTS) {
        return prove_conjuncts(scene, aim);
    }
    return can_open(scene, aim) ? show(scene, aim, scene->guide, DIRECTLY) : reach(scene, aim);
}

static bool give_reasons(Store *store, Passage *passage, size_t worlds) {
    for (size_t n = 0; n < passage->steps.count; n++) {
        ToldStep *step = &passage->steps.items[n];
        if (step->kind != TOLD_SHOW && !step->reason) {
            Facts premises = {step->uses.items, step->uses.count, 0};
            size_t fresh = worlds;
            VEC_PUSH(&store->arena, premises, fact_opposite(step->claim));
            step->reason = refutation_of(store, &(Effort){EFFORT_MODEST}, premises, &fresh);
            if (!step->reason) {
                return false;
            }
        }
        for (size_t k = 0; k < step->count; k++) {
            if (!give_reasons(store, &step->passages[k], worlds)) {
                return false;
            }
        }
    }
    return true;
}

size_t passage_length(const Passage *passage) {
    size_t length = passage->steps.count;
    for (size_t n = 0; n < passage->steps.count; n++) {
        for (size_t k = 0; k < passage->steps.items[n].count; k++) {
            length += passage_length(&passage->steps.items[n].passages[k]);
        }
    }
    return length;
}

static size_t worlds_of(const Proof *proof, size_t worlds) {
    for (size_t n = 0; proof->kind == STEP_WITNESS && n < proof->from.statement->binds; n++) {
        worlds = (size_t)proof->worlds[n] < worlds ? worlds : (size_t)proof->worlds[n] + 1;
    }
    for (size_t n = 0; n < proof->count; n++) {
        worlds = worlds_of(proof->next[n], worlds);
    }
    return worlds;
}

/* Only what the proof uses is put at hand. */
static void set_scene(Scene *scene, Facts facts, const Proof *proof) {
    scene->known.count = 0;
    scene->guide = guide_of(scene->store, proof, EFFORT_GLANCE);
    for (size_t n = 0; n < facts.count; n++) {
        if (proof_uses(proof, facts.items[n])) {
            scene_gain(scene, facts.items[n], &(Unpacking){0});
        }
    }
}

/* A cut at the start of a tableau is a lemma, which one of its cases proves. */
static bool tell_with_lemmas(Scene *scene, Facts facts, Fact aim, const Proof *proof) {
    Store *store = scene->store;
    while (proof->kind == STEP_CUT) {
        const size_t refuted = proof_uses(proof->next[0], fact_opposite(aim));
        const Fact lemma = proof_gain(store, proof, 1 - refuted);
        if (proof_uses(proof->next[refuted], fact_opposite(aim))) {
            return false;
        }
        set_scene(scene, facts, proof->next[refuted]);
        if (!show(scene, fact_core(store, lemma), scene->guide, DIRECTLY)) {
            return false;
        }
        VEC_PUSH(&store->arena, facts, lemma);
        proof = proof->next[1 - refuted];
    }
    set_scene(scene, facts, proof);
    return prove(scene, fact_core(store, aim));
}

const Passage *tell_proof(Store *store, Facts premises, const Proof *proof) {
    enum { LARGEST_TABLEAU = 20 * TELL_MOST_STEPS };
    if (proof_steps(proof, LARGEST_TABLEAU) >= LARGEST_TABLEAU) {
        return NULL;
    }
    const Fact aim = fact_opposite(premises.items[0]);
    const Facts facts = {premises.items + 1, premises.count - 1, 0};
    Effort effort = {TELL_EFFORT};
    Scene scene = {.store = store, .effort = &effort};
    VEC_PUSH(&store->arena, scene.scope, 0);
    statement_worlds(store, aim.statement, &scene.scope);
    size_t worlds = worlds_of(proof, scene.scope.count);
    scene.worlds = &worlds;
    if (!tell_with_lemmas(&scene, facts, aim, proof)) {
        return NULL;
    }
    Passage *passage = NEW(&store->arena, Passage);
    *passage = (Passage){.aim = fact_core(store, aim), .steps = scene.steps};
    passage_tidy(store, passage);
    if (passage_length(passage) > TELL_MOST_STEPS || !give_reasons(store, passage, worlds)) {
        return NULL;
    }
    return told_check(store, facts, passage) ? passage : NULL;
}
