#include "explain/classes.h"

#include "base/table.h"
#include "explain/obstacles.h"
#include "modal/normal.h"

static void show_heads(Page *page, const Classification *found) {
    for (size_t n = 0; n < found->boxes.count; n++) {
        const BoxFormula *box = &found->boxes.items[n];
        const char *kind = box->boxed_atom ? "boxed atom" : "box-formula";
        page_display(page, n ? "" : "heads",
                     format_string(page->arena, "%s, of the %s %s", page_symbol(page, box->head),
                                   kind, page_formula(page, box->formula)));
    }
    if (!found->boxes.count) {
        page_note(page, "heads", "none: the goal is positive");
    }
}

/* The dependency graph has only the heads as vertices. */
static void show_dependencies(Page *page, const Classification *found) {
    Table heads = {0};
    Table edges = {0};
    for (size_t n = 0; n < found->boxes.count; n++) {
        table_add(page->arena, &heads, found->boxes.items[n].head);
    }
    Text graph = text_new(page->arena);
    for (size_t n = 0; n < found->boxes.count; n++) {
        const BoxFormula *box = &found->boxes.items[n];
        for (size_t k = 0; k < box->needs.count; k++) {
            const Symbol *need = box->needs.items[k];
            const TableKey edge = hash_key(hash_mix(box->head->shared.hash + 1, need->shared.hash));
            if (table_find(&heads, need) && table_add(page->arena, &edges, edge)) {
                text_format(&graph, "%s%s needs %s", graph.length ? "; " : "",
                            page_symbol(page, box->head), page_symbol(page, need));
            }
        }
    }
    page_note(page, "graph", "%s",
              graph.length ? text_string(&graph) : "no head depends on a head");
}

static const char *shortfall(const Page *page, const Classification *found) {
    static const char *const misfits[] = {
        [F_AND] = "conjunction with a positive variable is under a box",
        [F_OR] = "disjunction is under a box and has positive variables in two disjuncts",
        [F_BOX] = "box has positive variables in two arguments",
        [F_DIAMOND] = "diamond with a positive variable is under a box"};
    if (found->class == CLASS_INDUCTIVE) {
        return "Not Sahlqvist: the marked box-formula has a side condition, so it is no boxed "
               "atom.";
    }
    if (found->class == CLASS_REGULAR) {
        return format_string(page->arena,
                             "Not inductive: the marked box-formula closes a cycle, in which %s.",
                             cycle_text(page, found->cycle));
    }
    return format_string(page->arena,
                         "Not regular: the marked %s, so it is part of no box-formula.",
                         misfits[found->spoiler->kind]);
}

/* The narrowest class that some exchange of variables with their negations reaches, if it is
 * narrower. */
static void show_switched(Page *page, const Formula *negated, FormulaClass class) {
    enum { MOST_VARIABLES = 8 };
    Store *store = page->store;
    const Symbols variables = formulas_symbols(page->arena, &negated, 1, SORT_VARIABLE);
    Symbols best = {0};
    if (variables.count > MOST_VARIABLES) {
        return;
    }
    for (size_t choice = 1; choice < (size_t)1 << variables.count; choice++) {
        const Formula *switched = negated;
        Symbols chosen = {0};
        for (size_t n = 0; n < variables.count; n++) {
            if (choice >> n & 1U) {
                switched = normal_substitute(store, switched, variables.items[n],
                                             formula_atom(store, variables.items[n])->negation);
                VEC_PUSH(page->arena, chosen, variables.items[n]);
            }
        }
        const FormulaClass reached = classify(store, switched).class;
        if (reached > class || (reached == class && chosen.count < best.count)) {
            class = reached;
            best = chosen;
        }
    }
    if (best.count) {
        page_say(page, "With %s switched, it is %s, and has the same frames.",
                 page_symbols(page, best),
                 class == CLASS_SAHLQVIST ? "Sahlqvist" : class_name(class));
    }
}

void show_classification(Page *page, const Goal *goal) {
    static const char *const verdicts[] = {
        [CLASS_NONE] = "none: not Sahlqvist, inductive or regular as written, though an "
                       "equivalent formula may be",
        [CLASS_REGULAR] = "regular, so it has a condition with least fixed points",
        [CLASS_INDUCTIVE] = "inductive, so the core rules succeed",
        [CLASS_SAHLQVIST] = "Sahlqvist, so also inductive, and the core rules succeed"};
    const Classification found = classify(page->store, goal->negated);
    page_note(page, "class", "%s", verdicts[found.class]);
    page_display(page, "negated",
                 formula_marked(page->arena, page->style.notation, goal->negated,
                                (Mark){found.spoiler, found.within, false}));
    if (found.class != CLASS_NONE) {
        show_heads(page, &found);
        show_dependencies(page, &found);
    }
    if (found.spoiler) {
        page_say(page, "%s", shortfall(page, &found));
    }
    show_switched(page, goal->negated, found.class);
}
