#include "strategy/classify.h"

#include "base/table.h"

typedef struct {
    Store *store;
    Classification result;
    Table seen;
    const Formula *unfit;
} Classifying;

static void note_side(Store *store, BoxFormula *box, const Formula *side) {
    for (size_t n = 0; n < side->atom_count; n++) {
        if (side->atoms[n].symbol->sort == SORT_VARIABLE) {
            VEC_PUSH(&store->arena, box->needs, side->atoms[n].symbol);
        }
    }
}

/* Follows a box-formula down to its head. Returns the subformula that is in the way, or NULL. */
static const Formula *read_box(Store *store, const Formula *formula, BoxFormula *box) {
    *box = (BoxFormula){.formula = formula, .boxed_atom = true};
    while (formula->kind == F_BOX || formula->kind == F_OR) {
        budget_poll(&store->budget);
        if (formula->count == 1) {
            formula = formula->operands[0];
            continue;
        }
        const Formula *inner = NULL;
        for (size_t n = 0; n < formula->count; n++) {
            const Formula *operand = formula->operands[n];
            if (formula_is_negative(operand)) {
                note_side(store, box, operand);
                box->boxed_atom &= formula->kind == F_BOX && !operand->has_variable;
            } else if (inner) {
                return formula;
            } else {
                inner = operand;
            }
        }
        if (!inner) {
            return formula;
        }
        formula = inner;
    }
    box->head = formula->symbol;
    return formula->kind == F_ATOM ? NULL : formula;
}

static void read_antecedent(Classifying *work, const Formula *formula) {
    budget_poll(&work->store->budget);
    if (work->unfit || formula_is_negative(formula) ||
        !table_add(&work->store->arena, &work->seen, formula)) {
        return;
    }
    if (formula_is_junction(formula) || formula->kind == F_DIAMOND) {
        for (size_t n = 0; n < formula->count; n++) {
            read_antecedent(work, formula->operands[n]);
        }
        return;
    }
    BoxFormula box;
    work->unfit = read_box(work->store, formula, &box);
    work->result.within = work->unfit ? formula : NULL;
    if (!work->unfit) {
        VEC_PUSH(&work->store->arena, work->result.boxes, box);
    }
}

typedef enum { UNVISITED, ON_PATH, CLEARED } Visit;

typedef struct {
    Visit visit;
    VEC(const BoxFormula *) boxes;
} Head;

static bool find_cycle(Classifying *work, const Table *heads, const Symbol *variable,
                       Symbols *path) {
    budget_poll(&work->store->budget);
    const TableEntry *entry = table_find(heads, variable);
    Head *head = entry ? entry->mutable : NULL;
    if (!head || head->visit == CLEARED) {
        return false;
    }
    if (head->visit == ON_PATH) {
        size_t start = 0;
        while (start < path->count && path->items[start] != variable) {
            start++;
        }
        work->result.cycle = (Symbols){path->items + start, path->count - start, 0};
        return true;
    }
    head->visit = ON_PATH;
    VEC_PUSH(&work->store->arena, *path, variable);
    for (size_t n = 0; n < head->boxes.count; n++) {
        const BoxFormula *box = head->boxes.items[n];
        for (size_t k = 0; k < box->needs.count; k++) {
            work->result.spoiler = box->formula;
            if (find_cycle(work, heads, box->needs.items[k], path)) {
                return true;
            }
        }
    }
    path->count--;
    head->visit = CLEARED;
    return false;
}

static bool has_cycle(Classifying *work) {
    Arena *arena = &work->store->arena;
    Table heads = {0};
    for (size_t n = 0; n < work->result.boxes.count; n++) {
        const BoxFormula *box = &work->result.boxes.items[n];
        TableEntry *entry = table_enter(arena, &heads, box->head);
        Head *head = entry->mutable ? entry->mutable : NEW(arena, Head);
        entry->mutable = head;
        VEC_PUSH(arena, head->boxes, box);
    }
    Symbols path = {0};
    for (size_t n = 0; n < work->result.boxes.count; n++) {
        if (find_cycle(work, &heads, work->result.boxes.items[n].head, &path)) {
            return true;
        }
    }
    return false;
}

Classification classify(Store *store, const Formula *negated) {
    Classifying work = {.store = store};
    Classification *result = &work.result;
    read_antecedent(&work, negated);
    if (work.unfit) {
        return (Classification){
            .class = CLASS_NONE, .spoiler = work.unfit, .within = result->within};
    }
    const Formula *conditional = NULL;
    for (size_t n = result->boxes.count; n-- > 0;) {
        conditional =
            result->boxes.items[n].boxed_atom ? conditional : result->boxes.items[n].formula;
    }
    if (conditional && has_cycle(&work)) {
        result->class = CLASS_REGULAR;
    } else {
        result->class = conditional ? CLASS_INDUCTIVE : CLASS_SAHLQVIST;
        result->spoiler = conditional;
    }
    return *result;
}

const char *class_name(FormulaClass class) {
    static const char *const names[] = {[CLASS_NONE] = NULL,
                                        [CLASS_REGULAR] = "regular",
                                        [CLASS_INDUCTIVE] = "inductive",
                                        [CLASS_SAHLQVIST] = "sahlqvist"};
    return names[class];
}
