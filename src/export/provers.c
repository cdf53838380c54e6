#include "export/provers.h"

#include "base/insist.h"
#include "firstorder/print.h"
#include "modal/print.h"

/* The two languages differ only in these strings, and in where an operator stands. */
typedef struct {
    bool prefix;

    const char *operators[C_EXISTS + 1];
} Language;

static const Language TPTP = {false,
                              {[C_TRUE] = "$true",
                               [C_FALSE] = "$false",
                               [C_EQUAL] = "=",
                               [C_NOT] = "~",
                               [C_AND] = "&",
                               [C_OR] = "|",
                               [C_IMPLIES] = "=>",
                               [C_IFF] = "<=>",
                               [C_FORALL] = "!",
                               [C_EXISTS] = "?"}};
static const Language SMTLIB = {true,
                                {[C_TRUE] = "true",
                                 [C_FALSE] = "false",
                                 [C_EQUAL] = "=",
                                 [C_NOT] = "not",
                                 [C_AND] = "and",
                                 [C_OR] = "or",
                                 [C_IMPLIES] = "=>",
                                 [C_IFF] = "=",
                                 [C_FORALL] = "forall",
                                 [C_EXISTS] = "exists"}};

typedef struct {
    Text out;
    const Language *language;
} Writer;

static void write_variable(Writer *writer, Var var) {
    const size_t start = writer->out.length;
    variable_print(&writer->out, NOTATION_ASCII, var);
    if (!writer->language->prefix) {
        writer->out.bytes[start] = (char)(writer->out.bytes[start] - 'a' + 'A');
    }
}

/* An index has only letters, digits and underscores, which both languages allow in a name. */
static void write_relation(Writer *writer, const Symbol *relation) {
    text_format(&writer->out, "r%s%s", relation->name[0] ? "_" : "", relation->name);
}

static const Condition *spelt_out(Arena *arena, const Condition *path, Var next) {
    Conditions steps = {0};
    for (Var step = 0; step < path->steps; step++) {
        const Var from = step ? next + step - 1 : path->vars[0];
        const Var to = step + 1 < path->steps ? next + step : path->vars[1];
        VEC_PUSH(arena, steps, condition_related(arena, path->relation, 1, from, to));
    }
    if (path->steps == 0) {
        return condition_same(arena, path->vars[0], path->vars[1]);
    }
    return condition_quantified(arena, C_EXISTS, next, path->steps - 1,
                                condition_junction(arena, C_AND, steps.items, steps.count));
}

static void write_atom(Writer *writer, const Condition *atom) {
    Text *out = &writer->out;
    const bool prefix = writer->language->prefix;
    const bool equality = atom->kind == C_EQUAL;
    text_add(out, prefix || equality ? "(" : "");
    if (equality) {
        text_add(out, prefix ? "= " : "");
    } else {
        write_relation(writer, atom->relation);
        text_add(out, prefix ? " " : "(");
    }
    const char *infix = equality ? " = " : ",";
    for (size_t n = 0; n < atom->arity; n++) {
        if (n) {
            text_add(out, prefix ? " " : infix);
        }
        write_variable(writer, atom->vars[n]);
    }
    text_char(out, ')');
}

static void write_binder(Writer *writer, const Condition *quantified) {
    const bool prefix = writer->language->prefix;
    text_add(&writer->out, prefix ? "(" : "[");
    for (size_t n = 0; n < quantified->arity; n++) {
        if (n) {
            text_add(&writer->out, prefix ? " " : ",");
        }
        text_add(&writer->out, prefix ? "(" : "");
        write_variable(writer, quantified->vars[n]);
        text_add(&writer->out, prefix ? " World)" : "");
    }
    text_add(&writer->out, prefix ? ") " : "] : ");
}

static void write_condition(Writer *writer, const Condition *condition) {
    Text *out = &writer->out;
    budget_poll(out->arena->budget);
    insist(condition->first_order);
    if (condition->kind == C_RELATED && condition->steps != 1) {
        write_condition(writer, spelt_out(out->arena, condition, condition->extent));
        return;
    }
    const char *symbol = writer->language->operators[condition->kind];
    if (condition->count == 0) {
        if (condition->arity) {
            write_atom(writer, condition);
        } else {
            text_add(out, symbol);
        }
        return;
    }
    const bool leads = writer->language->prefix || condition->count == 1;
    text_char(out, '(');
    if (leads) {
        text_format(out, "%s ", symbol);
    }
    if (condition->arity) {
        write_binder(writer, condition);
    }
    for (size_t n = 0; n < condition->count; n++) {
        if (n && leads) {
            text_char(out, ' ');
        } else if (n) {
            text_format(out, " %s ", symbol);
        }
        write_condition(writer, condition->parts[n]);
    }
    text_char(out, ')');
}

static const char *goal_of(Arena *arena, const Answer *answer) {
    return formula_string(arena, NOTATION_ASCII, derivation_goal(answer->derivation)->formula);
}

static const char *inexact_note(const Answer *answer, const char *comment) {
    return derivation_goal(answer->derivation)->frames->inexact ? comment : "";
}

const char *export_tptp(Arena *arena, const Answer *answer) {
    Writer writer = {text_new(arena), &TPTP};
    text_format(&writer.out, "%% The frame condition of %s\nfof(frame_condition, axiom, ",
                goal_of(arena, answer));
    write_condition(&writer, answer->condition.global);
    text_add(&writer.out, ").\n");
    const Condition *assumed = class_sentence(derivation_goal(answer->derivation)->frames);
    if (assumed) {
        text_add(&writer.out,
                 inexact_note(
                     answer,
                     "% This holds on the frames of the assumed axioms, and perhaps on others.\n"));
        text_add(&writer.out, "fof(assumed, axiom, ");
        write_condition(&writer, assumed);
        text_add(&writer.out, ").\n");
    }
    return text_string(&writer.out);
}

const char *tptp_implication(Arena *arena, const Condition *premise, const Condition *conclusion) {
    Writer writer = {text_new(arena), &TPTP};
    text_add(&writer.out, "fof(implication, conjecture, ");
    write_condition(&writer,
                    condition_quantified(arena, C_FORALL, 0, 1,
                                         condition_binary(arena, C_IMPLIES, premise, conclusion)));
    text_add(&writer.out, ").\n");
    return text_string(&writer.out);
}

const char *export_smtlib(Arena *arena, const Answer *answer) {
    Writer writer = {text_new(arena), &SMTLIB};
    const Signature signature = derivation_goal(answer->derivation)->frame_signature;
    const Condition *assumed = class_sentence(derivation_goal(answer->derivation)->frames);
    text_format(&writer.out,
                "; The frame condition of %s\n(set-logic UF)\n(declare-sort World 0)\n",
                goal_of(arena, answer));
    for (size_t n = 0; n < signature.count; n++) {
        text_add(&writer.out, "(declare-fun ");
        write_relation(&writer, signature.items[n].symbol);
        text_add(&writer.out, " (World");
        text_repeat(&writer.out, " World", signature.items[n].places - 1);
        text_add(&writer.out, ") Bool)\n");
    }
    if (assumed) {
        text_add(&writer.out,
                 inexact_note(
                     answer,
                     "; This holds on the frames of the assumed axioms, and perhaps on others.\n"));
        text_add(&writer.out, "; assumed\n(assert ");
        write_condition(&writer, assumed);
        text_add(&writer.out, ")\n");
    }
    text_add(&writer.out, "(assert ");
    write_condition(&writer, answer->condition.global);
    text_add(&writer.out, ")\n(check-sat)\n");
    return text_string(&writer.out);
}
