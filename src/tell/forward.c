/* The steps that need no cases: putting a fact together, and drawing a fact's consequences. Each
 * takes at most one quantifier apart. */
#include "tell/scene.h"
#include "tell/tell.h"

static bool assembles_parts(Scene *scene, Fact fact, Shower *shower, Facts *uses) {
    Store *store = scene->store;
    const size_t before = uses->count;
    const bool all = fact_shape(fact) == SHAPE_ALL_PARTS;
    for (size_t n = 0; n < fact_part_count(fact); n++) {
        if (scene_assembles(scene, fact_part(store, fact, n), shower, uses) != all) {
            uses->count = all ? before : uses->count;
            return !all;
        }
    }
    return all;
}

static bool assembles_example(Scene *scene, Fact existential, Shower *shower, Facts *uses) {
    const Tuples tuples = scene_instances(scene, fact_opposite(existential));
    for (size_t n = 0; n < tuples.count; n++) {
        if (scene_assembles(scene, fact_instance(scene->store, existential, tuples.items[n]),
                            shower, uses)) {
            return true;
        }
    }
    return false;
}

static bool assembles_inside(Scene *scene, Fact fact, Shower *shower, Facts *uses) {
    const Fact inside = fact_inside(scene->store, fact);
    if (!fact_equal(inside, fact) && scene_knows(scene, inside)) {
        VEC_PUSH(&scene->store->arena, *uses, inside);
        return true;
    }
    switch (fact_shape(inside)) {
    case SHAPE_ATOM: return scene_equates(scene, inside, uses);
    case SHAPE_ALL_PARTS: return assembles_parts(scene, inside, shower, uses);
    case SHAPE_SOME_PART:
        return assembles_parts(scene, inside, NULL, uses) ||
               (shower && assembles_parts(scene, inside, shower, uses));
    case SHAPE_SOME_WORLD: return assembles_example(scene, inside, shower, uses);
    case SHAPE_ALL_WORLDS: break;
    }
    return false;
}

static bool is_stated(Fact fact) {
    return fact_is_whole(fact) || fact.statement->binds || fact_shape(fact) == SHAPE_ATOM;
}

static bool needs_passage(Store *store, Fact fact) {
    const Fact inside = fact_inside(store, fact);
    return fact_shape(inside) == SHAPE_ALL_WORLDS || fact_shape(inside) == SHAPE_SOME_PART;
}

bool scene_assembles(Scene *scene, Fact fact, Shower *shower, Facts *uses) {
    Store *store = scene->store;
    budget_poll(&store->budget);
    fact = fact_core(store, fact);
    if (scene->absurd || effort_is_spent(scene->effort)) {
        return false;
    }
    if (!scene_knows(scene, fact)) {
        Facts own = {0};
        if (assembles_inside(scene, fact, shower, is_stated(fact) ? &own : uses)) {
            const bool is_identity = fact.statement->kind == S_EQUAL && !own.count;
            if (!is_stated(fact) || is_identity) {
                return true;
            }
            scene_have(scene, fact, own);
        } else if (!shower || !needs_passage(store, fact) || !shower(scene, fact)) {
            return false;
        }
    }
    VEC_PUSH(&store->arena, *uses, fact);
    return true;
}

/* `claim` is the existential fact, or the formula that says it. */
static bool obtain(Scene *scene, Fact claim, Facts uses) {
    const Fact existential = fact_inside(scene->store, claim);
    const Term *worlds = scene_witnesses(scene, existential);
    if (!worlds) {
        return false;
    }
    ToldStep step = {.kind = TOLD_HAVE, .claim = claim, .uses = uses};
    if (!scene_knows(scene, claim)) {
        scene_gain(scene, claim, &step.gains);
    }
    for (size_t n = 0; n < scene->known.count; n++) {
        scene->known.items[n].aside |= fact_equal(scene->known.items[n].fact, claim);
    }
    const Fact body = scene_introduce(scene, (Introduction){existential, worlds}, &step.gains);
    scene_gain(scene, body, &step.gains);
    scene_add(scene, step);
    return true;
}

static void draw(Scene *scene, Fact fact, Facts uses);

bool fact_denies_implication(Fact fact) {
    return !fact.truth && fact.statement->kind == S_TRUE_AT &&
           fact.statement->formula->kind == F_IMPLIES;
}

/* Only its halves come to hand, but a reader has to hear of the whole first. */
static void deny_implication(Scene *scene, Fact fact, Facts uses) {
    const size_t known = scene->known.count;
    const size_t steps = scene->steps.count;
    scene_have(scene, fact, uses);
    if (scene->known.count == known) {
        scene->steps.count = steps;
    }
}

/* If all parts fail, the last is drawn all the same, so that a contradiction is between two facts
 * that are stated. False if two or more are open. */
