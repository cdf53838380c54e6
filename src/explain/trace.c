#include "explain/trace.h"

#include "base/table.h"
#include "check/truth.h"
#include "explain/frames.h"

enum { MOST_LINES = 8, LARGEST_TRACED = 200 };

typedef struct {
    Page *page;
    const Model *model;
    size_t lines;
    Table told;
} Tracing;

static bool is_true(const Tracing *work, const Formula *formula, size_t world) {
    return model_truth(work->page->store, work->model, formula) >> world & 1U;
}

static const char *value(bool truth) {
    return truth ? "true" : "false";
}

static void tell(Tracing *work, const Formula *formula, size_t world, const char *reason) {
    if (++work->lines <= MOST_LINES) {
        page_note(work->page, work->lines == 1 ? "because" : "", "%s is %s at %s: %s",
                  page_formula(work->page, formula), value(is_true(work, formula, world)),
                  work->model->frame->names.items[world], reason);
    }
}

static void trace(Tracing *work, const Formula *formula, size_t world);

/* One world decides a true diamond or a false box; otherwise all that are seen do. */
static void trace_modal(Tracing *work, const Formula *modal, size_t world) {
    const Page *page = work->page;
    const Frame *frame = work->model->frame;
    const bool truth = is_true(work, modal, world);
    const Worlds holding = model_truth(page->store, work->model, modal->operands[0]);
    Worlds seen = frame_sight(frame, modal, world);
    const char *sees = modal->place ? "is seen by" : "sees";
    const char *operand = page_formula(page, modal->operands[0]);
    if (truth == (modal->kind == F_DIAMOND)) {
        seen &= truth ? holding : ~holding;
        seen &= -seen;
        tell(work, modal, world,
             format_string(page->arena, "it %s %s, where %s is %s", sees,
                           worlds_text(page, frame, seen), operand, value(truth)));
    } else if (seen) {
        tell(work, modal, world,
             format_string(page->arena, "it %s only %s, where %s is %s", sees,
                           worlds_text(page, frame, seen), operand, value(truth)));
    } else {
        tell(work, modal, world, format_string(page->arena, "it %s no world", sees));
    }
    for (size_t other = 0; other < frame->worlds; other++) {
        if (seen >> other & 1U) {
            trace(work, modal->operands[0], other);
        }
    }
}

/* The operands that settle a connective's value: one where one is enough. */
static Formulas decisive_operands(const Tracing *work, const Formula *formula, size_t world) {
    const bool truth = is_true(work, formula, world);
    const bool one = formula->kind != F_IFF && truth == (formula->kind != F_AND);
    Formulas operands = {0};
    for (size_t n = 0; n < formula->count; n++) {
        if (one && operands.count) {
            break;
        }
        const bool flipped = formula->kind == F_IMPLIES && n == 0;
        if (!one || is_true(work, formula->operands[n], world) == (truth != flipped)) {
            VEC_PUSH(work->page->arena, operands, formula->operands[n]);
        }
    }
    return operands;
}

static void trace(Tracing *work, const Formula *formula, size_t world) {
    Page *page = work->page;
    if (formula->depth == 0 ||
        !table_add(page->arena, &work->told, hash_key(hash_mix(formula->shared.hash, world)))) {
        return;
    }
    if (formula->kind == F_NOT) {
        trace(work, formula->operands[0], world);
    } else if (formula_is_modal(formula) && formula->count == 1) {
        trace_modal(work, formula, world);
    } else if (!formula_is_modal(formula)) {
        const Formulas operands = decisive_operands(work, formula, world);
        Text reason = text_new(page->arena);
        for (size_t n = 0; n < operands.count; n++) {
            text_format(&reason, "%s%s is %s", list_separator(n, operands.count),
                        page_formula(page, operands.items[n]),
                        value(is_true(work, operands.items[n], world)));
        }
        tell(work, formula, world, text_string(&reason));
        for (size_t n = 0; n < operands.count; n++) {
            trace(work, operands.items[n], world);
        }
    }
}

void show_trace(Page *page, const Model *model, const Formula *goal) {
    Tracing work = {.page = page, .model = model};
    if (goal->size <= LARGEST_TRACED) {
        trace(&work, goal, model->world);
    }
    if (work.lines > MOST_LINES) {
        page_note(page, "", "… and %zu more step%s.", work.lines - MOST_LINES,
                  plural(work.lines - MOST_LINES));
    }
}

static const char *missing_edges(const Page *page, const Frame *frame, Lapse lapse) {
    const Conditions options = condition_parts(page->arena, lapse.part, C_OR);
    Text out = text_new(page->arena);
    for (size_t n = 0; n < options.count; n++) {
        const Condition *edge = options.items[n];
        if (edge->kind == C_RELATED && edge->arity == 2 && edge->steps == 1) {
            text_add(&out, out.length ? " or " : "");
            text_format(&out, "%s%s%s>%s", edge->relation->name, *edge->relation->name ? ":" : "",
                        frame->names.items[lapse.worlds[edge->vars[0]]],
                        frame->names.items[lapse.worlds[edge->vars[1]]]);
        }
    }
    return text_string(&out);
}

void show_lapse(Page *page, const Model *model, const Condition *local) {
    const Lapse lapse = condition_lapse(page->arena, model->frame, local, model->world);
    if (!lapse.part || lapse.part->kind == C_FALSE) {
        return;
    }
    Text values = text_new(page->arena);
    for (size_t var = 0; var < lapse.count; var++) {
        text_format(&values, "%s%s = %s", list_separator(var, lapse.count),
                    variable_string(page->arena, page->style.notation, (Var)var),
                    model->frame->names.items[lapse.worlds[var]]);
    }
    const char *edges = missing_edges(page, model->frame, lapse);
    const char *lead = *edges ? format_string(page->arena, "the edge %s: ", edges) : "";
    page_note(page, "missing", "%swith %s, the condition asks for %s", lead, text_string(&values),
              page_condition(page, lapse.part));
}
