#include "semantics/sentence.h"

size_t sentence_encoding_size(const Condition *sentence, size_t worlds) {
    const size_t ceiling = (size_t)1 << 30U;
    size_t size =
        sentence->kind == C_RELATED && sentence->steps > 1 ? sentence->steps * worlds * worlds : 1;
    for (size_t n = 0; n < sentence->count && size < ceiling; n++) {
        size +=
            sentence_encoding_size(sentence->parts[n], worlds) * (sentence->kind == C_IFF ? 2 : 1);
    }
    for (size_t n = 0; sentence->count && n < sentence->arity && size < ceiling; n++) {
        size *= worlds;
    }
    return size < ceiling ? size : ceiling;
}

/* Each function returns a literal that implies that its condition has the value `wanted`. */
typedef struct {
    const EdgeLiterals *edges;
    size_t *values;
} Grounder;

static int implying(const Grounder *work, bool all, const int *literals, size_t count) {
    const int literal = sat_variable(work->edges->sat);
    Literals clause = {0};
    VEC_PUSH(work->edges->arena, clause, -literal);
    for (size_t n = 0; n < count; n++) {
        if (all) {
            SAT_CLAUSE(work->edges->sat, -literal, literals[n]);
        } else {
            VEC_PUSH(work->edges->arena, clause, literals[n]);
        }
    }
    if (!all) {
        sat_clause(work->edges->sat, clause.items, clause.count);
    }
    return literal;
}

static int encode_related(const Grounder *work, const Condition *atom, bool wanted) {
    const EdgeLiterals *edges = work->edges;
    const int *tuples =
        edges->tuples[signature_find(&edges->signature, atom->relation) - edges->signature.items];
    const int sign = wanted ? 1 : -1;
    size_t tuple = 0;
    for (size_t n = 0; n < atom->arity; n++) {
        tuple = tuple * edges->worlds + work->values[atom->vars[n]];
    }
    if (atom->steps == 1) {
        return sign * tuples[tuple];
    }
    int *reached = NEW_ARRAY(edges->arena, int, edges->worlds);
    int *ways = NEW_ARRAY(edges->arena, int, edges->worlds);
    for (size_t world = 0; world < edges->worlds; world++) {
        reached[world] = world == work->values[atom->vars[0]] ? sign * SAT_TRUE : -sign * SAT_TRUE;
    }
    for (uint32_t step = 0; step < atom->steps; step++) {
        int *next = NEW_ARRAY(edges->arena, int, edges->worlds);
        for (size_t to = 0; to < edges->worlds; to++) {
            for (size_t via = 0; via < edges->worlds; via++) {
                ways[via] =
                    implying(work, wanted,
                             (int[]){reached[via], sign * tuples[via * edges->worlds + to]}, 2);
            }
            next[to] = implying(work, !wanted, ways, edges->worlds);
        }
        reached = next;
    }
    return reached[work->values[atom->vars[1]]];
}

static int encode(const Grounder *work, const Condition *condition, bool wanted);

static int encode_quantified(const Grounder *work, const Condition *condition, size_t index,
                             bool wanted) {
    if (index == condition->arity) {
        return encode(work, condition->parts[0], wanted);
    }
    int *cases = NEW_ARRAY(work->edges->arena, int, work->edges->worlds);
    for (size_t world = 0; world < work->edges->worlds; world++) {
        work->values[condition->vars[index]] = world;
        cases[world] = encode_quantified(work, condition, index + 1, wanted);
    }
    return implying(work, (condition->kind == C_FORALL) == wanted, cases, work->edges->worlds);
}

static int encode(const Grounder *work, const Condition *condition, bool wanted) {
    const ConditionKind kind = condition->kind;
    budget_poll(work->edges->arena->budget);
    if (kind == C_RELATED) {
        return encode_related(work, condition, wanted);
    }
    if (kind == C_EQUAL) {
        return (work->values[condition->vars[0]] == work->values[condition->vars[1]]) == wanted
                   ? SAT_TRUE
                   : -SAT_TRUE;
    }
    if (kind == C_NOT) {
        return encode(work, condition->parts[0], !wanted);
    }
    if (condition_is_quantified(condition)) {
        return encode_quantified(work, condition, 0, wanted);
    }
    int *parts = NEW_ARRAY(work->edges->arena, int, condition->count);
    for (size_t n = 0; n < condition->count; n++) {
        if (kind == C_IFF) {
            parts[n] = implying(work, true,
                                (int[]){encode(work, condition->parts[0], n == 0),
                                        encode(work, condition->parts[1], (n == 0) == wanted)},
                                2);
        } else {
            parts[n] = encode(work, condition->parts[n], wanted != (kind == C_IMPLIES && n == 0));
        }
    }
    return implying(work, kind != C_IFF && (kind == C_AND || kind == C_TRUE) == wanted, parts,
                    condition->count);
}

void sentence_encode(const EdgeLiterals *edges, const Condition *sentence) {
    const Grounder work = {edges, NEW_ARRAY(edges->arena, size_t, sentence->extent + 1)};
    SAT_CLAUSE(edges->sat, encode(&work, sentence, true));
}
