#include "modal/print.h"

typedef struct {
    Text *out;
    Notation notation;
    const Glyphs *glyphs;
    Mark mark;
    const Formula *marked_operator;
} Printer;

static void print(Printer *printer, const Formula *formula);

static bool is_arrow(const Formula *formula) {
    return formula->kind == F_IMPLIES || formula->kind == F_IFF;
}

/* Only ∧ and ∨ beside an arrow go bare: few readers trust any finer order of binding. */
static void print_operand(Printer *printer, const Formula *parent, const Formula *operand) {
    const bool bracket = is_arrow(operand) || (formula_is_junction(operand) && !is_arrow(parent));
    if (bracket) {
        text_char(printer->out, '(');
    }
    print(printer, operand);
    if (bracket) {
        text_char(printer->out, ')');
    }
}

static void print_modality(const Printer *printer, const Formula *formula) {
    Text *out = printer->out;
    const Glyphs *glyphs = printer->glyphs;
    const bool box = formula->kind == F_BOX;
    const bool inside = formula->place && (formula->count > 1 || !glyphs->converse);
    const Symbol *relation = relation_of(formula->symbol);
    const bool strict = relation != formula->symbol;
    if (!relation->name[0] && !inside && (!strict || (glyphs->strict && !formula->place))) {
        text_add(out, box ? glyphs->box : glyphs->diamond);
        text_add(out, strict ? glyphs->strict : "");
    } else {
        text_add(out, box ? "[" : glyphs->open_angle);
        notation_name(out, printer->notation, relation);
        text_add(out, strict ? "!" : "");
        if (inside && formula->count == 1) {
            text_char(out, '^');
        } else if (inside) {
            text_format(out, printer->notation == NOTATION_LATEX ? "^{%zu}" : "^%zu",
                        formula->place);
        }
        text_add(out, box ? "]" : glyphs->close_angle);
    }
    if (formula->place && !inside) {
        text_add(out, glyphs->converse);
    }
}

static void print_arguments(Printer *printer, const Formula *formula) {
    text_char(printer->out, '(');
    for (size_t n = 0; n < formula->count; n++) {
        text_add(printer->out, n ? printer->glyphs->comma : "");
        print(printer, formula->operands[n]);
    }
    text_char(printer->out, ')');
}

static void print_infix(Printer *printer, const Formula *formula, const char *connective) {
    for (size_t n = 0; n < formula->count; n++) {
        if (n) {
            text_add(printer->out, connective);
        }
        print_operand(printer, formula, formula->operands[n]);
    }
}

static void print_node(Printer *printer, const Formula *formula) {
    Text *out = printer->out;
    const Glyphs *glyphs = printer->glyphs;
    switch (formula->kind) {
    case F_TRUE: text_add(out, glyphs->truth); break;
    case F_FALSE: text_add(out, glyphs->falsity); break;
    case F_ATOM: notation_name(out, printer->notation, formula->symbol); break;
    case F_AND: print_infix(printer, formula, glyphs->conjunction); break;
    case F_OR: print_infix(printer, formula, glyphs->disjunction); break;
    case F_IMPLIES: print_infix(printer, formula, glyphs->implication); break;
    case F_IFF: print_infix(printer, formula, glyphs->equivalence); break;
    case F_NOT:
        text_add(out, glyphs->negation);
        print_operand(printer, formula, formula->operands[0]);
        break;
    case F_BOX:
    case F_DIAMOND:
        text_add(out, formula == printer->marked_operator ? MARK_START : "");
        print_modality(printer, formula);
        text_add(out, formula == printer->marked_operator ? MARK_END : "");
        printer->marked_operator = NULL;
        if (formula->count == 1) {
            print_operand(printer, formula, formula->operands[0]);
        } else {
            print_arguments(printer, formula);
        }
        break;
    case F_MU:
    case F_NU:
        text_add(out, formula->kind == F_MU ? glyphs->least : glyphs->greatest);
        notation_name(out, printer->notation, formula->symbol);
        text_char(out, ' ');
        print_arguments(printer, formula);
        break;
    }
}

static void print(Printer *printer, const Formula *formula) {
    Budget *budget = printer->out->arena->budget;
    budget_poll(budget);
    if (formula->size > MAX_SYMBOLS) {
        budget_exceed(budget, LIMIT_SYMBOLS);
    }
    printer->marked_operator = formula == printer->mark.within && printer->mark.with_operator &&
                                       formula != printer->mark.part
                                   ? formula
                                   : NULL;
    printer->mark.within = formula == printer->mark.within ? NULL : printer->mark.within;
    if (formula != printer->mark.part || printer->mark.within) {
        print_node(printer, formula);
        return;
    }
    printer->mark.part = NULL;
    text_add(printer->out, MARK_START);
    print_node(printer, formula);
    text_add(printer->out, MARK_END);
}

void formula_print(Text *out, Notation notation, const Formula *formula) {
    print(&(Printer){out, notation, glyphs_of(notation), {0}, NULL}, formula);
}

const char *formula_marked(Arena *arena, Notation notation, const Formula *formula, Mark mark) {
    Text out = text_new(arena);
    print(&(Printer){&out, notation, glyphs_of(notation), mark, NULL}, formula);
    return text_string(&out);
}

const char *formula_string(Arena *arena, Notation notation, const Formula *formula) {
    return formula_marked(arena, notation, formula, (Mark){0});
}
