#include "question/mistakes.h"

#include "base/utf8.h"
#include "modal/notation.h"
#include "names/axioms.h"
#include "names/logics.h"
#include "question/turnstile.h"
#include "syntax/condition.h"

bool has_modality(Store *store, const Formula *formula) {
    const Formulas parts = formula_parts(store, formula);
    for (size_t n = 0; n < parts.count; n++) {
        if (formula_is_modal(parts.items[n])) {
            return true;
        }
    }
    return false;
}

static Problem find_tptp(const char *text) {
    static const char *const signs[] = {"$box", "$dia", "#box", "#dia", "fof(",
                                        "thf(", "tff(", "qmf(", "[.]",  "<.>"};
    for (size_t n = 0; n < COUNT_OF(signs); n++) {
        const char *found = strstr(text, signs[n]);
        if (found) {
            return (Problem){"This is TPTP syntax, which is not read. Write the formula alone, "
                             "with [] and <>, as in []p -> p.",
                             (size_t)(found - text), strlen(signs[n])};
        }
    }
    return (Problem){0};
}

/* Łukasiewicz's notation, as in CLpp. An English word such as "Cat" is too short to count. */
static bool is_polish(const char *text) {
    size_t wanted = 1;
    size_t operators = 0;
    bool has_connective = false;
    const char *at = text;
    for (; wanted > 0; at++) {
        if (!*at) {
            return false;
        }
        if (strchr("CAENKLM", *at)) {
            wanted += strchr("CAEK", *at) != NULL;
            has_connective |= !strchr("LM", *at);
            operators++;
        } else if (is_lower(*at)) {
            wanted--;
        } else if (*at != ' ' && !is_digit(*at)) {
            return false;
        }
    }
    const bool usual_letters = strspn(text, "CAENKLMpqrs0123456789 ") == strlen(text);
    return !at[count_while(at, is_digit)] && has_connective && (operators > 1 || usual_letters);
}

static bool are_like_worlds(const char *letters) {
    const size_t count = strlen(letters);
    if (count == 2) {
        return strspn(letters, "stuvwxyz") == count || strspn(letters, "abcd") == count;
    }
    /* A wider choice would take in "Rust". */
    return count > 2 && strspn(letters, "uvwxyz") == count;
}

/* Rxy, R_xy, Rxyz, Sxy or xRy. */
static bool is_like_an_edge(const char *name) {
    if (*name == 'R') {
        return are_like_worlds(name + 1 + (name[1] == '_'));
    }
    if (*name == 'S') {
        return strlen(name) == 3 && strspn(name + 1, "uvwxyz") == 2;
    }
    return strlen(name) == 3 && name[1] == 'R' && is_lower(name[0]) && is_lower(name[2]);
}

static bool has_edge_as_variable(const Formula *formula) {
    for (size_t n = 0; n < formula->atom_count; n++) {
        if (is_like_an_edge(formula->atoms[n].symbol->name)) {
            return true;
        }
    }
    return false;
}

static bool is_condition(Store *store, const char *text, const Formula *formula) {
    if (formula && has_edge_as_variable(formula)) {
        return true;
    }
    if (!strchr(text, 'R') || (formula && has_modality(store, formula))) {
        return false;
    }
    /* "Rain" would pass for R(a,i,n). */
    const Condition *condition = condition_read(store, text).condition;
    Signature signature = {0};
    if (!condition || condition_signature(&store->arena, condition, &signature)) {
        return false;
    }
    return !formula || (signature.count && signature.items[0].places == 2);
}

static bool is_property(Store *store, const char *name) {
    Strings axioms;
    return count_while(name, is_letter) > 3 && !logic_axioms(&store->arena, name, &axioms) &&
           class_named_at(store, name, name + strlen(name));
}

static bool is_made_of_properties(Store *store, const char *text, const Formula *formula) {
    if (!formula) {
        const char *start = skip_blanks(text);
        return is_property(store, arena_string(&store->arena, start, strcspn(start, ",")));
    }
    for (size_t n = 0; n < formula->atom_count; n++) {
        if (!is_property(store, formula->atoms[n].symbol->name)) {
            return false;
        }
    }
    return formula->atom_count && !has_modality(store, formula);
}

bool is_like_a_logic(const char *word) {
    const size_t length = count_while(word, is_alphanumeric);
    if (length < 2 || (word[length] && word[length] != '.')) {
        return false;
    }
    if ((*word == 'S' && is_digit(word[1])) || starts_with(word, "GL")) {
        return !is_lower(word[length - 1]);
    }
    if (*word != 'K' || is_lower(word[1])) {
        return strcmp(word, "Kt") == 0;
    }
    const char *operand = word + strspn(word, "KLMGFHP0123456789");
    if (is_lower(*operand) || notation_greek(operand, strlen(operand))) {
        return false;
    }
    const bool letter = *operand && strchr("AQR", *operand) && !is_letter(operand[1]);
    return !letter && word[length - 1] != 'P';
}

