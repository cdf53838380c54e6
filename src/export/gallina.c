#include "export/gallina.h"

#include "firstorder/print.h"

void gallina_relation(Gallina *gallina, const Symbol *relation) {
    text_format(&gallina->out, "R%s%s", relation->name[0] ? "_" : "", relation->name);
}

void gallina_atom(Gallina *gallina, const Symbol *atom) {
    const bool safe =
        strchr("ijkpqr", atom->name[0]) && !atom->name[1 + strspn(atom->name + 1, "0123456789'")];
    text_format(&gallina->out, "%s%s", safe ? "" : "var_", atom->name);
}

void gallina_term(Gallina *gallina, Term term) {
    if (term > 0) {
        text_format(&gallina->out, "c%d", (int)term);
    } else {
        variable_print(&gallina->out, NOTATION_ASCII,
                       term ? (Var)((Term)gallina->bound + term + 1) : 0);
    }
}

void gallina_bind(Gallina *gallina, size_t count) {
    for (size_t n = 0; n < count; n++) {
        gallina->bound++;
        text_char(&gallina->out, ' ');
        gallina_term(gallina, -1);
    }
}

static void write_terms(Gallina *gallina, const Term *terms, size_t count) {
    for (size_t n = 0; n < count; n++) {
        text_char(&gallina->out, ' ');
        gallina_term(gallina, terms[n]);
    }
}

static const char *const CONNECTIVES[] = {
    [S_AND] = " /\\ ", [S_OR] = " \\/ ", [S_IMPLIES] = " -> ", [S_IFF] = " <-> "};

static void open_binder(Gallina *gallina, bool all, size_t count) {
    text_add(&gallina->out, all ? "forall" : "exists");
    gallina_bind(gallina, count);
    text_add(&gallina->out, " : W, ");
}

void gallina_set(Gallina *gallina, const Statement *member) {
    text_add(&gallina->out, "(fun");
    gallina_bind(gallina, 1);
    text_add(&gallina->out, " : W => ");
    gallina_statement(gallina, member, false);
    text_char(&gallina->out, ')');
    gallina->bound--;
}

/* A set that is bound hides any other, as no body speaks of another's set. */
static void write_least(Gallina *gallina, const Statement *atom) {
    Term *terms = NEW_ARRAY(gallina->out.arena, Term, atom->arity);
    for (size_t n = 0; n + 1 < atom->arity; n++) {
        terms[n] = atom->terms[n] < 0 ? atom->terms[n] - 1 : atom->terms[n];
    }
    terms[atom->arity - 1] = -1;
    text_add(&gallina->out, "least (fun X : W -> Prop => ");
    gallina_set(gallina, statement_with(gallina->store, atom->body, terms, atom->arity));
    text_char(&gallina->out, ')');
    write_terms(gallina, &atom->terms[atom->arity - 1], 1);
}

void gallina_statement(Gallina *gallina, const Statement *statement, bool bracket) {
    Text *out = &gallina->out;
    budget_poll(out->arena->budget);
    bracket = bracket && (statement->binds || statement->count > 1);
    text_add(out, bracket ? "(" : "");
    if (statement->kind == S_EQUAL) {
        gallina_term(gallina, statement->terms[0]);
        text_add(out, " = ");
        gallina_term(gallina, statement->terms[1]);
    } else if (statement->kind == S_LEAST) {
        write_least(gallina, statement);
    } else if (statement->kind == S_MEMBER && !statement->symbol) {
        text_char(out, 'X');
        write_terms(gallina, statement->terms, 1);
    } else if (statement->arity) {
        (statement->kind == S_RELATED ? gallina_relation : gallina_atom)(gallina,
                                                                         statement->symbol);
        write_terms(gallina, statement->terms, statement->arity);
    } else if (statement->binds) {
        open_binder(gallina, statement->kind == S_FORALL, statement->binds);
        gallina_statement(gallina, statement->parts[0], false);
        gallina->bound -= statement->binds;
    } else if (statement->count == 0) {
        text_add(out, statement->kind == S_AND ? "True" : "False");
    } else {
        for (size_t n = 0; n < statement->count; n++) {
            const Statement *part = statement->parts[n];
            text_add(out,
                     statement->kind == S_NOT ? "~ " : (n ? CONNECTIVES[statement->kind] : ""));
            gallina_statement(gallina, part,
                              statement->kind != S_IMPLIES ||
                                  (part->kind != S_AND && part->kind != S_OR));
        }
    }
    text_add(out, bracket ? ")" : "");
}

