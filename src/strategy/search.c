#include "strategy/search.h"

#include "base/tuning.h"
#include "decide/theory.h"
#include "modal/normal.h"
#include "strategy/classify.h"
#include "strategy/isolate.h"
#include "strategy/kinship.h"

typedef struct {
    Store *store;
    const System *root;
    Symbols order;
    Aim aim;
    bool cautious; /* as in the paper's proofs: no switches, and antecedents are split */
    bool in_given_order;
    bool failed;
    size_t patience, branches, most_branches;
    Kinship kinship; /* known from the first failure on */
    Table tried;
    const Plan *plan;
} Search;

/* A system, and how the search came to it. */
typedef struct {
    const System *system;
    Symbols variables; /* may still list some that have gone */
    uint64_t trail;    /* the same for the same eliminations in any order */
    size_t depth;
} Place;

typedef struct {
    Target target;
    size_t cost;
} Choice;

static const Plan *solve(Search *search, Place place);

Symbols aim_variables(Store *store, Aim aim, const System *system) {
    Symbols variables = {0};
    if (!aim.only) {
        variables = system_variables(&store->arena, system);
    } else if (system_polarity(system, aim.only)) {
        VEC_PUSH(&store->arena, variables, aim.only);
    }
    return variables;
}

static const Plan *stop(const Search *search, const System *system) {
    return plan_stop(search->store, system, aim_variables(search->store, search->aim, system));
}

static const Plan *go_on(Search *search, Line line, Place place) {
    const size_t count = line_end_count(&line);
    const uint64_t trail = place.trail;
    search->branches += count - 1;
    if (search->branches > search->most_branches) {
        budget_exceed(&search->store->budget, LIMIT_BRANCHES);
    }
    Plans sequels = {0};
    for (size_t n = 0; n < count; n++) {
        place.system = line_end(&line, n);
        place.trail = count > 1 ? hash_mix(trail + n, (uintptr_t)place.system) : trail;
        const Plan *sequel = solve(search, place);
        VEC_PUSH(&search->store->arena, sequels, sequel);
        if (sequel->left && search->aim.probing) {
            break;
        }
    }
    return plan_new(line, sequels);
}

/* The ways to eliminate a variable, from the plainest. */
static const Target WAYS[] = {{.polarity = POSITIVE},
                              {.polarity = NEGATIVE},
                              {.polarity = POSITIVE, .recursive = true},
                              {.polarity = NEGATIVE, .recursive = true}};

static bool target_of(const Search *search, const Symbol *variable, Target way, Target *target) {
    *target = (Target){variable, way.polarity, way.recursive,
                       search->cautious || search->branches < SEARCH_FEW_BRANCHES};
    return (!search->cautious || way.polarity == POSITIVE) &&
           (search->aim.fixed_points || !way.recursive);
}

/* After a failure, only a different treatment of the hindering variable's kin can help. */
static bool worth_trying(const Search *search, const Plan *best, const Symbol *variable) {
    return !best || (search->patience && are_kin(&search->kinship, variable, best->hindrance));
}

static const Plan *better(const Plan *best, const Plan *other) {
    return !best || (other && other->left < best->left) ? other : best;
}

/* True once nothing more need be tried at this place. */
static bool try_target(Search *search, Place place, Target target, const Plan **best) {
    const size_t branches = search->branches;
    place.trail += hash_mix(target.variable->shared.hash, target.polarity + 4U * target.recursive);
    /* Two variables may depend on their order; longer runs are tried in one order only. */
    if (++place.depth > 2 && search->failed &&
        !table_add(&search->store->arena, &search->tried, hash_key(place.trail)) && *best) {
        return false;
    }
    Line line = line_from(search->store, place.system);
    if (!isolate_and_apply(&line, target, target.recursive ? RULE_FIX : RULE_ACKERMANN)) {
        return false;
    }
    const Plan *plan = go_on(search, line, place);
    *best = better(*best, plan);
    if (plan->left) {
        search->branches = branches;
    }
    return !plan->left || !are_kin(&search->kinship, target.variable, plan->hindrance);
}