static const char *mistaken_word(Store *store, const char *word) {
    Arena *arena = &store->arena;
    Strings axioms;
    if (logic_axioms(arena, word, &axioms)) {
        return NULL;
    }
    const Axiom *axiom = word[0] && (word[1] || is_digit(*word)) ? axiom_named(word) : NULL;
    if (axiom) {
        return format_string(arena,
                             "This is the name of an axiom. Write %s, or in the shell: example %s",
                             axiom->formula, axiom->name);
    }
    if (is_like_a_logic(word)) {
        return "This looks like the name of a logic, but of none that sqema knows. Write its "
               "axioms, joined by &.";
    }
    return NULL;
}

static const char *mistake_of(Store *store, const char *text, const Formula *formula) {
    const bool is_atom = !formula || formula->kind == F_ATOM;
    if (!formula && *text == '"' && !strchr(text + 1, '"')) {
        return "This quotation mark is not closed. A cell may not run over two lines.";
    }
    if (is_condition(store, text, formula)) {
        return "This is a condition on frames, not a modal formula. " CONDITION_ADVICE;
    }
    if (is_made_of_properties(store, text, formula)) {
        return "This names a condition on frames, not a modal formula. " CONDITION_ADVICE;
    }
    if (is_atom && is_polish(text)) {
        return "This looks like Polish notation, which is not read. Put the connectives between "
               "their operands, as in Lp -> p for CLpp.";
    }
    return strchr(text, ' ') ? NULL : mistaken_word(store, text);
}

Problem mistake_in(Store *store, const char *text, const Formula *formula) {
    const Problem tptp = formula ? (Problem){0} : find_tptp(text);
    if (tptp.message) {
        return tptp;
    }
    const char *start = skip_blanks(text);
    size_t length = strlen(start);
    while (length && is_blank(start[length - 1])) {
        length--;
    }
    const char *trimmed = arena_string(&store->arena, start, length);
    return (Problem){mistake_of(store, trimmed, formula), (size_t)(start - text), length};
}

/* One of the letters that books use for formulas, with any number or prime. */
static bool is_formula_letter(const char *name) {
    const size_t letters = count_while(name, is_letter);
    if (letters == 1) {
        return strchr("pqrABCDEPQR", *name) || name_is_nominal(name);
    }
    return is_lower(*name) && notation_greek(name, letters);
}

static bool occurs_elsewhere(const Parsed *sequent, size_t premise) {
    const Symbol *atom = sequent->premises.items[premise]->symbol;
    for (size_t n = 0; n < sequent->premises.count; n++) {
        if (n != premise && formula_polarity(sequent->premises.items[n], atom)) {
            return true;
        }
    }
    return formula_polarity(right_of(sequent->formula), atom);
}

const char *mistaken_premise(Store *store, const Parsed *sequent) {
    for (size_t n = 0; n < sequent->premises.count; n++) {
        budget_poll(&store->budget);
        const Formula *premise = sequent->premises.items[n];
        if (premise->kind != F_ATOM || occurs_elsewhere(sequent, n)) {
            continue;
        }
        const char *name = premise->symbol->name;
        if (sequent->premises.count == 1 && strcmp(name, "B") == 0) {
            return "B could be a premise, the axiom or Brouwer's logic. Write another letter, KB "
                   "or KTB.";
        }
        if (!is_formula_letter(name)) {
            return format_string(
                &store->arena,
                "%.40s occurs nowhere else, so it is hardly a premise. Before the turnstile "
                "write premises or a known logic; for both, write as in p |=_S4 <>p. For "
                "truth in a model, give the formula alone and then use 'frame'.",
                name);
        }
    }
    return NULL;
}

/* As "acyclic" and "B4" are. */
static bool is_like_a_name(const char *word) {
    return word[1] && (is_upper(*word) || (is_letter(word[1]) && !is_formula_letter(word)));
}

void note_names_as_variables(Store *store, Parsed *parsed) {
    if (parsed->formula->kind == F_ATOM && is_like_a_name(parsed->formula->symbol->name)) {
        VEC_PUSH(
            &store->arena, parsed->notes,
            format_string(
                &store->arena,
                "%.40s is read as a variable. It is no property, axiom or logic that sqema knows.",
                parsed->formula->symbol->name));
        return;
    }
    for (size_t n = 0; n < parsed->formula->atom_count; n++) {
        const char *name = parsed->formula->atoms[n].symbol->name;
        Strings axioms;
        if (is_upper(*name) && name[1] && logic_axioms(&store->arena, name, &axioms)) {
            const char *note = format_string(
                &store->arena,
                "%s is read as a variable. To ask about that logic, start with %s |-", name, name);
            VEC_PUSH(&store->arena, parsed->notes, note);
        }
    }
}
