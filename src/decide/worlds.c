/* The search for worlds: a proposal for each, and then a successor for each of its diamonds. */
#include "decide/state.h"
#include "modal/normal.h"

/* Values spread to whatever has been defined, so a call costs more the more that is. */
enum { VARIABLES_PER_EFFORT = 32 };

/* Beyond this, the model will not be wanted. */
enum { MOST_CONTENTS = 4096 };

/* The formulas on which a proposal rests. */
typedef struct {
    Table seen;
    Formulas all, boxes, diamonds, atoms;
    size_t *witnesses; /* for each diamond, the place from 1 of a world that serves it */
} Demands;

typedef struct World {
    Formulas formulas; /* that it must satisfy */
    const Formula *reached_by;
    const struct World *parent;
    bool *blamed;     /* if given, a failure marks the formulas that it took */
    size_t place;     /* of the standing world that satisfies them */
    Demands *demands; /* while its proposal is tried */
} World;

/* A true disjunct, by preference one that asks for nothing more. */
static const Formula *true_disjunct(Prover *prover, const Formula *disjunction,
                                    const Demands *demands) {
    const Formula *best = NULL;
    for (size_t n = 0; n < disjunction->count; n++) {
        const Formula *disjunct = disjunction->operands[n];
        if (!circuit_rests_on(prover->circuit, prover_literal(prover, disjunct))) {
            continue;
        }
        if (disjunct->depth && table_find(&demands->seen, disjunct)) {
            return disjunct;
        }
        if (!best || disjunct->size < best->size) {
            best = disjunct;
        }
    }
    return best;
}

static void collect(Prover *prover, const Formula *formula, Demands *demands) {
    Arena *arena = &prover->store->scratch;
    budget_poll(arena->budget);
    if ((!formula->depth && !prover->reuses_worlds) || !table_add(arena, &demands->seen, formula)) {
        return;
    }
    if (prover->reuses_worlds) {
        VEC_PUSH(arena, demands->all, formula);
    }
    switch (formula->kind) {
    case F_ATOM: VEC_PUSH(arena, demands->atoms, formula); break;
    case F_AND:
        for (size_t n = 0; n < formula->count; n++) {
            collect(prover, formula->operands[n], demands);
        }
        break;
    case F_OR: collect(prover, true_disjunct(prover, formula, demands), demands); break;
    case F_DIAMOND: VEC_PUSH(arena, demands->diamonds, formula); break;
    case F_BOX:
        VEC_PUSH(arena, demands->boxes, formula);
        if (prover_looks_at_itself(prover, formula)) {
            collect(prover, formula->operands[0], demands);
        }
        break;
    default: break;
    }
}

static bool is_met(Prover *prover, const Demands *demands, const Formula *formula) {
    return prover_meets(prover, &demands->seen, (Formulas){&formula, 1, 1});
}

static bool possible(Prover *prover, World *world);

static bool is_parallel(const Formula *box, const Formula *diamond) {
    return box->symbol == diamond->symbol && box->place == diamond->place &&
           box->count == diamond->count;
}

/* Each polyadic box may choose the argument of the diamond at which it is satisfied. */
static bool can_place(Prover *prover, World *places, size_t arity, const Formula *const *boxes,
                      size_t count) {
    for (size_t n = 0; count > 0 && n < arity; n++) {
        VEC_PUSH(&prover->store->scratch, places[n].formulas, boxes[0]->operands[n]);
        const bool placed =
            possible(prover, &places[n]) && can_place(prover, places, arity, boxes + 1, count - 1);
        places[n].formulas.count--;
        if (placed) {
            return true;
        }
    }
    return count == 0;
}

static bool tuple_possible(Prover *prover, const Formula *diamond, Formulas boxes) {
    World *places = NEW_ARRAY(&prover->store->scratch, World, diamond->count);
    for (size_t n = 0; n < diamond->count; n++) {
        VEC_PUSH(&prover->store->scratch, places[n].formulas, diamond->operands[n]);
        if (!possible(prover, &places[n])) {
            return false;
        }
    }
    return can_place(prover, places, diamond->count, boxes.items, boxes.count);
}

/* On a transitive frame, a world on the way here may be all that is asked for. */
static bool loops_back(Prover *prover, World *next) {
    const TraitSet traits = prover_traits(prover, next->reached_by);
    if (!prover->reuses_worlds || (traits & ~(TraitSet)(AXIOM_D | AXIOM_T)) != AXIOM_4) {
        return false;
    }
    for (const World *earlier = next->parent; earlier; earlier = earlier->parent) {
        if (prover_meets(prover, &earlier->demands->seen, next->formulas)) {
            next->place = earlier->place;
            prover->worlds.items[next->place].leaned_on = true;
            return true;
        }
        if (!earlier->reached_by || earlier->reached_by->symbol != next->reached_by->symbol) {
            break;
        }
    }
    return false;
}

