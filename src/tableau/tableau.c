#include "tableau/tableau.h"

#include "base/tuning.h"
#include "tableau/diagram.h"

/* A fact on the branch, and the step that put it there; premises and cases have none. */
typedef struct {
    const Ground *ground;
    size_t source; /* the line that it came from, or NONE */
    size_t index;  /* of the part or the instance */
} BranchLine;

static const size_t NONE = SIZE_MAX;

typedef struct {
    Store *store;
    Effort *effort;
    SplitOrder order;
    size_t worlds;
    VEC(BranchLine) lines;
    Table places;   /* of facts among the lines; may be out of date */
    size_t *naming; /* for each world, likewise, the line that first speaks of it; NONE if it is
                       given */
    const Ground **origins;
    Table merits; /* how often the split of each disjunction was needed */
} Branch;

typedef VEC(size_t) LineNumbers;

typedef struct {
    const Proof *proof;
    LineNumbers used;
} Closed;

static size_t line_of(const Branch *branch, Fact fact) {
    const TableEntry *entry = table_find(&branch->places, fact_key(fact));
    return entry && entry->number < branch->lines.count &&
                   fact_equal(branch->lines.items[entry->number].ground->fact, fact)
               ? entry->number
               : NONE;
}

static void add_line(Branch *branch, const Ground *ground, size_t source, size_t index) {
    if (line_of(branch, ground->fact) == NONE) {
        table_enter(&branch->store->arena, &branch->places, fact_key(ground->fact))->number =
            branch->lines.count;
        VEC_PUSH(&branch->store->arena, branch->lines, (BranchLine){ground, source, index});
    }
}

static void note_origins(Branch *branch, const Ground *ground, Table *seen) {
    budget_poll(&branch->store->budget);
    if (!table_add(&branch->store->arena, seen, ground)) {
        return;
    }
    const bool names_worlds =
        fact_shape(ground->fact) == SHAPE_SOME_WORLD && ground->instances.count;
    for (size_t n = 0; names_worlds && n < ground->fact.statement->binds; n++) {
        branch->origins[ground->instances.items[0].worlds[n]] = ground;
    }
    for (size_t n = 0; n < ground->parts.count; n++) {
        note_origins(branch, ground->parts.items[n], seen);
    }
}

static bool can_instantiate(const Branch *branch, const Ground *universal, size_t index) {
    const GroundInstance *instance = &universal->instances.items[index];
    bool named = instance->needed;
    for (size_t n = 0; named && n < universal->fact.statement->binds; n++) {
        const size_t line = branch->naming[instance->worlds[n]];
        const Ground *origin = branch->origins[instance->worlds[n]];
        named =
            !origin || (line < branch->lines.count && branch->lines.items[line].source != NONE &&
                        branch->lines.items[branch->lines.items[line].source].ground == origin);
    }
    return named;
}

/* Adds all that follows without cases from the lines from `first` on. */
static void saturate(Branch *branch, size_t first) {
    for (size_t at = first; at < branch->lines.count;) {
        for (; at < branch->lines.count; at++) {
            const Ground *ground = branch->lines.items[at].ground;
            const FactShape shape = fact_shape(ground->fact);
            if (shape == SHAPE_SOME_WORLD) {
                for (size_t n = 0; n < ground->fact.statement->binds; n++) {
                    branch->naming[ground->instances.items[0].worlds[n]] = branch->lines.count;
                }
                VEC_PUSH(&branch->store->arena, branch->lines,
                         (BranchLine){ground->parts.items[0], at, 0});
                table_enter(&branch->store->arena, &branch->places,
                            fact_key(ground->parts.items[0]->fact))
                    ->number = line_of(branch, ground->parts.items[0]->fact) == NONE
                                   ? branch->lines.count - 1
                                   : line_of(branch, ground->parts.items[0]->fact);
            }
            for (size_t n = 0; shape == SHAPE_ALL_PARTS && n < ground->parts.count; n++) {
                add_line(branch, ground->parts.items[n], at, n);
            }
        }
        for (size_t line = 0; line < at; line++) {
            const Ground *ground = branch->lines.items[line].ground;
            for (size_t n = 0;
                 fact_shape(ground->fact) == SHAPE_ALL_WORLDS && n < ground->parts.count; n++) {
                if (can_instantiate(branch, ground, n)) {
                    add_line(branch, ground->parts.items[n], line, n);
                }
            }
        }
        effort_spend(branch->effort, at);
    }
}

