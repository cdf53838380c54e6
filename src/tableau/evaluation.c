#include "tableau/evaluation.h"

#include "base/tuning.h"
#include "tableau/agenda.h"

typedef struct {
    const Statement *quantified;
    const Agenda *agenda;
    size_t among;
    bool doubting;
    Exception *report;
    void *data;
} Choice;

static TableKey place_key(const Statement *atom, size_t place, Term world) {
    return hash_key(hash_mix(hash_mix(atom->symbol->shared.hash, place), (uint64_t)world));
}

void evaluation_use(Evaluation *evaluation, const Diagram *diagram, Terms domain) {
    Arena *arena = diagram->arena;
    evaluation->diagram = diagram;
    evaluation->domain = domain;
    evaluation->truths = evaluation->tuples = (Table){0};
    evaluation->ranks = NEW_ARRAY(arena, size_t, diagram->worlds);
    for (size_t n = 0; n < domain.count; n++) {
        evaluation->ranks[domain.items[n]] = n + 1;
    }
    for (size_t n = 0; n < diagram->atoms.count; n++) {
        const Statement *atom = diagram->atoms.items[n].statement;
        const bool is_edge = diagram->atoms.items[n].truth && atom->kind == S_RELATED;
        for (size_t k = 0; is_edge && k < atom->arity; k++) {
            TableEntry *entry = table_enter(arena, &evaluation->tuples,
                                            place_key(atom, k, diagram->same[atom->terms[k]]));
            Statements *tuples = entry->mutable =
                entry->mutable ? entry->mutable : NEW(arena, Statements);
            VEC_PUSH(arena, *tuples, atom);
        }
    }
}

static const Agenda *agenda_for(Evaluation *work, const Statement *quantified) {
    TableEntry *entry = table_enter(&work->store->arena, &work->agendas, quantified);
    return entry->pointer = entry->pointer ? entry->pointer : agenda_of(work->store, quantified);
}

static Term value_of(const Evaluation *work, Term term) {
    return term < 0 ? work->bound.items[work->bound.count - (size_t)-term] : term;
}

/* The lowest rank above `after` of a world that the guard admits; SIZE_MAX if there is none. */
static size_t next_rank(const Evaluation *work, Guard guard, size_t after) {
    if (!guard.atom) {
        return after + 1;
    }
    const Term *same = work->diagram->same;
    const Term known = same[value_of(work, guard.atom->terms[guard.known])];
    const TableEntry *entry = table_find(&work->tuples, place_key(guard.atom, guard.known, known));
    const Statements tuples = entry ? *(const Statements *)entry->pointer : (Statements){0};
    size_t next = SIZE_MAX;
    effort_spend(work->effort, 1 + tuples.count / 8);
    for (size_t n = 0; n < tuples.count; n++) {
        const Statement *tuple = tuples.items[n];
        const size_t rank =
            tuple->arity == guard.atom->arity ? work->ranks[same[tuple->terms[guard.sought]]] : 0;
        next = rank > after && rank < next ? rank : next;
    }
    return next;
}

static bool evaluate(Evaluation *work, const Statement *statement);

static bool choose_from(Evaluation *work, const Choice *choice, size_t chosen) {
    const size_t first = work->bound.count - choice->quantified->binds;
    const Facts stage = choice->agenda->stages[chosen];
    for (size_t n = 0; n < stage.count; n++) {
        if ((!choice->doubting || fact_shape(stage.items[n]) == SHAPE_ATOM) &&
            evaluate(work, stage.items[n].statement) != stage.items[n].truth) {
            return false;
        }
    }
    if (chosen == choice->quantified->binds) {
        return !choice->report || choice->report(choice->data, work->bound.items + first);
    }
    const Guard guard = choice->agenda->guards[chosen];
    for (size_t rank = next_rank(work, guard, 0);
         rank <= choice->among && !effort_is_spent(work->effort);
         rank = next_rank(work, guard, rank)) {
        work->bound.items[first + chosen] = work->domain.items[rank - 1];
        if (choose_from(work, choice, chosen + 1)) {
            return true;
        }
    }
    return false;
}

static bool choose(Evaluation *work, Choice choice) {
    for (size_t n = 0; n < choice.quantified->binds; n++) {
        VEC_PUSH(&work->store->arena, work->bound, 0);
    }
    const bool found = choose_from(work, &choice, 0);
    work->bound.count -= choice.quantified->binds;
    return found;
}

static bool evaluate_quantified(Evaluation *work, const Statement *quantified) {
    const Agenda *agenda = agenda_for(work, quantified);
    uint64_t hash = hash_mix(0, (uintptr_t)quantified);
    for (size_t n = 0; n < agenda->outer.count; n++) {
        hash = hash_mix(hash + 1, (uint64_t)value_of(work, agenda->outer.items[n]));
    }
    const bool remembered = agenda->outer.count <= EVALUATION_MOST_REMEMBERED;
    const TableEntry *known = remembered ? table_find(&work->truths, hash_key(hash)) : NULL;
    if (known) {
        return known->number;
    }
    const Choice choice = {.quantified = quantified, .agenda = agenda, .among = work->domain.count};
    const bool truth = choose(work, choice) == (quantified->kind == S_EXISTS);
    if (remembered) {
        table_enter(work->diagram->arena, &work->truths, hash_key(hash))->number = truth;
    }
    return truth;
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
    case S_MEMBER:
    case S_LEAST: return evaluate_atom(work, statement);
    case S_TRUE_AT: return evaluate_defined(work, statement);
    case S_NOT: return !evaluate(work, statement->parts[0]);
    case S_IMPLIES:
        return !evaluate(work, statement->parts[0]) || evaluate(work, statement->parts[1]);
    case S_IFF: return evaluate(work, statement->parts[0]) == evaluate(work, statement->parts[1]);
    case S_FORALL:
    case S_EXISTS: return evaluate_quantified(work, statement);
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

void evaluation_exceptions(Evaluation *evaluation, Fact universal, size_t among, bool doubting,
                           Exception *report, void *data) {
    choose(evaluation, (Choice){.quantified = universal.statement,
                                .agenda = agenda_for(evaluation, universal.statement),
                                .among = among,
                                .doubting = doubting,
                                .report = report,
                                .data = data});
}
