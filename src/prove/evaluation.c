#include "prove/evaluation.h"

/* What a choice of worlds must satisfy, each part under the last variable that it needs. */
typedef struct {
    const Statement *quantified;
    const Facts *stages;
    size_t among;
    Exception *report;
    void *data;
} Choice;

void evaluation_use(Evaluation *evaluation, const Diagram *diagram, Terms domain) {
    evaluation->diagram = diagram;
    evaluation->domain = domain;
    evaluation->truths = (Table){0};
}

/* The lowest number, from 1, of a variable that is bound outside; SIZE_MAX if there is none. */
static size_t nearest_variable(const Statement *statement, size_t inner) {
    size_t nearest = SIZE_MAX;
    for (size_t n = 0; n < statement->arity; n++) {
        const size_t number =
            statement->terms[n] < -(Term)inner ? (size_t)-statement->terms[n] - inner : SIZE_MAX;
        nearest = number < nearest ? number : nearest;
    }
    for (size_t n = 0; statement->open > inner && nearest > 1 && n < statement->count; n++) {
        const size_t number = nearest_variable(statement->parts[n], inner + statement->binds);
        nearest = number < nearest ? number : nearest;
    }
    return nearest;
}

static void sort_into_stages(Store *store, Fact fact, size_t binds, Facts *stages) {
    budget_poll(&store->budget);
    if (fact_shape(fact) == SHAPE_ALL_PARTS && fact.statement->kind != S_TRUE_AT &&
        fact.statement->kind != S_IFF) {
        for (size_t n = 0; n < fact_part_count(fact); n++) {
            sort_into_stages(store, fact_part(store, fact, n), binds, stages);
        }
        return;
    }
    const size_t nearest = nearest_variable(fact.statement, 0);
    Facts *stage = &stages[nearest > binds ? 0 : binds + 1 - nearest];
    VEC_PUSH(&store->arena, *stage, fact);
    for (size_t at = stage->count - 1;
         at > 0 && fact_shape(fact) == SHAPE_ATOM && fact_shape(stage->items[at - 1]) != SHAPE_ATOM;
         at--) {
        stage->items[at] = stage->items[at - 1];
        stage->items[at - 1] = fact;
    }
}

/* For the choices that make an ∃ true or a ∀ false. */
static const Facts *stages_of(Evaluation *work, const Statement *quantified) {
    const TableEntry *known = table_find(&work->stages, quantified);
    if (known) {
        return known->pointer;
    }
    Facts *stages = NEW_ARRAY(&work->store->arena, Facts, quantified->binds + 1);
    sort_into_stages(work->store, (Fact){quantified->parts[0], quantified->kind == S_EXISTS},
                     quantified->binds, stages);
    table_enter(&work->store->arena, &work->stages, quantified)->pointer = stages;
    return stages;
}

static bool evaluate(Evaluation *work, const Statement *statement);

static bool choose_from(Evaluation *work, const Choice *choice, size_t chosen) {
    const size_t first = work->bound.count - choice->quantified->binds;
    const Facts stage = choice->stages[chosen];
    for (size_t n = 0; n < stage.count; n++) {
        if (evaluate(work, stage.items[n].statement) != stage.items[n].truth) {
            return false;
        }
    }
    if (chosen == choice->quantified->binds) {
        return !choice->report || choice->report(choice->data, work->bound.items + first);
    }
    for (size_t n = 0; n < choice->among && !effort_is_spent(work->effort); n++) {
        work->bound.items[first + chosen] = work->domain.items[n];
        if (choose_from(work, choice, chosen + 1)) {
            return true;
        }
    }
    return false;
}

static bool choose(Evaluation *work, Choice choice) {
    choice.stages = stages_of(work, choice.quantified);
    for (size_t n = 0; n < choice.quantified->binds; n++) {
        VEC_PUSH(&work->store->arena, work->bound, 0);
    }
    const bool found = choose_from(work, &choice, 0);
    work->bound.count -= choice.quantified->binds;
    return found;
}

static Term value_of(const Evaluation *work, Term term) {
    return term < 0 ? work->bound.items[work->bound.count - (size_t)-term] : term;
}

static bool evaluate_atom(Evaluation *work, const Statement *atom) {
    enum { USUAL_ARITY = 8 };
    Term few[USUAL_ARITY] = {0};
    Term *worlds =
        atom->arity <= USUAL_ARITY ? few : NEW_ARRAY(work->diagram->arena, Term, atom->arity);
    for (size_t n = 0; n < atom->arity; n++) {
        worlds[n] = value_of(work, atom->terms[n]);
    }
    return diagram_holds(work->diagram, atom, worlds);
}

/* Remembering modal formulas keeps the work in step with their size, however deep they are. */
static bool evaluate_defined(Evaluation *work, const Statement *said) {
    const bool remembered = formula_is_modal(said->formula) || said->formula->kind == F_IFF;
    uint64_t hash = hash_mix(said->formula->shared.hash, (uintptr_t)said->interpretation);
    for (size_t n = 0; remembered && n < said->arity; n++) {
        hash = hash_mix(hash + 1, (uint64_t)value_of(work, said->terms[n]));
    }
    const TableEntry *known = remembered ? table_find(&work->truths, hash_key(hash)) : NULL;
    if (known) {
        return known->number;
    }
    TableEntry *entry = table_enter(&work->store->arena, &work->unfolded, said);
    entry->pointer = entry->pointer ? entry->pointer : statement_unfolded(work->store, said);
    const bool truth = evaluate(work, entry->pointer);
    if (remembered) {
        table_enter(work->diagram->arena, &work->truths, hash_key(hash))->number = truth;
    }
    return truth;
}

static bool evaluate(Evaluation *work, const Statement *statement) {
    budget_poll(&work->store->budget);
    effort_spend(work->effort, 1);
    switch (statement->kind) {
    case S_RELATED:
    case S_EQUAL:
    case S_MEMBER: return evaluate_atom(work, statement);
    case S_TRUE_AT: return evaluate_defined(work, statement);
    case S_NOT: return !evaluate(work, statement->parts[0]);
    case S_IMPLIES:
        return !evaluate(work, statement->parts[0]) || evaluate(work, statement->parts[1]);
    case S_IFF: return evaluate(work, statement->parts[0]) == evaluate(work, statement->parts[1]);
    case S_FORALL:
    case S_EXISTS:
        return choose(work, (Choice){.quantified = statement, .among = work->domain.count}) ==
               (statement->kind == S_EXISTS);
    case S_AND:
    case S_OR: break;
    }
    const bool decisive = statement->kind == S_OR;
    for (size_t n = 0; n < statement->count; n++) {
        if (evaluate(work, statement->parts[n]) == decisive) {
            return decisive;
        }
    }
    return !decisive;
}

void evaluation_exceptions(Evaluation *evaluation, Fact universal, size_t among, Exception *report,
                           void *data) {
    choose(evaluation,
           (Choice){
               .quantified = universal.statement, .among = among, .report = report, .data = data});
}
