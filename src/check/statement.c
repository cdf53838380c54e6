#include "check/statement.h"

#include "base/insist.h"
#include "base/table.h"

static bool is_same(const Statement *a, const Statement *b) {
    return a->kind == b->kind && a->symbol == b->symbol && a->formula == b->formula &&
           a->interpretation == b->interpretation && a->body == b->body && a->arity == b->arity &&
           a->binds == b->binds && a->count == b->count &&
           (!a->arity || memcmp(a->terms, b->terms, a->arity * sizeof(Term)) == 0) &&
           (!a->count || memcmp(a->parts, b->parts, a->count * sizeof(Statement *)) == 0);
}

const Statement *statement_new(Store *store, Statement model) {
    budget_poll(&store->budget);
    uint64_t hash =
        hash_mix(16 * model.binds + model.kind + 1, model.symbol ? model.symbol->shared.hash : 0);
    hash = hash_mix(hash, model.formula ? model.formula->shared.hash : 0);
    hash = model.body ? hash_mix(hash, model.body->shared.hash) : hash;
    insist(!model.body || !model.body->names_world);
    model.open = 0;
    model.names_world = false;
    for (size_t n = 0; n < model.arity; n++) {
        hash = hash_mix(hash + 1, (uint64_t)model.terms[n]);
        model.names_world |= model.terms[n] >= 0;
        model.open = model.terms[n] < -(Term)model.open ? (size_t)-model.terms[n] : model.open;
    }
    for (size_t n = 0; n < model.count; n++) {
        hash = hash_mix(hash + 2, model.parts[n]->shared.hash);
        model.names_world |= model.parts[n]->names_world;
        model.open = model.parts[n]->open > model.open + model.binds
                         ? model.parts[n]->open - model.binds
                         : model.open;
    }
    for (const Shared *old = store_chain(store, hash); old; old = old->next) {
        if (old->hash == hash && old->kind == SHARED_STATEMENT &&
            is_same((const Statement *)old, &model)) {
            return (const Statement *)old;
        }
    }
    model.terms = arena_copy(&store->arena, model.terms, model.arity * sizeof(Term));
    model.parts = arena_copy(&store->arena, model.parts, model.count * sizeof(Statement *));
    Statement *node = arena_copy(&store->arena, &model, sizeof model);
    store_reserve(store);
    store_share(store, &node->shared, SHARED_STATEMENT, hash);
    return node;
}

/* ∧ and ∨ of one part are that part. */
static const Statement *compound(Store *store, StatementKind kind, const Statement *const *parts,
                                 size_t count) {
    return count == 1 && kind != S_NOT
               ? parts[0]
               : statement_new(store, (Statement){.kind = kind, .parts = parts, .count = count});
}

static const Statement *atom(Store *store, StatementKind kind, const Symbol *symbol,
                             const Term *terms, size_t arity) {
    return statement_new(
        store, (Statement){.kind = kind, .symbol = symbol, .terms = terms, .arity = arity});
}

const Statement *statement_binary(Store *store, StatementKind kind, const Statement *left,
                                  const Statement *right) {
    return compound(store, kind, (const Statement *[]){left, right}, 2);
}

const Statement *statement_quantified(Store *store, StatementKind kind, size_t binds,
                                      const Statement *body) {
    return binds ? statement_new(
                       store, (Statement){.kind = kind, .binds = binds, .parts = &body, .count = 1})
                 : body;
}

const Statement *statement_true_at(Store *store, const Formula *formula,
                                   const Interpretation *interpretation, Term world,
                                   const Term *named) {
    const size_t arity = 1 + interpretation->nominals.count;
    Term *terms = arena_take(&store->arena, arity * sizeof *terms);
    for (size_t n = 0; n < arity; n++) {
        terms[n] = n ? named[n - 1] : world;
    }
    return statement_new(store, (Statement){.kind = S_TRUE_AT,
                                            .formula = formula,
                                            .interpretation = interpretation,
                                            .terms = terms,
                                            .arity = arity});
}

/* The term as it is written under so many more binders. */
static Term shifted(Term term, size_t binds) {
    return term < 0 ? term - (Term)binds : term;
}

