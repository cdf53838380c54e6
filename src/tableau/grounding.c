#include "tableau/grounding.h"

#include "base/insist.h"
#include "base/tuning.h"
#include "decide/sat.h"
#include "tableau/evaluation.h"

typedef VEC(Ground *) Grounds;

typedef struct {
    size_t generation;
    const Ground
        *origin; /* the body that a witness was named for; NULL for a world of the premises */
} Birth;

typedef struct {
    Ground *ground;
    size_t index;
} Selection;

typedef struct {
    Store *store;
    Effort *effort;
    Sat *sat;
    Evaluation evaluation;
    Table grounds, generative;
    VEC(Birth) births;
    Terms given;
    VEC(Selection) selections;
    Literals selectors;
    /* The model of one round. */
    size_t round;
    Facts atoms;
    Grounds universals;
    Terms worlds;
} Saturation;

static int select_instance(Saturation *work, Ground *ground, const Term *worlds) {
    Arena *arena = &work->store->arena;
    const int selector = sat_variable(work->sat);
    VEC_PUSH(arena, work->selections, (Selection){ground, ground->instances.count});
    VEC_PUSH(arena, work->selectors, selector);
    VEC_PUSH(arena, ground->instances, (GroundInstance){worlds, false, selector});
    return selector;
}

static Ground *ground_of(Saturation *work, Fact fact, size_t generation);

static void name_witnesses(Saturation *work, Ground *ground) {
    Arena *arena = &work->store->arena;
    const size_t binds = ground->fact.statement->binds;
    Term *worlds = arena_take(arena, binds * sizeof *worlds);
    for (size_t n = 0; n < binds; n++) {
        worlds[n] = (Term)work->births.count;
        VEC_PUSH(arena, work->births, (Birth){ground->generation, ground});
    }
    VEC_PUSH(arena, ground->instances, (GroundInstance){worlds, true, 0});
    Ground *body =
        ground_of(work, fact_instance(work->store, ground->fact, worlds), ground->generation);
    VEC_PUSH(arena, ground->parts, body);
    SAT_CLAUSE(work->sat, -ground->literal, body->literal);
}

static void take_apart(Saturation *work, Ground *ground) {
    Arena *arena = &work->store->arena;
    const bool all = fact_shape(ground->fact) == SHAPE_ALL_PARTS;
    Literals clause = {0};
    for (size_t n = 0; n < fact_part_count(ground->fact); n++) {
        Ground *part = ground_of(work, fact_part(work->store, ground->fact, n), ground->generation);
        VEC_PUSH(arena, ground->parts, part);
        if (all) {
            SAT_CLAUSE(work->sat, -ground->literal, part->literal);
        } else {
            VEC_PUSH(arena, clause, part->literal);
        }
    }
    if (!all) {
        VEC_PUSH(arena, clause, -ground->literal);
        VEC_PUSH(arena, clause, -select_instance(work, ground, NULL));
        sat_clause(work->sat, clause.items, clause.count);
    }
}

/* A fact and its opposite have a variable each, so the solver can do nothing that a tableau cannot.
 */
static Ground *ground_of(Saturation *work, Fact fact, size_t generation) {
    Arena *arena = &work->store->arena;
    budget_poll(arena->budget);
    TableEntry *entry = table_enter(arena, &work->grounds, fact_key(fact));
    if (entry->mutable) {
        return entry->mutable;
    }
    Ground *ground = entry->mutable = NEW(arena, Ground);
    *ground = (Ground){.fact = fact, .literal = sat_variable(work->sat), .generation = generation};
    const TableEntry *opposite = table_find(&work->grounds, fact_key(fact_opposite(fact)));
    if (opposite) {
        SAT_CLAUSE(work->sat, -ground->literal, -((const Ground *)opposite->pointer)->literal);
    }
    effort_spend(work->effort, GROUNDING_FACT_EFFORT);
    const FactShape shape = effort_is_spent(work->effort) ? SHAPE_ATOM : fact_shape(fact);
    if (shape == SHAPE_SOME_WORLD) {
        name_witnesses(work, ground);
    } else if (shape == SHAPE_ALL_PARTS || shape == SHAPE_SOME_PART) {
        take_apart(work, ground);
    }
    return ground;
}

