#include "semantics/countermodel.h"

#include "base/table.h"
#include "base/tuning.h"
#include "decide/sat.h"
#include "modal/normal.h"
#include "semantics/sentence.h"

typedef struct {
    Store *store;
    Sat *sat;
    const Formula *negated;
    Signature signature;
    size_t worlds;
    int **tuples; /* for each relation, a literal for each tuple */
    Table truths; /* for each formula, a literal for each world that implies its truth there */
    Literals edges, values;
    Effort *effort;
} Encoding;

static const int *encode(Encoding *work, const Formula *formula);

static void encode_nominal(Encoding *work, const int *truth) {
    sat_clause(work->sat, truth, work->worlds);
    for (size_t n = 0; n < work->worlds; n++) {
        for (size_t k = 0; k < n; k++) {
            SAT_CLAUSE(work->sat, -truth[n], -truth[k]);
        }
    }
}

static void encode_modal(Encoding *work, const Formula *modal, const int *const *operands,
                         const int *truth) {
    Arena *arena = &work->store->arena;
    const size_t places = modal->count + 1;
    const Relation *relation = signature_find(&work->signature, relation_of(modal->symbol));
    Literals *witnesses = NEW_ARRAY(arena, Literals, work->worlds);
    int *clause = NEW_ARRAY(arena, int, places + 1);
    for (size_t tuple = 0; tuple < tuple_count(work->worlds, places); tuple++) {
        const size_t world = tuple_world(work->worlds, places, tuple, modal->place);
        const int edge =
            relation ? work->tuples[relation - work->signature.items][tuple] : SAT_TRUE;
        const bool loop =
            modal->symbol->with_loops && tuple_world(work->worlds, places, tuple, 0) ==
                                             tuple_world(work->worlds, places, tuple, 1);
        if (edge == -SAT_TRUE || loop) {
            continue;
        }
        for (size_t place = 1; place < places; place++) {
            clause[place] = operands[place - 1][tuple_world(work->worlds, places, tuple,
                                                            place == modal->place ? 0 : place)];
        }
        if (modal->kind == F_BOX) {
            clause[0] = -edge;
            clause[places] = -truth[world];
            sat_clause(work->sat, clause, places + 1);
            continue;
        }
        clause[0] = edge;
        const int witness = sat_implying(work->sat, true, clause, places);
        VEC_PUSH(arena, witnesses[world], witness);
    }
    if (modal->kind == F_BOX) {
        return;
    }
    for (size_t world = 0; world < work->worlds; world++) {
        VEC_PUSH(arena, witnesses[world], -truth[world]);
        sat_clause(work->sat, witnesses[world].items, witnesses[world].count);
    }
}

static void encode_boolean(Encoding *work, const Formula *formula, const int *const *operands,
                           const int *truth) {
    int *clause = NEW_ARRAY(&work->store->arena, int, formula->count + 1);
    for (size_t world = 0; world < work->worlds; world++) {
        clause[0] = -truth[world];
        for (size_t n = 0; n < formula->count; n++) {
            clause[n + 1] = formula->kind == F_NOT ? -operands[n][world] : operands[n][world];
            if (formula->kind == F_AND) {
                SAT_CLAUSE(work->sat, clause[0], clause[n + 1]);
            }
        }
        if (formula->kind != F_AND && formula->kind != F_TRUE) {
            sat_clause(work->sat, clause, formula->count + 1);
        }
    }
}

static const int *encode(Encoding *work, const Formula *formula) {
    Arena *arena = &work->store->arena;
    budget_poll(arena->budget);
    const TableEntry *known = table_find(&work->truths, formula);
    if (known) {
        return known->pointer;
    }
    const int **operands = NEW_ARRAY(arena, const int *, formula->count);
    for (size_t n = 0; n < formula->count; n++) {
        operands[n] = encode(work, formula->operands[n]);
    }
    int *truth = NEW_ARRAY(arena, int, work->worlds);
    for (size_t world = 0; world < work->worlds; world++) {
        truth[world] = sat_input(work->sat);
        if (formula->kind == F_ATOM && formula->has_variable) {
            VEC_PUSH(arena, work->values, truth[world]);
        }
    }
    if (formula_is_nominal(formula)) {
        encode_nominal(work, truth);
    } else if (formula_is_modal(formula)) {
        encode_modal(work, formula, operands, truth);
    } else if (formula->kind != F_ATOM) {
        encode_boolean(work, formula, operands, truth);
    }
    table_enter(arena, &work->truths, formula)->pointer = truth;
    return truth;
}

