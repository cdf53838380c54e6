#include "derive/layout.h"

#include "base/insist.h"
#include "derive/spelling.h"
#include "modal/normal.h"

typedef struct {
    Store *store;
    Logic logic;
    Lemmas lemmas;
    Speller speller;
    HilbertLines lines;
    Table numbers;  /* a formula to its line */
    size_t *stated; /* for each lemma, its line from 1 */
} Laying;

static size_t add_line(Laying *work, HilbertLine line) {
    TableEntry *entry = table_enter(&work->store->arena, &work->numbers, line.formula);
    if (!entry->number) {
        VEC_PUSH(&work->store->arena, work->lines, line);
        entry->number = work->lines.count;
        speller_learn(&work->speller, line.formula);
    }
    return entry->number - 1;
}

static Formulas negations_of(Arena *arena, Formulas formulas) {
    Formulas negations = {0};
    for (size_t n = 0; n < formulas.count; n++) {
        VEC_PUSH(arena, negations, formulas.items[n]->negation);
    }
    return negations;
}

/* The contrapositive, with ¬p for p: p → ◇p for □p → p. NULL unless it is an implication. */
static const Formula *dual_of(Laying *work, const Formula *schema) {
    Store *store = work->store;
    if (schema->kind != F_IMPLIES) {
        return NULL;
    }
    const Symbols variables = formulas_symbols(&store->arena, &schema, 1, SORT_VARIABLE);
    Formulas flipped = {0};
    for (size_t n = 0; n < variables.count; n++) {
        VEC_PUSH(&store->arena, flipped, formula_atom(store, variables.items[n])->negation);
    }
    const Formula *instance = schema_instance(store, schema, flipped);
    return formula_binary(store, F_IMPLIES,
                          speller_normal(&work->speller, right_of(instance))->negation,
                          speller_normal(&work->speller, left_of(instance))->negation);
}

static Formulas spelt_all(Laying *work, Formulas normals) {
    Formulas spelt = {0};
    for (size_t n = 0; n < normals.count; n++) {
        const Formula *formula = speller_spelt(&work->speller, normals.items[n]);
        VEC_PUSH(&work->store->arena, spelt, formula);
    }
    return spelt;
}

/* The dual form serves where the axiom would be taken for negations. */
static size_t state_instance(Laying *work, const Lemma *lemma) {
    Store *store = work->store;
    const Formula *schema = work->logic.items[lemma->axiom].formula;
    const Formula *dual = dual_of(work, schema);
    HilbertLine line = {
        .rule = BY_AXIOM, .axiom = lemma->axiom, .values = spelt_all(work, lemma->values)};
    Formulas shown = line.values;
    line.dual = dual && lemma->values.count;
    for (size_t n = 0; n < lemma->values.count; n++) {
        line.dual &= speller_is_negative(&work->speller, lemma->values.items[n]);
    }
    if (line.dual) {
        shown = spelt_all(work, negations_of(&store->arena, lemma->values));
    }
    if (line.dual && dual == schema) {
        line.values = shown;
        line.dual = false;
    }
    line.formula =
        without_double_negations(store, schema_instance(store, line.dual ? dual : schema, shown));
    return add_line(work, line);
}

/* The two sides of a line, as conjuncts and disjuncts. */
typedef struct {
    Formulas left, right;
} Sides;

static const Formula *joined(Store *store, Sides sides) {
    const Formula *right = junction_as_written(store, F_OR, sides.right);
    if (!sides.left.count) {
        return right;
    }
    return formula_binary(store, F_IMPLIES, junction_as_written(store, F_AND, sides.left), right);
}

/* Puts each formula under the modality that it has in the clash, which loses that member. */
static bool lift_side(Laying *work, Formulas *clash, Formulas side, bool left, Formulas *lifted) {
    Store *store = work->store;
    for (size_t n = 0; n < side.count; n++) {
        const Formula *normal = speller_normal(&work->speller, side.items[n]);
        size_t at = 0;
        while (at < clash->count &&
               clash->items[at]->operands[0] != (left ? normal : normal->negation)) {
            at++;
        }
        if (at == clash->count) {
            return false;
        }
        const Formula *modal = left ? clash->items[at] : clash->items[at]->negation;
        VEC_PUSH(&store->arena, *lifted,
                 formula_node(store, modal->kind, modal->symbol, modal->place, &side.items[n], 1));
        VEC_REMOVE(*clash, at);
    }
    return true;
}

/* What RK makes of a premise with these sides, if that is the clash; else NULL. */
static const Formula *lifted(Laying *work, Clash clash, Sides premise) {
    Formulas members = {clash.boxes.items, clash.boxes.count, 0};
    VEC_PUSH(&work->store->arena, members, clash.diamond);
    Sides sides = {0};
    if (!lift_side(work, &members, premise.left, true, &sides.left) ||
        !lift_side(work, &members, premise.right, false, &sides.right) || members.count) {
        return NULL;
    }
    for (size_t n = 0; sides.right.count > 1 && n < sides.right.count; n++) {
        if (sides.right.items[n]->kind == F_BOX) {
            return NULL;
        }
    }
    return joined(work->store, sides);
}

/* The same for a line that is there already, however its sides are to be taken apart. */
static const Formula *lifted_line(Laying *work, Clash clash, const Formula *line) {
    Arena *arena = &work->store->arena;
    const Formula *result = lifted(work, clash, (Sides){.right = {&line, 1, 1}});
    if (line->kind != F_IMPLIES) {
        return result;
    }
    for (unsigned way = 0; !result && way < 4; way++) {
        const Formula *left = left_of(line);
        const Formula *right = right_of(line);
        const Sides sides = {
            way & 1U ? normal_operands(arena, left, F_AND) : (Formulas){&left, 1, 1},
            way & 2U ? normal_operands(arena, right, F_OR) : (Formulas){&right, 1, 1}};
        result = lifted(work, clash, sides);
    }
    return result;
}

