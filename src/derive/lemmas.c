#include "derive/lemmas.h"

#include "decide/circuit.h"
#include "modal/normal.h"

/* A larger support is taken as the solver gives it. */
enum { MOST_MINIMISED = 60 };

Lemma lemma_of_instance(Store *store, Logic logic, size_t axiom, Formulas values) {
    const Formula *instance = schema_instance(store, logic.items[axiom].formula, values);
    return (Lemma){.says = normal_of_line(store, instance), .axiom = axiom, .values = values};
}

Lemma lemma_of_clash(Store *store, Clash clash) {
    const Formula *boxes = normal_junction(store, F_AND, clash.boxes.items, clash.boxes.count);
    return (Lemma){.says = normal_and(store, boxes, clash.diamond)->negation, .clash = clash};
}

typedef struct {
    Store *store;
    Lemmas lemmas;
    Circuit *circuit;
    Table variables;
    bool *needed;
    int *assumptions;
} Trimming;

/* Boxes are atoms here. */
static int literal_of(Trimming *work, const Formula *formula) {
    Arena *arena = &work->store->arena;
    budget_poll(arena->budget);
    if (formula->kind == F_TRUE) {
        return CIRCUIT_TRUE;
    }
    if (formula->kind != F_AND && formula->kind != F_BOX && formula->kind != F_ATOM) {
        return -literal_of(work, formula->negation);
    }
    const TableEntry *known = table_find(&work->variables, formula);
    if (known) {
        return (int)known->number;
    }
    int variable = 0;
    if (formula->kind == F_AND) {
        int *operands = NEW_ARRAY(arena, int, formula->count);
        for (size_t n = 0; n < formula->count; n++) {
            operands[n] = literal_of(work, formula->operands[n]);
        }
        variable = circuit_conjunction(work->circuit, operands, formula->count);
    } else {
        variable = circuit_input(work->circuit);
    }
    table_enter(arena, &work->variables, formula)->number = (size_t)variable;
    return variable;
}

/* Whether the lemmas, but for one place in the list, contradict the denial by PL. */
static bool contradict(Trimming *work, Numbers lemmas, size_t left_out, const Formula *denial) {
    size_t count = 0;
    work->assumptions[count++] = literal_of(work, denial);
    for (size_t n = 0; n < lemmas.count; n++) {
        if (n != left_out) {
            work->assumptions[count++] = literal_of(work, work->lemmas.items[lemmas.items[n]].says);
        }
    }
    return circuit_solve(work->circuit, NULL, work->assumptions, count) == CIRCUIT_IMPOSSIBLE;
}

/* Among the lemmas before `end`, by preference those that are needed anyway. */
static bool find_support(Trimming *work, size_t end, const Formula *denial, Numbers *support) {
    Arena *scratch = &work->store->scratch;
    const ArenaMark mark = arena_mark(scratch);
    Numbers all = {0};
    for (size_t n = 0; n < end; n++) {
        if (work->needed[n]) {
            VEC_PUSH(scratch, all, n);
        }
    }
    for (size_t n = 0; n < end; n++) {
        if (!work->needed[n]) {
            VEC_PUSH(scratch, all, n);
        }
    }
    const bool found = contradict(work, all, SIZE_MAX, denial);
    *support = (Numbers){0};
    for (size_t n = 0; found && n < all.count; n++) {
        if (circuit_blames(work->circuit, work->assumptions[n + 1])) {
            VEC_PUSH(&work->store->arena, *support, all.items[n]);
        }
    }
    arena_rewind(scratch, mark);
    for (size_t n = support->count; support->count <= MOST_MINIMISED && n-- > 0;) {
        if (contradict(work, *support, n, denial)) {
            VEC_REMOVE(*support, n);
        }
    }
    for (size_t n = 0; n < support->count; n++) {
        work->needed[support->items[n]] = true;
    }
    return found;
}

