#include "define/obstruction.h"

#include "base/tuning.h"

Obstruction obstruction_checked(const Quest *quest, Construction construction) {
    Store *store = quest->store;
    const Condition *within = quest->frames ? quest->frames->sentence : condition_constant(true);
    return (Obstruction){construction,
                         construction_check(&store->arena, &(Effort){DEFINE_CHECK_EFFORT},
                                            &construction,
                                            statement_of_condition(store, quest->sentence, NULL, 0),
                                            statement_of_condition(store, within, NULL, 0))};
}