static Ground *true_part(const Saturation *work, const Ground *disjunction) {
    Ground *found = NULL;
    for (size_t n = 0; n < disjunction->parts.count; n++) {
        Ground *part = disjunction->parts.items[n];
        if (part->round == work->round) {
            return part;
        }
        found = !found && sat_holds(work->sat, part->literal) ? part : found;
    }
    return found;
}

static bool is_in_model(const Saturation *work, const Term *worlds, size_t count) {
    bool present = true;
    for (size_t n = 0; present && n < count; n++) {
        insist(work->births.items && worlds);
        const Ground *origin = work->births.items[worlds[n]].origin;
        present = !origin || origin->round == work->round;
    }
    return present;
}

/* Puts in the model all that the fact rests on in the solver's choice. */
static void collect(Saturation *work, Ground *ground) {
    Arena *scratch = &work->store->scratch;
    budget_poll(scratch->budget);
    if (ground->round == work->round) {
        return;
    }
    ground->round = work->round;
    effort_spend(work->effort, 2);
    switch (fact_shape(ground->fact)) {
    case SHAPE_ATOM: VEC_PUSH(scratch, work->atoms, ground->fact); return;
    case SHAPE_ALL_WORLDS: VEC_PUSH(scratch, work->universals, ground); return;
    case SHAPE_SOME_PART: collect(work, true_part(work, ground)); return;
    case SHAPE_SOME_WORLD:
        for (size_t n = 0; n < ground->fact.statement->binds; n++) {
            VEC_PUSH(scratch, work->worlds, ground->instances.items[0].worlds[n]);
        }
        break;
    case SHAPE_ALL_PARTS: break;
    }
    for (size_t n = 0; n < ground->parts.count; n++) {
        collect(work, ground->parts.items[n]);
    }
}

/* An instance counts once its worlds are in the model, which another instance may bring about. */
static void collect_model(Saturation *work, const Grounding *grounding) {
    work->round++;
    work->atoms = (Facts){0};
    work->universals = (Grounds){0};
    work->worlds = (Terms){work->given.items, work->given.count, 0};
    for (size_t n = 0; n < grounding->premises.count; n++) {
        collect(work, grounding->premises.items[n]);
    }
    for (size_t before = 0; before < work->worlds.count;) {
        before = work->worlds.count;
        for (size_t n = 0; n < work->universals.count; n++) {
            const Ground *universal = work->universals.items[n];
            for (size_t k = 0; k < universal->parts.count; k++) {
                if (is_in_model(work, universal->instances.items[k].worlds,
                                universal->fact.statement->binds)) {
                    collect(work, universal->parts.items[k]);
                }
            }
        }
    }
}

bool may_name_worlds(Store *store, Table *verdicts, Fact fact) {
    const FactShape shape = fact_shape(fact);
    budget_poll(&store->budget);
    if (shape != SHAPE_ALL_PARTS && shape != SHAPE_SOME_PART) {
        return shape == SHAPE_SOME_WORLD;
    }
    const TableEntry *known = table_find(verdicts, fact_key(fact));
    if (known) {
        return known->number;
    }
    bool names = false;
    for (size_t n = 0; !names && n < fact_part_count(fact); n++) {
        names = may_name_worlds(store, verdicts, fact_part(store, fact, n));
    }
    table_enter(&store->arena, verdicts, fact_key(fact))->number = names;
    return names;
}

typedef struct {
    Ground *universal;
    const Term *worlds;
} Wanted;

typedef struct {
    Saturation *work;
    Ground *universal;
    size_t room;
    VEC(Wanted) wanted;
} Harvest;

