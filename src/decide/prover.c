#include "decide/prover.h"

#include "base/table.h"
#include "decide/circuit.h"
#include "decide/sample.h"
#include "modal/normal.h"

/* Values spread to whatever has been defined, so a call costs more the more that is. */
enum { VARIABLES_PER_EFFORT = 32 };

struct Prover {
    Store *store;
    Arena arena; /* for all that is of no use once it is closed */
    Resource resource;
    Effort *effort;
    const Traits *traits;
    const Formula *given;
    Formulas axioms;           /* the given one, then instances of those that look back */
    Table asked, instantiated; /* the subformulas of what was given or asked; its boxes whose B and
                                  5 are there */
    Circuit *circuit;          /* made when first needed */
    Table variables;           /* formula to solver variable */
    Table reflected;           /* boxes whose converse axiom is there */
    Table standing;            /* world to its place in `worlds`, from 1 */
    VEC(TableKey) worlds;      /* the keys of those being tried or found possible */
    Sample sample;
    bool grew;
};

typedef struct {
    Shared shared;
    const Traits *traits;
    const Formula *axiom, *formula;
    bool refuted;
} Verdict;

/* What a world must satisfy, and the diamond that led there. */
typedef struct {
    Formulas formulas;
    const Formula *reached_by;
    bool *blamed; /* if given, a failure marks the formulas that it took */
} World;

typedef struct {
    Table seen;
    Formulas boxes, diamonds;
} Demands;

/* The converse of a relation is as reflexive, symmetric and transitive as the relation. */
static CubeAxioms axioms_of(const Prover *prover, const Formula *modal) {
    return traits_of(prover->traits, modal->symbol) &
           (modal->place ? AXIOM_T | AXIOM_B | AXIOM_4 : ~0U);
}

static bool looks_at_itself(const Prover *prover, const Formula *box) {
    return symbol_is_universal(box->symbol) || axioms_of(prover, box) & AXIOM_T;
}

static int literal_of(Prover *prover, const Formula *formula);

/* The smallest operand comes first, since it is the cheapest to make false. */
static int define_conjunction(Prover *prover, const Formula *conjunction) {
    Arena *scratch = &prover->store->scratch;
    const ArenaMark mark = arena_mark(scratch);
    int *operands = NEW_ARRAY(scratch, int, conjunction->count);
    size_t smallest = 0;
    for (size_t n = 0; n < conjunction->count; n++) {
        operands[n] = literal_of(prover, conjunction->operands[n]);
        smallest =
            conjunction->operands[n]->size < conjunction->operands[smallest]->size ? n : smallest;
    }
    const int first = operands[smallest];
    operands[smallest] = operands[0];
    operands[0] = first;
    const int variable = circuit_conjunction(prover->circuit, operands, conjunction->count);
    arena_rewind(scratch, mark);
    return variable;
}

static int literal_of(Prover *prover, const Formula *formula) {
    switch (formula->kind) {
    case F_TRUE: return CIRCUIT_TRUE;
    case F_FALSE:
    case F_NOT:
    case F_OR:
    case F_DIAMOND:
    case F_NU: return -literal_of(prover, formula->negation);
    default: break;
    }
    budget_poll(&prover->store->budget);
    const TableEntry *known = table_find(&prover->variables, formula);
    if (known) {
        return (int)known->number;
    }
    int variable = 0;
    if (formula->kind == F_AND) {
        variable = define_conjunction(prover, formula);
    } else if (formula->kind == F_BOX && looks_at_itself(prover, formula)) {
        variable = circuit_implicant(prover->circuit, literal_of(prover, formula->operands[0]));
    } else {
        variable = circuit_input(prover->circuit);
    }
    table_enter(&prover->arena, &prover->variables, formula)->number = (size_t)variable;
    return variable;
}

