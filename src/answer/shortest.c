#include "answer/shortest.h"

#include "kernel/conclusion.h"
#include "strategy/plainer.h"

enum { SHORT_ENOUGH = 4 };

typedef struct {
    Store *store;
    Catalogue *catalogue;
    const Derivation *start;
    const Answer *answer; /* the best so far */
} Retry;

/* The core rules are worth a few more symbols, and a proof of canonicity is not given up. */
static void retry(void *data) {
    Retry *work = data;
    Store *store = work->store;
    const Derivation *end = solve_plainer(store, work->start);
    if (!end || !derivation_is_finished(end) ||
        (work->answer->canonical && !derivation_is_canonical(end))) {
        return;
    }
    const Condition *local = simplify_local(&store->arena, translate_derivation(store, end));
    if (local->first_order &&
        4 * condition_weight(local) < 3 * condition_weight(work->answer->condition.local)) {
        work->answer = answer_of(store, work->catalogue, end);
    }
}

const Answer *shortest_answer(Store *store, Catalogue *catalogue, const Derivation *derivation,
                              RuleSet rules) {
    const Answer *answer = answer_of(store, catalogue, solve_all(store, derivation, rules));
    const Goal *goal = derivation_goal(derivation);
    if (rules == RULES_CORE || derivation_earlier(derivation) || goal->frames ||
        answer->status != STATUS_FIRST_ORDER) {
        return answer;
    }
    Retry work = {store, catalogue, derivation, answer};
    if (condition_weight(answer->condition.local) > SHORT_ENOUGH &&
        goal_seems_roundabout(store, goal)) {
        budget_attempt(&store->budget, retry, &work);
    }
    return work.answer;
}