static bool note_exception(void *data, const Term *worlds) {
    Harvest *harvest = data;
    Arena *arena = &harvest->work->store->arena;
    const size_t bytes = harvest->universal->fact.statement->binds * sizeof(Term);
    effort_spend(harvest->work->effort, harvest->universal->instances.count / 8);
    for (size_t n = 0; n < harvest->universal->instances.count; n++) {
        if (memcmp(harvest->universal->instances.items[n].worlds, worlds, bytes) == 0) {
            return false;
        }
    }
    VEC_PUSH(arena, harvest->wanted,
             (Wanted){harvest->universal, arena_copy(arena, worlds, bytes)});
    return --harvest->room == 0;
}

static void add_instance(Saturation *work, Wanted wanted) {
    Arena *arena = &work->store->arena;
    Ground *universal = wanted.universal;
    size_t generation = universal->generation;
    Literals clause = {0};
    for (size_t n = 0; n < universal->fact.statement->binds; n++) {
        const Birth birth = work->births.items[wanted.worlds[n]];
        generation = birth.generation > generation ? birth.generation : generation;
        if (birth.origin) {
            VEC_PUSH(arena, clause, -birth.origin->literal);
        }
    }
    generation +=
        may_name_worlds(work->store, &work->generative,
                        (Fact){universal->fact.statement->parts[0], universal->fact.truth});
    Ground *body =
        ground_of(work, fact_instance(work->store, universal->fact, wanted.worlds), generation);
    VEC_PUSH(arena, universal->parts, body);
    VEC_PUSH(arena, clause, -select_instance(work, universal, wanted.worlds));
    VEC_PUSH(arena, clause, -universal->literal);
    VEC_PUSH(arena, clause, body->literal);
    sat_clause(work->sat, clause.items, clause.count);
}

/* Which instances: false ones that name no world, false ones that may, or any that could be false.
 */
typedef enum { CROP_PLAIN, CROP_NAMING, CROP_DOUBTFUL } Crop;

/* Of the universal facts and the worlds up to this generation. Returns whether that is all. */
static bool harvest_from(Harvest *harvest, Crop crop, size_t generation) {
    Saturation *work = harvest->work;
    const Terms domain = work->evaluation.domain;
    size_t among = 0;
    while (among < domain.count &&
           work->births.items[domain.items[among]].generation <= generation) {
        among++;
    }
    bool all = among == domain.count;
    for (size_t n = 0; n < work->universals.count; n++) {
        Ground *universal = harvest->universal = work->universals.items[n];
        const Fact body = {universal->fact.statement->parts[0], universal->fact.truth};
        harvest->room = GROUNDING_MOST_PER_ROUND;
        all &= universal->generation <= generation;
        if (universal->generation <= generation &&
            (crop == CROP_DOUBTFUL ||
             may_name_worlds(work->store, &work->generative, body) == (crop == CROP_NAMING))) {
            evaluation_exceptions(&work->evaluation, universal->fact, among, crop == CROP_DOUBTFUL,
                                  note_exception, harvest);
        }
    }
    return all;
}

/* One world of each kind, the earlier generations first. */
static Terms domain_of(const Saturation *work, const Diagram *diagram) {
    Terms domain = {0};
    for (size_t n = 0; n < work->worlds.count; n++) {
        const Term world = work->worlds.items[n];
        if (diagram->same[world] == world) {
            VEC_PUSH(diagram->arena, domain, world);
            for (size_t at = domain.count - 1;
                 at > 0 && work->births.items[domain.items[at - 1]].generation >
                               work->births.items[world].generation;
                 at--) {
                domain.items[at] = domain.items[at - 1];
                domain.items[at - 1] = world;
            }
        }
    }
    return domain;
}

/* Instances that name no world come first, and then those about the oldest worlds. The youngest
 * worlds still lack their successors, and so can pass for witnesses that no finished model has.
 * Each round brings new ones, so a deep search also takes old instances that only seem to hold. */