static bool try_cheapest_first(Search *search, Place place, Target way, const Plan **best) {
    Choice choices[SEARCH_FEW_VARIABLES];
    size_t count = 0;
    for (size_t n = 0; n < place.variables.count; n++) {
        Target target;
        if (!target_of(search, place.variables.items[n], way, &target)) {
            return false;
        }
        const Prospect prospect = prospect_of_system(search->store, place.system, target);
        const Target plain = {target.variable, target.polarity, false, target.cautious};
        if (prospect_is_direct(prospect) &&
            !(target.recursive &&
              prospect_is_direct(prospect_of_system(search->store, place.system, plain)))) {
            size_t at = count++;
            while (at > 0 && choices[at - 1].cost > prospect.cost) {
                choices[at] = choices[at - 1];
                at--;
            }
            choices[at] = (Choice){target, prospect.cost};
        }
    }
    for (size_t n = 0; n < count; n++) {
        if (worth_trying(search, *best, choices[n].target.variable) &&
            try_target(search, place, choices[n].target, best)) {
            return true;
        }
    }
    return false;
}

static const Plan *remove_trivial(Search *search, Place place, const Symbol *variable) {
    Line line = line_from(search->store, place.system);
    line_try(&line, (Move){.rule = RULE_TRIVIAL, .variable = variable});
    return go_on(search, line, place);
}

static bool eliminate_among_few(Search *search, Place place, const Plan **best) {
    Symbols present = {0};
    for (size_t n = 0; n < place.variables.count; n++) {
        const Polarity polarity = system_polarity(place.system, place.variables.items[n]);
        if (polarity == MIXED) {
            VEC_PUSH(&search->store->arena, present, place.variables.items[n]);
        } else if (polarity) {
            *best = remove_trivial(search, place, place.variables.items[n]);
            return true;
        }
    }
    place.variables = present;
    for (size_t way = 0; way < COUNT_OF(WAYS); way++) {
        if (try_cheapest_first(search, place, WAYS[way], best)) {
            return true;
        }
    }
    return false;
}

static bool try_variable(Search *search, Place place, size_t index, Target way, const Plan **best) {
    const Symbols all = place.variables;
    Target target;
    if (!target_of(search, all.items[index], way, &target) ||
        !worth_trying(search, *best, target.variable)) {
        return false;
    }
    const Polarity polarity = system_polarity(place.system, target.variable);
    if (!polarity || (polarity == MIXED && !prospect_is_direct(prospect_of_system(
                                               search->store, place.system, target)))) {
        return false;
    }
    place.variables = (Symbols){
        arena_copy(&search->store->arena, all.items, all.count * sizeof(Symbol *)), all.count, 0};
    VEC_REMOVE(place.variables, index);
    if (polarity != MIXED) {
        *best = better(*best, remove_trivial(search, place, target.variable));
        return true;
    }
    return try_target(search, place, target, best);
}

/* Each variable in both polarities. */
static bool eliminate_in_order(Search *search, Place place, bool recursive, const Plan **best) {
    const Target positive = {.polarity = POSITIVE, .recursive = recursive};
    const Target negative = {.polarity = NEGATIVE, .recursive = recursive};
    for (size_t n = 0; n < place.variables.count; n++) {
        if (try_variable(search, place, n, positive, best) ||
            try_variable(search, place, n, negative, best)) {
            return true;
        }
    }
    return false;
}

static bool eliminate_among_many(Search *search, Place place, const Plan **best) {
    return eliminate_in_order(search, place, false, best) ||
           eliminate_in_order(search, place, true, best);
}

static bool split_as_needed(const Search *search, Place place, Line *line) {
    for (size_t way = 0; way < COUNT_OF(WAYS); way++) {
        for (size_t n = 0; n < place.variables.count; n++) {
            Target target;
            if (!target_of(search, place.variables.items[n], WAYS[way], &target)) {
                break;
            }
            const Prospect prospect = prospect_of_system(search->store, place.system, target);
            *line = line_from(search->store, place.system);
            if (!prospect.obstacle && prospect.needs_split && isolate_by_split(line, target)) {
                return true;
            }
        }
    }
    return false;
}

static void note_failure(Search *search) {
    if (!search->failed) {
        search->failed = true;
        search->kinship = kinship_of(search->store, search->root);
    }
}