static const Statement *path(Store *store, const Symbol *relation, uint32_t steps, Term from,
                             Term to) {
    budget_poll(&store->budget);
    /* The least set that has the first worlds of such paths, and the successors of its own. */
    if (steps == STEPS_PLUS || steps == STEPS_STAR) {
        const Statement *longer =
            statement_binary(store, S_AND, atom(store, S_MEMBER, NULL, &(Term){-1}, 1),
                             path(store, relation, 1, -1, -2));
        const Statement *body =
            statement_binary(store, S_OR, path(store, relation, steps == STEPS_PLUS, -2, -1),
                             statement_quantified(store, S_EXISTS, 1, longer));
        return statement_new(store, (Statement){.kind = S_LEAST,
                                                .symbol = relation,
                                                .body = body,
                                                .terms = (Term[]){from, to},
                                                .arity = 2});
    }
    if (steps < 2) {
        return atom(store, steps ? S_RELATED : S_EQUAL, steps ? relation : NULL, (Term[]){from, to},
                    2);
    }
    return statement_quantified(
        store, S_EXISTS, 1,
        statement_binary(store, S_AND, path(store, relation, 1, shifted(from, 1), -1),
                         path(store, relation, steps - 1, -1, shifted(to, 1))));
}

typedef struct {
    Store *store;
    const Term *named;
    Var free;
    size_t *depths; /* of each bound variable: how many are bound up to it */
} Converting;

static Term term_of(const Converting *work, Var var, size_t depth) {
    insist(work->depths[var] || var < work->free);
    if (work->depths[var]) {
        return (Term)work->depths[var] - (Term)depth - 1;
    }
    return shifted(work->named[var], depth);
}

static const Statement *convert(const Converting *work, const Condition *condition, size_t depth);

/* The other worlds that its body speaks of become its first terms. */
static const Statement *convert_least(const Converting *work, const Condition *least,
                                      size_t depth) {
    Arena *arena = &work->store->arena;
    const Var bound = least->vars[0];
    const Vars others = condition_free(arena, least->parts[0], bound);
    Term *named = NEW_ARRAY(arena, Term, bound + 1);
    Term *terms = NEW_ARRAY(arena, Term, others.count + 1);
    for (size_t n = 0; n < others.count; n++) {
        named[others.items[n]] = (Term)n - (Term)others.count - 1;
        terms[n] = term_of(work, others.items[n], depth);
    }
    named[bound] = -1;
    terms[others.count] = term_of(work, least->vars[1], depth);
    const Converting inner = {work->store, named, bound + 1,
                              NEW_ARRAY(arena, size_t, least->extent)};
    return statement_new(work->store, (Statement){.kind = S_LEAST,
                                                  .body = convert(&inner, least->parts[0], 0),
                                                  .terms = terms,
                                                  .arity = others.count + 1});
}

static const Statement *convert(const Converting *work, const Condition *condition, size_t depth) {
    static const StatementKind kinds[] = {
        [C_TRUE] = S_AND, [C_FALSE] = S_OR,      [C_RELATED] = S_RELATED, [C_EQUAL] = S_EQUAL,
        [C_NOT] = S_NOT,  [C_AND] = S_AND,       [C_OR] = S_OR,           [C_IMPLIES] = S_IMPLIES,
        [C_IFF] = S_IFF,  [C_FORALL] = S_FORALL, [C_EXISTS] = S_EXISTS,   [C_MEMBER] = S_MEMBER,
        [C_LFP] = S_LEAST};
    Store *store = work->store;
    const StatementKind kind = kinds[condition->kind];
    budget_poll(&store->budget);
    if (kind == S_LEAST) {
        return convert_least(work, condition, depth);
    }
    if (condition_is_quantified(condition)) {
        for (size_t n = 0; n < condition->arity; n++) {
            insist(!work->depths[condition->vars[n]]);
            work->depths[condition->vars[n]] = ++depth;
        }
        const Statement *body = convert(work, condition->parts[0], depth);
        for (size_t n = 0; n < condition->arity; n++) {
            work->depths[condition->vars[n]] = 0;
        }
        return statement_quantified(store, kind, condition->arity, body);
    }
    Term *terms = arena_take(&store->arena, condition->arity * sizeof *terms);
    for (size_t n = 0; n < condition->arity; n++) {
        terms[n] = term_of(work, condition->vars[n], depth);
    }
    if (kind == S_RELATED && condition->steps != 1) {
        return path(store, condition->relation, condition->steps, terms[0], terms[1]);
    }
    const Statement **parts = arena_take(&store->arena, condition->count * sizeof(Statement *));
    for (size_t n = 0; n < condition->count; n++) {
        parts[n] = convert(work, condition->parts[n], depth);
    }
    return condition->arity ? atom(store, kind, condition->relation, terms, condition->arity)
                            : compound(store, kind, parts, condition->count);
}

