#include "tell/scene.h"

#include "tableau/diagram.h"
#include "tableau/refute.h"

static void follow(Store *store, const Proof *proof, Guide *guide) {
    Arena *arena = &store->arena;
    budget_poll(&store->budget);
    if (proof->kind == STEP_INSTANCE) {
        TableEntry *entry = table_enter(arena, &guide->instances, fact_key(proof->from));
        if (!entry->mutable) {
            entry->mutable = NEW(arena, Tuples);
        }
        Tuples *tuples = entry->mutable;
        bool known = false;
        for (size_t n = 0; n < tuples->count; n++) {
            known |= !memcmp(tuples->items[n], proof->worlds,
                             proof->from.statement->binds * sizeof(Term));
        }
        if (!known) {
            VEC_PUSH(arena, *tuples, proof->worlds);
        }
    } else if (proof->kind == STEP_WITNESS) {
        table_enter(arena, &guide->witnesses, fact_key(proof->from))->pointer = proof->worlds;
    } else if (proof->kind == STEP_CASES) {
        table_add(arena, &guide->splits, fact_key(proof->from));
    }
    for (size_t n = 0; n < proof->count; n++) {
        follow(store, proof->next[n], guide);
    }
}

Guide guide_of(Store *store, const Proof *proof, size_t cost) {
    Guide guide = {.proof = proof, .cost = cost};
    follow(store, proof, &guide);
    return guide;
}

static size_t count_in_scope(const Scene *scene, const Term *worlds, size_t count) {
    size_t found = 0;
    for (size_t n = 0; n < count; n++) {
        for (size_t k = 0; k < scene->scope.count; k++) {
            found += scene->scope.items[k] == worlds[n];
        }
    }
    return found;
}

Tuples scene_instances(const Scene *scene, Fact universal) {
    const TableEntry *entry = table_find(&scene->guide.instances, fact_key(universal));
    const Tuples all = entry ? *(const Tuples *)entry->pointer : (Tuples){0};
    const size_t binds = universal.statement->binds;
    Tuples usable = {0};
    for (size_t n = 0; n < all.count; n++) {
        if (count_in_scope(scene, all.items[n], binds) == binds) {
            VEC_PUSH(&scene->store->arena, usable, all.items[n]);
        }
    }
    return usable;
}

const Term *scene_witnesses(const Scene *scene, Fact existential) {
    const TableEntry *entry = table_find(&scene->guide.witnesses, fact_key(existential));
    if (!entry || count_in_scope(scene, entry->pointer, existential.statement->binds)) {
        return NULL;
    }
    return entry->pointer;
}

Scene scene_within(const Scene *scene) {
    Scene inner = *scene;
    inner.known.items =
        arena_copy(&scene->store->arena, scene->known.items, scene->known.count * sizeof(Known));
    inner.known.capacity = inner.scope.capacity = inner.showing.capacity = 0;
    inner.steps = (ToldSteps){0};
    return inner;
}

bool scene_knows(const Scene *scene, Fact fact) {
    effort_spend(scene->effort, 1 + scene->known.count / 16);
    for (size_t n = 0; n < scene->known.count; n++) {
        if (fact_equal(scene->known.items[n].fact, fact)) {
            return true;
        }
    }
    return false;
}

bool fact_is_whole(Fact fact) {
    const Formula *formula = fact.statement->formula;
    return formula && (formula->kind == F_ATOM || formula_is_modal(formula));
}

Fact fact_inside(Store *store, Fact fact) {
    if (fact.statement->kind == S_TRUE_AT) {
        fact = fact_core(store, fact_part(store, fact, 0));
    }
    return fact.statement->kind == S_IFF ? fact_part(store, fact, 0) : fact;
}

