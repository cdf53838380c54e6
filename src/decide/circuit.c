#include "decide/circuit.h"

#include "base/tuning.h"
#include "base/vector.h"

#include <stdlib.h>

/* Its first two literals are watched. As a reason, it implies the first. */
typedef struct Clause {
    struct Clause *next[2];
    size_t count;
    int literals[];
} Clause;

typedef struct {
    Clause *watchers[2]; /* of the positive and the negative literal */
    const Clause *reason;
    const int *operands;
    uint32_t count, level;
    uint32_t relied, seen; /* stamps */
    bool one_way;
} Node;

struct Circuit {
    Arena *arena;
    VEC(Node) nodes;
    VEC(signed char) values;
    VEC(int) trail, required, pending, learnt;
    VEC(size_t) decisions; /* places in the trail */
    size_t propagated;
    uint32_t stamp;
    bool contradictory;
};

static Node *node_of(const Circuit *circuit, int literal) {
    return &circuit->nodes.items[abs(literal)];
}

/* 1, -1, or 0 if it has none. */
static int value_of(const Circuit *circuit, int literal) {
    return literal > 0 ? circuit->values.items[literal] : -circuit->values.items[-literal];
}

static void assign(Circuit *circuit, int literal, const Clause *reason) {
    circuit->values.items[abs(literal)] = literal > 0 ? 1 : -1;
    node_of(circuit, literal)->reason = reason;
    node_of(circuit, literal)->level = (uint32_t)circuit->decisions.count;
    VEC_PUSH(circuit->arena, circuit->trail, literal);
}

static void backtrack(Circuit *circuit, size_t level) {
    if (level < circuit->decisions.count) {
        while (circuit->trail.count > circuit->decisions.items[level]) {
            circuit->values.items[abs(circuit->trail.items[--circuit->trail.count])] = 0;
        }
        circuit->propagated = circuit->trail.count;
        circuit->decisions.count = level;
    }
}

static void watch(const Circuit *circuit, Clause *clause, size_t place) {
    Clause **first =
        &node_of(circuit, clause->literals[place])->watchers[clause->literals[place] < 0];
    clause->next[place] = *first;
    *first = clause;
}

static const Clause *attach(Circuit *circuit, const int *literals, size_t count) {
    Clause *clause = arena_take(circuit->arena, sizeof(Clause) + count * sizeof(int));
    clause->count = count;
    memcpy(clause->literals, literals, count * sizeof(int));
    watch(circuit, clause, 0);
    watch(circuit, clause, 1);
    return clause;
}

/* Visits the clauses that watch a literal which has become false. Returns one that is false, or
 * NULL. */
static const Clause *visit_watchers(Circuit *circuit, int falsified) {
    Clause **link = &node_of(circuit, falsified)->watchers[falsified < 0];
    while (*link) {
        Clause *clause = *link;
        int *literals = clause->literals;
        if (literals[0] == falsified) {
            Clause *next = clause->next[0];
            clause->next[0] = clause->next[1];
            clause->next[1] = next;
            literals[0] = literals[1];
            literals[1] = falsified;
        }
        const int other = value_of(circuit, literals[0]);
        size_t open = other > 0 ? clause->count : 2;
        while (open < clause->count && value_of(circuit, literals[open]) < 0) {
            open++;
        }
        if (open < clause->count) {
            literals[1] = literals[open];
            literals[open] = falsified;
            *link = clause->next[1];
            watch(circuit, clause, 1);
            continue;
        }
        if (other < 0) {
            return clause;
        }
        if (other == 0) {
            assign(circuit, literals[0], clause);
        }
        link = &clause->next[1];
    }
    return NULL;
}

static const Clause *propagate(Circuit *circuit) {
    const Clause *conflict = NULL;
    while (!conflict && circuit->propagated < circuit->trail.count) {
        conflict = visit_watchers(circuit, -circuit->trail.items[circuit->propagated++]);
    }
    return conflict;
}

static const Clause *decide(Circuit *circuit, int literal) {
    VEC_PUSH(circuit->arena, circuit->decisions, circuit->trail.count);
    assign(circuit, literal, NULL);
    return propagate(circuit);
}