static bool has_short_form(const Formula *formula) {
    return formula_is_modal(formula) && formula->count == 1 && !formula->symbol->with_loops &&
           !symbol_is_universal(formula->symbol);
}

/* The set of worlds at which the formula is true. */
static void write_set(Gallina *gallina, const Formula *formula, bool bracket) {
    Text *out = &gallina->out;
    budget_poll(out->arena->budget);
    if (formula->kind == F_ATOM && formula->has_variable) {
        gallina_atom(gallina, formula->symbol);
        return;
    }
    text_add(out, bracket ? "(" : "");
    if (has_short_form(formula)) {
        text_format(out, "%s %s", formula->kind == F_BOX ? "box" : "dia",
                    formula->place ? "(converse " : "");
        gallina_relation(gallina, formula->symbol);
        text_add(out, formula->place ? ") " : " ");
        write_set(gallina, formula->operands[0], true);
    } else {
        text_add(out, "fun");
        gallina_bind(gallina, 1);
        text_add(out, " : W => ");
        gallina_formula(gallina, formula, -1, false);
        gallina->bound--;
    }
    text_add(out, bracket ? ")" : "");
}

static void write_in_full(Gallina *gallina, const Formula *modal, Term world) {
    Text *out = &gallina->out;
    const bool box = modal->kind == F_BOX;
    const Term count = (Term)modal->count;
    world = world < 0 ? world - count : world;
    open_binder(gallina, box, modal->count);
    if (!symbol_is_universal(relation_of(modal->symbol))) {
        gallina_relation(gallina, relation_of(modal->symbol));
        for (size_t place = 0; place <= modal->count; place++) {
            write_terms(gallina,
                        &(Term){place == modal->place
                                    ? world
                                    : (Term)(place ? place : modal->place) - count - 1},
                        1);
        }
        text_add(out, CONNECTIVES[box ? S_IMPLIES : S_AND]);
    }
    if (modal->symbol->with_loops) {
        gallina_term(gallina, world);
        text_add(out, " <> ");
        gallina_term(gallina, -1);
        text_add(out, CONNECTIVES[box ? S_IMPLIES : S_AND]);
    }
    for (Term n = 0; n < count; n++) {
        if (n) {
            text_add(out, CONNECTIVES[box ? S_OR : S_AND]);
        }
        gallina_formula(gallina, modal->operands[n], n - count, true);
    }
    gallina->bound -= modal->count;
}

void gallina_formula(Gallina *gallina, const Formula *formula, Term world, bool bracket) {
    static const StatementKind kinds[] = {
        [F_AND] = S_AND, [F_OR] = S_OR, [F_IMPLIES] = S_IMPLIES, [F_IFF] = S_IFF};
    Text *out = &gallina->out;
    budget_poll(out->arena->budget);
    if (formula_is_nominal(formula)) {
        gallina_term(gallina, world);
        text_add(out, " = ");
        gallina_atom(gallina, formula->symbol);
    } else if (formula->kind == F_ATOM || has_short_form(formula)) {
        write_set(gallina, formula, false);
        write_terms(gallina, &world, 1);
    } else if (formula->count == 0) {
        text_add(out, formula->kind == F_TRUE ? "True" : "False");
    } else {
        bracket = bracket && formula->kind != F_NOT;
        text_add(out, bracket ? "(" : "");
        if (formula_is_modal(formula)) {
            write_in_full(gallina, formula, world);
        }
        for (size_t n = 0; !formula_is_modal(formula) && n < formula->count; n++) {
            text_add(out,
                     formula->kind == F_NOT ? "~ " : (n ? CONNECTIVES[kinds[formula->kind]] : ""));
            gallina_formula(gallina, formula->operands[n], world, true);
        }
        text_add(out, bracket ? ")" : "");
    }
}