static void use(const Branch *branch, LineNumbers *used, size_t line) {
    size_t at = used->count;
    while (at > 0 && used->items[at - 1] > line) {
        at--;
    }
    if (line != NONE && (at == 0 || used->items[at - 1] != line)) {
        VEC_PUSH(&branch->store->arena, *used, line);
        memmove(used->items + at + 1, used->items + at, (used->count - 1 - at) * sizeof line);
        used->items[at] = line;
    }
}

static Closed clash(const Branch *branch, Fact denied, Facts against) {
    Arena *arena = &branch->store->arena;
    Proof *step = NEW(arena, Proof);
    *step = (Proof){.kind = STEP_CLASH,
                    .from = denied,
                    .against = {arena_copy(arena, against.items, against.count * sizeof(Fact)),
                                against.count, 0}};
    Closed closed = {.proof = step};
    use(branch, &closed.used, line_of(branch, denied));
    for (size_t n = 0; n < against.count; n++) {
        use(branch, &closed.used, line_of(branch, against.items[n]));
    }
    return closed;
}

static Closed find_clash(const Branch *branch, size_t first) {
    bool equalities = false;
    for (size_t line = first; line < branch->lines.count; line++) {
        const Fact fact = branch->lines.items[line].ground->fact;
        if (line_of(branch, fact_opposite(fact)) < line) {
            return clash(branch, (Fact){fact.statement, false},
                         (Facts){&(Fact){fact.statement, true}, 1, 1});
        }
    }
    Arena *scratch = &branch->store->scratch;
    const ArenaMark mark = arena_mark(scratch);
    Facts atoms = {0};
    for (size_t line = 0; line < branch->lines.count; line++) {
        const Fact fact = branch->lines.items[line].ground->fact;
        equalities |= fact.statement->kind == S_EQUAL;
        if (fact_shape(fact) == SHAPE_ATOM) {
            VEC_PUSH(scratch, atoms, fact);
        }
    }
    Closed closed = {0};
    Fact denied;
    Facts against;
    if (equalities) {
        const Diagram diagram = diagram_of(scratch, atoms, branch->worlds);
        closed =
            diagram_clash(&diagram, &denied, &against) ? clash(branch, denied, against) : closed;
    }
    arena_rewind(scratch, mark);
    return closed;
}

/* Whether the case would close without any instance. */
static bool is_refuted(const Branch *branch, const Ground *ground, size_t depth) {
    const Statement *statement = ground->fact.statement;
    const FactShape shape = fact_shape(ground->fact);
    effort_spend(branch->effort, 1);
    if (line_of(branch, fact_opposite(ground->fact)) != NONE ||
        (statement->kind == S_EQUAL && !ground->fact.truth &&
         statement->terms[0] == statement->terms[1])) {
        return true;
    }
    if (depth == 0 || (shape != SHAPE_ALL_PARTS &&
                       (shape != SHAPE_SOME_PART || !ground->instances.items[0].needed))) {
        return false;
    }
    for (size_t n = 0; n < ground->parts.count; n++) {
        if (is_refuted(branch, ground->parts.items[n], depth - 1) == (shape == SHAPE_ALL_PARTS)) {
            return shape == SHAPE_ALL_PARTS;
        }
    }
    return shape == SHAPE_SOME_PART;
}

/* Lower is better: few open cases, and for choice one that leads on to a true statement. NONE if
 * it is not to be split, or ranks above `limit`. */
static size_t rank_of(const Branch *branch, const Ground *ground, size_t limit) {
    enum { TRUE_CASE = 2, FALSE_CASE = 3, BRANCHING = 2 * TRUE_CASE };
    if (fact_shape(ground->fact) != SHAPE_SOME_PART || !ground->instances.items[0].needed) {
        return NONE;
    }
    const bool learns = branch->order.learns;
    size_t rank = 0;
    for (size_t n = 0; rank <= limit && n < ground->parts.count; n++) {
        const Ground *part = ground->parts.items[n];
        if (line_of(branch, part->fact) != NONE) {
            return NONE;
        }
        if (!(learns && rank == BRANCHING) && !is_refuted(branch, part, TABLEAU_LOOK_AHEAD)) {
            rank += learns || part->fact.truth ? TRUE_CASE : FALSE_CASE;
        }
    }
    return rank <= limit ? rank : NONE;
}