/* A true disjunct, by preference one that asks for nothing more. */
static const Formula *true_disjunct(Prover *prover, const Formula *disjunction,
                                    const Demands *demands) {
    const Formula *best = NULL;
    for (size_t n = 0; n < disjunction->count; n++) {
        const Formula *disjunct = disjunction->operands[n];
        if (circuit_rests_on(prover->circuit, literal_of(prover, disjunct))) {
            if (table_find(&demands->seen, disjunct)) {
                return disjunct;
            }
            best = best && best->size <= disjunct->size ? best : disjunct;
        }
    }
    return best;
}

/* The modal formulas on which the solver's proposal for this formula rests. */
static void collect(Prover *prover, const Formula *formula, Demands *demands) {
    Arena *arena = &prover->store->scratch;
    budget_poll(arena->budget);
    if (formula->depth == 0 || !table_add(arena, &demands->seen, formula)) {
        return;
    }
    if (formula->kind == F_AND) {
        for (size_t n = 0; n < formula->count; n++) {
            collect(prover, formula->operands[n], demands);
        }
    } else if (formula->kind == F_OR) {
        collect(prover, true_disjunct(prover, formula, demands), demands);
    } else if (formula->kind == F_DIAMOND) {
        VEC_PUSH(arena, demands->diamonds, formula);
    } else if (formula->kind == F_BOX) {
        VEC_PUSH(arena, demands->boxes, formula);
        if (looks_at_itself(prover, formula)) {
            collect(prover, formula->operands[0], demands);
        }
    }
}

static void add_axiom(Prover *prover, const Formula *axiom) {
    circuit_require(prover->circuit, literal_of(prover, axiom));
    VEC_PUSH(&prover->arena, prover->axioms, axiom);
}

/* A box that looks back along the way we came needs the converse axiom: φ ∨ □◇⁻¹¬φ for □⁻¹φ. */
static void reflect(Prover *prover, const Formula *box, const Formula *reached_by) {
    Store *store = prover->store;
    if (!reached_by || box->count > 1 || box->symbol != reached_by->symbol ||
        box->place == reached_by->place || !table_add(&prover->arena, &prover->reflected, box)) {
        return;
    }
    const Formula *forward =
        formula_node(store, F_BOX, box->symbol, reached_by->place, &box->negation, 1);
    table_add(&prover->arena, &prover->reflected, forward);
    add_axiom(prover, normal_or(store, box->operands[0], forward));
    if (axioms_of(prover, box) & AXIOM_4) {
        add_axiom(prover, normal_or(store, box, forward));
    }
    prover->grew = true;
}

/* A box at a successor says something back here: by B, φ ∨ □◇¬φ. By 5 it holds throughout the
 * successors' cluster: □◇¬φ ∨ (□φ ∧ □□φ ∧ □□□φ). Only the boxes that were asked about need these.
 */
static void instantiate(Prover *prover, const Formula *box, const Formula *reached_by) {
    Store *store = prover->store;
    const CubeAxioms axioms = axioms_of(prover, box) & (AXIOM_B | AXIOM_5);
    if (!axioms || !reached_by || box->symbol != reached_by->symbol ||
        !table_find(&prover->asked, box) ||
        !table_add(&prover->arena, &prover->instantiated, box)) {
        return;
    }
    const Formula *nowhere = normal_rebuild(store, box, &box->negation);
    const Formula *twice = normal_rebuild(store, box, &box);
    if (axioms & AXIOM_B) {
        add_axiom(prover, normal_or(store, box->operands[0], nowhere));
    }
    if (axioms & AXIOM_5) {
        add_axiom(prover, normal_or(store, nowhere,
                                    normal_and(store, box,
                                               normal_and(store, twice,
                                                          normal_rebuild(store, box, &twice)))));
    }
    prover->grew = true;
}

static void note_asked(Prover *prover, const Formula *formula) {
    budget_poll(&prover->store->budget);
    for (size_t n = prover->traits && table_add(&prover->arena, &prover->asked, formula)
                        ? formula->count
                        : 0;
         n-- > 0;) {
        note_asked(prover, formula->operands[n]);
    }
}

