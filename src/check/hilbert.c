#include "check/hilbert.h"

#include "base/bdd.h"
#include "check/seal.h"
#include "modal/normal.h"

enum { MOST_NODES = 4000000 };

const Formula *hilbert_normal(Store *store, Table *known, const Formula *formula) {
    budget_poll(&store->budget);
    if (!formula->depth) {
        return formula;
    }
    const TableEntry *entry = table_find(known, formula);
    if (entry) {
        return entry->pointer;
    }
    const Formula **parts = NEW_ARRAY(&store->arena, const Formula *, formula->count);
    for (size_t n = 0; n < formula->count; n++) {
        parts[n] = hilbert_normal(store, known, formula->operands[n]);
    }
    const Formula *normal = NULL;
    switch (formula->kind) {
    case F_NOT: normal = parts[0]->negation; break;
    case F_IMPLIES: normal = normal_or(store, parts[0]->negation, parts[1]); break;
    case F_IFF: normal = normal_iff(store, parts[0], parts[1]); break;
    case F_AND:
    case F_OR: normal = normal_junction(store, formula->kind, parts, formula->count); break;
    default:
        normal = formula_node(store, formula->kind, formula->symbol, formula->place, parts,
                              formula->count);
    }
    table_enter(&store->arena, known, formula)->pointer = normal;
    return normal;
}

static const Formula *substituted(Store *store, const Formula *formula, Symbols variables,
                                  Formulas values) {
    budget_poll(&store->budget);
    for (size_t n = 0; formula->kind == F_ATOM && n < variables.count; n++) {
        if (variables.items[n] == formula->symbol) {
            return values.items[n];
        }
    }
    const Formula **parts = NEW_ARRAY(&store->arena, const Formula *, formula->count);
    for (size_t n = 0; n < formula->count; n++) {
        parts[n] = substituted(store, formula->operands[n], variables, values);
    }
    return formula_node(store, formula->kind, formula->symbol, formula->place, parts,
                        formula->count);
}

static Symbols variables_of(Store *store, const Formula *schema) {
    return formulas_symbols(&store->arena, &schema, 1, SORT_VARIABLE);
}

const Formula *schema_instance(Store *store, const Formula *schema, Formulas values) {
    return substituted(store, schema, variables_of(store, schema), values);
}

/* Truth tables, as diagrams, in which each variable and each box is an atom. */
typedef struct {
    Store *store;
    Table *normals;
    Bdds *bdds;
    Table diagrams;
    uint32_t atoms;
} Tabulating;

static Bdd diagram_of(Tabulating *work, const Formula *normal) {
    budget_poll(&work->store->budget);
    if (normal->kind == F_FALSE || normal->kind == F_NOT || normal->kind == F_OR ||
        normal->kind == F_DIAMOND) {
        return bdd_implies(work->bdds, diagram_of(work, normal->negation), BDD_FALSE);
    }
    const TableEntry *known = table_find(&work->diagrams, normal);
    if (known) {
        return (Bdd)known->number;
    }
    Bdd diagram = BDD_TRUE;
    if (normal->kind == F_AND) {
        for (size_t n = 0; n < normal->count; n++) {
            diagram = bdd_and(work->bdds, diagram, diagram_of(work, normal->operands[n]));
        }
    } else if (normal->kind != F_TRUE) {
        diagram = bdd_variable(work->bdds, work->atoms++);
    }
    table_enter(&work->store->arena, &work->diagrams, normal)->number = diagram;
    return diagram;
}

static Bdd meaning(Tabulating *work, const Formula *formula) {
    return diagram_of(work, hilbert_normal(work->store, work->normals, formula));
}

/* In normal form such a line is □B ∨ ◇C₁ ∨ … ∨ ◇Cₙ, and it follows from B ∨ C₁ ∨ … ∨ Cₙ. */
static bool follows_by_rk(Tabulating *work, const Formula *premise, const Formula *formula) {
    Store *store = work->store;
    const Formulas disjuncts =
        normal_operands(&store->arena, hilbert_normal(store, work->normals, formula), F_OR);
    size_t boxes = 0;
    Bdd bare = BDD_FALSE;
    for (size_t n = 0; n < disjuncts.count; n++) {
        const Formula *modal = disjuncts.items[n];
        if (!formula_is_modal(modal) || modal->count != 1 ||
            modal->symbol != disjuncts.items[0]->symbol ||
            modal->place != disjuncts.items[0]->place) {
            return false;
        }
        boxes += modal->kind == F_BOX;
        bare = bdd_or(work->bdds, bare, diagram_of(work, modal->operands[0]));
    }
    return boxes == 1 && bare == meaning(work, premise);
}

static bool follows_by_pl(Tabulating *work, HilbertLines lines, const HilbertLine *line) {
    Bdd counterexamples = bdd_implies(work->bdds, meaning(work, line->formula), BDD_FALSE);
    for (size_t n = 0; n < line->from.count; n++) {
        counterexamples = bdd_and(work->bdds, counterexamples,
                                  meaning(work, lines.items[line->from.items[n]].formula));
    }
    return counterexamples == BDD_FALSE;
}

static bool is_axiom(Tabulating *work, Logic logic, const HilbertLine *line) {
    if (line->axiom >= logic.count || line->from.count) {
        return false;
    }
    const Formula *schema = logic.items[line->axiom].formula;
    return line->values.count == variables_of(work->store, schema).count &&
           meaning(work, line->formula) ==
               meaning(work, schema_instance(work->store, schema, line->values));
}

static bool follows(Tabulating *work, Logic logic, HilbertLines lines, size_t number) {
    const HilbertLine *line = &lines.items[number];
    for (size_t n = 0; n < line->from.count; n++) {
        if (line->from.items[n] >= number) {
            return false;
        }
    }
    if (formula_has_fixed_point(line->formula)) {
        return false;
    }
    switch (line->rule) {
    case BY_AXIOM: return is_axiom(work, logic, line);
    case BY_PL: return follows_by_pl(work, lines, line);
    case BY_RK:
        return line->from.count == 1 &&
               follows_by_rk(work, lines.items[line->from.items[0]].formula, line->formula);
    }
    return false;
}

const Checked *hilbert_check(Store *store, Logic logic, HilbertLines lines, const Formula *goal) {
    bool right = lines.count && lines.items[lines.count - 1].formula == goal;
    for (size_t n = 0; right && n < lines.count; n++) {
        /* Each line orders its own atoms, which keeps its diagrams small. */
        const StoreMark mark = store_mark(store);
        Tabulating work = {store, &(Table){0}, bdds_new(&store->arena, MOST_NODES), {0}, 0};
        right = follows(&work, logic, lines, n);
        store_rewind(store, mark);
    }
    return checked_if(right, EVIDENCE_DERIVATION);
}
