#include "certify/sets.h"

bool sets_add(Arena *arena, WorldSets *sets, WorldSet set) {
    for (size_t n = 0; n < sets->count; n++) {
        if (sets->items[n].statement == set.statement) {
            return false;
        }
    }
    VEC_PUSH(arena, *sets, set);
    return true;
}

const Statement *set_moved(Store *store, WorldSet set, size_t room) {
    Term *terms = NEW_ARRAY(&store->arena, Term, set.binds + 1);
    for (size_t n = 0; n < set.binds; n++) {
        terms[n] = (Term)n - (Term)(set.binds + 1 + room);
    }
    terms[set.binds] = -1;
    return statement_with(store, set.statement, terms, set.binds + 1);
}

const Statement *edge_statement(Store *store, const Symbol *relation, Term from, Term to) {
    return statement_new(
        store, (Statement){
                   .kind = S_RELATED, .symbol = relation, .terms = (Term[]){from, to}, .arity = 2});
}

/* Marks the variables that occur, with -1 in place 0. */
static void mark_variables(const Statement *statement, size_t inner, bool *occurs) {
    for (size_t n = 0; n < statement->arity; n++) {
        if (statement->terms[n] < -(Term)inner) {
            occurs[(size_t)-statement->terms[n] - inner - 1] = true;
        }
    }
    for (size_t n = 0; n < statement->count; n++) {
        mark_variables(statement->parts[n], inner + statement->binds, occurs);
    }
}

static bool recurs(const Statement *statement) {
    bool found = statement->kind == S_MEMBER && !statement->symbol;
    for (size_t n = 0; !found && n < statement->count; n++) {
        found = recurs(statement->parts[n]);
    }
    return found;
}

/* The set of the worlds that can stand for the variable in the statement, if that has it. */
static void add_guard(Store *store, const Statement *statement, Term variable, Sets *sets) {
    const size_t open = statement->open;
    bool *occurs = NEW_ARRAY(&store->arena, bool, open);
    Term *terms = NEW_ARRAY(&store->arena, Term, open);
    mark_variables(statement, 0, occurs);
    Terms worlds = {0};
    VEC_PUSH(&store->arena, worlds, 0);
    statement_worlds(store, statement, &worlds);
    if (variable >= 0 || (size_t)-variable > open || !occurs[-variable - 1] ||
        statement->kind == S_LEAST || recurs(statement) || worlds.count > 1) {
        return;
    }
    size_t binds = 0;
    for (size_t n = 0; n < open; n++) {
        const bool other = occurs[n] && (Term)n + 1 != -variable;
        binds += other;
        terms[open - 1 - n] = other ? -(Term)binds - 1 : -1;
    }
    sets_add(&store->arena, &sets->guards,
             (WorldSet){statement_with(store, statement, terms, open), binds});
}

/* It keeps x where it has that, but a path may start anywhere. */
static void add_least(Store *store, const Statement *atom, Sets *sets) {
    Term *terms = NEW_ARRAY(&store->arena, Term, atom->arity);
    size_t binds = 0;
    terms[atom->arity - 1] = -1;
    for (size_t n = atom->arity - 1; n-- > 0;) {
        if (atom->terms[n] != 0 || atom->symbol) {
            terms[n] = -(Term)++binds - 1;
        }
    }
    bool named = binds && !atom->symbol;
    for (size_t n = 0; n + 1 < atom->arity; n++) {
        named &= atom->terms[n] >= 0;
    }
    if (named) {
        VEC_PUSH(&store->arena, sets->named, atom);
    }
    Statement model = *atom;
    model.terms = terms;
    const Statement *least = statement_new(store, model);
    if (!sets_add(&store->arena, &sets->least, (WorldSet){least, binds}) || atom->symbol) {
        return;
    }
    const Statement *body = statement_with(store, least->body, terms, least->arity);
    for (size_t n = 0; body->kind == S_AND && n < body->count; n++) {
        add_guard(store, body->parts[n], -1, sets);
    }
    sets_gather(store, body, sets);
}

static void gather_from_values(Store *store, const Statement *said, Sets *sets) {
    Term *terms = NEW_ARRAY(&store->arena, Term, said->arity);
    for (size_t n = 0; n < said->arity; n++) {
        const bool is_named = n + 1 < said->arity && said->terms[n + 1] >= 0;
        terms[n] = is_named ? said->terms[n + 1] : (Term)n - (Term)said->arity;
    }
    for (size_t n = 0; n < said->interpretation->definitions.count; n++) {
        const Statement *value = said->interpretation->definitions.items[n].value;
        sets_gather(store, statement_with(store, value, terms, said->arity), sets);
    }
}

void sets_gather(Store *store, const Statement *statement, Sets *sets) {
    budget_poll(&store->budget);
    if (statement->kind == S_LEAST) {
        add_least(store, statement, sets);
    } else if (statement->kind == S_TRUE_AT) {
        gather_from_values(store, statement, sets);
    }
    for (size_t n = 0; n < statement->count; n++) {
        const Statement *part = statement->parts[n];
        sets_gather(store, part, sets);
        if (statement->kind != S_AND || part->kind != S_LEAST || part->symbol) {
            continue;
        }
        for (size_t k = 0; k < statement->count; k++) {
            if (statement->parts[k]->binds) {
                add_guard(store, statement->parts[k], part->terms[part->arity - 1], sets);
            }
        }
    }
}
