#include "answer/examination.h"

#include "answer/certify.h"
#include "tableau/refute.h"

typedef struct {
    Store *store;
    const Answer *answer;
    Judgement judgement;
    Deduction deduction;
} Deriving;

static void derive(void *data) {
    Deriving *work = data;
    const Goal *goal = derivation_goal(work->answer->derivation);
    work->judgement = judgement_derived(work->store, goal, work->judgement);
}

static bool is_valid(const Answer *answer) {
    return answer->condition.global && answer->condition.global->kind == C_TRUE;
}

/* Only the verdict is kept, so that a session does not fill up with proofs. */
static const Checked *proof_of(Store *store, const Answer *answer, Patience patience) {
    const StoreMark mark = store_mark(store);
    const Checked *checked = certify(store, answer, patience).checked;
    store_rewind(store, mark);
    return checked;
}

static Answer *with_derivation(Store *store, const Answer *answer) {
    Deriving work = {.store = store, .answer = answer, .judgement = answer->judgement};
    if (is_valid(answer)) {
        budget_attempt(&store->budget, derive, &work);
    }
    const bool judged = derivation_goal(answer->derivation)->frames != NULL;
    Answer *more = answer_with_judgement(store, answer, judged ? work.judgement : (Judgement){0});
    more->examined = true;
    if (work.judgement.valid == TRUTH_YES && work.judgement.grounds.checked) {
        more->claims[CLAIM_GLOBAL] = work.judgement.grounds;
        if (answer->condition.local && answer->condition.local->kind == C_TRUE) {
            more->claims[CLAIM_LOCAL] = work.judgement.grounds;
        }
    }
    return more;
}

static void take_proof(Answer *answer, const Checked *checked) {
    if (!checked) {
        return;
    }
    const Condition *local = answer->condition.local;
    answer->claims[local ? CLAIM_LOCAL : CLAIM_GLOBAL] = grounds_checked(checked);
    if ((!local || local->kind == C_TRUE) && answer->claims[CLAIM_VALID].kind) {
        answer->judgement.grounds = answer->claims[CLAIM_VALID] = grounds_checked(checked);
    }
}

/* The local condition, or if there is none the global one. */
static bool lacks_proof(const Answer *answer) {
    const Grounds grounds = answer->claims[answer->condition.local ? CLAIM_LOCAL : CLAIM_GLOBAL];
    return grounds.kind == GROUNDS_ELIMINATION;
}

const Answer *answer_examined(Store *store, const Answer *answer) {
    if (answer->examined) {
        return answer;
    }
    Answer *more = with_derivation(store, answer);
    if (lacks_proof(more)) {
        take_proof(more, proof_of(store, answer, CERTIFY_BRIEFLY));
    }
    return more;
}

/* The global condition is the local one, asked of every world. */
static bool is_closure_of_local(Store *store, const Answer *answer) {
    const Condition *within = class_sentence(derivation_goal(answer->derivation)->frames);
    const Condition *local = answer->condition.local;
    const Condition *global = answer->condition.global;
    const Condition *closure = condition_quantified(&store->arena, C_FORALL, 0, 1, local);
    if (condition_equal(closure, global)) {
        return true;
    }
    return local->first_order && global->first_order &&
           proves_condition(store, EFFORT_MODEST, within, closure, global) &&
           proves_condition(store, EFFORT_MODEST, within, global, closure);
}

const Answer *answer_examined_fully(Store *store, const Answer *answer, const char **gap) {
    Answer *more = with_derivation(store, answer);
    *gap = NULL;
    if (lacks_proof(more)) {
        const Certification found = certify(store, answer, CERTIFY_FULLY);
        take_proof(more, found.checked);
        *gap = found.gap;
    }
    if (answer_is_checked(more) && is_closure_of_local(store, answer)) {
        more->claims[CLAIM_GLOBAL] = more->claims[CLAIM_LOCAL];
    }
    return more;
}

static void derive_shortly(void *data) {
    Deriving *work = data;
    const Goal *goal = derivation_goal(work->answer->derivation);
    work->deduction = deduction_of(work->store, goal, &work->judgement);
}

Deduction answer_deduction(Store *store, const Answer *answer) {
    enum { LARGEST_DERIVED = 200 };
    Deriving work = {.store = store, .answer = answer};
    if (is_valid(answer) && derivation_goal(answer->derivation)->formula->size <= LARGEST_DERIVED) {
        budget_attempt(&store->budget, derive_shortly, &work);
    }
    return work.deduction;
}
