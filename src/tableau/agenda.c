#include "tableau/agenda.h"

static void add_once(Arena *arena, Terms *terms, Term term) {
    for (size_t n = 0; n < terms->count; n++) {
        if (terms->items[n] == term) {
            return;
        }
    }
    VEC_PUSH(arena, *terms, term);
}

/* Adds the variables that are bound outside the `inner` nearest ones. */
static void add_outer(Store *store, const Statement *statement, size_t inner, Terms *outer) {
    budget_poll(&store->budget);
    for (size_t n = 0; n < statement->arity; n++) {
        if (statement->terms[n] < -(Term)inner) {
            add_once(&store->arena, outer, statement->terms[n] + (Term)inner);
        }
    }
    for (size_t n = 0; statement->open > inner && n < statement->count; n++) {
        add_outer(store, statement->parts[n], inner + statement->binds, outer);
    }
}

/* How many of the quantifier's variables must be chosen before the term has a value. */
static size_t stage_of(Term term, size_t binds) {
    return term >= 0 || (size_t)-term > binds ? 0 : binds + 1 - (size_t)-term;
}

static void note_guards(Agenda *agenda, const Statement *atom, size_t binds) {
    for (size_t sought = 0; sought < atom->arity; sought++) {
        const size_t stage = stage_of(atom->terms[sought], binds);
        for (size_t known = 0; known < atom->arity; known++) {
            if (stage_of(atom->terms[known], binds) < stage && !agenda->guards[stage - 1].atom) {
                agenda->guards[stage - 1] = (Guard){atom, known, sought};
            }
        }
    }
}

static void sort_into_stages(Store *store, Fact fact, size_t binds, Agenda *agenda) {
    budget_poll(&store->budget);
    if (fact_shape(fact) == SHAPE_ALL_PARTS && fact.statement->kind != S_TRUE_AT &&
        fact.statement->kind != S_IFF) {
        for (size_t n = 0; n < fact_part_count(fact); n++) {
            sort_into_stages(store, fact_part(store, fact, n), binds, agenda);
        }
        return;
    }
    if (fact.truth && fact.statement->kind == S_RELATED) {
        note_guards(agenda, fact.statement, binds);
    }
    Terms needed = {0};
    size_t last = 0;
    add_outer(store, fact.statement, 0, &needed);
    for (size_t n = 0; n < needed.count; n++) {
        last = stage_of(needed.items[n], binds) > last ? stage_of(needed.items[n], binds) : last;
    }
    Facts *stage = &agenda->stages[last];
    VEC_PUSH(&store->arena, *stage, fact);
    if (fact_shape(fact) != SHAPE_ATOM) {
        return;
    }
    for (size_t at = stage->count - 1; at > 0 && fact_shape(stage->items[at - 1]) != SHAPE_ATOM;
         at--) {
        stage->items[at] = stage->items[at - 1];
        stage->items[at - 1] = fact;
    }
}

const Agenda *agenda_of(Store *store, const Statement *quantified) {
    Agenda *agenda = NEW(&store->arena, Agenda);
    agenda->stages = NEW_ARRAY(&store->arena, Facts, quantified->binds + 1);
    agenda->guards = NEW_ARRAY(&store->arena, Guard, quantified->binds);
    sort_into_stages(store, (Fact){quantified->parts[0], quantified->kind == S_EXISTS},
                     quantified->binds, agenda);
    add_outer(store, quantified, 0, &agenda->outer);
    return agenda;
}