/* No variable can go as things stand: tidy up, or branch. NULL if that leads nowhere. */
static const Plan *rearrange(Search *search, Place place) {
    Line line = line_from(search->store, place.system);
    place.trail = hash_mix(place.trail, (uintptr_t)place.system);
    if (line_try(&line, (Move){.rule = RULE_SIMPLIFY}) || retract_equations(&line) ||
        split_as_needed(search, place, &line)) {
        return go_on(search, line, place);
    }
    /* The branches of any disjunction may each have an order or a polarity that works. */
    note_failure(search);
    line = line_from(search->store, place.system);
    if (!search->patience || !split_somewhere(&line)) {
        return NULL;
    }
    const bool probing = search->aim.probing;
    search->aim.probing = true;
    const Plan *plan = go_on(search, line, place);
    search->aim.probing = probing;
    return plan->left ? NULL : plan;
}

static const Plan *solve(Search *search, Place place) {
    if (system_is_pure(place.system) ||
        (search->aim.only && !system_polarity(place.system, search->aim.only))) {
        return plan_stop(search->store, place.system, (Symbols){0});
    }
    if (search->failed) {
        const size_t cost = 4 + system_equations(place.system).count;
        search->patience -= cost < search->patience ? cost : search->patience;
    }
    const Plan *best = NULL;
    const bool few = place.variables.count <= SEARCH_FEW_VARIABLES && !search->in_given_order;
    if (few ? eliminate_among_few(search, place, &best)
            : eliminate_among_many(search, place, &best)) {
        return best;
    }
    if (!best || search->patience) {
        const size_t branches = search->branches;
        best = better(best, rearrange(search, place));
        search->branches = best && !best->left ? search->branches : branches;
    }
    return best ? best : stop(search, place.system);
}

static void put_first(Symbols *variables, const Symbol *first) {
    size_t at = 0;
    while (variables->items[at] != first) {
        at++;
    }
    memmove(variables->items + 1, variables->items, at * sizeof(Symbol *));
    variables->items[0] = first;
}

static FormulaClass class_of(Store *store, const System *system) {
    const Equations equations = system_equations(system);
    const Formula **claims = NEW_ARRAY(&store->arena, const Formula *, equations.count);
    for (size_t n = 0; n < equations.count; n++) {
        claims[n] = assertion_of(store, equations.items[n]).formula;
    }
    return classify(store, normal_junction(store, F_AND, claims, equations.count)).class;
}

static void descend(void *data) {
    Search *search = data;
    search->plan = solve(search, (Place){.system = search->root, .variables = search->order});
}

/* NULL if it meets a limit of size. */
static const Plan *attempt(Search *search) {
    const StoreMark mark = store_mark(search->store);

    if (!budget_attempt(&search->store->budget, descend, search)) {
        store_rewind(search->store, mark);
    }
    return search->plan;
}

/* If backtracking was cut short, whichever variable was left over gets to go first. */
static const Plan *restart(Search fresh, const Plan *failed) {
    const Plan *last = failed;
    for (size_t round = 0; round < SEARCH_RESTARTS; round++) {
        if (!last->left) {
            break;
        }
        const Symbol *hindrance = last->hindrance;
        Search search = fresh;
        put_first(&search.order, hindrance);
        search.in_given_order = search.aim.probing = true;
        last = attempt(&search);
        if (!last || last->hindrance == hindrance) {
            return failed;
        }
    }
    return last->left ? failed : last;
}

/* One cautious descent is sure to solve an inductive system, and with `fix` a regular one. It goes
 * first unless it branches a lot, which shifts and switches can often avoid. */
const Plan *search_plan(Store *store, const System *system, Aim aim) {
    const Search fresh = {.store = store,
                          .root = system,
                          .order = aim_variables(store, aim, system),
                          .aim = aim,
                          .most_branches = MAX_BRANCHES};
    const FormulaClass class = system_is_pure(system) ? CLASS_NONE : class_of(store, system);
    const bool sure = class >= (aim.fixed_points ? CLASS_REGULAR : CLASS_INDUCTIVE) && !aim.only;
    Search cautious = fresh;
    cautious.cautious = true;
    Search search = cautious;
    search.most_branches = SEARCH_CAUTIOUS_BRANCHES;
    if (sure && class != CLASS_REGULAR && attempt(&search) && !search.plan->left) {
        return search.plan;
    }
    search = fresh;
    search.patience = aim.probing ? SEARCH_PROBE_PATIENCE : SEARCH_PATIENCE;
    if (!sure) {
        descend(&search);
        return search.patience ? search.plan : restart(fresh, search.plan);
    }
    if (!attempt(&search) || search.plan->left) {
        descend(&cautious);
    }
    return cautious.plan ? cautious.plan : search.plan;
}