/* Without infinite ascending paths, there is a last world where A holds. In GL it has □¬A, and in
 * Grz □(A ∨ □¬A). NULL in other logics. */
static const Formula *lastness_of(Prover *prover, const Formula *diamond) {
    Store *store = prover->store;
    const TraitSet traits = prover_traits(prover, diamond);
    if (traits & AXIOM_LOEB) {
        return diamond->negation;
    }
    if (traits & AXIOM_GRZ) {
        return modal_like(store, F_BOX, diamond,
                          normal_or(store, diamond->operands[0], diamond->negation));
    }
    return NULL;
}

/* The successor's formulas came from `used`, one each, and then the lastness if there is one. */
static void record_clash(Prover *prover, const World *next, Formulas used, const Formula *last) {
    Store *store = prover->store;
    const Formula *diamond = next->reached_by;
    const bool in_grz = last && prover_traits(prover, diamond) & AXIOM_GRZ;
    Clash clash = {.diamond = diamond};
    Clash boxed = {.diamond = diamond};
    for (size_t n = 0; n < used.count; n++) {
        if (!next->blamed[n]) {
            continue;
        }
        const Formula *box = used.items[n];
        const Formula *twice = modal_like(store, F_BOX, diamond, box);
        const bool by_4 = next->formulas.items[n] == box;
        VEC_PUSH(&store->arena, clash.boxes, by_4 ? twice : box);
        VEC_PUSH(&store->arena, boxed.boxes, twice);
        if (by_4 || in_grz) {
            prover_note_usage(prover, AXIOM_4, box);
        }
    }
    if (last) {
        clash.diamond =
            modal_like(store, F_DIAMOND, diamond, normal_and(store, last, diamond->operands[0]));
        prover_note_usage(prover, in_grz ? AXIOM_GRZ : AXIOM_LOEB, diamond->negation);
    }
    VEC_PUSH(&store->arena, prover->record->clashes, clash);
    /* Grzegorczyk's axiom gives ¬A, which has yet to be boxed. */
    if (in_grz) {
        VEC_PUSH(&store->arena, prover->record->clashes, boxed);
    }
}

/* The place from 1 of a successor for the diamond; or 0, after learning that it cannot hold
 * together with some of the boxes. */
static size_t witness_of(Prover *prover, const World *world, const Formula *diamond) {
    Arena *arena = &prover->store->scratch;
    const bool unary = diamond->count == 1;
    Formulas used = {0};
    World next = {.reached_by = diamond, .parent = world};
    for (size_t n = 0; n < world->demands->boxes.count; n++) {
        const Formula *box = world->demands->boxes.items[n];
        const bool everywhere = unary && symbol_is_universal(box->symbol);
        if (everywhere || is_parallel(box, diamond)) {
            VEC_PUSH(arena, used, box);
            VEC_PUSH(arena, next.formulas, everywhere ? box : box->operands[0]);
        }
        if (is_parallel(box, diamond) && prover_traits(prover, box) & AXIOM_4) {
            VEC_PUSH(arena, used, box);
            VEC_PUSH(arena, next.formulas, box);
        }
    }
    const Formula *last = lastness_of(prover, diamond);
    VEC_PUSH(arena, next.formulas, diamond->operands[0]);
    if (last) {
        VEC_PUSH(arena, next.formulas, last);
    }
    const size_t precedent = unary ? precedent_for(prover, diamond, next.formulas) : 0;
    if (precedent) {
        return precedent;
    }
    next.blamed = NEW_ARRAY(arena, bool, next.formulas.count);
    if (unary ? loops_back(prover, &next) || possible(prover, &next)
              : tuple_possible(prover, diamond, used)) {
        return next.place + 1;
    }
    VEC(int) clause = {0};
    VEC_PUSH(arena, clause, -prover_literal(prover, diamond));
    for (size_t n = 0; n < used.count; n++) {
        if (!unary || next.blamed[n]) {
            VEC_PUSH(arena, clause, -prover_literal(prover, used.items[n]));
        }
    }
    circuit_learn(prover->circuit, clause.items, clause.count);
    if (prover->record && unary) {
        record_clash(prover, &next, used, last && next.blamed[used.count + 1] ? last : NULL);
    }
    return 0;
}

static void keep_content(Prover *prover, const World *world) {
    const Demands *demands = world->demands;
    Content *content = NEW(&prover->arena, Content);
    for (size_t n = 0; n < demands->atoms.count; n++) {
        VEC_PUSH(&prover->arena, content->true_atoms, demands->atoms.items[n]->symbol);
    }
    for (size_t n = 0; n < demands->diamonds.count; n++) {
        VEC_PUSH(&prover->arena, content->successors,
                 (Successor){demands->diamonds.items[n]->symbol, demands->witnesses[n] - 1});
    }
    prover->worlds.items[world->place].content = content;
}

