#include "firstorder/print.h"

#include "base/utf8.h"

typedef struct {
    Text *out;
    Notation notation;
    const Glyphs *glyphs;
    uint32_t *set_names; /* sets are named by how deep their binders lie, whatever their numbers */
    uint32_t depth;
} Printer;

static const char *const below[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
static const char *const above[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};

static void print_digits(Text *out, const char *const *digits, size_t number) {
    if (number >= 10) {
        print_digits(out, digits, number / 10);
    }
    text_add(out, digits[number % 10]);
}

static void print_numbered(Text *out, Notation notation, const char *letters, size_t number) {
    const size_t round = number / strlen(letters);
    text_char(out, letters[number % strlen(letters)]);
    if (round && notation == NOTATION_UNICODE) {
        print_digits(out, below, round);
    } else if (round && notation == NOTATION_LATEX) {
        text_format(out, "_{%zu}", round);
    } else if (round) {
        text_number(out, round);
    }
}

void variable_print(Text *out, Notation notation, Var var) {
    print_numbered(out, notation, "xyzuvwts", var);
}

const char *variable_string(Arena *arena, Notation notation, Var var) {
    Text out = text_new(arena);
    variable_print(&out, notation, var);
    return text_string(&out);
}

static bool is_numeric(const Symbol *relation) {
    return !relation->name[count_while(relation->name, is_digit)];
}

static void print_steps(Text *out, Notation notation, uint32_t steps) {
    static const char *const closures[][2] = {[NOTATION_ASCII] = {"+", "*"},
                                              [NOTATION_UNICODE] = {"⁺", "*"},
                                              [NOTATION_LATEX] = {"^{+}", "^{*}"}};
    if (steps >= STEPS_PLUS) {
        text_add(out, closures[notation][steps == STEPS_STAR]);
    } else if (notation == NOTATION_UNICODE) {
        print_digits(out, above, steps);
    } else {
        text_format(out, notation == NOTATION_LATEX ? "^{%u}" : "^%u", (unsigned)steps);
    }
}

static void print_relation(Text *out, Notation notation, const Symbol *relation, uint32_t steps) {
    text_char(out, 'R');
    if (notation == NOTATION_UNICODE && is_numeric(relation)) {
        for (const char *digit = relation->name; *digit; digit++) {
            text_add(out, below[*digit - '0']);
        }
    } else if (relation->name[0]) {
        text_add(out, notation == NOTATION_LATEX ? "_{" : "_");
        notation_name(out, notation == NOTATION_LATEX ? notation : NOTATION_ASCII, relation);
        text_add(out, notation == NOTATION_LATEX ? "}" : "");
    }
    if (steps != 1) {
        print_steps(out, notation, steps);
    }
}

const char *relation_string(Arena *arena, Notation notation, const Symbol *relation,
                            uint32_t steps) {
    Text out = text_new(arena);
    print_relation(&out, notation, relation, steps);
    return text_string(&out);
}

static void print_arguments(const Printer *printer, const Var *vars, size_t count, bool bracket) {
    for (size_t n = 0; n < count; n++) {
        if (bracket) {
            text_char(printer->out, n ? ',' : '(');
        }
        variable_print(printer->out, printer->notation, vars[n]);
    }
    if (bracket) {
        text_char(printer->out, ')');
    }
}

static void print_equality(const Printer *printer, const Condition *equality, const char *sign) {
    variable_print(printer->out, printer->notation, equality->vars[0]);
    text_add(printer->out, sign);
    variable_print(printer->out, printer->notation, equality->vars[1]);
}

static void print(const Printer *printer, const Condition *condition);

static bool is_arrow(const Condition *condition) {
    return condition->kind == C_IMPLIES || condition->kind == C_IFF;
}

static void print_bracketed(const Printer *printer, const Condition *condition, bool bracket) {
    if (bracket) {
        text_char(printer->out, '(');
    }
    print(printer, condition);
    if (bracket) {
        text_char(printer->out, ')');
    }
}

static void print_infix(const Printer *printer, const Condition *condition, const char *sign) {
    for (size_t n = 0; n < condition->count; n++) {
        const Condition *part = condition->parts[n];
        text_add(printer->out, n ? sign : "");
        print_bracketed(printer, part, is_arrow(part) || (part->count > 1 && !is_arrow(condition)));
    }
}

static void print_quantified(const Printer *printer, const Condition *condition) {
    const bool ascii = printer->notation == NOTATION_ASCII;
    const Glyphs *glyphs = printer->glyphs;
    for (size_t n = 0; n < condition->arity; n++) {
        if (n == 0 || !ascii) {
            text_add(printer->out, condition->kind == C_FORALL ? glyphs->forall : glyphs->exists);
        }
        variable_print(printer->out, printer->notation, condition->vars[n]);
        text_add(printer->out, printer->notation == NOTATION_LATEX ? "\\,\\allowbreak " : " ");
    }
    const Condition *body = condition->parts[0];
    const Condition *core = body->kind == C_NOT ? body->parts[0] : body;
    print_bracketed(printer, body, ascii || core->count > 1 || core->kind == C_EQUAL);
}

static void print_set(const Printer *printer, const Condition *condition) {
    print_numbered(printer->out, printer->notation, "XYZ", printer->set_names[condition->set]);
    print_arguments(printer, condition->vars, 1, true);
}

static void print_fixed_point(const Printer *printer, const Condition *condition) {
    const bool latex = printer->notation == NOTATION_LATEX;
    const char *binder = condition->kind == C_LFP ? "lfp" : "gfp";
    text_format(printer->out, latex ? "[\\mathrm{%s}\\,\\," : "[%s ", binder);
    Printer inner = *printer;
    const uint32_t shadowed = printer->set_names[condition->set];
    printer->set_names[condition->set] = inner.depth++;
    print_set(printer, condition);
    text_add(printer->out, latex ? ".\\," : ". ");
    print(&inner, condition->parts[0]);
    printer->set_names[condition->set] = shadowed;
    text_char(printer->out, ']');
    print_arguments(printer, condition->vars + 1, 1, true);
}

static void print(const Printer *printer, const Condition *condition) {
    const Glyphs *glyphs = printer->glyphs;
    budget_poll(printer->out->arena->budget);
    switch (condition->kind) {
    case C_TRUE: text_add(printer->out, glyphs->truth); break;
    case C_FALSE: text_add(printer->out, glyphs->falsity); break;
    case C_RELATED:
        print_relation(printer->out, printer->notation, condition->relation, condition->steps);
        print_arguments(
            printer, condition->vars, condition->arity,
            printer->notation == NOTATION_ASCII ||
                (printer->notation == NOTATION_UNICODE && !is_numeric(condition->relation)));
        break;
    case C_EQUAL: print_equality(printer, condition, " = "); break;
    case C_MEMBER: print_set(printer, condition); break;
    case C_NOT:
        if (condition->parts[0]->kind == C_EQUAL) {
            print_equality(printer, condition->parts[0], glyphs->unequal);
        } else {
            text_add(printer->out, glyphs->negation);
            print_bracketed(printer, condition->parts[0], condition->parts[0]->count > 1);
        }
        break;
    case C_AND: print_infix(printer, condition, glyphs->conjunction); break;
    case C_OR: print_infix(printer, condition, glyphs->disjunction); break;
    case C_IMPLIES: print_infix(printer, condition, glyphs->implication); break;
    case C_IFF: print_infix(printer, condition, glyphs->equivalence); break;
    case C_FORALL:
    case C_EXISTS: print_quantified(printer, condition); break;
    case C_LFP:
    case C_GFP: print_fixed_point(printer, condition); break;
    }
}

const char *condition_string(Arena *arena, Notation notation, const Condition *condition) {
    Text out = text_new(arena);
    print(&(Printer){&out, notation, glyphs_of(notation),
                     NEW_ARRAY(arena, uint32_t, condition->set_extent), 0},
          condition);
    return text_string(&out);
}