/* With diamonds where the user wrote diamonds, and otherwise with boxes alone. */
static Sides premise_of(Laying *work, Clash clash) {
    Arena *arena = &work->store->arena;
    Speller *speller = &work->speller;
    size_t diamonds = 0;
    for (size_t n = 0; n < clash.boxes.count; n++) {
        diamonds += speller_is_negative(speller, clash.boxes.items[n]);
    }
    const bool with_diamonds =
        diamonds && (diamonds == clash.boxes.count || !speller_is_negative(speller, clash.diamond));
    Sides sides = {0};
    for (size_t n = 0; n < clash.boxes.count; n++) {
        const Formula *box = clash.boxes.items[n];
        if (with_diamonds && speller_is_negative(speller, box)) {
            VEC_PUSH(arena, sides.right, box->operands[0]->negation);
        } else {
            VEC_PUSH(arena, sides.left, box->operands[0]);
        }
    }
    if (with_diamonds) {
        VEC_PUSH(arena, sides.left, clash.diamond->operands[0]);
    } else {
        VEC_PUSH(arena, sides.right, clash.diamond->operands[0]->negation);
    }
    return (Sides){spelt_all(work, sides.left), spelt_all(work, sides.right)};
}

static size_t state(Laying *work, size_t number);

/* A line by PL, whose formula is yet to be filled in. Its support is stated first. */
static HilbertLine citing(Laying *work, Numbers support) {
    Arena *arena = &work->store->arena;
    HilbertLine line = {.rule = BY_PL};
    for (size_t n = 0; n < support.count; n++) {
        const size_t cited = state(work, support.items[n]);
        size_t at = line.from.count;
        VEC_PUSH(arena, line.from, cited);
        for (; at > 0 && line.from.items[at - 1] > cited; at--) {
            line.from.items[at] = line.from.items[at - 1];
        }
        line.from.items[at] = cited;
    }
    return line;
}

static size_t state_step(Laying *work, const Lemma *lemma) {
    HilbertLine premise = citing(work, lemma->support);
    HilbertLine step = {.rule = BY_RK, .from = premise.from};
    if (premise.from.count == 1) {
        step.formula =
            lifted_line(work, lemma->clash, work->lines.items[premise.from.items[0]].formula);
    }
    if (!step.formula) {
        const Sides sides = premise_of(work, lemma->clash);
        premise.formula = joined(work->store, sides);
        const size_t number = add_line(work, premise);
        step = (HilbertLine){.formula = lifted(work, lemma->clash, sides), .rule = BY_RK};
        VEC_PUSH(&work->store->arena, step.from, number);
    }
    insist(step.formula != NULL);
    return add_line(work, step);
}

static size_t state(Laying *work, size_t number) {
    budget_poll(&work->store->budget);
    const Lemma *lemma = &work->lemmas.items[number];
    if (!work->stated[number]) {
        work->stated[number] =
            1 + (lemma->clash.diamond ? state_step(work, lemma) : state_instance(work, lemma));
    }
    return work->stated[number] - 1;
}

/* They differ at most in where their negations stand. */
static bool reads_as(Laying *work, const Formula *line, const Formula *goal) {
    Speller *speller = &work->speller;
    if (line->kind == F_IMPLIES && goal->kind == F_IMPLIES &&
        speller_normal(speller, left_of(line)) != speller_normal(speller, left_of(goal))) {
        return false;
    }
    return (line->kind == F_IMPLIES) == (goal->kind == F_IMPLIES) &&
           speller_normal(speller, line) == speller_normal(speller, goal);
}

/* A line that was found stated already leaves its own support uncited. */
static HilbertLines without_idle_lines(Arena *arena, HilbertLines lines) {
    size_t *places = NEW_ARRAY(arena, size_t, lines.count);
    places[lines.count - 1] = 1;
    for (size_t n = lines.count; n-- > 0;) {
        for (size_t k = 0; places[n] && k < lines.items[n].from.count; k++) {
            places[lines.items[n].from.items[k]] = 1;
        }
    }
    HilbertLines kept = {0};
    for (size_t n = 0; n < lines.count; n++) {
        const HilbertLine line = lines.items[n];
        if (!places[n]) {
            continue;
        }
        for (size_t k = 0; k < line.from.count; k++) {
            line.from.items[k] = places[line.from.items[k]];
        }
        places[n] = kept.count;
        VEC_PUSH(arena, kept, line);
    }
    return kept;
}

HilbertLines lines_of(Store *store, Logic logic, const Skeleton *skeleton, const Formula *goal) {
    Laying work = {.store = store,
                   .logic = logic,
                   .lemmas = skeleton->lemmas,
                   .speller.store = store,
                   .stated = NEW_ARRAY(&store->arena, size_t, skeleton->lemmas.count)};
    speller_learn(&work.speller, goal);
    HilbertLine last = citing(&work, skeleton->support);
    if (last.from.count == 1 &&
        reads_as(&work, work.lines.items[last.from.items[0]].formula, goal)) {
        work.lines.count = last.from.items[0];
        last = work.lines.items[work.lines.count];
    }
    last.formula = goal;
    VEC_PUSH(&store->arena, work.lines, last);
    return without_idle_lines(&store->arena, work.lines);
}
