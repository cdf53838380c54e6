#include "check/proof.h"

#include "base/insist.h"
#include "base/table.h"
#include "check/seal.h"

FactShape fact_shape(Fact fact) {
    switch (fact.statement->kind) {
    case S_RELATED:
    case S_EQUAL:
    case S_MEMBER:
    case S_LEAST: return SHAPE_ATOM;
    case S_AND: return fact.truth ? SHAPE_ALL_PARTS : SHAPE_SOME_PART;
    case S_OR:
    case S_IMPLIES: return fact.truth ? SHAPE_SOME_PART : SHAPE_ALL_PARTS;
    case S_FORALL: return fact.truth ? SHAPE_ALL_WORLDS : SHAPE_SOME_WORLD;
    case S_EXISTS: return fact.truth ? SHAPE_SOME_WORLD : SHAPE_ALL_WORLDS;
    case S_NOT:
    case S_IFF:
    case S_TRUE_AT: break;
    }
    return SHAPE_ALL_PARTS;
}

static bool is_defined(const Statement *statement) {
    return statement->kind == S_IFF || statement->kind == S_TRUE_AT;
}

size_t fact_part_count(Fact fact) {
    return is_defined(fact.statement) ? 1 : fact.statement->count;
}

Fact fact_part(Store *store, Fact fact, size_t index) {
    const Statement *whole = fact.statement;
    if (is_defined(whole)) {
        return (Fact){statement_unfolded(store, whole), fact.truth};
    }
    const bool flips = whole->kind == S_NOT || (whole->kind == S_IMPLIES && index == 0);
    return (Fact){whole->parts[index], fact.truth != flips};
}

Fact proof_gain(Store *store, const Proof *step, size_t index) {
    switch (step->kind) {
    case STEP_PART: return fact_part(store, step->from, step->part);
    case STEP_CASES: return fact_part(store, step->from, index);
    case STEP_CUT: return index ? fact_opposite(step->from) : step->from;
    default: return fact_instance(store, step->from, step->worlds);
    }
}

bool proof_uses(const Proof *proof, Fact fact) {
    bool uses = proof->kind != STEP_CUT && fact_equal(proof->from, fact);
    for (size_t n = 0; !uses && n < proof->against.count; n++) {
        uses = fact_equal(proof->against.items[n], fact);
    }
    for (size_t n = 0; !uses && n < proof->count; n++) {
        uses = proof_uses(proof->next[n], fact);
    }
    return uses;
}

size_t proof_steps(const Proof *proof, size_t room) {
    size_t steps = 1;
    for (size_t n = 0; n < proof->count && steps < room; n++) {
        steps += proof_steps(proof->next[n], room - steps);
    }
    return steps;
}

Fact fact_of_failure(Store *store, const Formula *formula) {
    Interpretation *interpretation = NEW(&store->arena, Interpretation);
    interpretation->nominals = formulas_symbols(&store->arena, &formula, 1, SORT_NOMINAL);
    Term *named = NEW_ARRAY(&store->arena, Term, interpretation->nominals.count);
    for (size_t n = 0; n < interpretation->nominals.count; n++) {
        named[n] = (Term)n + 1;
    }
    return (Fact){statement_true_at(store, formula, interpretation, 0, named), false};
}

typedef struct {
    Store *store;
    Table facts; /* how often each is at hand */
    Terms worlds;
} Checking;

static bool has(const Checking *work, Fact fact) {
    const TableEntry *entry = table_find(&work->facts, fact_key(fact));
    return entry && entry->number;
}

static bool is_named(const Checking *work, Term world) {
    bool named = false;
    for (size_t n = 0; !named && n < work->worlds.count; n++) {
        named = work->worlds.items[n] == world;
    }
    return named;
}