static bool add_instances(Saturation *work, const Diagram *diagram) {
    Harvest harvest = {.work = work};
    evaluation_use(&work->evaluation, diagram, domain_of(work, diagram));
    harvest_from(&harvest, CROP_PLAIN, SIZE_MAX);
    size_t depth = 0;
    for (bool all = false; !all && !harvest.wanted.count; depth++) {
        all = harvest_from(&harvest, CROP_NAMING, depth);
    }
    if (harvest.wanted.count && depth >= GROUNDING_DEPTH_OF_DOUBT) {
        Harvest doubts = {.work = work};
        harvest_from(&doubts, CROP_DOUBTFUL, (depth - GROUNDING_DEPTH_OF_DOUBT) / 2);
        harvest = doubts.wanted.count ? doubts : harvest;
    }
    for (size_t n = 0; n < harvest.wanted.count; n++) {
        add_instance(work, harvest.wanted.items[n]);
    }
    return harvest.wanted.count > 0;
}

/* False if the solver's choice is a model of all the premises. */
static bool refine(Saturation *work, const Grounding *grounding) {
    Store *store = work->store;
    const ArenaMark mark = arena_mark(&store->scratch);
    collect_model(work, grounding);
    const Diagram diagram = diagram_of(&store->scratch, work->atoms, work->births.count);
    Fact denied;
    Facts against;
    const bool clash = diagram_clash(&diagram, &denied, &against);
    if (clash) {
        Literals clause = {0};
        VEC_PUSH(&store->scratch, against, denied);
        for (size_t n = 0; n < against.count; n++) {
            VEC_PUSH(&store->scratch, clause, -ground_of(work, against.items[n], 0)->literal);
        }
        sat_clause(work->sat, clause.items, clause.count);
    }
    const bool refined = clash || add_instances(work, &diagram);
    arena_rewind(&store->scratch, mark);
    return refined;
}

static Literals blamed(const Saturation *work, const int *selectors, size_t count) {
    Literals core = {0};
    for (size_t n = 0; n < count; n++) {
        if (sat_blames(work->sat, selectors[n])) {
            VEC_PUSH(&work->store->arena, core, selectors[n]);
        }
    }
    return core;
}

/* The latest are the first to be done without. */
static void mark_needed(Saturation *work, bool frugal) {
    Literals core = blamed(work, work->selectors.items, work->selectors.count);
    const bool minimising = frugal && core.count <= GROUNDING_MOST_MINIMISED;
    for (size_t n = core.count; minimising && n-- > 0;) {
        Literals fewer = {arena_copy(&work->store->arena, core.items, core.count * sizeof(int)),
                          core.count, 0};
        VEC_REMOVE(fewer, n);
        core = sat_solve(work->sat, fewer.items, fewer.count) ? core : fewer;
    }
    for (size_t n = 0, at = 0; at < core.count; n++) {
        GroundInstance *instance =
            &work->selections.items[n].ground->instances.items[work->selections.items[n].index];
        instance->needed = instance->selector == core.items[at];
        at += instance->needed;
    }
}

bool grounding_find(Store *store, Effort *effort, Facts premises, bool frugal,
                    Grounding *grounding) {
    Saturation work = {.store = store,
                       .effort = effort,
                       .sat = sat_open(&store->arena, GUESS_FALSE),
                       .evaluation = {.store = store, .effort = effort}};
    VEC_PUSH(&store->arena, work.given, 0);
    while (work.births.count < grounding->worlds) {
        VEC_PUSH(&store->arena, work.births, (Birth){0});
    }
    for (size_t n = 0; n < premises.count; n++) {
        statement_worlds(store, premises.items[n].statement, &work.given);
        Ground *premise = ground_of(&work, premises.items[n], 0);
        VEC_PUSH(&store->arena, grounding->premises, premise);
        SAT_CLAUSE(work.sat, premise->literal);
    }
    bool refuted = false;
    do {
        effort_spend(effort,
                     GROUNDING_ROUND_EFFORT + 2 * work.selectors.count + work.grounds.count);
        refuted = !effort_is_spent(effort) &&
                  !sat_solve(work.sat, work.selectors.items, work.selectors.count);
    } while (!refuted && !effort_is_spent(effort) && refine(&work, grounding));
    if (refuted) {
        mark_needed(&work, frugal);
    }
    sat_close(work.sat);
    grounding->worlds = work.births.count;
    return refuted;
}