void scene_gain(Scene *scene, Fact fact, Unpacking *unpacking) {
    Store *store = scene->store;
    budget_poll(&store->budget);
    fact = fact_core(store, fact);
    const Fact inside = fact_inside(store, fact);
    const bool is_equivalence = fact.statement->formula && fact.statement->formula->kind == F_IFF;
    if (!fact_is_whole(fact) && !is_equivalence && fact_shape(inside) == SHAPE_ALL_PARTS) {
        for (size_t n = 0; n < fact_part_count(inside); n++) {
            scene_gain(scene, fact_part(store, inside, n), unpacking);
        }
        return;
    }
    VEC_PUSH(&store->arena, unpacking->facts, fact);
    if (!scene_knows(scene, fact)) {
        VEC_PUSH(&store->arena, scene->known, (Known){.fact = fact});
    }
}

Fact scene_introduce(Scene *scene, Introduction introduction, Unpacking *unpacking) {
    Arena *arena = &scene->store->arena;
    VEC_PUSH(arena, unpacking->introductions, introduction);
    for (size_t n = 0; n < introduction.fact.statement->binds; n++) {
        VEC_PUSH(arena, scene->scope, introduction.worlds[n]);
    }
    return fact_instance(scene->store, introduction.fact, introduction.worlds);
}

static Facts known_atoms(const Scene *scene, bool *has_equality) {
    Facts atoms = {0};
    for (size_t n = 0; n < scene->known.count; n++) {
        const Fact fact = scene->known.items[n].fact;
        if (fact_shape(fact) == SHAPE_ATOM) {
            VEC_PUSH(&scene->store->scratch, atoms, fact);
            *has_equality |= fact.statement->kind == S_EQUAL;
        }
    }
    return atoms;
}

/* Adds the atoms at hand that equality makes contradictory, with `extra` if it has a statement.
 * False if there are none, or they do without that. */
static bool atoms_clash(const Scene *scene, Fact extra, Facts *uses) {
    Arena *scratch = &scene->store->scratch;
    const ArenaMark mark = arena_mark(scratch);
    bool has_equality = extra.statement && extra.statement->kind == S_EQUAL;
    Facts atoms = known_atoms(scene, &has_equality);
    if (extra.statement) {
        VEC_PUSH(scratch, atoms, extra);
    }
    Facts clash = {0};
    if (has_equality) {
        const Diagram diagram = diagram_of(scratch, atoms, *scene->worlds);
        Fact denied;
        effort_spend(scene->effort, atoms.count + *scene->worlds / 16);
        if (diagram_clash(&diagram, &denied, &clash)) {
            VEC_PUSH(scratch, clash, denied);
        }
    }
    const bool found = extra.statement ? facts_have(clash, extra) : clash.count > 0;
    for (size_t n = 0; found && n < clash.count; n++) {
        if (!fact_equal(clash.items[n], extra)) {
            VEC_PUSH(&scene->store->arena, *uses, clash.items[n]);
        }
    }
    arena_rewind(scratch, mark);
    return found;
}

bool scene_equates(const Scene *scene, Fact atom, Facts *uses) {
    return atoms_clash(scene, fact_opposite(atom), uses);
}

void scene_seek_clash(Scene *scene) {
    Facts uses = {0};
    Table seen = {0};
    for (size_t n = 0; !uses.count && n < scene->known.count; n++) {
        const Fact fact = scene->known.items[n].fact;
        if (table_find(&seen, fact_key(fact_opposite(fact)))) {
            VEC_PUSH(&scene->store->arena, uses, fact_opposite(fact));
            VEC_PUSH(&scene->store->arena, uses, fact);
        }
        table_add(&scene->store->arena, &seen, fact_key(fact));
    }
    if (uses.count || atoms_clash(scene, (Fact){0}, &uses)) {
        scene_have(scene, fact_absurd(scene->store), uses);
    }
}

void scene_add(Scene *scene, ToldStep step) {
    if (!scene->absurd) {
        VEC_PUSH(&scene->store->arena, scene->steps, step);
        scene->absurd = fact_equal(step.claim, fact_absurd(scene->store));
    }
}

void scene_have(Scene *scene, Fact claim, Facts uses) {
    ToldStep step = {.kind = TOLD_HAVE, .claim = claim, .uses = facts_distinct(scene->store, uses)};
    scene_gain(scene, claim, &step.gains);
    scene_add(scene, step);
}
