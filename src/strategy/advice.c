#include "strategy/advice.h"

static bool same_move(Move a, Move b) {
    return a.rule == b.rule && a.number == b.number && a.position == b.position &&
           a.variable == b.variable && a.formula == b.formula;
}

static Outlook outlook_of(Derivations ahead, bool finishes) {
    Outlook outlook = finishes ? OUTLOOK_CORE : OUTLOOK_STUCK;
    for (size_t n = 0; n < ahead.count; n++) {
        const Rule rule = derivation_move(ahead.items[n]).rule;
        if (rule_is_extended(rule)) {
            const Outlook needed = rule == RULE_FIX ? OUTLOOK_FIXED_POINT : OUTLOOK_EXTENDED;
            outlook = needed > outlook ? needed : outlook;
        }
    }
    return outlook;
}

static bool has_fixed_point(const Derivation *derivation) {
    for (size_t n = 0; n < derivation_branch_count(derivation); n++) {
        const Equations equations = system_equations(derivation_branch(derivation, n));
        if (formulas_have_fixed_point(equations.items, equations.count)) {
            return true;
        }
    }
    return false;
}

static Route route_from(Store *store, const Derivation *derivation, RuleSet rules) {
    const Derivation *end = solve_all(store, derivation, rules);
    Derivations ahead = derivation_stages(&store->arena, end);
    ahead.items += derivation_length(derivation) + 1;
    ahead.count -= derivation_length(derivation) + 1;
    const bool finishes = derivation_is_finished(end);
    return (Route){outlook_of(ahead, finishes), finishes && !has_fixed_point(end), ahead};
}

Advice advice_for(Store *store, const Derivation *derivation, RuleSet rules) {
    if (derivation_is_finished(derivation)) {
        return (Advice){0};
    }
    const Derivations stages = derivation_stages(&store->arena, derivation);
    Route *routes = NEW_ARRAY(&store->arena, Route, stages.count);
    Route route = {0};
    for (size_t n = 0; n < stages.count; n++) {
        if (route.ahead.count &&
            same_move(derivation_move(route.ahead.items[0]), derivation_move(stages.items[n]))) {
            route.ahead.items++;
            route.ahead.count--;
        } else {
            route = route_from(store, stages.items[n], rules);
        }
        routes[n] = route;
    }
    /* The end of a failed route may be a place from which a new search gets through. */
    if (route.outlook == OUTLOOK_STUCK && !route.ahead.count && stages.count > 1) {
        route = route_from(store, derivation, rules);
    }
    route.outlook = outlook_of(route.ahead, route.outlook != OUTLOOK_STUCK);
    for (size_t n = stages.count - 1; n-- > 0;) {
        if (routes[n].outlook < route.outlook && routes[n].ahead.count) {
            return (Advice){route, stages.items[n + 1], routes[n]};
        }
    }
    return (Advice){.route = route};
}

static void keep_if_legal(Store *store, const Derivation *derivation, Move move, Moves *moves) {
    const StoreMark mark = store_mark(store);
    Refusal refusal;
    const bool legal = derivation_apply(store, derivation, move, &refusal) != NULL;
    store_rewind(store, mark);
    if (legal) {
        VEC_PUSH(&store->arena, *moves, move);
    }
}

/* How many positions the rule can be given in this equation; 0 if it takes none. */
static size_t positions_for(Rule rule, Equations equations, size_t number) {
    const Formula *equation = equations.items[number - 1];
    switch (rule) {
    case RULE_OR:
    case RULE_BOX: return right_of(equation)->count > 1 ? right_of(equation)->count : 0;
    case RULE_UNOR:
    case RULE_UNBOX: return left_of(equation)->count > 1 ? left_of(equation)->count : 0;
    case RULE_JOIN: return equations.count;
    default: return 0;
    }
}

Moves legal_moves_of(Store *store, const Derivation *derivation, Rule rule) {
    const System *system = derivation_system(derivation);
    const Equations equations = system_equations(system);
    const RuleArguments takes = rule_arguments(rule);
    Moves moves = {0};
    if (takes.formula || rule == RULE_BRANCH) {
        return moves;
    }
    if (takes.variable) {
        const Symbols variables = system_variables(&store->arena, system);
        for (size_t n = 0; n < variables.count; n++) {
            keep_if_legal(store, derivation, (Move){.rule = rule, .variable = variables.items[n]},
                          &moves);
        }
        return moves;
    }
    if (!takes.number) {
        keep_if_legal(store, derivation, (Move){.rule = rule}, &moves);
    }
    if (!takes.number && rule != RULE_SIMPLIFY) {
        return moves;
    }
    for (size_t number = 1; number <= equations.count; number++) {
        const size_t positions = positions_for(rule, equations, number);
        for (size_t position = positions > 0; position <= positions; position++) {
            keep_if_legal(store, derivation,
                          (Move){.rule = rule, .number = number, .position = position}, &moves);
        }
    }
    return moves;
}

Moves legal_moves(Store *store, const Derivation *derivation, RuleSet rules) {
    Moves all = {0};
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        if (rules == RULES_EXTENDED || !rule_is_extended(rule)) {
            const Moves moves = legal_moves_of(store, derivation, rule);
            for (size_t n = 0; n < moves.count; n++) {
                VEC_PUSH(&store->arena, all, moves.items[n]);
            }
        }
    }
    return all;
}
