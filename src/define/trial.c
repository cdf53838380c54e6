#include "define/trial.h"

#include "answer/whole.h"
#include "base/tuning.h"
#include "graph/implication.h"
#include "kernel/conclusion.h"
#include "semantics/satisfaction.h"
#include "semantics/validity.h"
#include "simplify/simplify.h"
#include "strategy/solve.h"
#include "tableau/refute.h"

enum { WORLDS = 4 };

Trial trial_for(Quest quest) {
    Arena *arena = &quest.store->arena;
    Trial trial = {.quest = quest,
                   .specimens = specimens_of(arena, quest.signature, class_sentence(quest.frames),
                                             class_traits(quest.frames), WORLDS),
                   .testing = {DEFINE_TRIAL_EFFORT},
                   .proving = {DEFINE_PROOF_EFFORT}};
    for (size_t n = 0; n < trial.specimens.count; n++) {
        const Specimen *specimen = &trial.specimens.items[n];
        if (satisfaction_cost(satisfaction_new(arena, quest.sentence, &specimen->bundle)) >
            DEFINE_MOST_COST) {
            trial.specimens.count = n;
            break;
        }
        trial.wanted[n] =
            lanes_and(specimen->members, bundle_members(arena, &specimen->bundle, quest.sentence));
    }
    return trial;
}

Fit trial_fit(Trial *trial, const Formula *formula) {
    Store *store = trial->quest.store;
    const StoreMark mark = store_mark(store);
    Fit fit = FIT_EXACT;
    for (size_t n = 0; fit != FIT_NONE && n < trial->specimens.count; n++) {
        const Specimen *specimen = &trial->specimens.items[n];
        Validity *validity = validity_new(store, formula, &specimen->bundle);
        if (validity_cost(validity) > DEFINE_MOST_COST) {
            continue;
        }
        Lanes worlds[WORLDS];
        Lanes valid = specimen->members;
        validity_run(validity, worlds);
        effort_spend(&trial->testing, (size_t)validity_cost(validity) + formula->size * 100);
        for (size_t world = 0; world < specimen->bundle.worlds; world++) {
            valid = lanes_and(valid, worlds[world]);
        }
        if (lanes_any(lanes_and(trial->wanted[n], lanes_not(valid)))) {
            fit = FIT_NONE;
        } else if (lanes_any(lanes_xor(trial->wanted[n], valid))) {
            fit = FIT_WIDER;
        }
    }
    store_rewind(store, mark);
    return fit;
}

static bool implies(const Quest *quest, size_t effort, const Condition *premise,
                    const Condition *conclusion) {
    Arena *arena = &quest->store->arena;
    const Condition *plain_premise = simplify_open(arena, premise, 0);
    const Condition *plain_conclusion = simplify_open(arena, conclusion, 0);
    return proved_implication(arena, plain_premise, plain_conclusion, 0, PROOF_QUICK) ||
           proves_condition(quest->store, effort, class_sentence(quest->frames), plain_premise,
                            plain_conclusion);
}

typedef struct {
    const Quest *quest;
    const Formula *formula;
    size_t effort; /* to compare the formula's own condition with the sentence; may be 0 */
    bool certifies;
    Grounds grounds;
} Proving;

static void prove(void *data) {
    Proving *work = data;
    const Quest *quest = work->quest;
    Store *store = quest->store;
    Arena *arena = &store->arena;
    const Derivation *end = solve_all(
        store, derivation_start_within(store, work->formula, quest->frames), RULES_EXTENDED);
    WholeFrames own = {0};
    if (derivation_is_finished(end)) {
        own.global = condition_quantified(
            arena, C_FORALL, 0, 1, simplify_open(arena, translate_derivation(store, end), 1));
    }
    if (!own.global || !own.global->first_order) {
        own = whole_frames(store, end);
    }
    if (work->effort && own.global && own.global->first_order &&
        implies(quest, work->effort, own.global, quest->sentence) &&
        implies(quest, work->effort, quest->sentence, own.global)) {
        work->grounds = grounds_if(true, GROUNDS_ELIMINATION);
    } else if (work->certifies) {
        const Thesis thesis = {end, quest->sentence, true, own.leads};
        work->grounds = grounds_checked(
            thesis_certify(store, thesis, work->effort ? CERTIFY_PATIENTLY : CERTIFY_BRIEFLY)
                .checked);
    }
}

static Grounds grounds_of(Store *store, Proving work) {
    const StoreMark mark = store_mark(store);
    budget_attempt(&store->budget, prove, &work);
    store_rewind(store, mark);
    return work.grounds;
}

Grounds trial_proof(Trial *trial, const Formula *formula, bool insistent) {
    if (effort_is_spent(&trial->proving)) {
        return (Grounds){0};
    }
    const size_t effort = insistent ? CERTIFY_DIRECT_EFFORT : EFFORT_GLANCE;
    const Grounds grounds =
        grounds_of(trial->quest.store, (Proving){&trial->quest, formula, effort, insistent, {0}});
    effort_spend(&trial->proving,
                 (grounds.kind ? EFFORT_GLANCE : 4 * effort) + formula->size * formula->size * 200);
    return grounds;
}

const Checked *trial_certificate(const Trial *trial, const Formula *formula) {
    return grounds_of(trial->quest.store, (Proving){&trial->quest, formula, 0, true, {0}}).checked;
}