void circuit_learn(Circuit *circuit, const int *literals, size_t count) {
    backtrack(circuit, 0);
    circuit->learnt.count = 0;
    /* One stamp for each sign, to find repeats and opposites. */
    circuit->stamp += 2;
    for (size_t n = 0; n < count; n++) {
        Node *node = node_of(circuit, literals[n]);
        const uint32_t same = circuit->stamp - (literals[n] < 0);
        const uint32_t opposite = circuit->stamp - (literals[n] > 0);
        if (value_of(circuit, literals[n]) > 0 || node->seen == opposite) {
            return;
        }
        if (value_of(circuit, literals[n]) == 0 && node->seen != same) {
            node->seen = same;
            VEC_PUSH(circuit->arena, circuit->learnt, literals[n]);
        }
    }
    if (circuit->learnt.count > 1) {
        attach(circuit, circuit->learnt.items, circuit->learnt.count);
    } else if (circuit->learnt.count) {
        assign(circuit, circuit->learnt.items[0], NULL);
        circuit->contradictory |= propagate(circuit) != NULL;
    } else {
        circuit->contradictory = true;
    }
}

int circuit_input(Circuit *circuit) {
    VEC_PUSH(circuit->arena, circuit->nodes, (Node){0});
    VEC_PUSH(circuit->arena, circuit->values, 0);
    return (int)circuit->nodes.count - 1;
}

static int gate(Circuit *circuit, const int *operands, size_t count, bool one_way) {
    const int variable = circuit_input(circuit);
    *node_of(circuit, variable) =
        (Node){.operands = arena_copy(circuit->arena, operands, count * sizeof(int)),
               .count = (uint32_t)count,
               .one_way = one_way};
    for (size_t n = 0; n < count; n++) {
        circuit_learn(circuit, (const int[]){-variable, operands[n]}, 2);
    }
    return variable;
}

int circuit_implicant(Circuit *circuit, int literal) {
    return gate(circuit, &literal, 1, true);
}

int circuit_conjunction(Circuit *circuit, const int *operands, size_t count) {
    const int variable = gate(circuit, operands, count, false);
    circuit->pending.count = 0;
    VEC_PUSH(circuit->arena, circuit->pending, variable);
    for (size_t n = 0; n < count; n++) {
        VEC_PUSH(circuit->arena, circuit->pending, -operands[n]);
    }
    circuit_learn(circuit, circuit->pending.items, circuit->pending.count);
    return variable;
}

void circuit_require(Circuit *circuit, int literal) {
    circuit_learn(circuit, &literal, 1);
    VEC_PUSH(circuit->arena, circuit->required, literal);
}

Circuit *circuit_new(Arena *arena) {
    Circuit *circuit = NEW(arena, Circuit);
    circuit->arena = arena;
    circuit_input(circuit); /* 0 is no literal */
    circuit_require(circuit, circuit_input(circuit));
    return circuit;
}

/* Learns the first-UIP clause, which has one literal of the last level, and backjumps to where that
 * is implied. */
static void analyse_conflict(Circuit *circuit, const Clause *clause) {
    size_t at = circuit->trail.count;
    size_t open = 0;
    size_t level = 0;
    circuit->stamp++;
    circuit->learnt.count = 0;
    VEC_PUSH(circuit->arena, circuit->learnt, 0);
    do {
        for (size_t n = 0; n < clause->count; n++) {
            Node *node = node_of(circuit, clause->literals[n]);
            const bool unseen = node->seen != circuit->stamp && node->level > 0;
            node->seen = circuit->stamp;
            open += unseen && node->level == circuit->decisions.count;
            if (unseen && node->level < circuit->decisions.count) {
                VEC_PUSH(circuit->arena, circuit->learnt, clause->literals[n]);
            }
        }
        do {
            at--;
        } while (node_of(circuit, circuit->trail.items[at])->seen != circuit->stamp);
        clause = node_of(circuit, circuit->trail.items[at])->reason;
    } while (--open > 0);
    int *literals = circuit->learnt.items;
    literals[0] = -circuit->trail.items[at];
    for (size_t n = 1; n < circuit->learnt.count; n++) {
        const int literal = literals[n];
        if (node_of(circuit, literal)->level > level) {
            level = node_of(circuit, literal)->level;
            literals[n] = literals[1];
            literals[1] = literal;
        }
    }
    backtrack(circuit, level);
    assign(circuit, literals[0],
           circuit->learnt.count > 1 ? attach(circuit, literals, circuit->learnt.count) : NULL);
}