/* `set` is that of the nearest fixed point around it, if there is one. */
static bool is_statable(const Condition *condition, const uint32_t *set) {
    if (condition->kind == C_MEMBER) {
        return set && *set == condition->set;
    }
    if (condition->first_order) {
        return true;
    }
    bool statable = condition->kind != C_GFP;
    for (size_t n = 0; statable && n < condition->count; n++) {
        statable =
            is_statable(condition->parts[n], condition->kind == C_LFP ? &condition->set : set);
    }
    return statable;
}

bool condition_is_statable(const Condition *condition) {
    return is_statable(condition, NULL);
}

const Statement *statement_of_condition(Store *store, const Condition *condition, const Term *named,
                                        Var free) {
    insist(condition_is_statable(condition));
    const Converting work = {store, named, free,
                             NEW_ARRAY(&store->arena, size_t, condition->extent)};
    return convert(&work, condition, 0);
}

/* □φ at w is ∀v (Rwv → φ at v), and ◇φ at w is ∃v (Rwv ∧ φ at v). */
static const Statement *unfold_modal(Store *store, const Statement *said) {
    const Formula *modal = said->formula;
    const size_t binds = modal->count;
    Term *named = arena_take(&store->arena, said->arity * sizeof *named);
    for (size_t n = 0; n < said->arity; n++) {
        named[n] = shifted(said->terms[n], binds);
    }
    Term *tuple = arena_take(&store->arena, (binds + 1) * sizeof *tuple);
    for (size_t n = 1; n <= binds; n++) {
        tuple[n] = (Term)n - (Term)binds - 1;
    }
    tuple[0] = modal->place ? tuple[modal->place] : named[0];
    tuple[modal->place] = named[0];
    Statements parts = {0};
    if (!symbol_is_universal(relation_of(modal->symbol))) {
        VEC_PUSH(&store->arena, parts,
                 atom(store, S_RELATED, relation_of(modal->symbol), tuple, binds + 1));
    }
    if (modal->symbol->with_loops) {
        const Statement *loop = atom(store, S_EQUAL, NULL, (Term[]){named[0], -1}, 2);
        VEC_PUSH(&store->arena, parts, compound(store, S_NOT, &loop, 1));
    }
    const size_t guards = parts.count;
    for (size_t n = 0; n < binds; n++) {
        VEC_PUSH(&store->arena, parts,
                 statement_true_at(store, modal->operands[n], said->interpretation,
                                   (Term)n - (Term)binds, named + 1));
    }
    if (modal->kind == F_DIAMOND) {
        return statement_quantified(store, S_EXISTS, binds,
                                    compound(store, S_AND, parts.items, parts.count));
    }
    const Statement *body = compound(store, S_OR, parts.items + guards, binds);
    for (size_t n = guards; n-- > 0;) {
        body = statement_binary(store, S_IMPLIES, parts.items[n], body);
    }
    return statement_quantified(store, S_FORALL, binds, body);
}

static bool speaks_of_truth(const Statement *statement) {
    bool found =
        statement->kind == S_TRUE_AT || (statement->body && speaks_of_truth(statement->body));
    for (size_t n = 0; !found && n < statement->count; n++) {
        found = speaks_of_truth(statement->parts[n]);
    }
    return found;
}

static const Statement *unfold_atom(Store *store, const Statement *said) {
    const Interpretation *interpretation = said->interpretation;
    const Symbol *symbol = said->formula->symbol;
    for (size_t n = 0; n < interpretation->nominals.count; n++) {
        if (interpretation->nominals.items[n] == symbol) {
            return atom(store, S_EQUAL, NULL, (Term[]){said->terms[0], said->terms[n + 1]}, 2);
        }
    }
    insist(symbol->sort == SORT_VARIABLE);
    for (size_t n = 0; n < interpretation->definitions.count; n++) {
        const Definition definition = interpretation->definitions.items[n];
        if (definition.variable == symbol) {
            /* Otherwise p could be defined as "p is false here". */
            insist(!definition.value->names_world && !speaks_of_truth(definition.value));
            Terms named = {said->arity > 1 ? arena_copy(&store->arena, said->terms + 1,
                                                        (said->arity - 1) * sizeof(Term))
                                           : NULL,
                           said->arity - 1, 0};
            VEC_PUSH(&store->arena, named, said->terms[0]);
            return statement_with(store, definition.value, named.items, named.count);
        }
    }
    return atom(store, S_MEMBER, symbol, said->terms, 1);
}