/* That a world has the operands of the clash, but for one box. */
static const Formula *successor_of(Store *store, Clash clash, size_t left_out) {
    Formulas operands = {0};
    for (size_t n = 0; n < clash.boxes.count; n++) {
        if (n != left_out) {
            VEC_PUSH(&store->arena, operands, clash.boxes.items[n]->operands[0]);
        }
    }
    VEC_PUSH(&store->arena, operands, clash.diamond->operands[0]);
    return normal_junction(store, F_AND, operands.items, operands.count);
}

/* It also drops the boxes that the step can do without. */
static bool support_step(Trimming *work, size_t number) {
    Store *store = work->store;
    Clash clash = work->lemmas.items[number].clash;
    Numbers support = {0};
    if (!find_support(work, number, successor_of(store, clash, SIZE_MAX), &support)) {
        return false;
    }
    clash.boxes.items =
        arena_copy(&store->arena, clash.boxes.items, clash.boxes.count * sizeof(Formula *));
    for (size_t n = clash.boxes.count; clash.boxes.count <= MOST_MINIMISED && n-- > 0;) {
        if (contradict(work, support, SIZE_MAX, successor_of(store, clash, n))) {
            VEC_REMOVE(clash.boxes, n);
        }
    }
    work->lemmas.items[number] = lemma_of_clash(store, clash);
    work->lemmas.items[number].support = support;
    return true;
}

static void renumber(Numbers numbers, const size_t *places) {
    for (size_t n = 0; n < numbers.count; n++) {
        numbers.items[n] = places[numbers.items[n]];
    }
}

static Skeleton trimmed(Store *store, Lemmas lemmas, const Formula *goal) {
    Arena *arena = &store->arena;
    Trimming work = {.store = store,
                     .circuit = circuit_new(arena),
                     .needed = NEW_ARRAY(arena, bool, lemmas.count),
                     .assumptions = NEW_ARRAY(arena, int, lemmas.count + 1)};
    Table seen = {0};
    for (size_t n = 0; n < lemmas.count; n++) {
        if (table_add(arena, &seen, lemmas.items[n].says)) {
            VEC_PUSH(arena, work.lemmas, lemmas.items[n]);
        }
    }
    Skeleton skeleton = {0};
    skeleton.found = find_support(&work, work.lemmas.count, goal->negation, &skeleton.support);
    for (size_t n = work.lemmas.count; skeleton.found && n-- > 0;) {
        if (work.needed[n] && work.lemmas.items[n].clash.diamond) {
            skeleton.found = support_step(&work, n);
        }
    }
    size_t *places = NEW_ARRAY(arena, size_t, work.lemmas.count);
    for (size_t n = 0; skeleton.found && n < work.lemmas.count; n++) {
        if (work.needed[n]) {
            places[n] = skeleton.lemmas.count;
            renumber(work.lemmas.items[n].support, places);
            VEC_PUSH(arena, skeleton.lemmas, work.lemmas.items[n]);
        }
    }
    renumber(skeleton.support, places);
    return skeleton;
}

/* A step that has lost a box says more, so a second round may need less. */
Skeleton skeleton_of(Store *store, Lemmas lemmas, const Formula *goal) {
    const Skeleton first = trimmed(store, lemmas, goal);
    return first.found ? trimmed(store, first.lemmas, goal) : first;
}

static size_t weight_of(const Skeleton *skeleton) {
    enum { LINE = 1000 };
    size_t weight = 0;
    for (size_t n = 0; n < skeleton->lemmas.count; n++) {
        const Lemma *lemma = &skeleton->lemmas.items[n];
        const bool needs_premise = lemma->clash.diamond && lemma->support.count != 1;
        weight += (needs_premise ? 2 * LINE : LINE) + lemma->says->size;
    }
    return weight;
}

bool skeleton_is_better(const Skeleton *first, const Skeleton *second) {
    return first->found && (!second->found || weight_of(first) < weight_of(second));
}