static void serve_siblings(Prover *prover, const World *world) {
    const Demands *outer = world->parent->demands;
    for (size_t n = 0; n < outer->diamonds.count; n++) {
        const Formula *diamond = outer->diamonds.items[n];
        if (!outer->witnesses[n] && is_parallel(diamond, world->reached_by) &&
            is_met(prover, world->demands, diamond->operands[0])) {
            outer->witnesses[n] = world->place + 1;
        }
    }
}

static bool serves_itself(Prover *prover, const Demands *demands, const Formula *diamond) {
    return prover->reuses_worlds && prover_traits(prover, diamond) & AXIOM_T &&
           is_met(prover, demands, diamond->operands[0]);
}

static bool proposal_stands(Prover *prover, World *world) {
    Arena *scratch = &prover->store->scratch;
    const ArenaMark mark = arena_mark(scratch);
    Demands *demands = world->demands = NEW(scratch, Demands);
    for (size_t n = 0; n < world->formulas.count; n++) {
        collect(prover, world->formulas.items[n], demands);
    }
    for (size_t n = 0; n < prover->axioms.count; n++) {
        collect(prover, prover->axioms.items[n], demands);
    }
    for (size_t n = 0; world->reached_by && n < demands->boxes.count; n++) {
        prover_look_back(prover, demands->boxes.items[n], world->reached_by);
    }
    demands->witnesses = NEW_ARRAY(scratch, size_t, demands->diamonds.count);
    bool stands = true;
    for (size_t n = 0; stands && n < demands->diamonds.count; n++) {
        const Formula *diamond = demands->diamonds.items[n];
        if (serves_itself(prover, demands, diamond)) {
            demands->witnesses[n] = world->place + 1;
        } else if (!demands->witnesses[n]) {
            const ArenaMark before = arena_mark(scratch);
            demands->witnesses[n] = witness_of(prover, world, diamond);
            arena_rewind(scratch, before);
        }
        stands = demands->witnesses[n];
    }
    if (stands && prover->keeps_contents && world->place < MOST_CONTENTS) {
        keep_content(prover, world);
    }
    if (stands && prover->reuses_worlds && world->parent) {
        serve_siblings(prover, world);
        precedent_add(prover, world->reached_by, world->place, demands->all);
    }
    arena_rewind(scratch, mark);
    return stands;
}

/* The same formulas in any order make the same key. Were two worlds to share its 64 bits by chance,
 * a refutation might be missed, but none could be made up. */
static TableKey key_of(const World *world) {
    const Formula *way = world->reached_by;
    uint64_t hash = way ? hash_mix(way->symbol->shared.hash, way->place) : 0;
    for (size_t n = 0; n < world->formulas.count; n++) {
        hash += hash_mix(1, world->formulas.items[n]->shared.hash);
    }
    return hash_key(hash);
}

/* What has looped back to a world falls with its proposal. */
static void drop_dependants(Prover *prover, size_t place) {
    if (prover->worlds.items[place].leaned_on) {
        prover->worlds.items[place].leaned_on = false;
        prover->worlds.count = place + 1;
    }
}

static bool possible(Prover *prover, World *world) {
    Store *store = prover->store;
    const TableKey key = key_of(world);
    TableEntry *entry = table_enter_key(&prover->arena, &prover->places, key);
    /* A world that is still being tried counts as possible: the model loops back to it. */
    if (entry->number && entry->number <= prover->worlds.count &&
        prover->worlds.items[entry->number - 1].key == key) {
        world->place = entry->number - 1;
        prover->worlds.items[world->place].leaned_on = true;
        return true;
    }
    world->place = prover->worlds.count;
    VEC_PUSH(&prover->arena, prover->worlds, (Standing){.key = key, .serial = ++prover->serials});
    entry->number = prover->worlds.count;
    const size_t count = world->formulas.count;
    int *literals = NEW_ARRAY(&store->scratch, int, count);
    for (size_t n = 0; n < count; n++) {
        literals[n] = prover_literal(prover, world->formulas.items[n]);
    }
    while (!effort_is_spent(prover->effort)) {
        effort_spend(prover->effort, 1 + prover->variables.count / VARIABLES_PER_EFFORT);
        const CircuitOutcome outcome =
            circuit_solve(prover->circuit, prover->effort, literals, count);
        if (outcome == CIRCUIT_IMPOSSIBLE) {
            for (size_t n = 0; world->blamed && n < count; n++) {
                world->blamed[n] = circuit_blames(prover->circuit, literals[n]);
            }
            prover->worlds.items[world->place].key = 0;
            return false;
        }
        if (outcome == CIRCUIT_GAVE_UP || proposal_stands(prover, world)) {
            break;
        }
        drop_dependants(prover, world->place);
    }
    return true;
}

bool prover_finds_world(Prover *prover, const Formula *formula) {
    const ArenaMark mark = arena_mark(&prover->store->scratch);
    World root = {.formulas = {&formula, 1, 1}};
    const bool found = possible(prover, &root);
    arena_rewind(&prover->store->scratch, mark);
    return found;
}