static size_t best_disjunction(const Branch *branch) {
    size_t best = NONE;
    size_t least = NONE;
    size_t best_merit = 0;
    for (size_t at = 0; least > 0 && at < branch->lines.count; at++) {
        const size_t line = branch->order.newest_first ? branch->lines.count - 1 - at : at;
        const Ground *ground = branch->lines.items[line].ground;
        const TableEntry *known = table_find(&branch->merits, ground);
        const size_t merit = known ? known->number : 0;
        const size_t rank = rank_of(branch, ground, merit > best_merit ? least : least - 1);
        if (rank != NONE) {
            best = line;
            least = rank;
            best_merit = merit;
        }
    }
    return best;
}

static Closed close_from(Branch *branch, size_t first);

/* A case that closes without its own assumption closes them all. */
static Closed split(Branch *branch, size_t line) {
    Arena *arena = &branch->store->arena;
    const Ground *ground = branch->lines.items[line].ground;
    const size_t first = branch->lines.count;
    const Proof **cases = NEW_ARRAY(arena, const Proof *, ground->parts.count);
    Proof *step = NEW(arena, Proof);
    *step = (Proof){
        .kind = STEP_CASES, .from = ground->fact, .next = cases, .count = ground->parts.count};
    Closed all = {.proof = step};
    use(branch, &all.used, line);
    for (size_t n = 0; n < ground->parts.count; n++) {
        add_line(branch, ground->parts.items[n], NONE, 0);
        const Closed closed = close_from(branch, first);
        branch->lines.count = first;
        if (!closed.proof || closed.used.items[closed.used.count - 1] != first) {
            return closed;
        }
        cases[n] = closed.proof;
        for (size_t k = 0; k + 1 < closed.used.count; k++) {
            use(branch, &all.used, closed.used.items[k]);
        }
    }
    if (branch->order.learns) {
        table_enter(arena, &branch->merits, ground)->number++;
    }
    return all;
}

/* Puts before the proof the step that made its last used line. */
static void prefix_step(const Branch *branch, Closed *closed) {
    static const StepKind kinds[] = {[SHAPE_ALL_PARTS] = STEP_PART,
                                     [SHAPE_ALL_WORLDS] = STEP_INSTANCE,
                                     [SHAPE_SOME_WORLD] = STEP_WITNESS};
    Arena *arena = &branch->store->arena;
    const BranchLine line = branch->lines.items[closed->used.items[--closed->used.count]];
    const Ground *source = branch->lines.items[line.source].ground;
    Proof *step = NEW(arena, Proof);
    *step = (Proof){.kind = kinds[fact_shape(source->fact)],
                    .from = source->fact,
                    .part = line.index,
                    .next = arena_copy(arena, &closed->proof, sizeof(Proof *)),
                    .count = 1};
    step->worlds = step->kind == STEP_PART ? NULL : source->instances.items[line.index].worlds;
    closed->proof = step;
    use(branch, &closed->used, line.source);
    for (size_t n = 0; step->kind == STEP_INSTANCE && n < source->fact.statement->binds; n++) {
        use(branch, &closed->used, branch->naming[step->worlds[n]]);
    }
}

static Closed close_from(Branch *branch, size_t first) {
    budget_poll(&branch->store->budget);
    const size_t assumed = branch->lines.count;
    saturate(branch, first);
    Closed closed = find_clash(branch, first);
    const size_t line =
        closed.proof || effort_is_spent(branch->effort) ? NONE : best_disjunction(branch);
    closed = line == NONE ? closed : split(branch, line);
    while (closed.proof && closed.used.items &&
           closed.used.items[closed.used.count - 1] >= assumed) {
        prefix_step(branch, &closed);
    }
    return closed;
}

const Proof *tableau_of(Store *store, Effort *effort, const Grounding *grounding,
                        SplitOrder order) {
    Branch branch = {.store = store,
                     .effort = effort,
                     .order = order,
                     .worlds = grounding->worlds,
                     .naming = NEW_ARRAY(&store->arena, size_t, grounding->worlds),
                     .origins = NEW_ARRAY(&store->arena, const Ground *, grounding->worlds)};
    Table seen = {0};
    for (size_t world = 0; world < branch.worlds; world++) {
        branch.naming[world] = NONE;
    }
    for (size_t n = 0; n < grounding->premises.count; n++) {
        note_origins(&branch, grounding->premises.items[n], &seen);
        add_line(&branch, grounding->premises.items[n], NONE, 0);
    }
    return close_from(&branch, 0).proof;
}