/* Each equality in turn is used to write one of its worlds for the other. */
static bool are_equal(Arena *arena, Facts facts, Term first, Term second) {
    Terms terms = {0};
    for (size_t n = 0; n < facts.count; n++) {
        for (size_t k = 0; facts.items[n].statement->kind == S_EQUAL && k < 2; k++) {
            VEC_PUSH(arena, terms, facts.items[n].statement->terms[k]);
        }
    }
    const size_t count = terms.count;
    VEC_PUSH(arena, terms, first);
    VEC_PUSH(arena, terms, second);
    for (size_t n = 0; n < count; n += 2) {
        for (size_t k = n + 2; k < terms.count; k++) {
            terms.items[k] = terms.items[k] == terms.items[n] ? terms.items[n + 1] : terms.items[k];
        }
    }
    return terms.items[count] == terms.items[count + 1];
}

static bool clashes(const Checking *work, const Proof *step) {
    Arena *arena = &work->store->arena;
    const Statement *denied = step->from.statement;
    bool found = denied->kind == S_EQUAL &&
                 are_equal(arena, step->against, denied->terms[0], denied->terms[1]);
    for (size_t n = 0; n < step->against.count; n++) {
        const Statement *other = step->against.items[n].statement;
        if (!step->against.items[n].truth || !has(work, step->against.items[n])) {
            return false;
        }
        bool alike = fact_shape(step->from) == SHAPE_ATOM && other->kind == denied->kind &&
                     other->symbol == denied->symbol && other->body == denied->body &&
                     other->arity == denied->arity;
        for (size_t k = 0; alike && k < denied->arity; k++) {
            alike = are_equal(arena, step->against, denied->terms[k], other->terms[k]);
        }
        found |= alike || other == denied;
    }
    return found && !step->from.truth;
}

/* A witness also adds its worlds. */
static bool is_legal(Checking *work, const Proof *step) {
    const FactShape shape = fact_shape(step->from);
    const size_t known = work->worlds.count;
    bool legal = step->kind == STEP_CUT || has(work, step->from);
    switch (step->kind) {
    case STEP_PART:
        return legal && shape == SHAPE_ALL_PARTS && step->part < fact_part_count(step->from) &&
               step->count == 1;
    case STEP_CASES:
        return legal && shape == SHAPE_SOME_PART && step->count == fact_part_count(step->from);
    case STEP_CLASH: return legal && step->count == 0 && clashes(work, step);
    case STEP_CUT:
        statement_worlds(work->store, step->from.statement, &work->worlds);
        return work->worlds.count == known && !step->from.statement->open && step->count == 2;
    case STEP_INSTANCE:
        for (size_t n = 0; n < step->from.statement->binds; n++) {
            legal &= is_named(work, step->worlds[n]);
        }
        return legal && shape == SHAPE_ALL_WORLDS && step->count == 1;
    case STEP_WITNESS:
        for (size_t n = 0; n < step->from.statement->binds; n++) {
            legal &= step->worlds[n] >= 0 && !is_named(work, step->worlds[n]);
            VEC_PUSH(&work->store->arena, work->worlds, step->worlds[n]);
        }
        return legal && shape == SHAPE_SOME_WORLD && step->count == 1;
    }
    return false;
}

static bool check(Checking *work, const Proof *step) {
    Arena *arena = &work->store->arena;
    const size_t known = work->worlds.count;
    budget_poll(arena->budget);
    bool right = is_legal(work, step);
    for (size_t n = 0; right && n < step->count; n++) {
        const void *gain = fact_key(proof_gain(work->store, step, n));
        table_enter(arena, &work->facts, gain)->number++;
        right = check(work, step->next[n]);
        table_enter(arena, &work->facts, gain)->number--;
    }
    work->worlds.count = known;
    return right;
}

const Checked *proof_refutes(Store *store, Facts premises, const Proof *proof) {
    Checking work = {.store = store};
    VEC_PUSH(&store->arena, work.worlds, 0);
    for (size_t n = 0; n < premises.count; n++) {
        insist(!premises.items[n].statement->open);
        table_enter(&store->arena, &work.facts, fact_key(premises.items[n]))->number++;
        statement_worlds(store, premises.items[n].statement, &work.worlds);
    }
    return checked_if(check(&work, proof), EVIDENCE_PROOF);
}