/* Marks the failed assumptions: those that make this one false. Assumptions are decided first, so
 * every decision so far is one. */
static void analyse_final(Circuit *circuit, int assumption) {
    node_of(circuit, assumption)->seen = ++circuit->stamp;
    const size_t first =
        circuit->decisions.count ? circuit->decisions.items[0] : circuit->trail.count;
    for (size_t at = circuit->trail.count; at-- > first;) {
        const Node *node = node_of(circuit, circuit->trail.items[at]);
        if (node->seen != circuit->stamp || !node->reason) {
            continue;
        }
        for (size_t n = 0; n < node->reason->count; n++) {
            node_of(circuit, node->reason->literals[n])->seen = circuit->stamp;
        }
    }
}

bool circuit_blames(const Circuit *circuit, int assumption) {
    return node_of(circuit, assumption)->seen == circuit->stamp;
}

bool circuit_rests_on(const Circuit *circuit, int literal) {
    return node_of(circuit, literal)->relied == circuit->stamp && value_of(circuit, literal) > 0;
}

/* For a false conjunction: by preference an operand that is relied on already, or else one that is
 * false. */
static int justification_of(const Circuit *circuit, const Node *node) {
    int best = 0;
    int best_value = -1;
    for (size_t n = 0; n < node->count; n++) {
        const int justification = -node->operands[n];
        if (circuit_rests_on(circuit, justification)) {
            return justification;
        }
        if (value_of(circuit, justification) > best_value) {
            best = justification;
            best_value = value_of(circuit, justification);
        }
    }
    return best;
}

/* Follows the true literals down to the inputs, deciding where there is a choice. Returns a
 * conflict or NULL. */
static const Clause *justify(Circuit *circuit, const int *literals, size_t count) {
    circuit->pending.count = 0;
    for (size_t n = 0; n < count; n++) {
        VEC_PUSH(circuit->arena, circuit->pending, literals[n]);
    }
    for (size_t at = 0; at < circuit->pending.count; at++) {
        const int literal = circuit->pending.items[at];
        Node *node = node_of(circuit, literal);
        if (node->relied == circuit->stamp) {
            continue;
        }
        node->relied = circuit->stamp;
        if (literal > 0) {
            for (size_t n = 0; n < node->count; n++) {
                VEC_PUSH(circuit->arena, circuit->pending, node->operands[n]);
            }
        } else if (node->count && !node->one_way) {
            const int justification = justification_of(circuit, node);
            const Clause *conflict =
                value_of(circuit, justification) ? NULL : decide(circuit, justification);
            if (conflict) {
                return conflict;
            }
            VEC_PUSH(circuit->arena, circuit->pending, justification);
        }
    }
    return NULL;
}

CircuitOutcome circuit_solve(Circuit *circuit, Effort *effort, const int *assumptions,
                             size_t count) {
    backtrack(circuit, 0);
    for (size_t conflicts = 1; !circuit->contradictory; conflicts++) {
        budget_poll(circuit->arena->budget);
        const Clause *conflict = propagate(circuit);
        for (size_t n = 0; !conflict && n < count; n++) {
            if (value_of(circuit, assumptions[n]) < 0) {
                analyse_final(circuit, assumptions[n]);
                return CIRCUIT_IMPOSSIBLE;
            }
            conflict = value_of(circuit, assumptions[n]) ? NULL : decide(circuit, assumptions[n]);
        }
        circuit->stamp++;
        if (!conflict) {
            conflict = justify(circuit, assumptions, count);
        }
        if (!conflict) {
            conflict = justify(circuit, circuit->required.items, circuit->required.count);
        }
        if (!conflict) {
            return CIRCUIT_PROPOSAL;
        }
        circuit->contradictory = circuit->decisions.count == 0;
        if (!circuit->contradictory) {
            analyse_conflict(circuit, conflict);
        }
        effort_spend(effort, conflicts % CIRCUIT_CONFLICTS_PER_EFFORT == 0);
        if (effort_is_spent(effort) && !circuit->contradictory) {
            backtrack(circuit, 0);
            circuit->contradictory = propagate(circuit) != NULL;
            return CIRCUIT_GAVE_UP;
        }
    }
    circuit->stamp++;
    return CIRCUIT_IMPOSSIBLE;
}