static bool resolve(Scene *scene, Fact disjunction, Facts uses) {
    Store *store = scene->store;
    const size_t count = fact_part_count(disjunction);
    Fact open = {0};
    uses.capacity = 0;
    for (size_t n = 0; n < count; n++) {
        const Fact part = fact_part(store, disjunction, n);
        const bool is_last_hope = !open.statement && n + 1 == count;
        if (!is_last_hope && scene_assembles(scene, fact_opposite(part), NULL, &uses)) {
            continue;
        }
        if (open.statement) {
            return false;
        }
        open = part;
    }
    if (!open.statement) {
        scene_have(scene, fact_absurd(store), uses);
    } else if (count > 1 && fact_denies_implication(fact_core(store, open))) {
        deny_implication(scene, fact_core(store, open), uses);
    } else {
        draw(scene, open, uses);
    }
    return true;
}

/* False for a disjunction that stays open. */
static bool draw_inside(Scene *scene, Fact inside, Facts uses) {
    Store *store = scene->store;
    if (fact_shape(inside) == SHAPE_SOME_PART) {
        return resolve(scene, inside, uses);
    }
    if (fact_shape(inside) == SHAPE_ALL_WORLDS) {
        const Tuples tuples = scene_instances(scene, inside);
        for (size_t n = 0; n < tuples.count; n++) {
            draw(scene, fact_instance(store, inside, tuples.items[n]), uses);
        }
    } else if (fact_shape(inside) == SHAPE_ALL_PARTS) {
        for (size_t n = 0; n < fact_part_count(inside); n++) {
            draw(scene, fact_part(store, inside, n), uses);
        }
    } else {
        draw(scene, inside, uses);
    }
    return true;
}

/* The fact follows from `uses`. */
static void draw(Scene *scene, Fact fact, Facts uses) {
    Store *store = scene->store;
    budget_poll(&store->budget);
    fact = fact_core(store, fact);
    const Statement *statement = fact.statement;
    const bool is_identity =
        fact.truth && statement->kind == S_EQUAL && statement->terms[0] == statement->terms[1];
    if (scene->absurd || is_identity || scene_knows(scene, fact)) {
        return;
    }
    if (is_stated(fact)) {
        if (fact_shape(fact) != SHAPE_SOME_WORLD || !obtain(scene, fact, uses)) {
            scene_have(scene, fact, uses);
        }
    } else if (!draw_inside(scene, fact_inside(store, fact), uses)) {
        const size_t before = scene->known.count;
        scene_have(scene, fact, uses);
        for (size_t n = before; n < scene->known.count; n++) {
            scene->known.items[n].origin = uses;
        }
    }
}

static Facts citation_of(Arena *arena, Known known) {
    if (known.origin.count) {
        return (Facts){known.origin.items, known.origin.count, 0};
    }
    return (Facts){arena_copy(arena, &known.fact, sizeof known.fact), 1, 0};
}

bool scene_advance(Scene *scene) {
    Store *store = scene->store;
    const size_t before = scene->steps.count;
    const size_t count = scene->known.count;
    for (size_t n = 0; n < count && !scene->absurd && !effort_is_spent(scene->effort); n++) {
        const Known known = scene->known.items[n];
        if (fact_shape(known.fact) == SHAPE_ATOM) {
            continue;
        }
        const Fact inside = fact_inside(store, known.fact);
        if (known.fact.statement->formula && known.fact.statement->formula->kind == F_ATOM) {
            draw(scene, inside, citation_of(&store->arena, known));
        } else if (fact_shape(inside) == SHAPE_SOME_WORLD) {
            obtain(scene, known.fact, citation_of(&store->arena, known));
        } else {
            draw_inside(scene, inside, citation_of(&store->arena, known));
        }
    }
    return scene->steps.count > before;
}

static bool is_split(const Scene *scene, Fact disjunction) {
    return table_find(&scene->guide.splits, fact_key(disjunction)) != NULL;
}

static void add_alternatives(Scene *scene, Fact disjunction, Alternatives *found) {
    Store *store = scene->store;
    for (size_t n = 0; n < fact_part_count(disjunction); n++) {
        const Fact part = fact_core(store, fact_part(store, disjunction, n));
        if (scene_assembles(scene, fact_opposite(part), NULL, &found->uses)) {
            continue;
        }
        if (!fact_is_whole(part) && is_split(scene, fact_inside(store, part))) {
            add_alternatives(scene, fact_inside(store, part), found);
        } else {
            VEC_PUSH(&store->arena, found->cases, part);
        }
    }
}

Alternatives scene_alternatives(Scene *scene, Known known) {
    Store *store = scene->store;
    const Fact inside = fact_inside(store, known.fact);
    if (!is_split(scene, inside)) {
        return (Alternatives){0};
    }
    Alternatives found = {.uses = citation_of(&store->arena, known)};
    add_alternatives(scene, inside, &found);
    for (size_t n = 0; n < found.cases.count; n++) {
        if (scene_assembles(scene, found.cases.items[n], NULL, &(Facts){0})) {
            return (Alternatives){0};
        }
    }
    return found.cases.count > 1 ? found : (Alternatives){0};
}