const Statement *statement_unfolded(Store *store, const Statement *statement) {
    static const StatementKind kinds[] = {
        [F_TRUE] = S_AND, [F_FALSE] = S_OR,        [F_NOT] = S_NOT, [F_AND] = S_AND,
        [F_OR] = S_OR,    [F_IMPLIES] = S_IMPLIES, [F_IFF] = S_IFF};
    if (statement->kind == S_IFF) {
        return statement_binary(
            store, S_AND,
            statement_binary(store, S_IMPLIES, statement->parts[0], statement->parts[1]),
            statement_binary(store, S_IMPLIES, statement->parts[1], statement->parts[0]));
    }
    const Formula *formula = statement->formula;
    insist(statement->kind == S_TRUE_AT && !formula_is_fixed_point(formula));
    if (formula->kind == F_ATOM || formula_is_modal(formula)) {
        return (formula->kind == F_ATOM ? unfold_atom : unfold_modal)(store, statement);
    }
    const Statement **parts = arena_take(&store->arena, formula->count * sizeof(Statement *));
    for (size_t n = 0; n < formula->count; n++) {
        parts[n] = statement_true_at(store, formula->operands[n], statement->interpretation,
                                     statement->terms[0], statement->terms + 1);
    }
    return compound(store, kinds[formula->kind], parts, formula->count);
}

typedef struct {
    Store *store;
    const Term *terms; /* for the variables from -count to -1 */
    size_t count;
    const Statement *set; /* if given, it takes the place of the set that a body defines */
} Filling;

static const Statement *member_of(const Filling *work, Term member, size_t inner) {
    const size_t count = work->set->open;
    Term *terms = NEW_ARRAY(&work->store->arena, Term, count);
    for (size_t n = 0; n < count; n++) {
        terms[n] = n + 1 < count ? shifted((Term)n - (Term)count, inner) : member;
    }
    return statement_with(work->store, work->set, terms, count);
}

static const Statement *filled(const Filling *work, const Statement *statement, size_t inner) {
    Store *store = work->store;
    if (statement->open <= inner && !work->set) {
        return statement;
    }
    budget_poll(&store->budget);
    const ArenaMark mark = arena_mark(&store->scratch);
    Term *terms = arena_take(&store->scratch, statement->arity * sizeof *terms);
    const Statement **parts = arena_take(&store->scratch, statement->count * sizeof(Statement *));
    for (size_t n = 0; n < statement->arity; n++) {
        terms[n] = statement->terms[n];
        if (terms[n] < -(Term)inner) {
            terms[n] = shifted(work->terms[work->count + inner - (size_t)-terms[n]], inner);
        }
    }
    for (size_t n = 0; n < statement->count; n++) {
        parts[n] = filled(work, statement->parts[n], inner + statement->binds);
    }
    Statement model = *statement;
    model.terms = terms;
    model.parts = parts;
    const bool recurs = work->set && model.kind == S_MEMBER && !model.symbol;
    const Statement *result =
        recurs ? member_of(work, terms[0], inner) : statement_new(store, model);
    arena_rewind(&store->scratch, mark);
    return result;
}

const Statement *statement_with(Store *store, const Statement *statement, const Term *terms,
                                size_t count) {
    insist(statement->open <= count);
    return filled(&(Filling){store, terms, count, NULL}, statement, 0);
}

const Statement *statement_stage(Store *store, const Statement *atom, const Statement *set) {
    insist(atom->kind == S_LEAST && atom->body->open <= atom->arity);
    return filled(&(Filling){store, atom->terms, atom->arity, set}, atom->body, 0);
}

const Statement *statement_instance(Store *store, const Statement *quantified, const Term *worlds) {
    insist(quantified->binds && !quantified->open);
    return statement_with(store, quantified->parts[0], worlds, quantified->binds);
}

void statement_worlds(Store *store, const Statement *statement, Terms *worlds) {
    budget_poll(&store->budget);
    for (size_t n = 0; n < statement->arity; n++) {
        bool known = statement->terms[n] < 0;
        for (size_t k = 0; !known && k < worlds->count; k++) {
            known = worlds->items[k] == statement->terms[n];
        }
        if (!known) {
            VEC_PUSH(&store->arena, *worlds, statement->terms[n]);
        }
    }
    for (size_t n = 0; n < statement->count; n++) {
        statement_worlds(store, statement->parts[n], worlds);
    }
}