/* With no frame given, the edges are the solver's to choose. */
static Encoding encoding_open(Store *store, const Formula *negated, Signature signature,
                              size_t worlds, const Frame *given) {
    Arena *arena = &store->arena;
    Encoding work = {store,   sat_open(arena, GUESS_FALSE),
                     negated, signature,
                     worlds,  .tuples = NEW_ARRAY(arena, int *, signature.count)};
    for (size_t n = 0; n < signature.count; n++) {
        const size_t count = tuple_count(worlds, signature.items[n].places);
        work.tuples[n] = NEW_ARRAY(arena, int, count);
        for (size_t tuple = 0; tuple < count; tuple++) {
            if (given) {
                work.tuples[n][tuple] = given->tuples[n][tuple] ? SAT_TRUE : -SAT_TRUE;
            } else {
                work.tuples[n][tuple] = sat_input(work.sat);
                VEC_PUSH(arena, work.edges, work.tuples[n][tuple]);
            }
        }
    }
    return work;
}

/* Makes false as many of the literals as can be, the last ones first. There is a solution before,
 * and the solver is left at one. */
static void minimise(Encoding *work, Literals *assumed, Literals literals) {
    for (size_t n = literals.count; n-- > 0;) {
        if (effort_is_spent(work->effort)) {
            return;
        }
        const bool in_use = sat_holds(work->sat, literals.items[n]);
        VEC_PUSH(&work->store->arena, *assumed, -literals.items[n]);
        if (in_use && !sat_solve_within(work->sat, work->effort, assumed->items, assumed->count)) {
            assumed->count--;
            sat_solve(work->sat, assumed->items, assumed->count);
        }
    }
}

static Model *refute_at(Encoding *work, size_t world) {
    Arena *arena = &work->store->arena;
    Literals assumed = {0};
    const int refuted = encode(work, work->negated)[world];
    VEC_PUSH(arena, assumed, refuted);
    if (!sat_solve_within(work->sat, work->effort, assumed.items, assumed.count)) {
        return NULL;
    }
    minimise(work, &assumed, work->edges);
    minimise(work, &assumed, work->values);
    Model *model = NEW(arena, Model);
    model->world = world;
    for (size_t n = 0; n < work->negated->atom_count; n++) {
        Assignment assignment = {work->negated->atoms[n].symbol, 0};
        const int *truth = encode(work, formula_atom(work->store, assignment.atom));
        for (size_t k = 0; k < work->worlds; k++) {
            assignment.worlds |= (Worlds)sat_holds(work->sat, truth[k]) << k;
        }
        VEC_PUSH(arena, model->valuation, assignment);
    }
    return model;
}

static const Frame *chosen_frame(const Encoding *work) {
    Frame *frame = frame_new(&work->store->arena, work->signature, work->worlds);
    for (size_t n = 0; n < work->signature.count; n++) {
        for (size_t tuple = tuple_count(work->worlds, work->signature.items[n].places);
             tuple-- > 0;) {
            frame->tuples[n][tuple] = sat_holds(work->sat, work->tuples[n][tuple]);
        }
    }
    return frame;
}

/* World 0 is the root, and the others come in the order in which it reaches them. */
static void order_worlds(Encoding *work) {
    for (size_t world = 1; world < work->worlds; world++) {
        Literals arrivals = {0};
        for (size_t n = 0; n < work->signature.count; n++) {
            for (size_t from = 0; from < world; from++) {
                VEC_PUSH(&work->store->arena, arrivals,
                         work->tuples[n][from * work->worlds + world]);
            }
        }
        sat_clause(work->sat, arrivals.items, arrivals.count);
    }
}

