#include "answer/shortest.h"

#include "strategy/plainer.h"

enum { SHORT_ENOUGH = 4 };

typedef struct {
    Store *store;
    Catalogue *catalogue;
    const Derivation *start;
    const Answer *other;
} Retry;

static void retry(void *data) {
    Retry *work = data;
    const Derivation *end = solve_plainer(work->store, work->start);
    work->other =
        end && derivation_is_finished(end) ? answer_of(work->store, work->catalogue, end) : NULL;
}

const Answer *shortest_answer(Store *store, Catalogue *catalogue, const Derivation *derivation,
                              RuleSet rules) {
    const Answer *answer = answer_of(store, catalogue, solve_all(store, derivation, rules));
    const Goal *goal = derivation_goal(derivation);
    if (rules == RULES_CORE || derivation_earlier(derivation) || goal->frames ||
        answer->status != STATUS_FIRST_ORDER) {
        return answer;
    }
    const size_t weight = condition_weight(answer->condition.local);
    Retry work = {store, catalogue, derivation, NULL};
    if (weight <= SHORT_ENOUGH || !goal_seems_roundabout(store, goal) ||
        !budget_attempt(&store->budget, retry, &work) || !work.other) {
        return answer;
    }
    /* The core rules are worth a few more symbols, and a proof of canonicity is not given up. */
    const bool better = work.other->status == STATUS_FIRST_ORDER &&
                        work.other->canonical >= answer->canonical &&
                        4 * condition_weight(work.other->condition.local) < 3 * weight;
    return better ? work.other : answer;
}
