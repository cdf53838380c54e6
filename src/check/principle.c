#include "check/principle.h"

#include "base/text.h"

/* Whether the set being defined occurs only so that the statement has this truth more often as the
 * set grows. */
static bool is_monotone(const Statement *statement, bool truth) {
    if (statement->kind == S_MEMBER && !statement->symbol) {
        return truth;
    }
    bool monotone = true;
    for (size_t n = 0; n < statement->count; n++) {
        const bool flips = statement->kind == S_NOT || (statement->kind == S_IMPLIES && n == 0);
        monotone &= is_monotone(statement->parts[n], truth != flips);
        monotone &= statement->kind != S_IFF || is_monotone(statement->parts[n], !truth);
    }
    return monotone;
}

static bool is_well_formed(const Principle *principle) {
    const Statement *least = principle->least;
    if (!least || least->kind != S_LEAST || least->open > principle->binds + 1) {
        return false;
    }
    for (size_t n = 0; n < least->arity; n++) {
        if ((least->terms[n] == -1) != (n + 1 == least->arity)) {
            return false;
        }
    }
    if (principle->kind == PRINCIPLE_INDUCTION) {
        return principle->set && principle->set->open <= principle->binds + 1;
    }
    return is_monotone(least->body, true);
}

static const Statement *for_all(Store *store, size_t binds, const Statement *premise,
                                const Statement *conclusion) {
    return statement_quantified(store, S_FORALL, binds,
                                statement_binary(store, S_IMPLIES, premise, conclusion));
}

static const Statement *about_fixed_point(Store *store, const Principle *principle) {
    const Statement *least = principle->least;
    const Statement *set = principle->set;
    const size_t binds = principle->binds;
    switch (principle->kind) {
    case PRINCIPLE_CLOSURE:
        return statement_quantified(store, S_FORALL, binds,
                                    for_all(store, 1, statement_stage(store, least, least), least));
    case PRINCIPLE_UNFOLDING:
        return statement_quantified(store, S_FORALL, binds,
                                    for_all(store, 1, least, statement_stage(store, least, least)));
    default:
        return for_all(store, binds, for_all(store, 1, statement_stage(store, least, set), set),
                       for_all(store, 1, least, set));
    }
}

const Symbol *principle_set(Store *store, const Principle *principle) {
    return symbol_new(store, SORT_BOUND,
                      format_string(&store->arena, "%s %s",
                                    principle->kind == PRINCIPLE_HALVES ? "halves" : "alternation",
                                    principle->relation->name));
}

typedef struct {
    Store *store;
    const Symbol *relation, *set;
} Choosing;

static const Statement *atom(const Choosing *work, StatementKind kind, Term first, Term second) {
    const Symbol *symbol = kind == S_RELATED ? work->relation : NULL;
    return statement_new(work->store, (Statement){.kind = kind,
                                                  .symbol = kind == S_MEMBER ? work->set : symbol,
                                                  .terms = (Term[]){first, second},
                                                  .arity = kind == S_MEMBER ? 1 : 2});
}

static const Statement *negation(const Choosing *work, const Statement *statement) {
    return statement_new(work->store, (Statement){.kind = S_NOT, .parts = &statement, .count = 1});
}

static const Statement *both(const Choosing *work, const Statement *a, const Statement *b) {
    return statement_binary(work->store, S_AND, a, b);
}

static const Statement *some(const Choosing *work, const Statement *body) {
    return statement_quantified(work->store, S_EXISTS, 1, body);
}

/* That world -1 sees a world of which this holds. */
static const Statement *sees(const Choosing *work, const Statement *body) {
    return some(work, both(work, atom(work, S_RELATED, -2, -1), body));
}

static const Statement *about_choice(Store *store, const Principle *principle) {
    const Choosing work = {store, principle->relation, principle_set(store, principle)};
    const Statement *edge = atom(&work, S_RELATED, -2, -1);
    const Statement *other = negation(&work, atom(&work, S_EQUAL, -2, -1));
    const Statement *in = atom(&work, S_MEMBER, -1, 0);
    const Statement *out = negation(&work, in);
    const Statement *transitive =
        for_all(store, 3, both(&work, atom(&work, S_RELATED, -3, -2), edge),
                atom(&work, S_RELATED, -3, -1));
    if (principle->kind == PRINCIPLE_HALVES) {
        const Statement *endless =
            both(&work, some(&work, edge), for_all(store, 1, edge, sees(&work, other)));
        return statement_binary(
            store, S_IMPLIES, transitive,
            for_all(store, 1, endless, both(&work, sees(&work, in), sees(&work, out))));
    }
    const Statement *recurs = atom(&(Choosing){.store = store}, S_MEMBER, -1, 0);
    const Statement *no_path = statement_new(
        store, (Statement){.kind = S_LEAST,
                           .body = for_all(store, 1, both(&work, edge, other), recurs),
                           .terms = &(Term){-1},
                           .arity = 1});
    return statement_binary(
        store, S_IMPLIES, transitive,
        both(&work, for_all(store, 1, in, sees(&work, both(&work, out, sees(&work, in)))),
             for_all(store, 1, negation(&work, no_path), some(&work, in))));
}

Fact principle_fact(Store *store, const Principle *principle) {
    if (principle_needs_choice(principle)) {
        return (Fact){principle->relation ? about_choice(store, principle) : NULL, true};
    }
    return (Fact){is_well_formed(principle) ? about_fixed_point(store, principle) : NULL, true};
}