static const Model *any_refutation(Store *store, const Frame *frame, const Formula *formula) {
    const Model **models = countermodels_on(store, normal_form(store, formula, NEGATIVE), frame);
    for (size_t world = 0; world < frame->worlds; world++) {
        if (models[world]) {
            return models[world];
        }
    }
    return NULL;
}

bool frame_validates(Store *store, const Frame *frame, const Formula *formula) {
    return !any_refutation(store, frame, formula);
}

/* From now on the frame must make the axiom true under the valuation that refuted it. */
static void require_instance(Encoding *work, const Formula *axiom, const Model *refutation) {
    Store *store = work->store;
    const Table own = work->truths;
    work->truths = (Table){0};
    for (size_t n = 0; n < refutation->valuation.count; n++) {
        const Assignment assignment = refutation->valuation.items[n];
        int *truth = NEW_ARRAY(&store->arena, int, work->worlds);
        for (size_t world = 0; world < work->worlds; world++) {
            truth[world] = assignment.worlds >> world & 1U ? SAT_TRUE : -SAT_TRUE;
        }
        table_enter(&store->arena, &work->truths, formula_atom(store, assignment.atom))->pointer =
            truth;
    }
    const int *truth = encode(work, normal_form(store, axiom, POSITIVE));
    sat_clause(work->sat, &truth[refutation->world], 1);
    work->truths = own;
}

/* False if it gave up. */
static bool search_size(Encoding *work, const Formula *axiom, Model **found) {
    for (size_t round = 0; round < COUNTERMODEL_MOST_REFINEMENTS; round++) {
        Model *model = refute_at(work, 0);
        if (!model) {
            return !effort_is_spent(work->effort);
        }
        model->frame = chosen_frame(work);
        const Model *refutation = axiom ? any_refutation(work->store, model->frame, axiom) : NULL;
        if (!refutation) {
            *found = model;
            return true;
        }
        require_instance(work, axiom, refutation);
    }
    return false;
}

/* In literals; SIZE_MAX if it is out of reach. */
static size_t encoding_size(const CountermodelQuery *query, size_t parts, size_t worlds) {
    const size_t slots = slot_count(&query->signature, worlds);
    if (slots > MAX_TUPLES) {
        return SIZE_MAX;
    }
    const size_t of_formula = slots / (query->signature.count + !slots) * parts;
    const size_t of_class = query->within ? sentence_encoding_size(query->within, worlds) : 0;
    if ((worlds > 1 && of_formula > COUNTERMODEL_MOST_LITERALS) ||
        of_class > COUNTERMODEL_MOST_LITERALS) {
        return SIZE_MAX;
    }
    return of_formula + of_class;
}

const Model *countermodel_smallest(Store *store, CountermodelQuery query, size_t *bound) {
    const Signature signature = query.signature;
    const size_t parts = formula_parts(store, query.negated).count;
    Model *model = NULL;
    for (*bound = 0; !model && *bound < query.most_worlds; ++*bound) {
        const size_t size = encoding_size(&query, parts, *bound + 1);
        effort_spend(query.effort, size);
        if (size == SIZE_MAX || effort_is_spent(query.effort)) {
            break;
        }
        Encoding work = encoding_open(store, query.negated, signature, *bound + 1, NULL);
        work.effort = query.effort;
        if (query.within) {
            sentence_encode(
                &(EdgeLiterals){&store->arena, work.sat, signature, work.worlds, work.tuples},
                query.within);
        }
        if (query.rooted) {
            order_worlds(&work);
        }
        const bool finished = search_size(&work, query.axiom, &model);
        sat_close(work.sat);
        if (!finished) {
            break;
        }
    }
    return model;
}

const Model **countermodels_on(Store *store, const Formula *negated, const Frame *frame) {
    const Model **models = NEW_ARRAY(&store->arena, const Model *, frame->worlds);
    Encoding work = encoding_open(store, negated, frame->signature, frame->worlds, frame);
    for (size_t world = 0; world < frame->worlds; world++) {
        Model *model = refute_at(&work, world);
        if (model) {
            model->frame = frame;
        }
        models[world] = model;
    }
    sat_close(work.sat);
    return models;
}