static void add_given(Prover *prover) {
    const Formula *truth = formula_constant(prover->store, true);
    add_axiom(prover, prover->given);
    note_asked(prover, prover->given);
    for (size_t n = 0; prover->traits && n < prover->traits->count; n++) {
        const RelationTraits traits = prover->traits->items[n];
        if ((traits.axioms & (AXIOM_D | AXIOM_T)) == AXIOM_D) {
            add_axiom(prover,
                      formula_node(prover->store, F_DIAMOND, traits.relation, 0, &truth, 1));
        }
    }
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

/* False after learning that the diamond cannot hold together with some of the boxes. */
static bool has_witness(Prover *prover, const Formula *diamond, const Formulas *boxes) {
    Arena *arena = &prover->store->scratch;
    const bool unary = diamond->count == 1;
    Formulas used = {0};
    World next = {.reached_by = diamond};
    for (size_t n = 0; n < boxes->count; n++) {
        const Formula *box = boxes->items[n];
        const bool everywhere = unary && symbol_is_universal(box->symbol);
        if (everywhere || is_parallel(box, diamond)) {
            VEC_PUSH(arena, used, box);
            VEC_PUSH(arena, next.formulas, everywhere ? box : box->operands[0]);
        }
        if (is_parallel(box, diamond) && axioms_of(prover, box) & AXIOM_4) {
            VEC_PUSH(arena, used, box);
            VEC_PUSH(arena, next.formulas, box);
        }
    }
    VEC_PUSH(arena, next.formulas, diamond->operands[0]);
    next.blamed = NEW_ARRAY(arena, bool, next.formulas.count);
    if (unary ? possible(prover, &next) : tuple_possible(prover, diamond, used)) {
        return true;
    }
    VEC(int) clause = {0};
    VEC_PUSH(arena, clause, -literal_of(prover, diamond));
    for (size_t n = 0; n < used.count; n++) {
        if (!unary || next.blamed[n]) {
            VEC_PUSH(arena, clause, -literal_of(prover, used.items[n]));
        }
    }
    circuit_learn(prover->circuit, clause.items, clause.count);
    return false;
}

static bool proposal_stands(Prover *prover, const World *world) {
    const ArenaMark mark = arena_mark(&prover->store->scratch);
    Demands demands = {0};
    for (size_t n = 0; n < world->formulas.count; n++) {
        collect(prover, world->formulas.items[n], &demands);
    }
    for (size_t n = 0; n < prover->axioms.count; n++) {
        collect(prover, prover->axioms.items[n], &demands);
    }
    for (size_t n = 0; n < demands.boxes.count; n++) {
        reflect(prover, demands.boxes.items[n], world->reached_by);
        instantiate(prover, demands.boxes.items[n], world->reached_by);
    }
    bool stands = true;
    for (size_t n = 0; stands && n < demands.diamonds.count; n++) {
        stands = has_witness(prover, demands.diamonds.items[n], &demands.boxes);
    }
    arena_rewind(&prover->store->scratch, mark);
    return stands;
}

/* The same formulas in any order make the same key. Were two worlds to share one by chance, a
 * refutation might be missed, but none could be made up. */
static TableKey key_of(const World *world) {
    const Formula *way = world->reached_by;
    uint64_t hash = way ? hash_mix(way->symbol->shared.hash, way->place) : 0;
    for (size_t n = 0; n < world->formulas.count; n++) {
        hash += hash_mix(1, world->formulas.items[n]->shared.hash);
    }
    return hash_key(hash);
}

static bool possible(Prover *prover, World *world) {
    Store *store = prover->store;
    const TableKey key = key_of(world);
    TableEntry *entry = table_enter(&prover->arena, &prover->standing, key);
    /* A world that is still being tried counts as possible: the model loops back to it. */
    if (entry->number && entry->number <= prover->worlds.count &&
        prover->worlds.items[entry->number - 1] == key) {
        return true;
    }
    const size_t earlier = prover->worlds.count;
    VEC_PUSH(&prover->arena, prover->worlds, key);
    entry->number = prover->worlds.count;

    const size_t count = world->formulas.count;
    int *literals = NEW_ARRAY(&store->scratch, int, count);
    for (size_t n = 0; n < count; n++) {
        literals[n] = literal_of(prover, world->formulas.items[n]);
    }
    do {
        if (effort_is_spent(prover->effort)) {
            return true;
        }
        effort_spend(prover->effort, 1 + prover->variables.count / VARIABLES_PER_EFFORT);
        const CircuitOutcome outcome =
            circuit_solve(prover->circuit, prover->effort, literals, count);
        if (outcome == CIRCUIT_GAVE_UP) {
            return true;
        }
        if (outcome == CIRCUIT_IMPOSSIBLE) {
            for (size_t n = 0; world->blamed && n < count; n++) {
                world->blamed[n] = circuit_blames(prover->circuit, literals[n]);
            }
            /* What was found meanwhile may have looped back here. */
            prover->worlds.count = earlier;
            return false;
        }
    } while (!proposal_stands(prover, world));
    return true;
}

static bool search(Prover *prover, const Formula *formula) {
    if (!prover->circuit) {
        prover->circuit = circuit_new(&prover->arena);
        add_given(prover);
    }
    note_asked(prover, formula);
    World root = {.formulas = {&formula, 1, 1}};
    for (;;) {
        const ArenaMark mark = arena_mark(&prover->store->scratch);
        prover->grew = false;
        const bool refuted = !possible(prover, &root);
        arena_rewind(&prover->store->scratch, mark);
        if (prover->grew) {
            prover->worlds.count = 0;
        }
        if (refuted || !prover->grew) {
            return refuted;
        }
    }
}

static void release(void *arena) {
    arena_rewind(arena, (ArenaMark){0});
}

Prover *prover_open(Store *store, Effort *effort, const Traits *traits, const Formula *axiom) {
    Prover *prover = NEW(&store->arena, Prover);
    prover->store = store;
    prover->effort = effort;
    prover->traits = traits;
    prover->given = axiom;
    prover->arena.budget = &store->budget;
    prover->sample.arena = &prover->arena;
    prover->resource = (Resource){.release = release, .handle = &prover->arena};
    budget_hold(&store->budget, &prover->resource);
    return prover;
}

void prover_close(Prover *prover) {
    budget_let_go(&prover->store->budget, &prover->resource);
}

bool prover_refutes(Prover *prover, const Formula *formula) {
    Store *store = prover->store;
    const uint64_t hash = hash_mix(prover->given->shared.hash + 1, formula->shared.hash);
    for (const Shared *old = store_chain(store, hash); old; old = old->next) {
        const Verdict *verdict = (const Verdict *)old;
        if (old->kind == SHARED_VERDICT && verdict->traits == prover->traits &&
            verdict->axiom == prover->given && verdict->formula == formula) {
            return verdict->refuted;
        }
    }
    if (formula->kind == F_FALSE || effort_is_spent(prover->effort)) {
        return formula->kind == F_FALSE;
    }
    if (!prover->traits && prover->given->kind == F_TRUE &&
        sample_satisfies(&prover->sample, formula)) {
        return false;
    }
    const bool refuted = search(prover, formula);
    if (refuted || !effort_is_spent(prover->effort)) {
        Verdict *verdict = NEW(&store->arena, Verdict);
        *verdict = (Verdict){.traits = prover->traits,
                             .axiom = prover->given,
                             .formula = formula,
                             .refuted = refuted};
        store_reserve(store);
        store_share(store, &verdict->shared, SHARED_VERDICT, hash);
    }
    return refuted;
}
