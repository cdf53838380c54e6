#include "define/definability.h"

#include "base/insist.h"
#include "base/text.h"
#include "base/tuning.h"

Quest quest_of(Store *store, const Condition *sentence, const FrameClass *frames) {
    Quest quest = {store, sentence, frames, {0}};
    condition_signature(&store->arena, sentence, &quest.signature);
    if (frames) {
        signature_merge(&store->arena, &quest.signature, frames->signature);
    }
    if (!quest.signature.count) {
        signature_add(&store->arena, &quest.signature,
                      (Relation){symbol_new(store, SORT_RELATION, ""), 2});
    }
    return quest;
}

/* The frames must lie in the assumed class, which its sentence may not show. */
static void seek_finite(Definability *found, size_t most_worlds) {
    Store *store = found->quest.store;
    Effort effort = {DEFINE_SAT_EFFORT};
    if (class_unexpressed(found->quest.frames)) {
        return;
    }
    for (size_t worlds = found->searched + 1; worlds <= most_worlds && !found->obstruction.checked;
         worlds++) {
        budget_report(&store->budget,
                      format_string(&store->arena, "trying constructions on %zu worlds", worlds));
        found->obstruction = finite_obstruction(&found->quest, &effort, worlds, &found->searched);
    }
}

static void seek_infinite(Definability *found, size_t nodes) {
    const FrameClass *frames = found->quest.frames;
    if (!found->obstruction.checked && !(frames && frames->inexact)) {
        budget_report(&found->quest.store->budget, "trying infinite frames");
        found->obstruction = infinite_obstruction(&found->quest, nodes);
        found->tried_rows = true;
    }
}

static void seek_usual(Definability *found) {
    seek_finite(found, DEFINE_USUAL_WORLDS);
    seek_infinite(found, 2);
}

static void seek_further(Definability *found) {
    seek_finite(found, DEFINE_MOST_WORLDS);
    seek_infinite(found, 3);
}

Obstruction usual_obstruction(const Quest *quest) {
    Definability found = {.quest = *quest};
    seek_usual(&found);
    return found.obstruction;
}

/* True if there is one. Each search has its own allowance. */
static bool seek_formula(Definability *found, Trial trial, Means means) {
    if (!found->obstruction.checked) {
        budget_report(&found->quest.store->budget, "looking for a formula");
        found->basic = defining_formula(&trial, 0, means);
    }
    return found->basic.formula != NULL;
}

static size_t count_extras(Extras extras) {
    return (size_t)__builtin_popcount(extras);
}

static Defining richer_formula(Trial *trial) {
    static const Extras choices[] = {WITH_NOMINALS,
                                     WITH_CONVERSES,
                                     WITH_UNIVERSAL,
                                     WITH_NOMINALS | WITH_UNIVERSAL,
                                     WITH_NOMINALS | WITH_CONVERSES,
                                     WITH_CONVERSES | WITH_UNIVERSAL,
                                     WITH_NOMINALS | WITH_CONVERSES | WITH_UNIVERSAL};
    Defining best = {0};
    for (size_t n = 0; n < COUNT_OF(choices); n++) {
        if (best.formula && count_extras(choices[n]) > count_extras(choices[n - 1])) {
            break;
        }
        const Defining found = defining_formula(trial, choices[n], BY_CONSTRUCTION);
        if (found.formula &&
            (!best.formula || formula_length(found.formula) < formula_length(best.formula))) {
            best = found;
        }
    }
    return best;
}

const Definability *definability_of(Store *store, const Condition *sentence,
                                    const FrameClass *frames) {
    Definability *found = NEW(&store->arena, Definability);
    found->quest = quest_of(store, sentence, frames);
    seek_finite(found, DEFINE_FIRST_WORLDS);
    Trial trial = trial_for(found->quest);
    if (seek_formula(found, trial, BY_CONSTRUCTION)) {
        return found;
    }
    seek_usual(found);
    if (seek_formula(found, trial, BY_ANY_MEANS)) {
        return found;
    }
    seek_further(found);
    budget_report(&store->budget, "looking for a formula of a richer language");
    found->richer = richer_formula(&trial);
    /* That search may come upon a formula that needs no extra after all. */
    if (found->richer.formula && !formula_extras(store, found->richer.formula)) {
        insist(!found->obstruction.checked);
        found->basic = found->richer;
        found->richer = (Defining){0};
    }
    return found;
}
