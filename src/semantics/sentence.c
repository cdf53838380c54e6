#include "semantics/sentence.h"

size_t sentence_encoding_size(const Condition *sentence, size_t worlds) {
    const size_t ceiling = (size_t)1 << 30U;
    if (sentence->count == 0) {
        const bool is_path = sentence->kind == C_RELATED && sentence->steps > 1;
        const size_t size = is_path ? sentence->steps * worlds * worlds : 1;
        return size < ceiling ? size : ceiling;
    }
    const size_t polarities = sentence->kind == C_IFF ? 2 : 1;
    size_t size = 1;
    for (size_t n = 0; n < sentence->count; n++) {
        size += sentence_encoding_size(sentence->parts[n], worlds) * polarities;
        if (size >= ceiling) {
            return ceiling;
        }
    }
    for (size_t n = 0; n < sentence->arity; n++) {
        if (size > ceiling / worlds) {
            return ceiling;
        }
        size *= worlds;
    }
    return size;
}

/* Each function returns a literal that implies that its condition has the value `wanted`. */
typedef struct {
    const EdgeLiterals *edges;
    size_t *values;
} Grounder;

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
                    sat_implying(work->edges->sat, wanted,
                                 (int[]){reached[via], sign * tuples[via * edges->worlds + to]}, 2);
            }
            next[to] = sat_implying(work->edges->sat, !wanted, ways, edges->worlds);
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
    return sat_implying(work->edges->sat, (condition->kind == C_FORALL) == wanted, cases,
                        work->edges->worlds);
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
            parts[n] = sat_implying(work->edges->sat, true,
                                    (int[]){encode(work, condition->parts[0], n == 0),
                                            encode(work, condition->parts[1], (n == 0) == wanted)},
                                    2);
        } else {
            parts[n] = encode(work, condition->parts[n], wanted != (kind == C_IMPLIES && n == 0));
        }
    }
    return sat_implying(work->edges->sat,
                        kind != C_IFF && (kind == C_AND || kind == C_TRUE) == wanted, parts,
                        condition->count);
}

void sentence_encode(const EdgeLiterals *edges, const Condition *sentence) {
    const Grounder work = {edges, NEW_ARRAY(edges->arena, size_t, sentence->extent + 1)};
    SAT_CLAUSE(edges->sat, encode(&work, sentence, true));
}
